package dubbotrace.boot;

import dubbotrace.internal.MdcEntries;
import java.util.EnumSet;
import org.apache.catalina.Valve;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.embedded.tomcat.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;

/** The HTTP edge: a filter in every servlet container, and in embedded Tomcat a valve before it. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnPart("http-server")
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
class HttpServerSetup {
  /** After the filters of Sleuth and Micrometer, whose id a request without one then takes. */
  private static final int ORDER = Ordered.HIGHEST_PRECEDENCE + (MdcEntries.HAS_TRACER ? 10 : 0);

  @Bean
  FilterRegistrationBean<?> dubboTraceFilter(BootSettings settings) {
    FilterRegistrationBean<?> registration = new FilterRegistrationBean<>();
    registration.setOrder(ORDER);
    // These two have a type of javax.servlet in Boot 2, and of jakarta.servlet in Boot 3.
    BeanWrapper properties = new BeanWrapperImpl(registration);
    if (properties.getPropertyType("filter").getName().startsWith("jakarta.")) {
      properties.setPropertyValue("filter", new JakartaFilter(settings));
      dispatchAll(registration, EnumSet.allOf(jakarta.servlet.DispatcherType.class));
    } else {
      properties.setPropertyValue("filter", new JavaxFilter(settings));
      dispatchAll(registration, EnumSet.allOf(javax.servlet.DispatcherType.class));
    }
    return registration;
  }

  @SuppressWarnings("unchecked")
  private static void dispatchAll(FilterRegistrationBean<?> registration, EnumSet<?> types) {
    registration.setDispatcherTypes((EnumSet<javax.servlet.DispatcherType>) types);
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(Valve.class)
  static class OnTomcat {
    @Bean
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> dubboTraceValve(
        BootSettings settings) {
      return factory -> factory.addEngineValves(new TomcatValve(settings));
    }
  }
}
