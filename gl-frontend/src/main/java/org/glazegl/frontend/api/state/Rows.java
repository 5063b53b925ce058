package org.glazegl.frontend.api.state;

import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.LimitParams;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.StateTable;
import org.jspecify.annotations.Nullable;

/** Finds the row and instance of the state table that a GL name means in a context. */
final class Rows {
  static final int NO_INSTANCE = -1;

  private Rows() {}

  static @Nullable Param named(Context gl, int name) {
    Param param = StateTable.named(name);
    return param == null || (param.legacy() && gl.profile.core()) ? null : param;
  }

  /** The instance that a name without an index means; raises the error if there is none. */
  static int instance(Context gl, Param param, int name) {
    int instance =
        switch (param.scope()) {
          case SINGLE, INDEXED -> 0;
          case CONSECUTIVE -> name - param.name();
          case TEXTURE_UNIT -> gl.activeTextureUnit();
        };
    if (instance >= param.instances()) {
      gl.errors.invalidOperation(
          "the active texture unit", instance, "has no fixed-function state");
      return NO_INSTANCE;
    }
    return instance;
  }

  static boolean validIndex(Context gl, Param param, int index) {
    int count =
        param.instances() == Capacity.VIEWPORTS
            ? gl.values.get(LimitParams.MAX_VIEWPORTS)
            : param.instances();
    return (index >= 0 && index < count)
        || gl.errors.invalidValue("index", index, "is out of range");
  }
}
