import com.example.trace.TraceIdConsumerFilter;
import com.example.trace.TraceIdProviderFilter;
import com.example.trace.TraceIds;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import org.apache.dubbo.common.extension.ExtensionLoader;
import org.apache.dubbo.config.ApplicationConfig;
import org.apache.dubbo.config.ProtocolConfig;
import org.apache.dubbo.config.ReferenceConfig;
import org.apache.dubbo.config.RegistryConfig;
import org.apache.dubbo.config.ServiceConfig;
import org.apache.dubbo.rpc.Filter;
import org.apache.dubbo.rpc.Invocation;
import org.apache.dubbo.rpc.Invoker;
import org.apache.dubbo.rpc.Result;
import org.apache.dubbo.rpc.RpcContext;
import org.slf4j.MDC;

/**
 * Written against 45f8903. Add to it; never edit it. It opens no socket. For Dubbo 2.6, org.apache
 * is replaced with com.alibaba.
 */
public class Program {
  public interface Echo {
    String seen();
  }

  public static class OwnFilter extends TraceIdProviderFilter {
    public void onResponse(Result result, Invoker<?> invoker, Invocation invocation) {
      say("a subclass", "listens");
    }
  }

  private static final ApplicationConfig APPLICATION = new ApplicationConfig("program");

  public static void main(String[] args) {
    try {
      run();
    } catch (Throwable error) {
      error.printStackTrace(System.out);
    }
    Runtime.getRuntime().halt(0);
  }

  private static void run() {
    System.setProperty("dubbo.trace.key", "trace_id,traceId");
    System.setProperty("dubbo.trace.mdc-key", "tid");
    System.setProperty("dubbo.trace.call-records", "true");
    APPLICATION.setQosEnable(false);
    Echo traced = connect("traced", null, null);
    Echo silent = connect("silent", null, "-traceIdConsumer");
    Echo own = connect("own", "-traceIdProvider,own", null);

    ExtensionLoader<Filter> filters = ExtensionLoader.getExtensionLoader(Filter.class);
    say("consumer", filters.getExtension("traceIdConsumer") instanceof TraceIdConsumerFilter);
    say("provider", filters.getExtension("traceIdProvider") instanceof TraceIdProviderFilter);
    say("outside", TraceIds.KEY + " " + TraceIds.current() + " " + TraceIds.newId().length());
    say("turned off", silent.seen().startsWith("null "));

    try (TraceIds.Scope scope = TraceIds.enter("entered")) {
      say("entered", TraceIds.current() + " " + MDC.get("tid") + " " + traced.seen());
      say(
          "bound",
          CompletableFuture.supplyAsync(traced::seen, TraceIds.bind(Executors.newCachedThreadPool()))
              .join());
      say("own filter", own.seen());
      try (TraceIds.Scope none = TraceIds.enter(null)) {
        say("none", TraceIds.current() + " " + MDC.get("tid"));
      }
    }
    MDC.put("tid", "put");
    say("put in the MDC", traced.seen() + ", " + traced.seen());
  }

  private static Echo connect(String version, String providerFilters, String consumerFilters) {
    ServiceConfig<Echo> service = new ServiceConfig<>();
    service.setApplication(APPLICATION);
    service.setRegistry(new RegistryConfig("N/A"));
    // With the local scope it is never bound. Given none, Dubbo would look for a free port.
    service.setProtocol(new ProtocolConfig("dubbo", 1));
    service.setScope("local");
    service.setInterface(Echo.class);
    service.setVersion(version);
    service.setFilter(providerFilters);
    service.setRef(new Seeing());
    service.export();

    ReferenceConfig<Echo> reference = new ReferenceConfig<>();
    reference.setApplication(APPLICATION);
    reference.setScope("local");
    reference.setInterface(Echo.class);
    reference.setVersion(version);
    reference.setFilter(consumerFilters);
    return reference.get();
  }

  public static class Seeing implements Echo {
    @Override
    public String seen() {
      String sent = RpcContext.getContext().getAttachment("trace_id");
      return sent + " " + MDC.get("tid") + " " + MDC.get("spanId");
    }
  }

  private static void say(String what, Object value) {
    System.out.println("> " + what + ": " + value);
  }
}
