package dubbotrace;

/** Which hop a thread works for. */
final class ThreadContext {
  private static final ThreadLocal<Hop> OPEN = new ThreadLocal<>();

  /** Counts the calls under an id that other code put in the MDC. */
  private static final ThreadLocal<Hop> LAST_FOUND = new ThreadLocal<>();

  private ThreadContext() {}

  /** The hop of the innermost open scope, or null. */
  static Hop open() {
    return OPEN.get();
  }

  /** The hop for a call that is made now, or null. An id that the application put in the MDC wins. */
  static Hop current() {
    Hop open = OPEN.get();
    String tracerId = MdcEntries.tracerId();
    if (open != null && tracerId != null && Settings.get().mdcKey.equals(TraceIds.KEY)) {
      open.offerId(tracerId);
      MdcEntries.warnIfDifferent(open.id(), tracerId);
      return open;
    }
    String logged = MdcEntries.id();
    String id = logged != null ? logged : tracerId;
    if (open != null && open.id().equals(id)) {
      return open;
    }
    return id == null ? null : found(id);
  }

  /** With null the thread works for none. */
  static TraceIds.Scope enter(Hop hop) {
    Hop previous = OPEN.get();
    OPEN.set(hop);
    TraceIds.Scope entries = MdcEntries.show(hop);
    return () -> {
      entries.close();
      OPEN.set(previous);
    };
  }

  private static Hop found(String id) {
    if (!Settings.get().callRecords) {
      return Hop.begin(id, null);
    }
    // A copy of the whole MDC, as task decorators make, brings the place along.
    Hop fresh = Hop.begin(id, OPEN.get() == null ? MdcEntries.place() : null);
    Hop last = LAST_FOUND.get();
    if (last != null && last.id().equals(id) && fresh.place.equals(last.place)) {
      return last;
    }
    LAST_FOUND.set(fresh);
    return fresh;
  }
}
