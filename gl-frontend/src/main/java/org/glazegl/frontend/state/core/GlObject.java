package org.glazegl.frontend.state.core;

import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import org.jspecify.annotations.Nullable;

/**
 * An object with a GL name. It lives while its name, a binding or a container refers to it, in any
 * context; whoever creates it holds the first reference, and gives that to the name table.
 */
public abstract class GlObject {
  private static final AtomicIntegerFieldUpdater<GlObject> REFERENCES =
      AtomicIntegerFieldUpdater.newUpdater(GlObject.class, "references");

  public final int name;

  /** What glObjectLabel gave it. */
  public String label = "";

  @SuppressWarnings("UnusedVariable") // Read through REFERENCES.
  private volatile int references = 1;

  protected GlObject(int name) {
    this.name = name;
  }

  /** Frees what the object holds outside the Java heap. Called once, on any thread. */
  protected abstract void destroy();

  public final void retain() {
    REFERENCES.incrementAndGet(this);
  }

  public final void release() {
    if (REFERENCES.decrementAndGet(this) == 0) {
      destroy();
    }
  }

  /** Moves a reference: {@code binding = GlObject.rebind(binding, next)}. */
  public static <T extends GlObject> @Nullable T rebind(@Nullable T previous, @Nullable T next) {
    if (previous != next) {
      if (next != null) {
        next.retain();
      }
      if (previous != null) {
        previous.release();
      }
    }
    return next;
  }

  /** The name to report for a binding. */
  public static int nameOf(@Nullable GlObject object) {
    return object == null ? 0 : object.name;
  }
}
