package dubbotrace.boot;

import dubbotrace.internal.Scope;
import java.io.IOException;
import javax.servlet.AsyncEvent;
import javax.servlet.AsyncListener;
import javax.servlet.DispatcherType;
import javax.servlet.Filter;
import javax.servlet.FilterChain;
import javax.servlet.ServletException;
import javax.servlet.ServletRequest;
import javax.servlet.ServletResponse;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** The edge in Spring Boot 2. {@link JakartaFilter} is the same but for its imports. */
final class JavaxFilter implements Filter {
  private final BootSettings settings;

  JavaxFilter(BootSettings settings) {
    this.settings = settings;
  }

  @Override
  public void doFilter(ServletRequest in, ServletResponse out, FilterChain chain)
      throws IOException, ServletException {
    HttpServletRequest request = (HttpServletRequest) in;
    HttpServletResponse response = (HttpServletResponse) out;
    ServedRequest served = (ServedRequest) in.getAttribute(ServedRequest.ATTRIBUTE);
    boolean beginsHere = served == null;
    if (beginsHere) {
      served = new ServedRequest(settings, request.getHeaderNames(), request::getHeaders);
      served.start(
          request.getMethod(), request.getRequestURI(), in.getRemoteAddr(), in.getRemotePort());
      in.setAttribute(ServedRequest.ATTRIBUTE, served);
    }
    boolean hasThrown = false;
    try (Scope scope = served.enter(response::getHeader, response::setHeader)) {
      chain.doFilter(in, out);
    } catch (IOException | ServletException | RuntimeException | Error error) {
      hasThrown = true;
      if (in.getDispatcherType() == DispatcherType.REQUEST
          || in.getDispatcherType() == DispatcherType.ASYNC) {
        served.fail(error);
      }
      throw error;
    } finally {
      if (beginsHere && in.isAsyncStarted()) {
        in.getAsyncContext().addListener(new Ending(served, response));
      } else if (beginsHere) {
        served.end(hasThrown && !out.isCommitted() ? 500 : response.getStatus());
      }
    }
  }

  private static final class Ending implements AsyncListener {
    private final ServedRequest served;
    private final HttpServletResponse response;

    Ending(ServedRequest served, HttpServletResponse response) {
      this.served = served;
      this.response = response;
    }

    @Override
    public void onComplete(AsyncEvent event) {
      served.end(response.getStatus());
    }

    @Override
    public void onError(AsyncEvent event) {
      served.fail(event.getThrowable());
    }

    @Override
    public void onStartAsync(AsyncEvent event) {
      event.getAsyncContext().addListener(this);
    }

    @Override
    public void onTimeout(AsyncEvent event) {}
  }
}
