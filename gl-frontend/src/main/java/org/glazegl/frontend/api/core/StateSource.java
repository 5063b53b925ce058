package org.glazegl.frontend.api.core;

import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Scalar;

/**
 * One topic's answers to glGet for state that is not a row of the state table: bindings, matrices
 * and anything computed. Each method returns false for a name that is not the topic's, and true
 * once it has answered or raised an error.
 */
public interface StateSource {
  /** Answers glGet*v by writing {@code type} values to {@code out}. */
  boolean get(Context gl, int pname, Scalar type, long out);

  /** Answers glGet*i_v. */
  default boolean getIndexed(Context gl, int pname, int index, Scalar type, long out) {
    return false;
  }

  /** Answers glGetPointerv. */
  default boolean getPointer(Context gl, int pname, long out) {
    return false;
  }

  /** Writes a single integer, enum or name, and returns true. */
  static boolean answer(Scalar type, long out, long value) {
    type.writeInt(out, 0, value);
    return true;
  }

  static boolean answer(Scalar type, long out, boolean value) {
    return answer(type, out, value ? 1 : 0);
  }
}
