package dubbotrace;

import com.alibaba.dubbo.common.extension.Activate;
import com.alibaba.dubbo.common.utils.ConfigUtils;
import com.alibaba.dubbo.rpc.Filter;
import com.alibaba.dubbo.rpc.Invocation;
import com.alibaba.dubbo.rpc.Invoker;
import com.alibaba.dubbo.rpc.Result;
import com.alibaba.dubbo.rpc.RpcContext;

/** Keeps the caller's trace id in the MDC while a request is served. For Dubbo 2.6. */
@Activate(group = "provider", order = -25000)
public class TraceIdProviderFilter implements Filter {
  public TraceIdProviderFilter() {
    Settings.load(ConfigUtils::getProperty);
  }

  @Override
  public Result invoke(Invoker<?> invoker, Invocation invocation) {
    Call call = Call.serve(invocation.getAttachments());
    try (TraceIds.Scope scope = call.enter()) {
      return call.isRecorded()
          ? Recording.invoke(call, callerAddress(), invoker, invocation)
          : invoker.invoke(invocation);
    }
  }

  private static String callerAddress() {
    return Call.addressOf(RpcContext.getContext().getRemoteAddress());
  }
}
