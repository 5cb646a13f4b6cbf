package com.example.peer;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What a service saw while it followed a plan. */
final class Report {
  String traceId;
  Map<String, String> fields;
  Map<String, String> attachments;
  Map<String, String> invocation;
  String current;
  Object client;
  List<Outcome> calls = new ArrayList<>();

  static final class Outcome {
    JsonElement report;
    Object result;
    String error;
    Map<String, String> response;
  }
}
