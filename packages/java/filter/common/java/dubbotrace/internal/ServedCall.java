package dubbotrace.internal;

import java.util.List;
import java.util.Map;

/** A Dubbo call, an HTTP request or a task that this service works on. */
public final class ServedCall {
  public final Hop hop;
  private final String kind;

  private ServedCall(Hop hop, String kind) {
    this.hop = hop;
    this.kind = kind;
  }

  public static ServedCall ofDubbo(Map<String, ?> attachments) {
    return new ServedCall(Hop.serve(new Attachments(attachments), Settings.get().keys), "provider");
  }

  /** {@code names} are the headers that may hold the plain id, in order. */
  public static ServedCall ofHttp(Map<String, String> headers, List<String> names) {
    return new ServedCall(Hop.serve(new Attachments(headers), names), "http-server");
  }

  /** Call it when the task is submitted. With no submitter it begins a trace. */
  public static ServedCall ofTask(Hop submitter) {
    Hop hop = submitter == null ? Hop.withNewId(Hop.Origin.EDGE) : submitter.nextTask();
    return new ServedCall(hop, "task");
  }

  public Scope enter() {
    return ThreadContext.enter(hop);
  }

  /** Starts the clock. {@code peer} is null where it is not known. */
  public CallRecord record(String name, String peer) {
    return CallRecord.start(hop, kind, name, peer, hop.place(), hop.origin() == Hop.Origin.EDGE);
  }
}
