package com.example.shop;

import static com.example.shop.Shop.log;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.apache.dubbo.config.annotation.DubboReference;
import org.apache.dubbo.config.annotation.DubboService;
import org.springframework.context.annotation.Profile;

@Profile("stock")
@DubboService(protocol = "dubbo")
public class StockService implements Stock {
  private final Executor pool = Shop.newPool();
  private final Map<String, CompletableFuture<Void>> waits = new ConcurrentHashMap<>();

  @DubboReference(url = "${shop.price}")
  private Price price;

  @Override
  public String reserve(String token) {
    log.info("reserving {}", token);
    return price.quote(token);
  }

  @Override
  public String refuse(String token) {
    log.info("refusing {}", token);
    throw new IllegalStateException("sold out " + token);
  }

  @Override
  public String dawdle(String token) {
    givenUp(token).join();
    new CompletableFuture<>().completeOnTimeout(null, 100, TimeUnit.MILLISECONDS).join();
    log.info("dawdled {}", token);
    return token;
  }

  @Override
  public boolean giveUp(String token) {
    return givenUp(token).complete(null);
  }

  @Override
  public CompletableFuture<String> reserveLater(String token) {
    return CompletableFuture.supplyAsync(() -> reserve(token), pool);
  }

  @Override
  public CompletableFuture<String> refuseLater(String token) {
    return CompletableFuture.supplyAsync(() -> refuse(token), pool);
  }

  private CompletableFuture<Void> givenUp(String token) {
    return waits.computeIfAbsent(token, same -> new CompletableFuture<>());
  }
}
