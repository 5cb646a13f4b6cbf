package dubbotrace.boot;

import dubbotrace.internal.Classes;
import dubbotrace.internal.Scope;
import dubbotrace.internal.ServedCall;
import java.lang.reflect.Method;
import org.springframework.scheduling.SchedulingAwareRunnable;
import org.springframework.scheduling.support.ScheduledMethodRunnable;
import org.springframework.scheduling.support.TaskUtils;

/** Gives each run of a job a new trace. */
final class ScheduledJob implements Runnable {
  /** Names the job's scheduler, from Spring 6.1 on. */
  private static final Method QUALIFIER =
      Classes.method(SchedulingAwareRunnable.class, "getQualifier");

  private final Runnable job;
  private final String name;
  private final boolean logsFailure;

  private ScheduledJob(Runnable job, boolean logsFailure) {
    this.job = job;
    // Spring's own read "com.example.Jobs.sweep". A lambda has no name to speak of.
    this.name = job.toString().matches("[\\w.$]+") ? job.toString() : "task";
    this.logsFailure = logsFailure && qualifier() == null;
  }

  /**
   * Keeps the job's type, by which a scheduler or a lock may know it.
   *
   * @param logsFailure whether to do, inside the trace, what the scheduler would with an exception
   */
  static Runnable around(Runnable job, boolean logsFailure) {
    ScheduledJob traced = new ScheduledJob(job, logsFailure);
    if (job instanceof ScheduledMethodRunnable) {
      return new OfMethod((ScheduledMethodRunnable) job, traced);
    }
    return (Runnable)
        Classes.proxy(
            job,
            (proxy, method, arguments) ->
                Classes.call(method, isRun(method) ? traced : job, arguments));
  }

  @Override
  public void run() {
    ServedCall task = ServedCall.ofTask(null);
    try {
      Tasks.run(
          task,
          name,
          () -> {
            job.run();
            return null;
          });
    } catch (RuntimeException | Error error) {
      if (!logsFailure) {
        throw error;
      }
      try (Scope scope = task.enter()) {
        TaskUtils.LOG_AND_SUPPRESS_ERROR_HANDLER.handleError(error);
      }
    }
  }

  private static boolean isRun(Method method) {
    return method.getDeclaringClass() == Runnable.class;
  }

  private String qualifier() {
    boolean canHaveOne = QUALIFIER != null && job instanceof SchedulingAwareRunnable;
    String qualifier = canHaveOne ? (String) Classes.call(QUALIFIER, job) : null;
    return "".equals(qualifier) ? null : qualifier;
  }

  private static final class OfMethod extends ScheduledMethodRunnable {
    private final ScheduledJob traced;

    OfMethod(ScheduledMethodRunnable job, ScheduledJob traced) {
      super(job.getTarget(), job.getMethod());
      this.traced = traced;
    }

    @Override
    public void run() {
      traced.run();
    }

    /** Overrides a method of Spring 6.1. */
    public String getQualifier() {
      return traced.qualifier();
    }
  }
}
