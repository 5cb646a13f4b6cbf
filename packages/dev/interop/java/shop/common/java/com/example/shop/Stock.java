package com.example.shop;

import java.util.concurrent.CompletableFuture;

public interface Stock {
  String reserve(String token);

  String refuse(String token);

  /** Answers only 100 ms after {@link #giveUp}, and so outlasts such a timeout on any machine. */
  String dawdle(String token);

  boolean giveUp(String token);

  CompletableFuture<String> reserveLater(String token);

  CompletableFuture<String> refuseLater(String token);
}
