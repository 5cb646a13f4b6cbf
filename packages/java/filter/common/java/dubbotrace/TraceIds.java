package dubbotrace;

import java.util.UUID;
import java.util.concurrent.Executor;

/** The trace id of the current thread, which lives in the MDC. */
public final class TraceIds {
  /** The default name of both the attachment and the MDC entry. */
  public static final String KEY = "traceId";

  private TraceIds() {}

  /** Closing it gives the thread back the id that it had before. */
  public interface Scope extends AutoCloseable {
    @Override
    void close();
  }

  /** The id that this thread's calls carry, or null outside a trace. */
  public static String current() {
    Hop hop = ThreadContext.current();
    return hop == null ? null : hop.id();
  }

  /** Makes {@code id} the current thread's id. With null the thread has none. */
  public static Scope enter(String id) {
    if (id == null) {
      return ThreadContext.enter(null);
    }
    Hop open = ThreadContext.open();
    return ThreadContext.enter(open != null && id.equals(open.id()) ? open : Hop.begin(id, null));
  }

  /**
   * An executor whose tasks run with the id that is current now. Make one for each request, as in
   * {@code future.thenAcceptAsync(action, TraceIds.bind(pool))}.
   */
  public static Executor bind(Executor executor) {
    Hop hop = ThreadContext.current();
    return task ->
        executor.execute(
            () -> {
              try (Scope scope = ThreadContext.enter(hop)) {
                task.run();
              }
            });
  }

  public static String newId() {
    return UUID.randomUUID().toString().replace("-", "");
  }
}
