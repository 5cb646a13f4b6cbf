package com.example.probe;

import dubbotrace.TraceIds;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.apache.dubbo.rpc.RpcContext;
import org.slf4j.MDC;

/** What an application does at the edge of a request. */
@SuppressWarnings("deprecation")
final class Scenarios {
  /** Each gets its thread from the first request that uses it. */
  private final ExecutorService plain = Executors.newSingleThreadExecutor();

  private final ExecutorService wrapped = TraceIds.wrap(Executors.newSingleThreadExecutor());
  private final Executor bare = TraceIds.wrap((Executor) Executors.newSingleThreadExecutor()::execute);
  private final ExecutorService started = Executors.newSingleThreadExecutor();
  private final Probed.Listener listener = new Hearing();

  public static final class Hearing implements Probed.Listener {
    @Override
    public String hear() {
      return TraceIds.current();
    }
  }

  Scenarios() {
    started.execute(() -> {});
  }

  Object run(String name) throws Exception {
    Probed service = Probe.direct;
    switch (name) {
      case "call":
        return service.arrived();
      case "call and tell the id":
        return List.of(TraceIds.current(), service.arrived());
      case "call with an attached id":
        RpcContext.getContext().setAttachment("traceId", "attached");
        return service.arrived();
      case "fork":
        return Probe.forking.arrived();
      case "call back":
        return service.callBack(listener);
      case "call from a future's callback":
        CompletableFuture<String> next = service.park().thenApply(answer -> service.arrived());
        releaseAsAnother("");
        return next.get();
      case "be failed by another request":
        CompletableFuture<String> failed = service.park().exceptionally(Throwable::getMessage);
        releaseAsAnother("failed by another request");
        return failed.get();
      case "call from a plain pool":
        return plain.submit(service::arrived).get();
      case "call from a wrapped pool":
        return callInEachWay(service::arrived);
      case "call with a copy of the MDC":
        return List.of(service.arrived(), withCopyOfMdc(service::arrived), service.arrived());
      case "tell what was left behind":
        return OuterFilter.LEFT_BEHIND;
      default:
        return service.relay(name);
    }
  }

  private void releaseAsAnother(String failure) {
    try (TraceIds.Scope scope = TraceIds.enter("another")) {
      Probe.direct.release(failure);
    }
  }

  private List<String> callInEachWay(Callable<String> call) throws Exception {
    List<String> seen = new ArrayList<>();
    seen.add(wrapped.submit(call).get());
    seen.add(wrapped.invokeAll(List.of(call)).get(0).get());
    seen.add(wrapped.invokeAny(List.of(call)));
    for (Executor executor : List.<Executor>of(wrapped, wrapped::submit, bare)) {
      FutureTask<String> task = new FutureTask<>(call);
      executor.execute(task);
      seen.add(task.get());
    }
    return seen;
  }

  private String withCopyOfMdc(Callable<String> call) throws Exception {
    Map<String, String> copy = MDC.getCopyOfContextMap();
    Future<String> answer =
        started.submit(
            () -> {
              MDC.setContextMap(copy);
              try {
                return call.call();
              } finally {
                MDC.clear();
              }
            });
    return answer.get();
  }
}
