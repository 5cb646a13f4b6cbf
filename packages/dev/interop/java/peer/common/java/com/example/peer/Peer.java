package com.example.peer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.example.OrderService;
import dubbotrace.TraceIds;
import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/**
 * A provider and a consumer in one process. It serves plans that arrive over Dubbo, begins a
 * request for each line of its standard input, and exits when that input ends.
 */
public final class Peer {
  static final String VERSION = "1.0.0";
  static final String GROUP = "tests";
  static final int TIMEOUT_MS = 30_000;
  /** Few, so that requests soon reuse a thread. */
  static final int THREADS = 8;

  static final String NAME = System.getProperty("peer.name", "peer");
  static final int PORT = Integer.getInteger("peer.port", 20880);
  static final String REGISTRY = System.getProperty("peer.registry", "N/A");
  static final String CONSUMER_FILTERS = System.getProperty("peer.consumerFilters");
  private static final String PROVIDER_FILTERS = System.getProperty("peer.providerFilters");

  private static final Gson JSON = new Gson();

  private static final class Command {
    int id;
    String traceId;
    Plan plan;
  }

  private Peer() {}

  interface Work {
    void run() throws IOException;
  }

  public static void main(String[] args) {
    runThenHalt(Peer::run);
  }

  static void runThenHalt(Work work) {
    int status = 0;
    try {
      work.run();
    } catch (Throwable error) {
      error.printStackTrace();
      status = 1;
    }
    // Dubbo's threads would keep the process alive, and its shutdown hook takes seconds.
    Runtime.getRuntime().halt(status);
  }

  /** Writes one line for the process that started this one. */
  public static void emit(String kind, Object value) {
    System.out.println("@" + kind + " " + JSON.toJson(value));
  }

  private static void run() throws IOException {
    Dubbo dubbo = new DubboApi();
    PlanRunner runner = new PlanRunner(dubbo);
    dubbo.export(Echo.SERVICE, Echo.provider(runner::serve), VERSION, PROVIDER_FILTERS);
    // It shares the threads of the traced service, and so shows what that leaves on them.
    dubbo.export(Echo.SERVICE, Echo.provider(runner::serve), "untraced", "-traceIdProvider");
    dubbo.export(OrderService.class, new Orders(), VERSION, PROVIDER_FILTERS);
    takeCommands(runner);
  }

  static void takeCommands(PlanRunner runner) throws IOException {
    emit("ready", PORT);
    Executor requests = Executors.newFixedThreadPool(THREADS);
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      Command command = JSON.fromJson(line, Command.class);
      requests.execute(
          () -> emit("done", Map.of("id", command.id, "report", begin(command, runner))));
    }
  }

  private static Report begin(Command command, PlanRunner runner) {
    try (TraceIds.Scope scope = TraceIds.enter(command.traceId)) {
      return runner.run(command.plan);
    }
  }
}
