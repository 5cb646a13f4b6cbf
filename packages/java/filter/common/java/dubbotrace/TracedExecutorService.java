package dubbotrace;

import dubbotrace.internal.Hop;
import dubbotrace.internal.Scope;
import dubbotrace.internal.ThreadContext;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;

/** Passes each method on to the same of the pool, whose futures are then its own kind. */
final class TracedExecutorService implements ExecutorService {
  private final ExecutorService pool;

  TracedExecutorService(ExecutorService pool) {
    this.pool = pool;
  }

  private static class BoundTask implements Runnable {
    final Hop hop = ThreadContext.current();
    final Runnable task;

    BoundTask(Runnable task) {
      this.task = Objects.requireNonNull(task);
    }

    @Override
    public void run() {
      ThreadContext.bind(hop, task).run();
    }
  }

  /** For a pool with a priority queue. */
  private static final class RankedTask extends BoundTask implements Comparable<Runnable> {
    RankedTask(Runnable task) {
      super(task);
    }

    @Override
    @SuppressWarnings("unchecked")
    public int compareTo(Runnable other) {
      return ((Comparable<Runnable>) task).compareTo(unbind(other));
    }
  }

  static Runnable bind(Runnable task) {
    return task instanceof Comparable ? new RankedTask(task) : new BoundTask(task);
  }

  private static <T> Callable<T> bind(Callable<T> task) {
    Objects.requireNonNull(task);
    Hop hop = ThreadContext.current();
    return () -> {
      try (Scope scope = ThreadContext.enter(hop)) {
        return task.call();
      }
    };
  }

  private static <T> List<Callable<T>> bindAll(Collection<? extends Callable<T>> tasks) {
    return tasks.stream().map(task -> bind(task)).collect(Collectors.toList());
  }

  private static Runnable unbind(Runnable task) {
    return task instanceof BoundTask ? ((BoundTask) task).task : task;
  }

  @Override
  public void execute(Runnable task) {
    pool.execute(bind(task));
  }

  @Override
  public Future<?> submit(Runnable task) {
    return pool.submit(bind(task));
  }

  @Override
  public <T> Future<T> submit(Runnable task, T result) {
    return pool.submit(bind(task), result);
  }

  @Override
  public <T> Future<T> submit(Callable<T> task) {
    return pool.submit(bind(task));
  }

  @Override
  public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks)
      throws InterruptedException {
    return pool.invokeAll(bindAll(tasks));
  }

  @Override
  public <T> List<Future<T>> invokeAll(
      Collection<? extends Callable<T>> tasks, long timeout, TimeUnit unit)
      throws InterruptedException {
    return pool.invokeAll(bindAll(tasks), timeout, unit);
  }

  @Override
  public <T> T invokeAny(Collection<? extends Callable<T>> tasks)
      throws InterruptedException, ExecutionException {
    return pool.invokeAny(bindAll(tasks));
  }

  @Override
  public <T> T invokeAny(Collection<? extends Callable<T>> tasks, long timeout, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    return pool.invokeAny(bindAll(tasks), timeout, unit);
  }

  @Override
  public void shutdown() {
    pool.shutdown();
  }

  @Override
  public List<Runnable> shutdownNow() {
    return pool.shutdownNow().stream().map(task -> unbind(task)).collect(Collectors.toList());
  }

  @Override
  public boolean isShutdown() {
    return pool.isShutdown();
  }

  @Override
  public boolean isTerminated() {
    return pool.isTerminated();
  }

  @Override
  public boolean awaitTermination(long timeout, TimeUnit unit) throws InterruptedException {
    return pool.awaitTermination(timeout, unit);
  }
}
