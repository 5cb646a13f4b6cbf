package com.example.trace;

import com.alibaba.dubbo.common.extension.Activate;
import com.alibaba.dubbo.rpc.Filter;
import com.alibaba.dubbo.rpc.Invocation;
import com.alibaba.dubbo.rpc.Invoker;
import com.alibaba.dubbo.rpc.Result;

/** Keeps the caller's trace id in the MDC while a request is served. For Dubbo 2.6. */
@Activate(group = "provider", order = -25000)
public class TraceIdProviderFilter implements Filter {
  @Override
  public Result invoke(Invoker<?> invoker, Invocation invocation) {
    try (TraceIds.Scope scope = TraceIds.enter(TraceIds.incoming(invocation.getAttachments()))) {
      return invoker.invoke(invocation);
    }
  }
}
