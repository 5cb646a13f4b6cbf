package dubbotrace;

import dubbotrace.internal.Classes;
import dubbotrace.internal.Hop;
import dubbotrace.internal.ScopedFuture;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.apache.dubbo.rpc.AsyncRpcResult;
import org.apache.dubbo.rpc.Result;
import org.apache.dubbo.rpc.RpcContext;
import org.apache.dubbo.rpc.protocol.dubbo.FutureAdapter;

/** A call's result. Up to Dubbo 2.7.4 it is a future; from 2.7.5 on it has one. */
final class Results {
  private static final boolean IS_FUTURE =
      CompletableFuture.class.isAssignableFrom(AsyncRpcResult.class);

  private Results() {}

  /** Told of the answer, if there is one, and of the error of a call that failed. */
  interface Ending extends BiConsumer<Result, Throwable> {
    void ended(Result answer, Throwable error);

    @Override
    default void accept(Result answer, Throwable error) {
      ended(answer, error != null || answer == null ? error : answer.getException());
    }
  }

  static Result watch(Result result, Ending ending) {
    if (!(result instanceof AsyncRpcResult)) {
      ending.accept(result, null);
    } else {
      futureOf(result).whenComplete(ending);
    }
    return result;
  }

  /** The listeners that Dubbo adds from now on run in the scope of {@code hop}. */
  @SuppressWarnings("unchecked")
  static Result bindListeners(Result result, Hop hop, Ending ending) {
    if (!(result instanceof AsyncRpcResult)) {
      return watch(result, ending);
    }
    if (!IS_FUTURE) {
      return bindInPlace(result, hop, ending);
    }
    // Dubbo adds them all with one call, and goes on with the plain result which that returns.
    return (Result)
        Classes.proxy(
            watch(result, ending),
            (proxy, method, arguments) ->
                method.getName().equals("whenCompleteWithContext")
                    ? result.whenCompleteWithContext(
                        ScopedFuture.bind(hop, (BiConsumer<Result, Throwable>) arguments[0]))
                    : Classes.call(method, result, arguments));
  }

  /** From 2.7.5 to 2.7.23 each filter adds its own listener, so the inner ones come before ours. */
  static Result bindInnerListeners(Result result, Hop hop) {
    boolean isLate = !IS_FUTURE && result instanceof AsyncRpcResult && !futureOf(result).isDone();
    return isLate ? bindInPlace(result, hop, (answer, error) -> {}) : result;
  }

  /** The future that the application gets completes in the scope of {@code hop}. */
  static Result bindFuture(Result result, Hop hop, Ending ending) {
    if (!(result instanceof AsyncRpcResult)) {
      return watch(result, ending);
    }
    if (IS_FUTURE) {
      Result next = nextStageOf(result);
      ScopedFuture.relay(futureOf(result), futureOf(next), hop, ending);
      return next;
    }
    AsyncRpcResult bound = bindInPlace(result, hop, ending);
    RpcContext.getContext().setFuture(new FutureAdapter<>(bound.getResponseFuture()));
    return bound;
  }

  private static AsyncRpcResult bindInPlace(Result result, Hop hop, Ending ending) {
    AsyncRpcResult async = (AsyncRpcResult) result;
    async.setResponseFuture(new ScopedFuture<>(async.getResponseFuture(), hop, ending));
    return async;
  }

  private static Result nextStageOf(Result result) {
    try {
      return AsyncRpcResult.class.getConstructor(AsyncRpcResult.class).newInstance(result);
    } catch (ReflectiveOperationException error) {
      throw new IllegalStateException("The trace id filter needs Dubbo 2.7.3 to 3.3", error);
    }
  }

  @SuppressWarnings("unchecked")
  private static CompletableFuture<Result> futureOf(Result result) {
    Object future = IS_FUTURE ? result : ((AsyncRpcResult) result).getResponseFuture();
    return (CompletableFuture<Result>) future;
  }
}
