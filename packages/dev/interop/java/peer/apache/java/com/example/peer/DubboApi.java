package com.example.peer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.apache.dubbo.config.ApplicationConfig;
import org.apache.dubbo.config.ProtocolConfig;
import org.apache.dubbo.config.ReferenceConfig;
import org.apache.dubbo.config.RegistryConfig;
import org.apache.dubbo.config.ServiceConfig;
import org.apache.dubbo.rpc.AsyncContext;
import org.apache.dubbo.rpc.Invocation;
import org.apache.dubbo.rpc.RpcContext;
import org.apache.dubbo.rpc.service.GenericService;

/** Uses only the API that Dubbo 2.7 and 3 share, some of which 3 deprecates. */
@SuppressWarnings("deprecation")
class DubboApi implements Dubbo {
  private final ApplicationConfig application = new ApplicationConfig(Peer.NAME);
  private final RegistryConfig registry = new RegistryConfig(Peer.REGISTRY);
  private final ProtocolConfig protocol = new ProtocolConfig(Echo.PROTOCOL, Peer.PORT);
  private final Map<List<?>, ReferenceConfig<?>> references = new ConcurrentHashMap<>();

  DubboApi() {
    application.setQosEnable(false);
    protocol.setThreads(Peer.THREADS);
    protocol.setQueues(1000);
  }

  @Override
  public <T> void export(Class<T> type, T service, String version, String filters) {
    ServiceConfig<T> config = new ServiceConfig<>();
    config.setApplication(application);
    config.setRegistry(registry);
    config.setProtocol(protocol);
    config.setInterface(type);
    config.setRef(service);
    config.setVersion(version);
    config.setGroup(Peer.GROUP);
    config.setFilter(filters);
    config.setScope("remote");
    config.export();
  }

  @Override
  @SuppressWarnings("unchecked")
  public synchronized <T> T reference(Class<T> type, Plan.Call call) {
    List<?> key =
        List.of(
            type,
            "" + call.url,
            call.version,
            call.style,
            call.cluster,
            call.timeoutMs,
            call.countdown);
    return (T) references.computeIfAbsent(key, unused -> configure(type, call)).get();
  }

  private ReferenceConfig<?> configure(Class<?> type, Plan.Call call) {
    ReferenceConfig<?> config = new ReferenceConfig<>();
    config.setApplication(application);
    config.setRegistry(registry);
    // For a single address Dubbo 2.7 skips its cluster layer, which is what clears the RpcContext
    // after a call and fills in the response attachments.
    config.setUrl(call.url == null ? null : call.url + ";" + call.url);
    config.setCluster(call.cluster);
    config.setInterface(type.getName());
    config.setVersion(call.version);
    config.setGroup(Peer.GROUP);
    config.setFilter(Peer.CONSUMER_FILTERS);
    config.setScope("remote");
    config.setTimeout(call.timeoutMs);
    config.setParameters(new HashMap<>(Map.of("connect.timeout", "" + Peer.TIMEOUT_MS)));
    if (call.countdown) {
      config.getParameters().put("enable-timeout-countdown", "true");
    }
    config.setAsync(call.style.equals("async"));
    config.setGeneric(call.style.equals("generic"));
    return config;
  }

  @Override
  public String invokeGeneric(Object reference, String method, String argument) {
    String[] types = {String.class.getName()};
    return (String) ((GenericService) reference).$invoke(method, types, new Object[] {argument});
  }

  @Override
  public <T> CompletableFuture<T> lastFuture() {
    return RpcContext.getContext().getCompletableFuture();
  }

  @Override
  public void answerLater(Supplier<String> answer, Executor executor) {
    AsyncContext context = RpcContext.startAsync();
    CompletableFuture.supplyAsync(answer, executor)
        .whenComplete((value, error) -> context.write(error == null ? value : error.getCause()));
  }

  @Override
  public Map<String, String> requestAttachments() {
    return textOf(RpcContext.getContext().getObjectAttachments());
  }

  @Override
  public Map<String, String> invocationAttachments() {
    Invocation invocation = RpcContext.getContext().getInvocation();
    return invocation == null ? Map.of() : textOf(invocation.getObjectAttachments());
  }

  @Override
  public void setCallAttachment(String key, String value) {
    RpcContext.getContext().setAttachment(key, value);
  }

  @Override
  public Map<String, String> responseAttachments() {
    return textOf(RpcContext.getServerContext().getObjectAttachments());
  }

  @Override
  public void setResponseAttachment(String key, String value) {
    RpcContext.getServerContext().setAttachment(key, value);
  }

  private static Map<String, String> textOf(Map<String, ?> attachments) {
    Map<String, String> texts = new HashMap<>();
    attachments.forEach((key, value) -> texts.put(key, String.valueOf(value)));
    return texts;
  }
}
