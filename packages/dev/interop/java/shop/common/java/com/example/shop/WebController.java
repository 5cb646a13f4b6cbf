package com.example.shop;

import static com.example.shop.Shop.log;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.concurrent.Callable;
import org.springframework.context.annotation.Profile;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.WebAsyncTask;

@Profile("web")
@RestController
class WebController {
  private final Map<String, Feature> features;

  WebController(Map<String, Feature> features) {
    this.features = features;
  }

  @GetMapping("/{feature}/{token}")
  String serve(@PathVariable String feature, @PathVariable String token) throws Exception {
    log.info("begins {}", token);
    Object answer = features.get(feature).run(token);
    log.info("ends {}", token);
    return String.valueOf(answer);
  }

  /** Writes until its client has left. */
  @GetMapping("/endless")
  void serveEndlessly(OutputStream body) {
    try {
      for (; ; ) {
        body.write(new byte[65536]);
      }
    } catch (IOException left) {
      log.info("the client has left");
    }
  }

  /** Spring frees the container's thread, and answers in a second dispatch. */
  @GetMapping("/later/{feature}/{token}")
  Callable<String> serveLater(@PathVariable String feature, @PathVariable String token) {
    return () -> serve(feature, token);
  }

  /** The same on an executor that is no bean, as Spring MVC's default one is. */
  @GetMapping("/aside/{feature}/{token}")
  WebAsyncTask<String> serveAside(@PathVariable String feature, @PathVariable String token) {
    return new WebAsyncTask<>(null, new SimpleAsyncTaskExecutor(), serveLater(feature, token));
  }
}
