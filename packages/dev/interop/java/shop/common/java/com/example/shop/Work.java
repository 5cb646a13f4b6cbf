package com.example.shop;

import static com.example.shop.Shop.log;

import java.util.concurrent.CompletableFuture;
import org.apache.dubbo.config.annotation.DubboReference;
import org.springframework.context.annotation.Profile;
import org.springframework.scheduling.annotation.Async;
import org.springframework.stereotype.Component;

/** Logs a line, and makes a call. */
@Profile("web")
@Component
public class Work {
  @DubboReference(url = "${shop.price}")
  private Price price;

  public String run(String token) {
    log.info("working {}", token);
    return price.quote(token);
  }

  @Async("taskExecutor")
  public CompletableFuture<String> runAsync(String token) {
    return CompletableFuture.completedFuture(run(token) + TaskFeatures.DECORATED.get());
  }

  @Async("plainPool")
  public CompletableFuture<String> runOnPlainPool(String token) {
    return CompletableFuture.completedFuture(run(token));
  }

  @Async("taskExecutor")
  public void failAsync(String token) {
    throw new IllegalStateException("gave up " + token);
  }
}
