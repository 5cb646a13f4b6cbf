package com.example.shop;

import dubbotrace.TraceIds;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.concurrent.PriorityBlockingQueue;
import org.slf4j.MDC;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Profile;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;

@Profile("web")
@EnableAsync
@EnableScheduling
@Configuration(proxyBeanMethods = false)
class TaskFeatures {
  static final ThreadLocal<String> DECORATED = ThreadLocal.withInitial(() -> "");

  /** The decorator that many a service has. */
  private static Runnable copyMdc(Runnable task) {
    Map<String, String> copy = MDC.getCopyOfContextMap();
    return () -> {
      MDC.setContextMap(copy == null ? Map.of() : copy);
      DECORATED.set(", decorated");
      try {
        task.run();
      } finally {
        DECORATED.remove();
        MDC.clear();
      }
    };
  }

  @Bean
  ThreadPoolTaskExecutor taskExecutor() {
    ThreadPoolTaskExecutor executor = new ThreadPoolTaskExecutor();
    executor.setTaskDecorator(TaskFeatures::copyMdc);
    return executor;
  }

  /** Spring MVC runs a controller's Callable on it. */
  @Bean
  ThreadPoolTaskExecutor applicationTaskExecutor() {
    return new ThreadPoolTaskExecutor();
  }

  @Bean
  ThreadPoolTaskExecutor rankingExecutor() {
    return new ThreadPoolTaskExecutor() {
      @Override
      protected BlockingQueue<Runnable> createQueue(int capacity) {
        return new PriorityBlockingQueue<>();
      }
    };
  }

  @Bean
  Feature ranked(Work work, @Qualifier("rankingExecutor") ThreadPoolTaskExecutor executor) {
    class Ranked extends FutureTask<String> implements Comparable<Ranked> {
      Ranked(String token) {
        super(() -> work.run(token));
      }

      @Override
      public int compareTo(Ranked other) {
        return 0;
      }
    }

    Executor pool = Boolean.getBoolean("shop.wrap") ? TraceIds.wrap(executor) : executor;
    return token -> {
      Ranked task = new Ranked(token);
      pool.execute(task);
      return task.get();
    };
  }

  @Bean
  ExecutorService plainPool() {
    return Executors.newSingleThreadExecutor();
  }

  @Bean
  Feature async(Work work) {
    return token -> work.runAsync(token).get() + ", " + work.run(token);
  }

  @Bean
  Feature asyncOnPlainPool(Work work) {
    return token -> work.runOnPlainPool(token).get();
  }

  @Bean
  Feature asyncError(Work work) {
    return token -> {
      work.failAsync(token);
      return "submitted";
    };
  }

  @Bean
  Feature executor(Work work, @Qualifier("taskExecutor") ThreadPoolTaskExecutor executor) {
    return token -> executor.submit(() -> work.run(token) + DECORATED.get()).get();
  }

  @Bean
  Feature pool(Work work) {
    ExecutorService pool = Shop.newPool();
    return token -> pool.submit(() -> work.run(token)).get();
  }

  @Bean
  Feature supplyAsync(Work work) {
    Executor pool = Boolean.getBoolean("shop.wrap") ? Shop.newPool() : ForkJoinPool.commonPool();
    return token -> CompletableFuture.supplyAsync(() -> work.run(token), pool).get();
  }
}
