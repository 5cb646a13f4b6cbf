package com.example.peer;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Map;

/** What a service does with one request. support/plan.ts describes the fields. */
final class Plan {
  String label;
  List<Call> calls = List.of();
  Map<String, String> reply = Map.of();
  Map<String, String> mdc = Map.of();
  boolean fail;
  String message;
  boolean async;

  static final class Call {
    String url;
    String version = Peer.VERSION;
    String style = "sync";
    String cluster = "failfast";
    int timeoutMs = Peer.TIMEOUT_MS;
    boolean countdown;
    Map<String, String> attachments = Map.of();
    /** Left as it came, since a Node service reads fields that this class lacks. */
    JsonElement plan;
  }
}
