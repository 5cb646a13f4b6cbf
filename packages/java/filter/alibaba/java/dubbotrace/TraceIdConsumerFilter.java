package dubbotrace;

import com.alibaba.dubbo.common.extension.Activate;
import com.alibaba.dubbo.common.utils.ConfigUtils;
import com.alibaba.dubbo.rpc.Filter;
import com.alibaba.dubbo.rpc.Invocation;
import com.alibaba.dubbo.rpc.Invoker;
import com.alibaba.dubbo.rpc.Result;
import com.alibaba.dubbo.rpc.RpcContext;
import com.alibaba.dubbo.rpc.RpcInvocation;
import com.alibaba.dubbo.rpc.support.RpcUtils;
import dubbotrace.internal.CallRecord;
import dubbotrace.internal.OutgoingCall;
import dubbotrace.internal.Scope;
import dubbotrace.internal.Settings;
import dubbotrace.internal.ThreadContext;
import java.util.HashMap;
import java.util.Map;

/** Sends the thread's trace id with every call. For Dubbo 2.6. */
@Activate(group = "consumer", order = -9000)
public class TraceIdConsumerFilter implements Filter {
  public TraceIdConsumerFilter() {
    Settings.loadFromDubbo(ConfigUtils::getProperty);
  }

  @Override
  public Result invoke(Invoker<?> invoker, Invocation given) {
    // The forks of a call share its invocation, and each needs a place of its own.
    boolean isFork = "forking".equals(invoker.getUrl().getParameter("cluster"));
    Invocation invocation = isFork ? copy(given) : given;
    Map<String, String> context = RpcContext.getContext().getAttachments();
    OutgoingCall call =
        OutgoingCall.ofDubbo(ThreadContext.current(), invocation.getAttachments(), context);
    invocation.getAttachments().putAll(call.fields);
    try (Scope shown = call.showIn(context)) {
      if (RpcUtils.isAsync(invoker.getUrl(), invocation)) {
        // Its future takes one callback, and that is the application's.
        return invoker.invoke(invocation);
      }
      String name = Recording.nameOf(invoker, invocation);
      CallRecord record = call.record(name, invoker.getUrl().getAddress());
      return Recording.invoke(record, invoker, invocation);
    }
  }

  private static Invocation copy(Invocation invocation) {
    return new RpcInvocation(
        invocation.getMethodName(),
        invocation.getParameterTypes(),
        invocation.getArguments(),
        new HashMap<>(invocation.getAttachments()),
        invocation.getInvoker());
  }
}
