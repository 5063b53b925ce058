package org.glazegl.frontend.context;

import org.jspecify.annotations.Nullable;

/** The context that is current on each thread. */
public final class Current {
  private static final ThreadLocal<Context> BY_THREAD = new ThreadLocal<>();

  /**
   * Spares the thread that draws the thread-local lookup. Races are harmless: a context only names
   * a thread as its owner if that very thread wrote so.
   */
  private static @Nullable Context favourite;

  private Current() {}

  public static @Nullable Context context() {
    Context context = favourite;
    return context != null && context.owner == Thread.currentThread() ? context : BY_THREAD.get();
  }

  /** Makes a context, or none, current on this thread; false if it is current on another. */
  public static synchronized boolean set(@Nullable Context context) {
    Context previous = BY_THREAD.get();
    if (context != null
        && context != previous
        && context.owner != null
        && context.owner.isAlive()) {
      return false;
    }
    if (previous != null && previous != context) {
      previous.owner = null;
      if (previous.retired) {
        previous.destroy();
      }
    }
    BY_THREAD.set(context);
    if (context != null) {
      context.owner = Thread.currentThread();
    }
    favourite = context != null || favourite == previous ? context : favourite;
    return true;
  }

  /** Destroys a context now, or when it stops being current. */
  public static synchronized void retire(Context context) {
    if (!context.retired && (context.owner == null || !context.owner.isAlive())) {
      context.destroy();
    }
    context.retired = true;
  }

  /**
   * Gives the fast lookup to a context that presents, which a loader thread's context may have
   * taken.
   */
  public static void favour(Context context) {
    favourite = context;
  }
}
