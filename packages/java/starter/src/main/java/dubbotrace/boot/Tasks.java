package dubbotrace.boot;

import dubbotrace.internal.CallRecord;
import dubbotrace.internal.Classes;
import dubbotrace.internal.Scope;
import dubbotrace.internal.ServedCall;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

/** Runs a task in its scope, and records how it went. */
final class Tasks {
  private Tasks() {}

  interface Work {
    /** May give a future, which then holds the outcome. */
    Object run() throws Throwable;
  }

  static Object run(ServedCall task, String name, Work work) {
    CallRecord record = task.record(name, null);
    try (Scope scope = task.enter()) {
      Object result = work.run();
      if (result instanceof CompletableFuture) {
        ((CompletableFuture<?>) result).whenComplete((value, error) -> record.end(error));
      } else {
        record.end(result instanceof Future ? failureOf((Future<?>) result) : null);
      }
      return result;
    } catch (Throwable error) {
      record.end(error);
      throw Classes.rethrow(error);
    }
  }

  private static Throwable failureOf(Future<?> future) {
    try {
      if (future.isDone()) {
        future.get();
      }
    } catch (ExecutionException error) {
      return error.getCause();
    } catch (CancellationException error) {
      return error;
    } catch (InterruptedException error) {
      Thread.currentThread().interrupt();
    }
    return null;
  }
}
