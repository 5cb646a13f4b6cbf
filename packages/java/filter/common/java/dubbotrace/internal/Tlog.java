package dubbotrace.internal;

import java.util.regex.Pattern;

/** TLog's two attachments, in which a call's place in its request travels. */
final class Tlog {
  static final String TRACE_KEY = "tlogTraceId";
  static final String PLACE_KEY = "tlogSpanId";
  static final String ROOT = "0";

  private static final Pattern PLACE = Pattern.compile("\\d++(?:\\.\\d++)*+");
  private static final int MAX_PLACE_LENGTH = 512;

  final String traceId;
  final String place;

  Tlog(String traceId, String place) {
    this.traceId = traceId;
    this.place = place;
  }

  /** Null if they are absent or malformed. */
  static Tlog read(Attachments attachments) {
    Object value = attachments.get(TRACE_KEY);
    if (Attachments.textOf(value).isEmpty()) {
      return null;
    }
    String traceId = IdRule.parse(value);
    if (traceId == null) {
      return Formats.malformed("tlog");
    }
    // TLog keeps its trace whatever the span id is, so a bad one costs only the place.
    String place = attachments.text(PLACE_KEY);
    if (!place.isEmpty() && !isPlace(place)) {
      Formats.malformed(PLACE_KEY);
    }
    return new Tlog(traceId, isPlace(place) ? place : ROOT);
  }

  static boolean isPlace(String text) {
    return text != null && text.length() <= MAX_PLACE_LENGTH && PLACE.matcher(text).matches();
  }
}
