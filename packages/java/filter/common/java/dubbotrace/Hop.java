package dubbotrace;

import java.util.concurrent.atomic.AtomicInteger;

/** This service's part of one request. The threads that work on it share one. */
final class Hop {
  /** Null where places are not counted: none arrived, and call records are off. */
  final String place;

  private final String tlogTraceId;
  private final AtomicInteger calls = new AtomicInteger();
  private volatile String id;
  private volatile boolean invented;

  private Hop(String id, String place, String tlogTraceId) {
    this.invented = id == null;
    this.id = invented ? TraceIds.newId() : id;
    this.place = place == null && Settings.get().callRecords ? Tlog.ROOT : place;
    this.tlogTraceId = tlogTraceId;
  }

  /** Without an id it gets a new one, and without a place it is the root. */
  static Hop begin(String id, String place) {
    return new Hop(id, place, null);
  }

  /** The hop that a request begins. If it brings no id, it has {@code otherwise} or a new one. */
  static Hop serve(Attachments attachments, String otherwise) {
    Tlog tlog = Tlog.read(attachments);
    String found = Formats.findId(attachments, tlog);
    String id = found != null ? found : otherwise;
    return tlog == null ? begin(id, null) : new Hop(id, tlog.place, tlog.traceId);
  }

  String id() {
    return id;
  }

  boolean isInvented() {
    return invented;
  }

  /** Brave's filter runs after ours. An id that we made up and have not sent gives way to its id. */
  void offerId(String tracerId) {
    if (invented) {
      invented = false;
      id = tracerId;
    }
  }

  /** Counts a call, and gives its place. Null where places are not counted. */
  Tlog nextCall() {
    invented = false;
    if (place == null) {
      return null;
    }
    return new Tlog(tlogTraceId != null ? tlogTraceId : id, place + "." + calls.incrementAndGet());
  }
}
