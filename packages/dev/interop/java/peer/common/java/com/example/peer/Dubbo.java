package com.example.peer;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** What differs between org.apache.dubbo and com.alibaba.dubbo. */
interface Dubbo {
  <T> void export(Class<T> type, T service, String version, String filters);

  <T> T reference(Class<T> type, Plan.Call call);

  String invokeGeneric(Object reference, String method, String argument);

  /** The result of the asynchronous call that this thread has just made. */
  <T> CompletableFuture<T> lastFuture();

  /** Frees Dubbo's thread, and answers the current request from the executor. */
  void answerLater(Supplier<String> answer, Executor executor);

  Map<String, String> requestAttachments();

  /** All that arrived, with what Dubbo keeps out of the RpcContext. */
  Map<String, String> invocationAttachments();

  void setCallAttachment(String key, String value);

  Map<String, String> responseAttachments();

  void setResponseAttachment(String key, String value);
}
