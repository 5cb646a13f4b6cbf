package com.example.probe;

import dubbotrace.TraceIds;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import org.apache.dubbo.rpc.AsyncContext;
import org.apache.dubbo.rpc.RpcContext;
import org.slf4j.MDC;

/** A provider that leaves tracing to the filter, unless it is asked to choose an id. */
@SuppressWarnings("deprecation")
public final class Service implements Probed {
  private final ExecutorService pool = Executors.newSingleThreadExecutor();
  private final BlockingQueue<CompletableFuture<String>> parked = new LinkedBlockingQueue<>();

  @Override
  public String arrived() {
    RpcContext context = RpcContext.getContext();
    return context.getAttachment("traceId") + " " + context.getAttachment("tlogSpanId");
  }

  @Override
  public String relay(String how) {
    switch (how) {
      case "switching context":
        AsyncContext async = RpcContext.startAsync();
        pool.execute(
            () -> {
              async.signalContextSwitch();
              async.write(Probe.direct.arrived() + ", " + Probe.direct.arrived());
            });
        return null;
      case "on the same pool":
        return CompletableFuture.supplyAsync(Probe.direct::arrived, pool).join();
      case "clearing the MDC":
        MDC.clear();
        return Probe.direct.arrived();
      case "attaching an id":
        RpcContext.getContext().setAttachment("traceId", "attached");
        return Probe.direct.arrived();
      case "entering an id":
        try (TraceIds.Scope scope = TraceIds.enter("entered")) {
          return Probe.direct.arrived();
        }
      case "throwing":
        throw new IllegalStateException("thrown at once");
      default:
        return Probe.direct.arrived();
    }
  }

  @Override
  public String callBack(Listener listener) {
    return listener.hear();
  }

  @Override
  public CompletableFuture<String> park() {
    CompletableFuture<String> answer = new CompletableFuture<>();
    parked.add(answer);
    return answer;
  }

  @Override
  public String release(String failure) {
    try {
      CompletableFuture<String> answer = parked.take();
      return ""
          + (failure.isEmpty()
              ? answer.complete("released")
              : answer.completeExceptionally(new IllegalStateException(failure)));
    } catch (InterruptedException error) {
      throw new IllegalStateException(error);
    }
  }
}
