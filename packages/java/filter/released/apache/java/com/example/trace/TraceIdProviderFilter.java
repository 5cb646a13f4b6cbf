package com.example.trace;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import org.apache.dubbo.common.extension.Activate;
import org.apache.dubbo.rpc.Filter;
import org.apache.dubbo.rpc.Invocation;
import org.apache.dubbo.rpc.Invoker;
import org.apache.dubbo.rpc.ListenableFilter;
import org.apache.dubbo.rpc.Result;

/** Does what {@link dubbotrace.TraceIdProviderFilter} does, and lets a subclass listen. */
@Activate(group = "provider", order = -25000)
public class TraceIdProviderFilter extends ListenableFilter {
  private final Filter filter = new dubbotrace.TraceIdProviderFilter();

  public TraceIdProviderFilter() {
    if (getClass() != TraceIdProviderFilter.class) {
      listen();
    }
  }

  @Override
  public Result invoke(Invoker<?> invoker, Invocation invocation) {
    return filter.invoke(invoker, invocation);
  }

  public void onResponse(Result result, Invoker<?> invoker, Invocation invocation) {}

  public void onError(Throwable error, Invoker<?> invoker, Invocation invocation) {}

  /**
   * The listener's interface is Filter.Listener in Dubbo 2.7 and BaseFilter.Listener in 3. A class
   * that was compiled against one does not load beside the other, and Dubbo skips it in silence.
   */
  private void listen() {
    InvocationHandler handler =
        (proxy, method, args) -> {
          switch (method.getName()) {
            case "onResponse":
            case "onMessage": // Dubbo 2.7.5's name for it.
              onResponse((Result) args[0], (Invoker<?>) args[1], (Invocation) args[2]);
              return null;
            case "onError":
              onError((Throwable) args[0], (Invoker<?>) args[1], (Invocation) args[2]);
              return null;
            default:
              return method.invoke(this, args);
          }
        };
    try {
      Field field = ListenableFilter.class.getDeclaredField("listener");
      Class<?>[] types = {field.getType()};
      field.setAccessible(true);
      field.set(this, Proxy.newProxyInstance(types[0].getClassLoader(), types, handler));
    } catch (ReflectiveOperationException error) {
      throw new IllegalStateException("The trace id filter needs Dubbo 2.7.3 to 3.3", error);
    }
  }
}
