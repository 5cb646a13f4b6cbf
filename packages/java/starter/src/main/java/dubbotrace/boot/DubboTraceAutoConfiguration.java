package dubbotrace.boot;

import dubbotrace.internal.Classes;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfigureAfter;
import org.springframework.boot.autoconfigure.task.TaskSchedulingAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;

/**
 * Sets a service up. It is compiled against Spring Boot 2.7 and runs on 3 too, so no part links to
 * a signature that differs between them.
 */
// Boot 2.7 makes no scheduler of its own if it sees a SchedulingConfigurer, such as ours.
@AutoConfigureAfter(TaskSchedulingAutoConfiguration.class)
@Configuration(proxyBeanMethods = false)
@Import({HttpServerSetup.class, HttpClientSetup.class, TaskSetup.class})
public class DubboTraceAutoConfiguration {
  /** Runs before any bean can make a call or a thread, and after remote configuration has come. */
  @Bean
  static BeanFactoryPostProcessor dubboTraceStart(Environment environment) {
    return beanFactory -> {
      BootSettings settings = BootSettings.load(environment);
      beanFactory.registerSingleton("dubboTraceSettings", settings);
      if (settings.isOn("ttl")
          && Classes.find("com.alibaba.ttl.TransmittableThreadLocal") != null) {
        TtlBridge.install();
      }
    };
  }
}
