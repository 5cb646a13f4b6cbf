package com.example.trace;

import org.apache.dubbo.common.extension.Activate;
import org.apache.dubbo.rpc.AsyncRpcResult;
import org.apache.dubbo.rpc.Filter;
import org.apache.dubbo.rpc.Invocation;
import org.apache.dubbo.rpc.Invoker;
import org.apache.dubbo.rpc.Result;

/** Keeps the caller's trace id in the MDC while a request is served. For Dubbo 2.7 and 3. */
@Activate(group = "provider", order = -25000)
public class TraceIdProviderFilter implements Filter, Filter.Listener {
  private static final String OPEN_SCOPE = TraceIdProviderFilter.class.getName();

  @Override
  public Result invoke(Invoker<?> invoker, Invocation invocation) {
    TraceIds.Scope scope = TraceIds.enter(TraceIds.incoming(invocation.getObjectAttachments()));
    Result result = null;
    try {
      result = invoker.invoke(invocation);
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

  @Override
  public void onResponse(Result result, Invoker<?> invoker, Invocation invocation) {
    closeScope(invocation);
  }

  @Override
  public void onError(Throwable error, Invoker<?> invoker, Invocation invocation) {
    closeScope(invocation);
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
