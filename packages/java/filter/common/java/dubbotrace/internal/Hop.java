package dubbotrace.internal;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** This service's part of one request, or a task's. The threads that work on it share one. */
public final class Hop {
  /**
   * Each hop has its id as a String object of its own. A copy of the MDC, and the attachments that
   * Dubbo passes on, hold that very object, and so lead back to the hop's count of calls.
   */
  private static final WeakIdentityMap<String, Progress> BY_ID = new WeakIdentityMap<>();

  enum Origin {
    GIVEN,
    /** A request or a job began here without an id. */
    EDGE,
    /** A call was made outside any trace. */
    CALL
  }

  private static final class Progress {
    final AtomicInteger calls = new AtomicInteger();
    final Origin origin;
    final String place;
    /** Null unless it differs from the id. */
    final String tlogTraceId;

    volatile boolean isAnswered;

    Progress(Origin origin, String place, String tlogTraceId) {
      this.origin = origin;
      this.place = place == null && Settings.get().callRecords ? Tlog.ROOT : place;
      this.tlogTraceId = tlogTraceId;
    }
  }

  private final Progress progress;
  private volatile String id;
  private volatile boolean isProvisional;

  private Hop(String id, Progress progress) {
    this.id = id;
    this.progress = progress;
  }

  private static Hop begin(String id, Progress progress) {
    String own = id != null ? id : IdRule.newId();
    while (BY_ID.putIfAbsent(own, progress) != null) {
      own = new String(own);
    }
    Hop hop = new Hop(own, progress);
    hop.isProvisional = id == null;
    return hop;
  }

  private static Hop begin(String id, Origin origin, Tlog tlog) {
    String theirs = tlog == null || tlog.traceId.equals(id) ? null : tlog.traceId;
    return begin(id, new Progress(origin, tlog == null ? null : tlog.place, theirs));
  }

  /** Of a request that has arrived. If it brings no id, it has the tracer's or a new one. */
  static Hop serve(Attachments fields, List<String> keys) {
    Tlog tlog = Tlog.read(fields);
    String id = Formats.findId(fields, keys, tlog);
    if (id != null) {
      return begin(id, Origin.GIVEN, tlog);
    }
    PlainId.warnOfUnread(fields);
    return begin(MdcEntries.tracerId(), Origin.EDGE, null);
  }

  /** Of the request whose attachments Dubbo is passing on, or null. */
  static Hop passedOn(Attachments attachments) {
    Tlog tlog = Tlog.read(attachments);
    String id = Formats.findId(attachments, Settings.get().keys, tlog);
    if (id == null) {
      return null;
    }
    Progress known = BY_ID.get(id);
    if (known == null) {
      return begin(id, Origin.GIVEN, tlog);
    }
    // signalContextSwitch() leaves them on the pool's thread, for other requests' tasks to find.
    return known.isAnswered ? null : new Hop(id, known);
  }

  static boolean isKnown(String id) {
    return BY_ID.get(id) != null;
  }

  /** The hop that {@code id} was taken from, or else a new one at {@code place} or the root. */
  static Hop of(String id, String place) {
    Progress fresh = new Progress(Origin.GIVEN, place, null);
    Progress known = BY_ID.putIfAbsent(id, fresh);
    return new Hop(id, known != null ? known : fresh);
  }

  static Hop withNewId(Origin origin) {
    return begin(null, origin, null);
  }

  public String id() {
    return id;
  }

  /** Null where places are not counted: none arrived, and call records are off. */
  String place() {
    return progress.place;
  }

  Origin origin() {
    return progress.origin;
  }

  /** Whether we made the id up, and have not yet sent it. */
  boolean isProvisional() {
    return isProvisional;
  }

  /** A tracer may begin after us. A provisional id then gives way to the tracer's. */
  void offerId(String tracerId) {
    if (isProvisional) {
      isProvisional = false;
      id = tracerId;
      BY_ID.putIfAbsent(tracerId, progress);
    }
  }

  public void markAnswered() {
    progress.isAnswered = true;
  }

  /** Counts a call, and gives its place. Null where places are not counted. */
  Tlog nextCall() {
    isProvisional = false;
    if (progress.place == null) {
      return null;
    }
    String traceId = progress.tlogTraceId != null ? progress.tlogTraceId : id;
    return new Tlog(traceId, progress.place + "." + progress.calls.incrementAndGet());
  }

  /** A task counts as a call. */
  Hop nextTask() {
    return begin(id, Origin.GIVEN, nextCall());
  }
}
