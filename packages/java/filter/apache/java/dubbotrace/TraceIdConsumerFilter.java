package dubbotrace;

import org.apache.dubbo.common.config.ConfigurationUtils;
import org.apache.dubbo.common.extension.Activate;
import org.apache.dubbo.rpc.Filter;
import org.apache.dubbo.rpc.Invocation;
import org.apache.dubbo.rpc.Invoker;
import org.apache.dubbo.rpc.Result;
import org.apache.dubbo.rpc.RpcContext;

/** Sends the thread's trace id with every call. For Dubbo 2.7 and 3. */
@Activate(group = "consumer", order = -9000)
public class TraceIdConsumerFilter implements Filter {
  public TraceIdConsumerFilter() {
    Settings.load(ConfigurationUtils::getProperty);
  }

  @Override
  public Result invoke(Invoker<?> invoker, Invocation invocation) {
    RpcContext context = RpcContext.getContext();
    Call call =
        Call.make(
            invoker.getUrl().getParameter("cluster"),
            invocation.getObjectAttachments(),
            context::getAttachment,
            (key, value) -> {
              // A middle hop forwards the attachments that it received, unchecked. To replace one,
              // Dubbo 3 needs the first of these writes and Dubbo 2.7 the second.
              invocation.setAttachment(key, value);
              context.setAttachment(key, value);
            });
    return call.isRecorded()
        ? Recording.invoke(call, invoker.getUrl().getAddress(), invoker, invocation)
        : invoker.invoke(invocation);
  }
}
