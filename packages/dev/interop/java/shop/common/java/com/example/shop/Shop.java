package com.example.shop;

import dubbotrace.TraceIds;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/**
 * Two services, picked by the profiles {@code web} and {@code stock}. Every argument is its
 * request's token, and every line repeats it, so a test can tell whose id each line should have.
 */
@SpringBootApplication(proxyBeanMethods = false)
public class Shop {
  static final Logger log = LoggerFactory.getLogger(Shop.class);

  public static void main(String[] args) {
    try {
      SpringApplication.run(Shop.class, args);
      System.out.println("@ready true");
      System.in.readAllBytes();
    } catch (Throwable error) {
      error.printStackTrace();
    }
    Runtime.getRuntime().halt(0);
  }

  /** Only a fleet that runs no agent has any code for tracing. */
  static ExecutorService newPool() {
    ExecutorService pool = Executors.newFixedThreadPool(2);
    return Boolean.getBoolean("shop.wrap") ? TraceIds.wrap(pool) : pool;
  }
}
