package com.example.shop;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;
import org.springframework.web.client.RestClient;

@Profile("web")
@Component("restClient")
class RestClientFeature implements Feature {
  private final RestClient client;

  RestClientFeature(RestClient.Builder builder, @Value("${shop.tax}") String tax) {
    client = builder.baseUrl(tax).build();
  }

  @Override
  public Object run(String token) {
    return client.get().uri("/tax/" + token + "?key=SECRET").retrieve().body(String.class);
  }
}
