package com.example.shop;

import static com.example.shop.Shop.log;

import org.apache.dubbo.config.annotation.DubboReference;
import org.apache.dubbo.config.annotation.DubboService;
import org.apache.dubbo.rpc.RpcException;
import org.apache.dubbo.rpc.service.GenericService;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Profile;

@Profile("web")
@Configuration(proxyBeanMethods = false)
public class DubboFeatures {
  private static final String STOCK = "${shop.stock}";

  public interface Audit {
    String note(String token);
  }

  @Profile("web")
  @DubboService(protocol = "dubbo")
  public static class AuditService implements Audit {
    @Override
    public String note(String token) {
      log.info("noting {}", token);
      return token;
    }
  }

  @DubboReference(id = "stock", url = STOCK)
  private Stock stock;

  @DubboReference(id = "impatient", url = STOCK, timeout = 100, retries = 0)
  private Stock impatient;

  @DubboReference(id = "forked", url = STOCK + "?n=1;" + STOCK + "?n=2", cluster = "forking")
  private Stock forked;

  @DubboReference(url = STOCK, interfaceName = "com.example.shop.Stock", generic = true)
  private GenericService untyped;

  @DubboReference(injvm = true)
  private Audit audit;

  @Bean
  Feature sync(Work work) {
    return token -> stock.reserve(token) + ", " + work.run(token);
  }

  @Bean
  Feature future(Work work) {
    return token -> stock.reserveLater(token).thenApply(price -> work.run(token)).get();
  }

  @Bean
  Feature exception() {
    return token -> stock.refuse(token);
  }

  @Bean
  Feature futureError() {
    return token -> stock.refuseLater(token).get();
  }

  @Bean
  Feature timeout() {
    return token -> {
      try {
        return impatient.dawdle(token);
      } catch (RpcException error) {
        return "timed out: " + error.isTimeout();
      } finally {
        stock.giveUp(token);
      }
    };
  }

  @Bean
  Feature forking() {
    return token -> forked.reserve(token);
  }

  @Bean
  Feature generic() {
    String[] types = {String.class.getName()};
    return token -> untyped.$invoke("reserve", types, new Object[] {token});
  }

  @Bean
  Feature injvm(Work work) {
    return token -> work.run(audit.note(token));
  }
}
