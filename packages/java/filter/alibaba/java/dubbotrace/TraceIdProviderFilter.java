package dubbotrace;

import com.alibaba.dubbo.common.extension.Activate;
import com.alibaba.dubbo.common.utils.ConfigUtils;
import com.alibaba.dubbo.rpc.Filter;
import com.alibaba.dubbo.rpc.Invocation;
import com.alibaba.dubbo.rpc.Invoker;
import com.alibaba.dubbo.rpc.Result;
import com.alibaba.dubbo.rpc.RpcContext;
import dubbotrace.internal.CallRecord;
import dubbotrace.internal.Scope;
import dubbotrace.internal.ServedCall;
import dubbotrace.internal.Settings;

/** Keeps the caller's trace id in the MDC while a request is served. For Dubbo 2.6. */
@Activate(group = "provider", order = -25000)
public class TraceIdProviderFilter implements Filter {
  public TraceIdProviderFilter() {
    Settings.loadFromDubbo(ConfigUtils::getProperty);
  }

  @Override
  public Result invoke(Invoker<?> invoker, Invocation invocation) {
    ServedCall call = ServedCall.ofDubbo(invocation.getAttachments());
    String peer = CallRecord.addressOf(RpcContext.getContext().getRemoteAddress());
    CallRecord record = call.record(Recording.nameOf(invoker, invocation), peer);
    try (Scope scope = call.enter()) {
      return Recording.invoke(record, invoker, invocation);
    }
  }
}
