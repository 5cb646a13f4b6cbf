package com.example.probe;

import dubbotrace.TraceIds;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.dubbo.common.extension.Activate;
import org.apache.dubbo.rpc.Filter;
import org.apache.dubbo.rpc.Invocation;
import org.apache.dubbo.rpc.Invoker;
import org.apache.dubbo.rpc.Result;

/** An application's filter outside ours. It sees what earlier requests left on Dubbo's threads. */
@Activate(group = "provider", order = -26000)
public class OuterFilter implements Filter {
  static final List<String> LEFT_BEHIND = new CopyOnWriteArrayList<>();

  @Override
  public Result invoke(Invoker<?> invoker, Invocation invocation) {
    if (TraceIds.current() != null) {
      LEFT_BEHIND.add(TraceIds.current());
    }
    Result result = invoker.invoke(invocation);
    if (List.of(invocation.getArguments()).contains("refused")) {
      throw new IllegalStateException("refused by an outer filter");
    }
    return result;
  }
}
