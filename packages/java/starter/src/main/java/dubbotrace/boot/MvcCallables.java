package dubbotrace.boot;

import dubbotrace.internal.Hop;
import dubbotrace.internal.Scope;
import dubbotrace.internal.ThreadContext;
import dubbotrace.internal.WeakIdentityMap;
import java.util.concurrent.Callable;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.async.CallableProcessingInterceptor;
import org.springframework.web.servlet.config.annotation.AsyncSupportConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * A controller's Callable or StreamingResponseBody, on an executor that is no bean. Spring MVC
 * makes such a one as soon as the application has an executor of its own.
 */
final class MvcCallables implements WebMvcConfigurer, CallableProcessingInterceptor {
  /** Not an attribute: after a timeout, the container may use those for another request. */
  private final WeakIdentityMap<NativeWebRequest, Hop> submitters = new WeakIdentityMap<>();

  private final ThreadLocal<Scope> entered = new ThreadLocal<>();

  @Override
  public void configureAsyncSupport(AsyncSupportConfigurer configurer) {
    configurer.registerCallableInterceptors(this);
  }

  @Override
  public <T> void beforeConcurrentHandling(NativeWebRequest request, Callable<T> task) {
    Hop submitter = ThreadContext.current();
    if (submitter != null) {
      submitters.putIfAbsent(request, submitter);
    }
  }

  @Override
  public <T> void preProcess(NativeWebRequest request, Callable<T> task) {
    Hop submitter = submitters.get(request);
    // An executor that is a bean has entered the task's own scope.
    if (submitter != null && ThreadContext.open() == null) {
      entered.set(ThreadContext.enter(submitter));
    }
  }

  @Override
  public <T> void postProcess(NativeWebRequest request, Callable<T> task, Object result) {
    Scope scope = entered.get();
    entered.remove();
    if (scope != null) {
      scope.close();
    }
  }
}
