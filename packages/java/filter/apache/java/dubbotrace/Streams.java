package dubbotrace;

import dubbotrace.internal.CallRecord;
import dubbotrace.internal.Classes;
import dubbotrace.internal.Hop;
import dubbotrace.internal.Scope;
import dubbotrace.internal.ThreadContext;
import java.util.function.Consumer;
import org.apache.dubbo.common.URL;
import org.apache.dubbo.rpc.Invocation;
import org.apache.dubbo.rpc.Result;

/** The application's observers of Triple streams, which Dubbo calls long after the filters. */
final class Streams {
  static final int NO_OBSERVER = -1;

  private static final Class<?> OBSERVER =
      Classes.find("org.apache.dubbo.common.stream.StreamObserver");

  /** Dubbo looks for this class, which no proxy can be. */
  private static final Class<?> CANCELABLE =
      Classes.find("org.apache.dubbo.rpc.protocol.tri.CancelableStreamObserver");

  private Streams() {}

  static int indexOfObserver(URL url, Invocation invocation) {
    Object[] arguments = invocation.getArguments();
    int last = arguments == null ? NO_OBSERVER : arguments.length - 1;
    return last != NO_OBSERVER && canBind(url, arguments[last]) ? last : NO_OBSERVER;
  }

  /** For a consumer. The record ends with the stream. A retry must find the original again. */
  static Scope bindArgument(Invocation invocation, int index, Hop hop, CallRecord record) {
    if (index == NO_OBSERVER) {
      return Scope.NONE;
    }
    Object[] arguments = invocation.getArguments();
    Object observer = arguments[index];
    arguments[index] = bind(observer, hop, record::end);
    return () -> arguments[index] = observer;
  }

  /** For a provider, which returns the observer of what its caller sends. */
  static void bindAnswer(URL url, Result answer, Hop hop) {
    if (answer != null && canBind(url, answer.getValue())) {
      answer.setValue(bind(answer.getValue(), hop, error -> {}));
    }
  }

  private static boolean canBind(URL url, Object value) {
    return OBSERVER != null
        && OBSERVER.isInstance(value)
        && "tri".equals(url.getProtocol())
        && (CANCELABLE == null || !CANCELABLE.isInstance(value));
  }

  private static Object bind(Object observer, Hop hop, Consumer<Throwable> onEnd) {
    return Classes.proxy(
        observer,
        (proxy, method, arguments) -> {
          if (method.getName().equals("onError")) {
            onEnd.accept((Throwable) arguments[0]);
          } else if (method.getName().equals("onCompleted")) {
            onEnd.accept(null);
          }
          try (Scope scope = ThreadContext.enter(hop)) {
            return Classes.call(method, observer, arguments);
          }
        });
  }
}
