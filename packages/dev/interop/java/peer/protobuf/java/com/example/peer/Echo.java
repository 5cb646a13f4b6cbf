package com.example.peer;

import com.example.EchoService;
import com.google.protobuf.StringValue;
import java.util.function.UnaryOperator;

/** The echo service over Triple, where Node services speak protobuf only. */
final class Echo {
  static final String PROTOCOL = "tri";
  static final Class<EchoService> SERVICE = EchoService.class;

  private Echo() {}

  static EchoService provider(UnaryOperator<String> handler) {
    return new Provider(handler);
  }

  static String call(Object reference, String input) {
    return ((EchoService) reference).echo(StringValue.of(input)).getValue();
  }

  /** Dubbo generates a wrapper for this class, which it cannot do for a lambda. */
  public static final class Provider implements EchoService {
    private final UnaryOperator<String> handler;

    Provider(UnaryOperator<String> handler) {
      this.handler = handler;
    }

    @Override
    public StringValue echo(StringValue input) {
      return StringValue.of(handler.apply(input.getValue()));
    }
  }
}
