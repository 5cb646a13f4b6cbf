package dubbotrace;

import com.alibaba.dubbo.rpc.Invocation;
import com.alibaba.dubbo.rpc.Invoker;
import com.alibaba.dubbo.rpc.Result;
import com.alibaba.dubbo.rpc.support.RpcUtils;

/** Writes the record of a synchronous call. For Dubbo 2.6. */
final class Recording {
  private Recording() {}

  static Result invoke(Call call, String peer, Invoker<?> invoker, Invocation invocation) {
    String service = invoker.getUrl().getServiceInterface();
    CallRecord record = call.record(service, RpcUtils.getMethodName(invocation), peer);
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
