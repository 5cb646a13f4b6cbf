package com.example.trace;

import org.apache.dubbo.common.extension.Activate;
import org.apache.dubbo.rpc.Filter;
import org.apache.dubbo.rpc.Invocation;
import org.apache.dubbo.rpc.Invoker;
import org.apache.dubbo.rpc.Result;
import org.apache.dubbo.rpc.RpcContext;

/** Sends the MDC's trace id with every call. For Dubbo 2.7 and 3. */
@Activate(group = "consumer", order = -9000)
public class TraceIdConsumerFilter implements Filter {
  @Override
  public Result invoke(Invoker<?> invoker, Invocation invocation) {
    String id = TraceIds.outgoing();
    // A middle hop forwards the attachments that it received, unchecked. To replace the id among
    // them, Dubbo 3 needs the first of these writes and Dubbo 2.7 the second.
    invocation.setAttachment(TraceIds.KEY, id);
    RpcContext.getContext().setAttachment(TraceIds.KEY, id);
    return invoker.invoke(invocation);
  }
}
