package dubbotrace.internal;

/** A change to the current thread. Closing it undoes the change. */
public interface Scope extends AutoCloseable {
  Scope NONE = () -> {};

  @Override
  void close();
}
