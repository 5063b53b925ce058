package org.glazegl.frontend.state.core;

/**
 * The part of an attribute stack entry that saves one topic's state where that is not in the state
 * table, such as bindings and the parameters of bound objects.
 */
public interface Snapshot {
  /**
   * Saves what belongs to these groups: glPushAttrib's bits, with glPushClientAttrib's in the high
   * half.
   */
  void save(long groups);

  /** Puts back what {@link #save} saved, and lets go of any objects that it retained. */
  void restore(long groups);
}
