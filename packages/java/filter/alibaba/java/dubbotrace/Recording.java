package dubbotrace;

import com.alibaba.dubbo.rpc.Invocation;
import com.alibaba.dubbo.rpc.Invoker;
import com.alibaba.dubbo.rpc.Result;
import com.alibaba.dubbo.rpc.support.RpcUtils;
import dubbotrace.internal.CallRecord;

/** Writes the record of a synchronous call. For Dubbo 2.6. */
final class Recording {
  private Recording() {}

  static String nameOf(Invoker<?> invoker, Invocation invocation) {
    return invoker.getUrl().getServiceInterface() + "/" + RpcUtils.getMethodName(invocation);
  }

  static Result invoke(CallRecord record, Invoker<?> invoker, Invocation invocation) {
    Result result;
    try {
      result = invoker.invoke(invocation);
    } catch (RuntimeException | Error error) {
      record.end(error);
      throw error;
    }
    record.end(result == null ? null : result.getException());
    return result;
  }
}
