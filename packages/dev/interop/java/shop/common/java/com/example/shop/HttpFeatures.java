package com.example.shop;

import java.io.ByteArrayInputStream;
import java.net.URI;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.web.client.RestTemplateBuilder;
import org.springframework.cloud.openfeign.EnableFeignClients;
import org.springframework.cloud.openfeign.FeignClient;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Profile;
import org.springframework.core.io.InputStreamResource;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.client.SimpleClientHttpRequestFactory;
import org.springframework.http.client.support.HttpRequestWrapper;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.client.RestTemplate;

@Profile("web")
@EnableFeignClients(clients = HttpFeatures.Tax.class)
@Configuration(proxyBeanMethods = false)
class HttpFeatures {
  @FeignClient(name = "tax", url = "${shop.tax}")
  interface Tax {
    @GetMapping("/tax/{token}?key=SECRET")
    String of(@PathVariable("token") String token);
  }

  @Value("${shop.tax}")
  private String tax;

  @Bean
  RestTemplate ownTemplate() {
    return new RestTemplate();
  }

  @Bean
  Feature restTemplate(RestTemplateBuilder builder) {
    RestTemplate rest = builder.build();
    return token -> rest.getForObject(tax + "/tax/" + token + "?key=SECRET", String.class);
  }

  @Bean
  Feature restTemplateBean(RestTemplate rest) {
    return token -> rest.getForObject(tax + "/tax/" + token, String.class);
  }

  /** Spring 5 streams a body only when asked to. */
  @Bean
  @SuppressWarnings({"deprecation", "removal"})
  Feature upload(RestTemplateBuilder builder) {
    SimpleClientHttpRequestFactory streaming = new SimpleClientHttpRequestFactory();
    streaming.setBufferRequestBody(false);
    RestTemplate rest = builder.requestFactory(() -> streaming).build();
    return token -> rest.postForObject(tax + "/upload/" + token, bodyOfUnknownLength(), String.class);
  }

  /** As a load balancer does, after the template was built. */
  @Bean
  Feature intercepted(RestTemplateBuilder builder) {
    RestTemplate rest = builder.build();
    rest.getInterceptors()
        .add(
            (request, body, next) ->
                next.execute(
                    new HttpRequestWrapper(request) {
                      @Override
                      public URI getURI() {
                        return URI.create(super.getURI().toString().replace("/down/", "/tax/"));
                      }
                    },
                    body));
    return token -> rest.getForObject(tax + "/down/" + token, String.class);
  }

  static InputStreamResource bodyOfUnknownLength() {
    return new InputStreamResource(new ByteArrayInputStream(new byte[10_000]));
  }

  @Bean
  Feature httpError(RestTemplate rest) {
    return token -> rest.getForObject(tax + "/down/" + token + "?key=SECRET", String.class);
  }

  @Bean
  Feature feign(Tax client) {
    return client::of;
  }

  @Bean
  Feature unlisted(RestTemplate rest) {
    return token -> rest.getForObject(tax.replace("127.0.0.1", "localhost") + "/id", String.class);
  }

  @Bean
  Feature ownHeader(RestTemplate rest) {
    HttpHeaders headers = new HttpHeaders();
    headers.set("X-Trace-Id", "chosen");
    HttpEntity<?> request = new HttpEntity<>(headers);
    return token -> rest.exchange(tax + "/id", HttpMethod.GET, request, String.class).getBody();
  }
}
