package dubbotrace;

import java.util.concurrent.CompletionException;
import org.apache.dubbo.rpc.AsyncRpcResult;
import org.apache.dubbo.rpc.Invocation;
import org.apache.dubbo.rpc.Invoker;
import org.apache.dubbo.rpc.Result;
import org.apache.dubbo.rpc.support.RpcUtils;

/** Writes a call's record when its result is complete. For Dubbo 2.7 and 3. */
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
    if (result instanceof AsyncRpcResult) {
      return result.whenCompleteWithContext((answer, error) -> record.end(errorOf(answer, error)));
    }
    record.end(errorOf(result, null));
    return result;
  }

  private static Throwable errorOf(Result answer, Throwable error) {
    if (error == null) {
      return answer == null ? null : answer.getException();
    }
    return error instanceof CompletionException && error.getCause() != null
        ? error.getCause()
        : error;
  }
}
