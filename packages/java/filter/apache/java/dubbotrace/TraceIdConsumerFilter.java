package dubbotrace;

import dubbotrace.internal.Settings;
import org.apache.dubbo.common.config.ConfigurationUtils;
import org.apache.dubbo.common.extension.Activate;
import org.apache.dubbo.rpc.Filter;
import org.apache.dubbo.rpc.Invocation;
import org.apache.dubbo.rpc.Invoker;
import org.apache.dubbo.rpc.Result;

/** Sends the thread's trace id with every call. For Dubbo 2.7 and 3. */
@Activate(group = "consumer", order = -9000)
public class TraceIdConsumerFilter implements Filter {
  public TraceIdConsumerFilter() {
    Settings.loadFromDubbo(ConfigurationUtils::getProperty);
  }

  @Override
  public Result invoke(Invoker<?> invoker, Invocation invocation) {
    return Calls.make(invoker, invocation);
  }
}
