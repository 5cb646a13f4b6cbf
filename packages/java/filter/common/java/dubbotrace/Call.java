package dubbotrace;

import java.net.InetSocketAddress;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.slf4j.MDC;

/** What the filters do to one call, whichever Dubbo they run in. */
final class Call {
  private final Hop hop;
  private final String kind;
  private final String place;

  private Call(Hop hop, String kind, String place) {
    this.hop = hop;
    this.kind = kind;
    this.place = place;
  }

  /** A call that this service has received. */
  static Call serve(Map<String, ?> attachments) {
    Hop hop = Hop.serve(new Attachments(attachments), MdcEntries.tracerId());
    return new Call(hop, "provider", hop.place);
  }

  /**
   * A call that this thread makes.
   *
   * @param cluster the reference's way to pick providers, or null
   * @param live the attachments of the invocation
   * @param context reads an attachment of the RpcContext
   * @param attach sets an attachment, whatever the other two hold
   */
  static Call make(
      String cluster,
      Map<String, ?> live,
      UnaryOperator<String> context,
      BiConsumer<String, String> attach) {
    Map<String, ?> attachments = copyOf(live);
    // TLog has this entry while it serves a request, and numbers the calls itself.
    boolean besideTlog = MDC.get(Tlog.TRACE_KEY) != null;
    Hop hop = ThreadContext.current();
    if (hop == null && ("forking".equals(cluster) || "failback".equals(cluster))) {
      // These call from threads of their own, so only the invocation knows its request. Elsewhere
      // an id on it may be an earlier call's, which Dubbo 2.7 has left in the RpcContext.
      hop = Hop.begin(Hop.serve(new Attachments(attachments), null).id(), null);
    }
    if (hop == null || IdRule.parse(hop.id()) == null) {
      hop = Hop.begin(besideTlog ? IdRule.parse(MDC.get(Tlog.TRACE_KEY)) : null, null);
    }
    write(Settings.get().keys.get(0), IdRule.parse(hop.id()), attachments, attach);

    Tlog next = hop.nextCall();
    if (besideTlog) {
      String theirs = context.apply(Tlog.PLACE_KEY);
      return new Call(hop, "consumer", Tlog.isPlace(theirs) ? theirs : placeOf(next));
    }
    if (next != null) {
      write(Tlog.TRACE_KEY, next.traceId, attachments, attach);
      write(Tlog.PLACE_KEY, next.place, attachments, attach);
    }
    return new Call(hop, "consumer", placeOf(next));
  }

  TraceIds.Scope enter() {
    return ThreadContext.enter(hop);
  }

  boolean isRecorded() {
    return place != null && Settings.get().callRecords;
  }

  /** Starts the clock. */
  CallRecord record(String service, String method, String peer) {
    return new CallRecord(hop, kind, place, service + "/" + method, peer);
  }

  static String addressOf(InetSocketAddress address) {
    if (address == null) {
      return null;
    }
    String host = address.getHostString();
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + address.getPort();
  }

  /** The forks of one call share its invocation, and each writes to it. */
  private static Map<String, ?> copyOf(Map<String, ?> attachments) {
    for (int attempt = 0; attempt < 8; attempt++) {
      try {
        return new HashMap<>(attachments);
      } catch (ConcurrentModificationException changed) {
        Thread.yield();
      }
    }
    return Collections.emptyMap();
  }

  private static String placeOf(Tlog call) {
    return call == null ? null : call.place;
  }

  /** Dubbo passes on what it received. Over Triple, that key in lower case could replace ours. */
  private static void write(
      String key, String value, Map<String, ?> attachments, BiConsumer<String, String> attach) {
    for (String other : attachments.keySet()) {
      if (key.equalsIgnoreCase(other) && !key.equals(other)) {
        attach.accept(other, value);
      }
    }
    attach.accept(key, value);
  }
}
