package dubbotrace.boot;

import dubbotrace.internal.CallRecord;
import dubbotrace.internal.Classes;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.net.URI;
import java.util.List;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.http.HttpMethod;
import org.springframework.http.client.ClientHttpRequest;
import org.springframework.http.client.ClientHttpRequestFactory;
import org.springframework.http.client.ClientHttpRequestInterceptor;
import org.springframework.http.client.InterceptingClientHttpRequestFactory;

/**
 * A client with an interceptor holds each request's body in memory, whatever its host. So while
 * ours is the only one, this does its work. It takes the place of the factory that the client makes
 * for its interceptors: were it the client's own, the application could replace it unawares, and it
 * would not see the name of a load-balanced service.
 */
final class UnbufferedRequests extends InterceptingClientHttpRequestFactory {
  private static final String INTERCEPTING = "interceptingRequestFactory";
  private static final String INTERCEPTORS = "interceptors";

  /** A RestTemplate's own list, which may yet change. */
  private final List<ClientHttpRequestInterceptor> interceptors;

  private UnbufferedRequests(
      ClientHttpRequestFactory plain, List<ClientHttpRequestInterceptor> interceptors) {
    super(plain, interceptors);
    this.interceptors = interceptors;
  }

  /** A client without these fields, such as a mock, keeps to its interceptors. */
  @SuppressWarnings("unchecked")
  static void install(Object client, String factoryField) {
    DirectFieldAccessor fields = new DirectFieldAccessor(client);
    if (!fields.isWritableProperty(INTERCEPTING)
        || !fields.isReadableProperty(INTERCEPTORS)
        || !fields.isReadableProperty(factoryField)) {
      return;
    }
    ClientHttpRequestFactory plain =
        (ClientHttpRequestFactory) fields.getPropertyValue(factoryField);
    List<ClientHttpRequestInterceptor> interceptors =
        (List<ClientHttpRequestInterceptor>) fields.getPropertyValue(INTERCEPTORS);
    if (plain != null && interceptors != null && isOursAlone(interceptors)) {
      fields.setPropertyValue(INTERCEPTING, new UnbufferedRequests(plain, interceptors));
    }
  }

  @Override
  protected ClientHttpRequest createRequest(
      URI uri, HttpMethod method, ClientHttpRequestFactory plain) {
    if (!isOursAlone(interceptors)) {
      return super.createRequest(uri, method, plain);
    }
    RestInterceptor ours = (RestInterceptor) interceptors.get(0);
    HostList.Target target = ours.targetOf(uri);
    try {
      ClientHttpRequest request = plain.createRequest(uri, method);
      return target == null
          ? request
          : (ClientHttpRequest) Classes.proxy(request, new Traced(ours, request, target));
    } catch (IOException error) {
      throw Classes.rethrow(error);
    }
  }

  private static boolean isOursAlone(List<ClientHttpRequestInterceptor> interceptors) {
    return interceptors.size() == 1 && interceptors.get(0) instanceof RestInterceptor;
  }

  /** Adds our headers after the caller's. Spring 5 may send them once it is asked for the body. */
  private static final class Traced implements InvocationHandler {
    private final RestInterceptor interceptor;
    private final ClientHttpRequest request;
    private final HostList.Target target;
    private CallRecord record;

    Traced(RestInterceptor interceptor, ClientHttpRequest request, HostList.Target target) {
      this.interceptor = interceptor;
      this.request = request;
      this.target = target;
    }

    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) throws IOException {
      boolean executes = method.getName().equals("execute");
      if (!executes && !method.getName().equals("getBody")) {
        return Classes.call(method, request, arguments);
      }
      if (record == null) {
        record = interceptor.begin(request, target);
      }
      try {
        return executes ? RestInterceptor.send(request::execute, record) : request.getBody();
      } catch (IOException | RuntimeException | Error error) {
        record.end(error);
        throw error;
      }
    }
  }
}
