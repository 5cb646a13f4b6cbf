package dubbotrace.internal;

import java.util.logging.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.helpers.NOPLogger;

/** The logger {@code dubbo-trace}: SLF4J's, or the JDK's where SLF4J is absent or unbound. */
final class Log {
  private static final String NAME = "dubbo-trace";
  private static final boolean IS_BOUND =
      Mdc.HAS_SLF4J && !(LoggerFactory.getLogger(NAME) instanceof NOPLogger);

  private Log() {}

  static void info(String line) {
    if (IS_BOUND) {
      LoggerFactory.getLogger(NAME).info(line);
    } else {
      Logger.getLogger(NAME).info(line);
    }
  }

  static void warn(String line) {
    if (IS_BOUND) {
      LoggerFactory.getLogger(NAME).warn(line);
    } else {
      Logger.getLogger(NAME).warning(line);
    }
  }
}
