package dubbotrace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** The properties under {@code dubbo.trace}. */
final class Settings {
  private static final String KEY = "dubbo.trace.key";
  private static final String MDC_KEY = "dubbo.trace.mdc-key";
  private static final String CALL_RECORDS = "dubbo.trace.call-records";

  // What Triple's headers allow.
  private static final Pattern PORTABLE = Pattern.compile("[\\w.-]{1,128}");

  // An id under one of these would misroute the call.
  private static final Pattern RESERVED =
      Pattern.compile(
          "path|interface|group|version|dubbo|token|timeout|async|generic|_to|id|return|input"
              + "|output|(remote\\.)?application|serialization|dubbo\\.(force\\.)?tag"
              + "|(grpc|tri)-.*|.*-bin",
          Pattern.CASE_INSENSITIVE);

  private static volatile Settings current;

  /** The attachments that are searched for the id, in order. The first is written. */
  final List<String> keys = new ArrayList<>();

  final String mdcKey;
  final boolean callRecords;

  private Settings(UnaryOperator<String> properties) {
    for (String key : read(properties, KEY, TraceIds.KEY).split(",", -1)) {
      keys.add(checkKey(key.trim()));
    }
    mdcKey = read(properties, MDC_KEY, TraceIds.KEY);
    String records = read(properties, CALL_RECORDS, "false");
    callRecords = records.equalsIgnoreCase("true");
    if (!callRecords && !records.equalsIgnoreCase("false")) {
      throw invalid(CALL_RECORDS, records, "Use true or false.");
    }
  }

  /** Until Dubbo has made a filter, its configuration may not be there to read. */
  static Settings get() {
    Settings settings = current;
    return settings != null ? settings : new Settings(System::getProperty);
  }

  /** Throws for a wrong value, which stops Dubbo from starting. */
  static void load(UnaryOperator<String> properties) {
    current = new Settings(properties);
  }

  private static String read(UnaryOperator<String> properties, String name, String otherwise) {
    String value = properties.apply(name);
    return value == null || value.trim().isEmpty() ? otherwise : value.trim();
  }

  private static String checkKey(String key) {
    if (!PORTABLE.matcher(key).matches()) {
      throw invalid(KEY, key, "Use names of letters, digits and _.- with commas between them.");
    }
    if (RESERVED.matcher(key).matches()) {
      throw invalid(KEY, key, "Dubbo reserves that attachment. Choose another name.");
    }
    return key;
  }

  private static IllegalArgumentException invalid(String name, String value, String remedy) {
    return new IllegalArgumentException(name + " cannot be \"" + value + "\". " + remedy);
  }
}
