package dubbotrace;

import dubbotrace.internal.Settings;
import org.apache.dubbo.common.config.ConfigurationUtils;
import org.apache.dubbo.common.extension.Activate;
import org.apache.dubbo.rpc.Filter;
import org.apache.dubbo.rpc.Invocation;
import org.apache.dubbo.rpc.Invoker;
import org.apache.dubbo.rpc.Result;

/** Keeps the caller's trace id in the MDC while a request is served. For Dubbo 2.7 and 3. */
@Activate(group = "provider", order = -25000)
public class TraceIdProviderFilter implements Filter {
  public TraceIdProviderFilter() {
    Settings.loadFromDubbo(ConfigurationUtils::getProperty);
  }

  @Override
  public Result invoke(Invoker<?> invoker, Invocation invocation) {
    return Calls.serve(invoker, invocation);
  }
}
