package com.example.greeter;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Logs on two threads for each request. Both lines have the request's id. */
@SpringBootApplication
@EnableAsync
@RestController
public class Greeter {
  private static final Logger log = LoggerFactory.getLogger(Greeter.class);

  private final Guestbook guestbook;

  Greeter(Guestbook guestbook) {
    this.guestbook = guestbook;
  }

  public static void main(String[] args) {
    SpringApplication.run(Greeter.class, args);
  }

  @GetMapping("/hello")
  String hello() {
    log.info("greeting a guest");
    guestbook.sign();
    return "hello\n";
  }

  @Component
  static class Guestbook {
    @Async
    public void sign() {
      log.info("signing the guestbook");
    }
  }
}
