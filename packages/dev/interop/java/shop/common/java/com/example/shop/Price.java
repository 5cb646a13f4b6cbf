package com.example.shop;

/** Served by Node. */
public interface Price {
  String quote(String token);
}
