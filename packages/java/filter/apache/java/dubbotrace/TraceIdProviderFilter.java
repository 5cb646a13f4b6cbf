package dubbotrace;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import org.apache.dubbo.common.config.ConfigurationUtils;
import org.apache.dubbo.common.extension.Activate;
import org.apache.dubbo.rpc.AsyncRpcResult;
import org.apache.dubbo.rpc.Invocation;
import org.apache.dubbo.rpc.Invoker;
import org.apache.dubbo.rpc.ListenableFilter;
import org.apache.dubbo.rpc.Result;
import org.apache.dubbo.rpc.RpcContext;

/** Keeps the caller's trace id in the MDC while a request is served. For Dubbo 2.7 and 3. */
@Activate(group = "provider", order = -25000)
public class TraceIdProviderFilter extends ListenableFilter {
  private static final String OPEN_SCOPE = TraceIdProviderFilter.class.getName();

  public TraceIdProviderFilter() {
    Settings.load(ConfigurationUtils::getProperty);
    listen();
  }

  @Override
  public Result invoke(Invoker<?> invoker, Invocation invocation) {
    Call call = Call.serve(invocation.getObjectAttachments());
    TraceIds.Scope scope = call.enter();
    Result result = null;
    try {
      result =
          call.isRecorded()
              ? Recording.invoke(call, callerAddress(), invoker, invocation)
              : invoker.invoke(invocation);
      return result;
    } finally {
      if (isComplete(result)) {
        // Dubbo 3 logs a provider's exception from a listener, after every filter has returned.
        // The listeners of a complete result run next on this thread, and ours follows that one.
        invocation.put(OPEN_SCOPE, scope);
      } else {
        scope.close();
      }
    }
  }

  public void onResponse(Result result, Invoker<?> invoker, Invocation invocation) {
    closeScope(invocation);
  }

  public void onError(Throwable error, Invoker<?> invoker, Invocation invocation) {
    closeScope(invocation);
  }

  /**
   * The listener's interface is Filter.Listener in Dubbo 2.7 and BaseFilter.Listener in 3. A class
   * that was compiled against one does not load beside the other, and Dubbo skips it in silence.
   */
  private void listen() {
    InvocationHandler handler =
        (proxy, method, args) -> {
          switch (method.getName()) {
            case "onResponse":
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
      throw new IllegalStateException("The trace id filter needs Dubbo 2.7.6 to 3.3", error);
    }
  }

  private static String callerAddress() {
    return Call.addressOf(RpcContext.getContext().getRemoteAddress());
  }

  private static boolean isComplete(Result result) {
    return result instanceof AsyncRpcResult
        && ((AsyncRpcResult) result).getResponseFuture().isDone();
  }

  private static void closeScope(Invocation invocation) {
    Object scope = invocation.getAttributes().remove(OPEN_SCOPE);
    if (scope != null) {
      ((TraceIds.Scope) scope).close();
    }
  }
}
