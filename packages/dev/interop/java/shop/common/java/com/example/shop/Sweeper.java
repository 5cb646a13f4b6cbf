package com.example.shop;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.springframework.context.annotation.Profile;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** No proxy could be made of it: the class is final, and the method private. */
@Profile("web")
@Component("scheduled")
final class Sweeper implements Feature {
  private final Queue<String> due = new ConcurrentLinkedQueue<>();
  private final Work work;

  Sweeper(Work work) {
    this.work = work;
  }

  @Override
  public Object run(String token) {
    return due.add(token.replace("@", "@job-"));
  }

  @Scheduled(fixedDelay = 200)
  private void sweep() {
    String token = due.poll();
    if (token != null) {
      work.run(token);
      throw new IllegalStateException("gave up " + token);
    }
  }
}
