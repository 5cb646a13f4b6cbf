package dubbotrace.boot;

import dubbotrace.internal.ServedCall;
import dubbotrace.internal.ThreadContext;
import java.lang.reflect.Method;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.springframework.aop.Advisor;
import org.springframework.aop.Pointcut;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.support.DefaultPointcutAdvisor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.scheduling.annotation.AsyncAnnotationAdvisor;

/**
 * Makes each call of an {@code @Async} method a task, on any executor. One advice goes on either
 * side of Spring's: the first runs on the caller's thread, and the second on the executor's.
 */
final class AsyncMethods implements BeanPostProcessor {
  private static final String TASK = AsyncMethods.class.getName();
  private static final ThreadLocal<ServedCall> SUBMITTING = new ThreadLocal<>();

  /** The task that this thread is handing to an executor, or null. */
  static ServedCall beingSubmitted() {
    return SUBMITTING.get();
  }

  /** Having no order, it runs after the post-processor that adds Spring's advice. */
  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (!(bean instanceof Advised) || ((Advised) bean).isFrozen()) {
      return bean;
    }
    Advised proxy = (Advised) bean;
    Advisor[] advisors = proxy.getAdvisors();
    for (int i = 0; i < advisors.length; i++) {
      if (advisors[i] instanceof AsyncAnnotationAdvisor) {
        Pointcut methods = ((AsyncAnnotationAdvisor) advisors[i]).getPointcut();
        proxy.addAdvisor(i + 1, advisor(methods, AsyncMethods::run));
        proxy.addAdvisor(i, advisor(methods, AsyncMethods::submit));
        break;
      }
    }
    return bean;
  }

  private static Advisor advisor(Pointcut methods, MethodInterceptor advice) {
    return new DefaultPointcutAdvisor(methods, advice);
  }

  private static Object submit(MethodInvocation invocation) throws Throwable {
    ServedCall task = ServedCall.ofTask(ThreadContext.current());
    ((ProxyMethodInvocation) invocation).setUserAttribute(TASK, task);
    SUBMITTING.set(task);
    try {
      return invocation.proceed();
    } finally {
      SUBMITTING.remove();
    }
  }

  private static Object run(MethodInvocation invocation) {
    // A full pool may run it on the caller's thread.
    SUBMITTING.remove();
    ServedCall task = (ServedCall) ((ProxyMethodInvocation) invocation).getUserAttribute(TASK);
    Method method = invocation.getMethod();
    String name = method.getDeclaringClass().getName() + "." + method.getName();
    return Tasks.run(task, name, invocation::proceed);
  }
}
