package com.example.shop;

import java.util.concurrent.CompletableFuture;

public interface Stock {
  String reserve(String token);

  String refuse(String token);

  /** Outlasts a timeout of 100 ms. */
  String dawdle(String token);

  CompletableFuture<String> reserveLater(String token);

  CompletableFuture<String> refuseLater(String token);
}
