package com.example.probe;

import java.util.concurrent.CompletableFuture;

/** Each answer tells what reached the last service of a chain, as "id place". */
public interface Probed {
  interface Listener {
    String hear();
  }

  /** The end of a chain. */
  String arrived();

  /** Calls {@link #arrived} in the way that {@code how} names. */
  String relay(String how);

  String callBack(Listener listener);

  /** Stays unanswered until another request calls {@link #release}. */
  CompletableFuture<String> park();

  /** Unless {@code failure} is empty, the parked call fails with it. */
  String release(String failure);
}
