package dubbotrace.boot;

import dubbotrace.internal.CallRecord;
import dubbotrace.internal.Scope;
import dubbotrace.internal.ServedCall;
import dubbotrace.internal.ThreadContext;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** One HTTP request, through all of its dispatches, whichever container serves it. */
final class ServedRequest {
  /** The request's attribute that holds it. */
  static final String ATTRIBUTE = ServedRequest.class.getName();

  private final BootSettings settings;
  private final ServedCall call;
  private CallRecord record;
  private volatile String echoed;
  private volatile Throwable error;

  ServedRequest(
      BootSettings settings,
      Enumeration<String> headerNames,
      Function<String, Enumeration<String>> header) {
    this.settings = settings;
    Map<String, String> headers = new HashMap<>();
    while (settings.trust && headerNames != null && headerNames.hasMoreElements()) {
      String name = headerNames.nextElement();
      // As Node joins them, so that an id which is repeated with another value is refused.
      headers.put(name, String.join(", ", Collections.list(header.apply(name))));
    }
    call = ServedCall.ofHttp(headers, settings.idHeaders());
  }

  ServedRequest start(String method, String path, String host, int port) {
    record = call.record(CallRecord.nameOfRequest(method, path), CallRecord.addressOf(host, port));
    return this;
  }

  /** For each dispatch. An error page's response may have lost its headers. */
  Scope enter(UnaryOperator<String> getHeader, BiConsumer<String, String> setHeader) {
    Scope scope = call.enter();
    // Gives a tracer that has begun since the last time its say about the id.
    ThreadContext.current();
    String present = getHeader.apply(settings.header);
    if (settings.echo && (present == null || present.equals(echoed))) {
      echoed = call.hop.id();
      setHeader.accept(settings.header, echoed);
    }
    return scope;
  }

  /** The container answers an uncaught exception with a 500, or by closing the connection. */
  void fail(Throwable thrown) {
    // Spring wraps a controller's in a ServletException.
    boolean isWrapper = thrown != null && thrown.getClass().getName().endsWith("ServletException");
    error = isWrapper && thrown.getCause() != null ? thrown.getCause() : thrown;
  }

  void end(int status) {
    // An error page may have turned the exception into a 404.
    record.end(status, status >= 300 && status < 500 ? null : error);
  }
}
