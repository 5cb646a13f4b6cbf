package dubbotrace.internal;

import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;

/**
 * A call's future, whose callbacks run in the call's scope on whichever thread completes it. Dubbo
 * adds its filters' listeners with {@code whenComplete} after the filters have returned, and they
 * log. Those have the scope even if the future is complete by then, so none need be left open.
 */
public final class ScopedFuture<T> extends CompletableFuture<T> {
  private final CompletableFuture<T> source;
  private final Hop hop;

  /** {@code first} runs before any callback of this future. */
  public ScopedFuture(
      CompletableFuture<T> source, Hop hop, BiConsumer<? super T, Throwable> first) {
    this.source = source;
    this.hop = hop;
    relay(source, this, hop, first);
  }

  /** Completes {@code target} as {@code source} completes, inside the scope of {@code hop}. */
  public static <T> void relay(
      CompletableFuture<T> source,
      CompletableFuture<T> target,
      Hop hop,
      BiConsumer<? super T, Throwable> first) {
    BiConsumer<T, Throwable> complete =
        (value, error) -> {
          try {
            first.accept(value, error);
          } finally {
            if (error == null) {
              target.complete(value);
            } else {
              target.completeExceptionally(error);
            }
          }
        };
    // If it is done, the target completes before anyone can have added a callback.
    source.whenComplete(source.isDone() ? complete : bind(hop, complete));
  }

  public static <T> BiConsumer<T, Throwable> bind(
      Hop hop, BiConsumer<? super T, ? super Throwable> action) {
    return (value, error) -> {
      try (Scope scope = ThreadContext.enter(hop)) {
        action.accept(value, error);
      }
    };
  }

  @Override
  public CompletableFuture<T> whenComplete(BiConsumer<? super T, ? super Throwable> action) {
    return new ScopedFuture<>(super.whenComplete(bind(hop, action)), hop, (value, error) -> {});
  }

  @Override
  public boolean cancel(boolean mayInterrupt) {
    source.cancel(mayInterrupt);
    return super.cancel(mayInterrupt);
  }
}
