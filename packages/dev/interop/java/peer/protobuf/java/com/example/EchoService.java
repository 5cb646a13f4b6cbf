package com.example;

import com.google.protobuf.StringValue;

public interface EchoService {
  StringValue echo(StringValue input);
}
