package dubbotrace;

import dubbotrace.internal.Hop;
import dubbotrace.internal.IdRule;
import dubbotrace.internal.Settings;
import dubbotrace.internal.ThreadContext;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;

/** The trace id of the current thread, which lives in the MDC. */
public final class TraceIds {
  /** The default name of both the attachment and the MDC entry. */
  public static final String KEY = Settings.DEFAULT_KEY;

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

  /**
   * Makes {@code id} the current thread's id. With null the thread has none. One that cannot be
   * sent is replaced by a new one, with a warning.
   */
  public static Scope enter(String id) {
    return ThreadContext.enterId(id)::close;
  }

  /**
   * An executor whose tasks run with the id that is current now. Make one for each request, as in
   * {@code future.thenAcceptAsync(action, TraceIds.bind(pool))}.
   */
  public static Executor bind(Executor executor) {
    Hop hop = ThreadContext.current();
    return task -> executor.execute(ThreadContext.bind(hop, task));
  }

  /** An executor whose tasks have the id of whoever submitted each. Make one, and share it. */
  public static Executor wrap(Executor executor) {
    Objects.requireNonNull(executor, "executor");
    if (executor instanceof ExecutorService) {
      return wrap((ExecutorService) executor);
    }
    return task -> executor.execute(TracedExecutorService.bind(task));
  }

  /** As {@link #wrap(Executor)}. Shutting the result down shuts {@code executor} down. */
  public static ExecutorService wrap(ExecutorService executor) {
    Objects.requireNonNull(executor, "executor");
    return executor instanceof TracedExecutorService
        ? executor
        : new TracedExecutorService(executor);
  }

  /** Makes an id as a request without one gets it: 32 hexadecimal digits. */
  public static String newId() {
    return IdRule.newId();
  }
}
