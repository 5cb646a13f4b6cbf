package com.example.shop;

/** One way to do a request's work. A bean of this type is served at {@code /NAME/TOKEN}. */
interface Feature {
  Object run(String token) throws Exception;
}
