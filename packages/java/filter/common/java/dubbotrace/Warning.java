package dubbotrace;

import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Each is logged once for the process. None quotes a value that a caller sent. */
enum Warning {
  DUBBO_TRACE_INVALID_ID(
      "The trace id in \"{}\" is malformed or a placeholder, and was not used. Have its sender use "
          + IdRule.DESCRIPTION),
  DUBBO_TRACE_INVALID_FORMAT("Malformed {} fields were ignored. Mend them at their sender."),
  DUBBO_TRACE_UNREAD_ID(
      "A request has no id under dubbo.trace.key, but has \"{}\". Add that name to the property."),
  DUBBO_TRACE_TWO_IDS(
      "A tracer holds another id than the request's in the MDC entry \"{}\", so the request's is in"
          + " \"dubboTraceId\". Log that entry too, or have callers send the tracer's format: in"
          + " Node, send: ['w3c']."),
  DUBBO_TRACE_CALLBACK_FAILED("A call record was lost to {}. The call itself is unharmed.");

  static final Logger LOG = LoggerFactory.getLogger("dubbo-trace");

  private final AtomicBoolean logged = new AtomicBoolean();
  private final String message;

  Warning(String message) {
    this.message = message;
  }

  void log(String subject) {
    if (!logged.get() && !logged.getAndSet(true)) {
      LOG.warn(name() + ": " + message, subject);
    }
  }
}
