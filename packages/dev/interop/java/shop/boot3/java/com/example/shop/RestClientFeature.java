package com.example.shop;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Profile;
import org.springframework.http.client.SimpleClientHttpRequestFactory;
import org.springframework.stereotype.Component;
import org.springframework.web.client.RestClient;

@Profile("web")
@Component("restClient")
class RestClientFeature implements Feature {
  private final RestClient client;

  RestClientFeature(RestClient.Builder builder, @Value("${shop.tax}") String tax) {
    client = builder.baseUrl(tax).requestFactory(new SimpleClientHttpRequestFactory()).build();
  }

  @Override
  public Object run(String token) {
    return client
        .post()
        .uri("/upload/" + token + "?key=SECRET")
        .body(HttpFeatures.bodyOfUnknownLength())
        .retrieve()
        .body(String.class);
  }
}
