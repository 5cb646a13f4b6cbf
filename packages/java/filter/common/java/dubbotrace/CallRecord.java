package dubbotrace;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;

/** Times one call, and logs it as version 1 of the record that Node's {@code onCall} gets. */
final class CallRecord {
  private static final DateTimeFormatter ISO =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS'Z'").withZone(ZoneOffset.UTC);
  private static final int MAX_ERROR_LENGTH = 256;

  private final Instant start = Instant.now();
  private final long startNanos = System.nanoTime();
  private final Hop hop;
  private final String kind;
  private final String place;
  private final String name;
  private final String peer;

  /** {@code peer} is null where it is not known. */
  CallRecord(Hop hop, String kind, String place, String name, String peer) {
    this.hop = hop;
    this.kind = kind;
    this.place = place;
    this.name = name;
    this.peer = peer;
  }

  /** May be called on any thread. {@code error} is null if the call succeeded. */
  void end(Throwable error) {
    long micros = (System.nanoTime() - startNanos) / 1000;
    try (TraceIds.Scope scope = ThreadContext.enter(hop)) {
      Warning.LOG.info(toJson(micros, error));
    } catch (RuntimeException failure) {
      Warning.DUBBO_TRACE_CALLBACK_FAILED.log(failure.getClass().getName());
    }
  }

  private String toJson(long micros, Throwable error) {
    StringBuilder json = new StringBuilder("{\"traceCall\":{\"version\":1");
    append(json, "traceId", hop.id());
    append(json, "kind", kind);
    append(json, "name", name);
    append(json, "peer", peer);
    append(json, "start", ISO.format(start));
    json.append(",\"durationMs\":").append(BigDecimal.valueOf(micros, 3).toPlainString());
    append(json, "error", error == null ? null : describe(error));
    append(json, "place", place);
    return json.append("}}").toString();
  }

  private static String describe(Throwable error) {
    String line = error.toString().split("\\R", 2)[0];
    if (line.length() <= MAX_ERROR_LENGTH) {
      return line;
    }
    boolean splitsPair = Character.isLowSurrogate(line.charAt(MAX_ERROR_LENGTH));
    return line.substring(0, splitsPair ? MAX_ERROR_LENGTH - 1 : MAX_ERROR_LENGTH);
  }

  private static void append(StringBuilder json, String key, String value) {
    if (value == null) {
      return;
    }
    json.append(",\"").append(key).append("\":\"");
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c == '"' || c == '\\') {
        json.append('\\').append(c);
      } else if (Character.isISOControl(c) || value.startsWith("${", i)) {
        // An old log4j would look "${...}" up.
        json.append(String.format("\\u%04x", (int) c));
      } else {
        json.append(c);
      }
    }
    json.append('"');
  }
}
