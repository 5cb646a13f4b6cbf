package com.example.peer;

import com.example.EchoService;
import org.apache.dubbo.config.annotation.DubboReference;
import org.apache.dubbo.config.annotation.DubboService;
import org.apache.dubbo.config.spring.context.annotation.EnableDubbo;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** The peer as a Spring Boot application. Its calls all go to the address {@code peer.callee}. */
@SpringBootApplication(proxyBeanMethods = false)
@EnableDubbo
public class BootPeer {
  private BootPeer() {}

  public static void main(String[] args) {
    Peer.runThenHalt(
        () -> Peer.takeCommands(SpringApplication.run(BootPeer.class).getBean(Service.class).runner));
  }

  @DubboService(version = Peer.VERSION, group = Peer.GROUP)
  public static class Service implements EchoService {
    @DubboReference(version = Peer.VERSION, group = Peer.GROUP, url = "${peer.callee}")
    private EchoService callee;

    private final PlanRunner runner =
        new PlanRunner(
            new DubboApi() {
              @Override
              public <T> T reference(Class<T> type, Plan.Call call) {
                return type.cast(callee);
              }
            });

    @Override
    public String echo(String input) {
      return runner.serve(input);
    }
  }
}
