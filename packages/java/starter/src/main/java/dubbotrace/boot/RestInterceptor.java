package dubbotrace.boot;

import dubbotrace.internal.CallRecord;
import dubbotrace.internal.Classes;
import dubbotrace.internal.OutgoingCall;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.springframework.http.HttpRequest;
import org.springframework.http.client.ClientHttpRequestExecution;
import org.springframework.http.client.ClientHttpRequestInterceptor;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.web.client.RestTemplate;

/** Sends the context with the requests of a RestTemplate or a RestClient. */
final class RestInterceptor implements ClientHttpRequestInterceptor {
  /** Spring 5 has no other way to read an unusual status, and later versions drop this one. */
  private static final Method RAW_STATUS =
      Classes.method(ClientHttpResponse.class, "getRawStatusCode");

  private static final Method STATUS = Classes.method(ClientHttpResponse.class, "getStatusCode");
  private static final Method VALUE = Classes.method(STATUS.getReturnType(), "value");

  interface Exchange {
    ClientHttpResponse execute() throws IOException;
  }

  private final BootSettings settings;

  RestInterceptor(BootSettings settings) {
    this.settings = settings;
  }

  static void addTo(RestTemplate template, BootSettings settings) {
    List<ClientHttpRequestInterceptor> all = new ArrayList<>(template.getInterceptors());
    if (!settings.httpHosts.isEmpty()
        && all.stream().noneMatch(RestInterceptor.class::isInstance)) {
      all.add(new RestInterceptor(settings));
      template.setInterceptors(all);
    }
    UnbufferedRequests.install(template, "requestFactory");
  }

  @Override
  public ClientHttpResponse intercept(
      HttpRequest request, byte[] body, ClientHttpRequestExecution execution) throws IOException {
    HostList.Target target = targetOf(request.getURI());
    return target == null
        ? execution.execute(request, body)
        : send(() -> execution.execute(request, body), begin(request, target));
  }

  /** Null unless its host is listed. */
  HostList.Target targetOf(URI uri) {
    return settings.httpHosts.find(uri.toString());
  }

  /** Adds our headers, and starts the clock. */
  CallRecord begin(HttpRequest request, HostList.Target target) {
    OutgoingCall call = OutgoingCall.ofHttp(settings.header, request.getHeaders()::getFirst);
    call.fields.forEach(request.getHeaders()::set);
    String name = CallRecord.nameOfRequest(String.valueOf(request.getMethod()), target.path);
    return call.record(name, target.peer);
  }

  static ClientHttpResponse send(Exchange exchange, CallRecord record) throws IOException {
    ClientHttpResponse response = null;
    try {
      response = exchange.execute();
      // Some clients wait for the response only now.
      record.end(statusOf(response), null);
      return response;
    } catch (IOException | RuntimeException | Error error) {
      record.end(error);
      if (response != null) {
        response.close();
      }
      throw error;
    }
  }

  private static int statusOf(ClientHttpResponse response) {
    return (Integer)
        (RAW_STATUS != null
            ? Classes.call(RAW_STATUS, response)
            : Classes.call(VALUE, Classes.call(STATUS, response)));
  }
}
