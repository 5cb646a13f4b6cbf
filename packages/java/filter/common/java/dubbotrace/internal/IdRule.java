package dubbotrace.internal;

import java.util.UUID;
import java.util.regex.Pattern;

/** What may be an id. One that passes cannot split a header, forge a line or start a lookup. */
public final class IdRule {
  static final String DESCRIPTION = "1 to 128 letters, digits and ._:=+/@#-";

  private static final Pattern ID = Pattern.compile("[\\w.:=+/@#-]{1,128}");

  // What filters print when they have no id. Accepting one would merge unrelated requests.
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "null|undefined|(TID:)?(N/A|Ignored_Trace)|[0.-]+", Pattern.CASE_INSENSITIVE);

  private IdRule() {}

  public static String newId() {
    return UUID.randomUUID().toString().replace("-", "");
  }

  /** The id in an attachment's value, or null if it holds none that is safe to log. */
  static String parse(Object value) {
    String text = value instanceof Boolean ? "" : Attachments.textOf(value);
    return ID.matcher(text).matches() && !PLACEHOLDER.matcher(text).matches() ? text : null;
  }
}
