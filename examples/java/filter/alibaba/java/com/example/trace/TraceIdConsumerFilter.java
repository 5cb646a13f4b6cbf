package com.example.trace;

import com.alibaba.dubbo.common.extension.Activate;
import com.alibaba.dubbo.rpc.Filter;
import com.alibaba.dubbo.rpc.Invocation;
import com.alibaba.dubbo.rpc.Invoker;
import com.alibaba.dubbo.rpc.Result;
import com.alibaba.dubbo.rpc.RpcContext;

/** Sends the MDC's trace id with every call. For Dubbo 2.6. */
@Activate(group = "consumer", order = -9000)
public class TraceIdConsumerFilter implements Filter {
  @Override
  public Result invoke(Invoker<?> invoker, Invocation invocation) {
    // Dubbo copies the RpcContext over the invocation's attachments, and clears it after the call.
    RpcContext.getContext().setAttachment(TraceIds.KEY, TraceIds.outgoing());
    return invoker.invoke(invocation);
  }
}
