package com.example.trace;

import java.util.concurrent.Executor;

/** Another name for {@link dubbotrace.TraceIds}. The two share one context. */
public final class TraceIds {
  public static final String KEY = dubbotrace.TraceIds.KEY;

  private TraceIds() {}

  /** Closing it gives the thread back the id that it had before. */
  public interface Scope extends AutoCloseable {
    @Override
    void close();
  }

  public static String current() {
    return dubbotrace.TraceIds.current();
  }

  public static Scope enter(String id) {
    return dubbotrace.TraceIds.enter(id)::close;
  }

  public static Executor bind(Executor executor) {
    return dubbotrace.TraceIds.bind(executor);
  }

  public static String newId() {
    return dubbotrace.TraceIds.newId();
  }
}
