package com.example.trace;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Executor;
import java.util.regex.Pattern;
import org.slf4j.MDC;

/** The trace id of the current thread, which lives in the MDC. */
public final class TraceIds {
  /** Names both the attachment and the MDC entry. Node services set it with the option "key". */
  public static final String KEY = "traceId";

  private static final Pattern ID = Pattern.compile("[\\w.:=+/@-]{1,128}");

  // What filters print when they have no id. Accepting one would merge unrelated requests.
  private static final Pattern PLACEHOLDER =
      Pattern.compile("null|undefined|(TID:)?(N/A|Ignored_Trace)", Pattern.CASE_INSENSITIVE);

  private TraceIds() {}

  /** Closing it gives the thread back the id that it had before. */
  public interface Scope extends AutoCloseable {
    @Override
    void close();
  }

  /** Makes {@code id} the current thread's id. With null the thread has none. */
  public static Scope enter(String id) {
    String previous = MDC.get(KEY);
    set(id);
    return () -> set(previous);
  }

  /**
   * An executor whose tasks run with the id that is current now. Make one for each request, as in
   * {@code future.thenAcceptAsync(action, TraceIds.bind(pool))}.
   */
  public static Executor bind(Executor executor) {
    String id = MDC.get(KEY);
    return task ->
        executor.execute(
            () -> {
              try (Scope scope = enter(id)) {
                task.run();
              }
            });
  }

  public static String newId() {
    return UUID.randomUUID().toString().replace("-", "");
  }

  /** The current thread's id, or a new one for a call that is made outside a trace. */
  static String outgoing() {
    return acceptOrReplace(MDC.get(KEY));
  }

  /** The caller's id, or a new one if it sent none that is safe to log. */
  static String incoming(Map<String, ?> attachments) {
    Object value = attachments.get(KEY);
    if (value == null) {
      // Plain gRPC clients and dubbo-go send the key in lower case.
      for (Map.Entry<String, ?> entry : attachments.entrySet()) {
        if (KEY.equalsIgnoreCase(entry.getKey())) {
          value = entry.getValue();
        }
      }
    }
    return acceptOrReplace(firstOf(value));
  }

  private static Object firstOf(Object value) {
    if (value instanceof List && !((List<?>) value).isEmpty()) {
      return ((List<?>) value).get(0);
    }
    if (value instanceof Object[] && ((Object[]) value).length > 0) {
      return ((Object[]) value)[0];
    }
    return value;
  }

  private static String acceptOrReplace(Object value) {
    String id = value instanceof String || value instanceof Number ? value.toString().trim() : "";
    return ID.matcher(id).matches() && !PLACEHOLDER.matcher(id).matches() ? id : newId();
  }

  private static void set(String id) {
    if (id == null) {
      MDC.remove(KEY);
    } else {
      MDC.put(KEY, id);
    }
  }
}
