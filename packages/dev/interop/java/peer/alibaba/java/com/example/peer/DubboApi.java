package com.example.peer;

import com.alibaba.dubbo.config.ApplicationConfig;
import com.alibaba.dubbo.config.ProtocolConfig;
import com.alibaba.dubbo.config.ReferenceConfig;
import com.alibaba.dubbo.config.RegistryConfig;
import com.alibaba.dubbo.config.ServiceConfig;
import com.alibaba.dubbo.rpc.Invocation;
import com.alibaba.dubbo.rpc.RpcContext;
import com.alibaba.dubbo.rpc.service.GenericService;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.function.Supplier;

/** Dubbo 2.6. */
final class DubboApi implements Dubbo {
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
    // For a single address Dubbo skips its cluster layer.
    config.setUrl(call.cluster.equals("forking") ? call.url + ";" + call.url : call.url);
    config.setCluster(call.cluster);
    config.setInterface(type.getName());
    config.setVersion(call.version);
    config.setGroup(Peer.GROUP);
    config.setFilter(Peer.CONSUMER_FILTERS);
    config.setScope("remote");
    config.setTimeout(call.timeoutMs);
    config.setParameters(new HashMap<>(Map.of("connect.timeout", "" + Peer.TIMEOUT_MS)));
    config.setRetries(0);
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
    Future<T> future = RpcContext.getContext().getFuture();
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return future.get();
          } catch (InterruptedException | ExecutionException error) {
            throw new CompletionException(error);
          }
        });
  }

  @Override
  public void answerLater(Supplier<String> answer, Executor executor) {
    throw new UnsupportedOperationException("Dubbo 2.6 has no asynchronous providers");
  }

  @Override
  public Map<String, String> requestAttachments() {
    return textOf(RpcContext.getContext().getAttachments());
  }

  @Override
  public Map<String, String> invocationAttachments() {
    Invocation invocation = RpcContext.getContext().getInvocation();
    return invocation == null ? Map.of() : textOf(invocation.getAttachments());
  }

  @Override
  public void setCallAttachment(String key, String value) {
    RpcContext.getContext().setAttachment(key, value);
  }

  @Override
  public Map<String, String> responseAttachments() {
    return textOf(RpcContext.getServerContext().getAttachments());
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
