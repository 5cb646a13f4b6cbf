package dubbotrace;

import dubbotrace.internal.Hop;
import dubbotrace.internal.ThreadContext;
import java.util.function.Function;
import org.apache.dubbo.common.URL;
import org.apache.dubbo.rpc.Invocation;
import org.apache.dubbo.rpc.Invoker;
import org.apache.dubbo.rpc.ProxyFactory;
import org.apache.dubbo.rpc.Result;

/**
 * Reaches what no filter does: the caller's thread above a cluster, a service below its filters,
 * and callback arguments. It is the one such hook that is the same from Dubbo 2.7.3 to 3.3. Dubbo
 * finds it by itself, and an application has no use for it.
 */
public final class TraceIdProxyFactory implements ProxyFactory {
  private final ProxyFactory factory;

  public TraceIdProxyFactory(ProxyFactory factory) {
    this.factory = factory;
  }

  @Override
  public <T> T getProxy(Invoker<T> invoker) {
    return factory.getProxy(ofReference(invoker));
  }

  @Override
  public <T> T getProxy(Invoker<T> invoker, boolean generic) {
    return factory.getProxy(ofReference(invoker), generic);
  }

  @Override
  public <T> Invoker<T> getInvoker(T service, Class<T> type, URL url) {
    Invoker<T> invoker = factory.getInvoker(service, type, url);
    boolean isCallback = url.getParameter("is_callback_service", false);
    return new Around<>(
        invoker,
        invocation -> {
          Hop hop = ThreadContext.open();
          if (hop == null) {
            return isCallback ? Calls.serve(invoker, invocation) : invoker.invoke(invocation);
          }
          return Results.bindInnerListeners(invoker.invoke(invocation), hop);
        });
  }

  private static <T> Invoker<T> ofReference(Invoker<T> invoker) {
    URL url = invoker.getUrl();
    if (url == null) {
      return invoker;
    }
    if ("callback".equals(url.getProtocol())) {
      // Dubbo gives a callback filters from 3.2 on.
      return invoker.getClass().getName().contains("FilterChain")
          ? invoker
          : new Around<>(invoker, invocation -> Calls.make(invoker, invocation));
    }
    if (!Calls.leavesCallersThread(url)) {
      return invoker;
    }
    return new Around<>(
        invoker,
        invocation -> {
          Calls.noteCaller(invocation);
          return invoker.invoke(invocation);
        });
  }

  private static final class Around<T> implements Invoker<T> {
    private final Invoker<T> invoker;
    private final Function<Invocation, Result> invoke;

    Around(Invoker<T> invoker, Function<Invocation, Result> invoke) {
      this.invoker = invoker;
      this.invoke = invoke;
    }

    @Override
    public Result invoke(Invocation invocation) {
      return invoke.apply(invocation);
    }

    @Override
    public Class<T> getInterface() {
      return invoker.getInterface();
    }

    @Override
    public URL getUrl() {
      return invoker.getUrl();
    }

    @Override
    public boolean isAvailable() {
      return invoker.isAvailable();
    }

    @Override
    public void destroy() {
      invoker.destroy();
    }

    @Override
    public String toString() {
      return invoker.toString();
    }
  }
}
