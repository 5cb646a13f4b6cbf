package com.example.shop;

import static com.example.shop.Shop.log;

import java.util.concurrent.CompletableFuture;
import org.apache.dubbo.common.stream.StreamObserver;
import org.apache.dubbo.config.annotation.DubboReference;
import org.apache.dubbo.config.annotation.DubboService;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;

/** A Triple stream in both directions. */
public interface Haggling {
  StreamObserver<String> haggle(StreamObserver<String> offers);

  @Profile("stock")
  @DubboService(protocol = "tri")
  class Seller implements Haggling {
    @DubboReference(url = "${shop.price}")
    private Price price;

    @Override
    public StreamObserver<String> haggle(StreamObserver<String> offers) {
      return new StreamObserver<>() {
        @Override
        public void onNext(String token) {
          log.info("asked {}", token);
          offers.onNext(price.quote(token));
        }

        @Override
        public void onError(Throwable error) {
          offers.onError(error);
        }

        @Override
        public void onCompleted() {
          offers.onCompleted();
        }
      };
    }
  }

  @Profile("web")
  @Component("stream")
  class Buyer implements Feature {
    @DubboReference(url = "${shop.haggling}")
    private Haggling seller;

    @Override
    public Object run(String token) throws Exception {
      CompletableFuture<String> deal = new CompletableFuture<>();
      StreamObserver<String> asks =
          seller.haggle(
              new StreamObserver<>() {
                private String last;

                @Override
                public void onNext(String offer) {
                  log.info("offered {}", offer);
                  last = offer;
                }

                @Override
                public void onError(Throwable error) {
                  deal.completeExceptionally(error);
                }

                @Override
                public void onCompleted() {
                  deal.complete(last);
                }
              });
      asks.onNext(token);
      asks.onCompleted();
      return deal.get();
    }
  }
}
