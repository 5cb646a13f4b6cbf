package dubbotrace.boot;

import dubbotrace.internal.Classes;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.web.client.RestTemplateCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.web.client.RestTemplate;

/** The HTTP clients. With no host listed they are left as they are. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnPart("http-client")
class HttpClientSetup {
  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(RestTemplate.class)
  static class OnRestTemplate {
    @Bean
    RestTemplateCustomizer dubboTraceRestTemplates(BootSettings settings) {
      return template -> RestInterceptor.addTo(template, settings);
    }

    /** For a bean that was made with {@code new}. */
    @Bean
    static BeanPostProcessor dubboTraceRestTemplateBeans(ObjectProvider<BootSettings> settings) {
      return new BeanPostProcessor() {
        @Override
        public Object postProcessBeforeInitialization(Object bean, String name) {
          if (bean instanceof RestTemplate) {
            RestInterceptor.addTo((RestTemplate) bean, settings.getObject());
          }
          return bean;
        }
      };
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = {RestClients.CUSTOMIZER, RestClients.BUILDER})
  @Import(RestClients.class)
  static class OnRestClient {
    @Bean
    static BeanPostProcessor dubboTraceRestClientBuilders(ObjectProvider<BootSettings> settings) {
      Class<?> builder = Classes.find(RestClients.BUILDER);
      return new BeanPostProcessor() {
        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
          return builder.isInstance(bean) && !settings.getObject().httpHosts.isEmpty()
              ? RestClients.unbuffering(bean)
              : bean;
        }
      };
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "feign.Capability")
  static class OnFeign {
    @Bean
    FeignCapability dubboTraceFeign(BootSettings settings) {
      return new FeignCapability(settings);
    }
  }
}
