package dubbotrace.boot;

import dubbotrace.internal.Classes;
import dubbotrace.internal.Scope;
import org.apache.catalina.AccessLog;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;

/**
 * Tomcat logs an uncaught exception after every filter has returned, but inside this. As an access
 * log it is also told when a request has really ended. It names no servlet type, and so runs in
 * Tomcat 9 and 10.
 */
final class TomcatValve extends ValveBase implements AccessLog {
  private final BootSettings settings;

  TomcatValve(BootSettings settings) {
    super(true);
    this.settings = settings;
  }

  @Override
  public void invoke(Request request, Response response) {
    ServedRequest served = (ServedRequest) request.getAttribute(ServedRequest.ATTRIBUTE);
    if (served == null) {
      served = new ServedRequest(settings, request.getHeaderNames(), request::getHeaders);
      served.start(
          request.getMethod(),
          request.getRequestURI(),
          request.getRemoteAddr(),
          request.getRemotePort());
      request.setAttribute(ServedRequest.ATTRIBUTE, served);
      request.setNote(ServedRequest.ATTRIBUTE, served);
    }
    try (Scope scope = served.enter(response::getHeader, response::setHeader)) {
      getNext().invoke(request, response);
    } catch (Exception error) {
      throw Classes.rethrow(error);
    }
  }

  @Override
  public void log(Request request, Response response, long time) {
    ServedRequest served = (ServedRequest) request.getNote(ServedRequest.ATTRIBUTE);
    if (served != null) {
      // Writing to a client that has left fails, and Spring may keep that to itself.
      Exception unsent = response.getCoyoteResponse().getErrorException();
      if (unsent != null) {
        served.fail(unsent);
      }
      served.end(response.getStatus());
    }
  }

  @Override
  public void setRequestAttributesEnabled(boolean enabled) {}

  @Override
  public boolean getRequestAttributesEnabled() {
    return false;
  }
}
