package com.example.peer;

import com.example.EchoService;
import java.util.function.UnaryOperator;

/** The echo service over Dubbo2, where Hessian carries its text. */
final class Echo {
  static final String PROTOCOL = "dubbo";
  static final Class<EchoService> SERVICE = EchoService.class;

  private Echo() {}

  static EchoService provider(UnaryOperator<String> handler) {
    return new Provider(handler);
  }

  static String call(Object reference, String input) {
    return ((EchoService) reference).echo(input);
  }

  /** Dubbo generates a wrapper for this class, which it cannot do for a lambda. */
  public static final class Provider implements EchoService {
    private final UnaryOperator<String> handler;

    Provider(UnaryOperator<String> handler) {
      this.handler = handler;
    }

    @Override
    public String echo(String input) {
      return handler.apply(input);
    }
  }
}
