package dubbotrace.boot;

import dubbotrace.internal.Classes;
import java.lang.reflect.Proxy;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.scheduling.TaskScheduler;
import org.springframework.scheduling.Trigger;
import org.springframework.scheduling.annotation.ScheduledAnnotationBeanPostProcessor;
import org.springframework.scheduling.annotation.SchedulingConfigurer;
import org.springframework.scheduling.concurrent.ConcurrentTaskScheduler;
import org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler;
import org.springframework.scheduling.config.ScheduledTaskRegistrar;

/**
 * Stands between {@code @Scheduled} and its scheduler. A proxy around the bean would do too, but
 * would break one whose class is final or whose method is private.
 */
final class ScheduledJobs implements SchedulingConfigurer, DisposableBean {
  private static final String DEFAULT_NAME =
      ScheduledAnnotationBeanPostProcessor.DEFAULT_TASK_SCHEDULER_BEAN_NAME;

  private final BeanFactory beans;
  private ScheduledExecutorService ownExecutor;

  ScheduledJobs(BeanFactory beans) {
    this.beans = beans;
  }

  @Override
  public void configureTasks(ScheduledTaskRegistrar registrar) {
    TaskScheduler given = registrar.getScheduler();
    TaskScheduler scheduler = given != null ? given : defaultScheduler();
    // From Spring 6.1 on, a router stands in for the default one.
    boolean isRouter = scheduler.getClass().getSimpleName().equals("TaskSchedulerRouter");
    boolean onlyLogs = onlyLogsFailures(isRouter ? find(TaskScheduler.class) : scheduler);
    registrar.setScheduler(
        Proxy.newProxyInstance(
            TaskScheduler.class.getClassLoader(),
            new Class<?>[] {TaskScheduler.class},
            (proxy, method, arguments) -> {
              if (method.getName().startsWith("schedule")) {
                boolean repeats =
                    !method.getName().equals("schedule") || arguments[1] instanceof Trigger;
                arguments[0] = ScheduledJob.around((Runnable) arguments[0], onlyLogs && repeats);
              }
              return Classes.call(method, scheduler, arguments);
            }));
  }

  @Override
  public void destroy() {
    if (ownExecutor != null) {
      ownExecutor.shutdownNow();
    }
  }

  /** The one that Spring 5 would pick after us. */
  private TaskScheduler defaultScheduler() {
    TaskScheduler scheduler = find(TaskScheduler.class);
    if (scheduler != null) {
      return scheduler;
    }
    ScheduledExecutorService executor = find(ScheduledExecutorService.class);
    if (executor == null) {
      executor = ownExecutor = Executors.newSingleThreadScheduledExecutor();
    }
    return new ConcurrentTaskScheduler(executor);
  }

  private <T> T find(Class<T> type) {
    T unique = beans.getBeanProvider(type).getIfUnique();
    boolean isNamed = beans.containsBean(DEFAULT_NAME) && beans.isTypeMatch(DEFAULT_NAME, type);
    return unique == null && isNamed ? beans.getBean(DEFAULT_NAME, type) : unique;
  }

  /** Whether it has Spring's default error handler. Null is the scheduler that Spring makes. */
  private static boolean onlyLogsFailures(TaskScheduler scheduler) {
    if (scheduler instanceof ThreadPoolTaskScheduler
        || scheduler instanceof ConcurrentTaskScheduler) {
      return new DirectFieldAccessor(scheduler).getPropertyValue("errorHandler") == null;
    }
    return scheduler == null;
  }
}
