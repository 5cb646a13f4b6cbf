package dubbotrace.boot;

import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Work that Spring runs on other threads. No bean gets a proxy that it would not have had. */
@Configuration(proxyBeanMethods = false)
class TaskSetup {
  @Bean
  @ConditionalOnPart("async")
  static AsyncMethods dubboTraceAsyncMethods() {
    return new AsyncMethods();
  }

  @Bean
  @ConditionalOnPart("async")
  static SpringExecutors dubboTraceExecutors() {
    return new SpringExecutors();
  }

  @Bean
  @ConditionalOnPart("scheduled")
  ScheduledJobs dubboTraceScheduledJobs(BeanFactory beans) {
    return new ScheduledJobs(beans);
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnPart("async")
  @ConditionalOnClass(name = "org.springframework.web.servlet.DispatcherServlet")
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  static class OnMvc {
    @Bean
    MvcCallables dubboTraceMvcCallables() {
      return new MvcCallables();
    }
  }
}
