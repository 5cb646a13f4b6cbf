package dubbotrace.internal;

import java.util.concurrent.CompletionException;
import java.util.regex.Pattern;

/** Makes the text of an exception or a name fit for a record: one short line, with no secret. */
final class RecordText {
  private static final int MAX_LENGTH = 256;
  private static final int MAX_SEARCHED = 2048;

  /** In {@code dubbo://user:secret@host}. A password may hold a slash, and a path an at sign. */
  private static final Pattern USER =
      Pattern.compile("(?<=://)(?:[^\\s/:@\\[]*:(?!\\d+(?:[/?#\\s]|$))\\S*|[^\\s/?#]*)@");

  /**
   * In {@code /orders?token=a b&key=c}, {@code host:80?key=c} and JDBC's {@code host;password=c}.
   * It spares the marks that close the URL, as in Feign's {@code [http://host/a?key=c] [Api#get]}.
   */
  private static final Pattern QUERY =
      Pattern.compile(
          "(/[^\\s/?#;]*+)[?#;](?=\\S)(?:[^\"]*&[\\w.-]+=)?\\S*?(?=[\"'\\])>,.:]*+(?:\\s|$))");

  private RecordText() {}

  static String describe(Throwable error) {
    boolean isWrapper = error instanceof CompletionException && error.getCause() != null;
    String line = cutToLine(String.valueOf(isWrapper ? error.getCause() : error), MAX_SEARCHED);
    return cutToLine(QUERY.matcher(USER.matcher(line).replaceAll("")).replaceAll("$1"));
  }

  static String cutToLine(String text) {
    return cutToLine(text, MAX_LENGTH);
  }

  private static String cutToLine(String text, int max) {
    String line = text.split("\\R", 2)[0];
    if (line.length() <= max) {
      return line;
    }
    return line.substring(0, Character.isLowSurrogate(line.charAt(max)) ? max - 1 : max);
  }
}
