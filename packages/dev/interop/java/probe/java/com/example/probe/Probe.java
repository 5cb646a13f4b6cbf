package com.example.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import dubbotrace.TraceIds;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.dubbo.config.ApplicationConfig;
import org.apache.dubbo.config.ArgumentConfig;
import org.apache.dubbo.config.MethodConfig;
import org.apache.dubbo.config.ProtocolConfig;
import org.apache.dubbo.config.ReferenceConfig;
import org.apache.dubbo.config.RegistryConfig;
import org.apache.dubbo.config.ServiceConfig;

/** Calls itself over TCP, in the scenario that each line of its standard input names. */
@SuppressWarnings("deprecation")
public final class Probe {
  static Probed direct;
  static Probed forking;

  private static final Gson JSON = new Gson();
  private static final int PORT = Integer.getInteger("peer.port");
  private static final String URL = "dubbo://" + System.getenv("DUBBO_IP_TO_BIND") + ":" + PORT;
  private static final ApplicationConfig APPLICATION = new ApplicationConfig("probe");
  private static final RegistryConfig REGISTRY = new RegistryConfig("N/A");

  private static final class Command {
    int id;
    String traceId;
    String scenario;
  }

  private Probe() {}

  public static void main(String[] args) {
    try {
      APPLICATION.setQosEnable(false);
      export();
      // A registry would bring the second. Dubbo 3 sees it only beside another of its method.
      direct = refer(URL + "?callBack.retries=0&callBack.0.callback=true", "failfast");
      forking = refer(URL + "?fork=1;" + URL + "?fork=2", "forking");
      takeCommands(new Scenarios());
    } catch (Throwable error) {
      error.printStackTrace();
    }
    Runtime.getRuntime().halt(0);
  }

  private static void takeCommands(Scenarios scenarios) throws Exception {
    System.out.println("@ready " + PORT);
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      Command command = JSON.fromJson(line, Command.class);
      Map<String, Object> done = new HashMap<>(Map.of("id", command.id));
      try (TraceIds.Scope scope = command.traceId == null ? null : TraceIds.enter(command.traceId)) {
        done.put("answer", scenarios.run(command.scenario));
      } catch (Exception error) {
        done.put("answer", error.toString());
      }
      System.out.println("@answered " + JSON.toJson(done));
    }
  }

  private static void export() {
    ProtocolConfig protocol = new ProtocolConfig("dubbo", PORT);
    protocol.setThreads(4);
    protocol.setQueues(100);
    ServiceConfig<Probed> config = new ServiceConfig<>();
    config.setApplication(APPLICATION);
    config.setRegistry(REGISTRY);
    config.setProtocol(protocol);
    config.setInterface(Probed.class);
    config.setRef(new Service());
    config.setMethods(callbackMethod());
    config.setTimeout(30_000);
    config.setScope("remote");
    config.export();
  }

  private static Probed refer(String url, String cluster) {
    ReferenceConfig<Probed> config = new ReferenceConfig<>();
    config.setApplication(APPLICATION);
    config.setRegistry(REGISTRY);
    config.setInterface(Probed.class);
    config.setUrl(url);
    config.setCluster(cluster);
    config.setTimeout(30_000);
    config.setParameters(new HashMap<>(Map.of("connect.timeout", "30000")));
    config.setScope("remote");
    return config.get();
  }

  private static List<MethodConfig> callbackMethod() {
    ArgumentConfig argument = new ArgumentConfig();
    argument.setIndex(0);
    argument.setCallback(true);
    MethodConfig method = new MethodConfig();
    method.setName("callBack");
    method.setArguments(List.of(argument));
    return List.of(method);
  }
}
