package dubbotrace.boot;

import dubbotrace.internal.Classes;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.http.client.ClientHttpRequestInterceptor;

/** Registers a RestClientCustomizer. That came with Boot 3.2, so its types cannot be named here. */
final class RestClients implements ImportBeanDefinitionRegistrar {
  static final String CUSTOMIZER = "org.springframework.boot.web.client.RestClientCustomizer";
  static final String BUILDER = "org.springframework.web.client.RestClient$Builder";

  private final BeanFactory beans;

  RestClients(BeanFactory beans) {
    this.beans = beans;
  }

  /** Only a client that has been built has the fields that {@link UnbufferedRequests} needs. */
  static Object unbuffering(Object builder) {
    return Classes.proxy(
        builder,
        (proxy, method, arguments) -> {
          Object result = Classes.call(method, builder, arguments);
          if (method.getName().equals("build") && result != null) {
            UnbufferedRequests.install(result, "clientRequestFactory");
          } else if (method.getName().equals("clone")) {
            return unbuffering(result);
          }
          return result == builder ? proxy : result;
        });
  }

  @Override
  public void registerBeanDefinitions(AnnotationMetadata from, BeanDefinitionRegistry registry) {
    Class<?> type = Classes.find(CUSTOMIZER);
    RootBeanDefinition definition = new RootBeanDefinition(type);
    definition.setInstanceSupplier(() -> customizer(type, beans.getBean(BootSettings.class)));
    registry.registerBeanDefinition("dubboTraceRestClients", definition);
  }

  private Object customizer(Class<?> type, BootSettings settings) {
    Method edit = Classes.method(Classes.find(BUILDER), "requestInterceptors", Consumer.class);
    Consumer<List<ClientHttpRequestInterceptor>> add =
        interceptors -> interceptors.add(new RestInterceptor(settings));
    return Proxy.newProxyInstance(
        type.getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, arguments) -> {
          if (method.getDeclaringClass() == Object.class) {
            return Classes.call(method, this, arguments);
          }
          return settings.httpHosts.isEmpty() ? null : Classes.call(edit, arguments[0], add);
        });
  }
}
