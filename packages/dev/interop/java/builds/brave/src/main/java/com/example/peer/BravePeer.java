package com.example.peer;

import brave.Tracing;
import brave.context.slf4j.MDCScopeDecorator;
import brave.dubbo.TracingFilter;
import brave.handler.MutableSpan;
import brave.handler.SpanHandler;
import brave.propagation.ThreadLocalCurrentTraceContext;
import brave.propagation.TraceContext;
import brave.rpc.RpcTracing;
import java.util.HashMap;
import java.util.Map;
import org.apache.dubbo.rpc.Filter;
import org.apache.dubbo.rpc.model.ApplicationModel;

/** The peer with Brave, which writes each finished span to standard output. */
public final class BravePeer {
  private BravePeer() {}

  public static void main(String[] args) {
    Tracing tracing =
        Tracing.newBuilder()
            .localServiceName(Peer.NAME)
            .localIp("127.0.0.1")
            .currentTraceContext(
                ThreadLocalCurrentTraceContext.newBuilder()
                    .addScopeDecorator(MDCScopeDecorator.get())
                    .build())
            .addSpanHandler(new SpanPrinter())
            .build();
    // In a Spring application Dubbo injects this from a bean.
    Filter filter =
        ApplicationModel.defaultModel()
            .getDefaultModule()
            .getExtensionLoader(Filter.class)
            .getExtension("tracing");
    ((TracingFilter) filter).setRpcTracing(RpcTracing.create(tracing));
    Peer.main(args);
  }

  private static final class SpanPrinter extends SpanHandler {
    @Override
    public boolean end(TraceContext context, MutableSpan span, Cause cause) {
      Map<String, Object> fields = new HashMap<>();
      fields.put("traceId", span.traceId());
      fields.put("spanId", span.id());
      fields.put("parentSpanId", span.parentId());
      fields.put("kind", span.kind());
      Peer.emit("span", fields);
      return true;
    }
  }
}
