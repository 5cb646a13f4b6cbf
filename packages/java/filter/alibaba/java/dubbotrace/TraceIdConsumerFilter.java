package dubbotrace;

import com.alibaba.dubbo.common.extension.Activate;
import com.alibaba.dubbo.common.utils.ConfigUtils;
import com.alibaba.dubbo.rpc.Filter;
import com.alibaba.dubbo.rpc.Invocation;
import com.alibaba.dubbo.rpc.Invoker;
import com.alibaba.dubbo.rpc.Result;
import com.alibaba.dubbo.rpc.RpcContext;
import com.alibaba.dubbo.rpc.support.RpcUtils;

/** Sends the thread's trace id with every call. For Dubbo 2.6. */
@Activate(group = "consumer", order = -9000)
public class TraceIdConsumerFilter implements Filter {
  public TraceIdConsumerFilter() {
    Settings.load(ConfigUtils::getProperty);
  }

  @Override
  public Result invoke(Invoker<?> invoker, Invocation invocation) {
    // Dubbo copies the RpcContext over the invocation's attachments, and clears it after the call.
    RpcContext context = RpcContext.getContext();
    Call call =
        Call.make(
            invoker.getUrl().getParameter("cluster"),
            context.getAttachments().isEmpty()
                ? invocation.getAttachments()
                : context.getAttachments(),
            context::getAttachment,
            context::setAttachment);
    // The future of an asynchronous call takes one callback, and that is the application's.
    return call.isRecorded() && !RpcUtils.isAsync(invoker.getUrl(), invocation)
        ? Recording.invoke(call, invoker.getUrl().getAddress(), invoker, invocation)
        : invoker.invoke(invocation);
  }
}
