package org.glazegl.frontend.api.state;

import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.glazegl.frontend.state.core.Version.GL_3_0;
import static org.lwjgl.opengl.GL11.GL_COLOR_MATERIAL;
import static org.lwjgl.opengl.GL11.GL_DONT_CARE;
import static org.lwjgl.opengl.GL11.GL_FASTEST;
import static org.lwjgl.opengl.GL11.GL_NICEST;

import org.glazegl.codegen.Command;
import org.glazegl.frontend.api.vertex.ArrayQueries;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.raster.HintParams;
import org.jspecify.annotations.Nullable;

/** glEnable and its relatives, for every capability in the state table. */
final class EnableCommands {
  private EnableCommands() {}

  @Command(since = GL_1_0)
  static void glEnable(Context gl, int cap) {
    set(gl, cap, true);
  }

  @Command(since = GL_1_0)
  static void glDisable(Context gl, int cap) {
    set(gl, cap, false);
  }

  private static void set(Context gl, int cap, boolean enabled) {
    if (cap == GL_COLOR_MATERIAL) {
      gl.fixed.materials.settle();
    }
    Param param = capability(gl, cap);
    if (param == null) {
      // Old programs switch arrays this way, and every driver lets them.
      if (!ArrayQueries.setEnabled(gl, cap, enabled)) {
        gl.errors.invalidEnum("cap", cap);
      }
    } else if (param.scope() == Param.Scope.INDEXED) {
      gl.values.setEach(param, enabled ? 1 : 0);
    } else {
      int instance = Rows.instance(gl, param, cap);
      if (instance != Rows.NO_INSTANCE) {
        gl.values.set(param, instance, enabled);
      }
    }
  }

  @Command(since = GL_1_0)
  static boolean glIsEnabled(Context gl, int cap) {
    Param param = capability(gl, cap);
    if (param == null) {
      return ArrayQueries.isClientState(gl, cap)
          ? ArrayQueries.isEnabled(gl, cap)
          : gl.errors.invalidEnum("cap", cap);
    }
    int instance = Rows.instance(gl, param, cap);
    return instance != Rows.NO_INSTANCE && gl.values.on(param, instance);
  }

  @Command(since = GL_3_0, alias = "glEnableIndexedEXT")
  static void glEnablei(Context gl, int target, int index) {
    Param param = indexed(gl, target, index);
    if (param != null) {
      gl.values.set(param, index, true);
    }
  }

  @Command(since = GL_3_0, alias = "glDisableIndexedEXT")
  static void glDisablei(Context gl, int target, int index) {
    Param param = indexed(gl, target, index);
    if (param != null) {
      gl.values.set(param, index, false);
    }
  }

  @Command(since = GL_3_0, alias = "glIsEnabledIndexedEXT")
  static boolean glIsEnabledi(Context gl, int target, int index) {
    Param param = indexed(gl, target, index);
    return param != null && gl.values.on(param, index);
  }

  @Command(since = GL_1_0)
  static void glHint(Context gl, int target, int mode) {
    Param param = Rows.named(gl, target);
    if (param == null || !HintParams.isHint(param)) {
      gl.errors.invalidEnum("target", target);
    } else if (mode != GL_DONT_CARE && mode != GL_FASTEST && mode != GL_NICEST) {
      gl.errors.invalidEnum("mode", mode);
    } else {
      gl.values.set(param, mode);
    }
  }

  private static @Nullable Param capability(Context gl, int cap) {
    Param param = Rows.named(gl, cap);
    return param != null && param.kind() == Param.Kind.CAPABILITY ? param : null;
  }

  private static @Nullable Param indexed(Context gl, int target, int index) {
    Param param = capability(gl, target);
    if (param == null || param.scope() != Param.Scope.INDEXED) {
      gl.errors.invalidEnum("target", target);
      return null;
    }
    return Rows.validIndex(gl, param, index) ? param : null;
  }
}
