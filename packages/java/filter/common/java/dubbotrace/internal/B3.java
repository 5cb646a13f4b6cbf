package dubbotrace.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Zipkin's B3, as the single {@code b3} field or as {@code X-B3-*}. */
final class B3 {
  private static final Pattern SINGLE =
      Pattern.compile(
          "((?!0+-)(?:[0-9a-f]{16}){1,2})-(?!0{16})[0-9a-f]{16}"
              + "(?:-[01d])?(?:-[0-9a-f]{16})?|[01d]");

  // Some tracers leave out an id's leading zeros. Brave reads those, and logs them padded.
  private static final Pattern TRACE_ID = Pattern.compile("(?!0+$)[0-9a-f]{1,32}");
  private static final Pattern SPAN_ID = Pattern.compile("(?!0+$)[0-9a-f]{1,16}");
  private static final Pattern PARENT_ID = Pattern.compile("0*|[0-9a-f]{1,16}");
  private static final Pattern SAMPLED = Pattern.compile("(?i:[01]|true|false)?");

  private B3() {}

  static String findId(Attachments attachments) {
    String single = attachments.first("b3");
    if (!single.isEmpty()) {
      Matcher match = SINGLE.matcher(single);
      if (match.matches()) {
        return match.group(1);
      }
      Formats.malformed("b3");
    }
    String traceId = attachments.first("X-B3-TraceId");
    if (traceId.isEmpty()) {
      return null;
    }
    boolean valid =
        TRACE_ID.matcher(traceId).matches()
            && SPAN_ID.matcher(attachments.first("X-B3-SpanId")).matches()
            && PARENT_ID.matcher(attachments.first("X-B3-ParentSpanId")).matches()
            && SAMPLED.matcher(attachments.first("X-B3-Sampled")).matches();
    if (!valid) {
      return Formats.malformed("b3");
    }
    return String.format(traceId.length() > 16 ? "%32s" : "%16s", traceId).replace(' ', '0');
  }
}
