package dubbotrace.internal;

import java.util.concurrent.atomic.AtomicBoolean;

/** Each is logged once for the process. None quotes a value that a caller sent. */
public enum Warning {
  DUBBO_TRACE_INVALID_ID(
      "The trace id in \"{}\" is malformed or a placeholder, and was not used. Have its sender use "
          + IdRule.DESCRIPTION),
  DUBBO_TRACE_INVALID_OWN_ID(
      "An id that was {} is malformed or a placeholder, so calls carry another. Use "
          + IdRule.DESCRIPTION),
  DUBBO_TRACE_INHERITED_ID(
      "A call from the thread {} got a new id. Its MDC has the id of the thread's creator, which"
          + " may be another request's. Submit its tasks through TraceIds.wrap(executor)."),
  DUBBO_TRACE_NO_MDC(
      "SLF4J {}, so log lines cannot show the trace id. Calls still carry it. Log through SLF4J,"
          + " with logback, log4j2 or reload4j."),
  DUBBO_TRACE_OLD_TTL(
      "Plain pools do not get the id from this transmittable-thread-local, which lacks {}. Upgrade"
          + " it, or use TraceIds.wrap(executor)."),
  DUBBO_TRACE_NO_COMMON_POOL(
      "With so few processors, supplyAsync makes a thread for each task, which"
          + " transmittable-thread-local's agent does not follow. Start the JVM with {}."),
  DUBBO_TRACE_PRIORITY_QUEUE(
      "The executor \"{}\" compares its tasks, so they were left as they are, without the id."
          + " Submit them through TraceIds.wrap(executor), which keeps a task Comparable."),
  DUBBO_TRACE_INVALID_FORMAT("Malformed {} fields were ignored. Mend them at their sender."),
  DUBBO_TRACE_UNREAD_ID(
      "A request has no id under dubbo.trace.key, but has \"{}\". Add that name to the property."),
  DUBBO_TRACE_TWO_IDS(
      "A tracer holds another id than the request's in the MDC entry \"{}\", so the request's is in"
          + " \"dubboTraceId\". Log that entry too, or have callers send the tracer's format: in"
          + " Node, send: ['w3c']."),
  DUBBO_TRACE_CALLBACK_FAILED("A call record was lost to {}. The call itself is unharmed.");

  private final AtomicBoolean logged = new AtomicBoolean();
  private final String message;

  Warning(String message) {
    this.message = message;
  }

  public void log(String subject) {
    if (!logged.get() && !logged.getAndSet(true)) {
      Log.warn(name() + ": " + message.replace("{}", subject));
    }
  }
}
