package dubbotrace.boot;

import org.springframework.beans.factory.BeanFactory;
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
}
