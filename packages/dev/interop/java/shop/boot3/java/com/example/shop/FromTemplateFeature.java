package com.example.shop;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestTemplate;

/** A client that takes over a template's factory and interceptors must trace each request once. */
@Profile("web")
@Component("fromTemplate")
class FromTemplateFeature implements Feature {
  private final RestClient client;

  FromTemplateFeature(RestTemplate template, @Value("${shop.tax}") String tax) {
    client = RestClient.builder(template).baseUrl(tax).build();
  }

  @Override
  public Object run(String token) {
    return client.get().uri("/tax/" + token).retrieve().body(String.class);
  }
}
