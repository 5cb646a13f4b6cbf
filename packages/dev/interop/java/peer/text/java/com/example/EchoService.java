package com.example;

public interface EchoService {
  String echo(String input);
}
