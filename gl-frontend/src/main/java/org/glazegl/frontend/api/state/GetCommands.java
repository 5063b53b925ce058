package org.glazegl.frontend.api.state;

import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.glazegl.frontend.state.core.Version.GL_1_1;
import static org.glazegl.frontend.state.core.Version.GL_3_0;
import static org.glazegl.frontend.state.core.Version.GL_3_2;
import static org.glazegl.frontend.state.core.Version.GL_4_1;

import org.glazegl.codegen.Command;
import org.glazegl.frontend.api.buffer.BufferQueries;
import org.glazegl.frontend.api.core.ColorQueries;
import org.glazegl.frontend.api.core.StateSource;
import org.glazegl.frontend.api.debug.DebugQueries;
import org.glazegl.frontend.api.feedback.FeedbackQueries;
import org.glazegl.frontend.api.fixed.FixedQueries;
import org.glazegl.frontend.api.framebuffer.FramebufferQueries;
import org.glazegl.frontend.api.program.ProgramUseQueries;
import org.glazegl.frontend.api.query.ClockQueries;
import org.glazegl.frontend.api.texture.TextureQueries;
import org.glazegl.frontend.api.vertex.ArrayQueries;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.raster.DepthStencilParams;

/** glGet: the state table first, then each topic's computed state. */
final class GetCommands {
  private static final StateSource[] SOURCES = {
    new ContextQueries(), // The list is one topic to a line.
    new FramebufferQueries(),
    new DebugQueries(),
    new FixedQueries(),
    new BufferQueries(),
    new TextureQueries(),
    new ClockQueries(),
    new FeedbackQueries(),
    new ArrayQueries(),
    new ProgramUseQueries(),
  };

  private GetCommands() {}

  @Command(since = GL_1_0)
  static int glGetError(Context gl) {
    return gl.errors.take();
  }

  @Command(since = GL_1_0)
  static void glGetBooleanv(Context gl, int pname, long data) {
    get(gl, pname, Scalar.BOOLEAN, data);
  }

  @Command(since = GL_1_0)
  static void glGetIntegerv(Context gl, int pname, long data) {
    get(gl, pname, Scalar.INT, data);
  }

  @Command(since = GL_3_2)
  static void glGetInteger64v(Context gl, int pname, long data) {
    get(gl, pname, Scalar.INT64, data);
  }

  @Command(since = GL_1_0)
  static void glGetFloatv(Context gl, int pname, long data) {
    get(gl, pname, Scalar.FLOAT, data);
  }

  @Command(since = GL_1_0)
  static void glGetDoublev(Context gl, int pname, long data) {
    get(gl, pname, Scalar.DOUBLE, data);
  }

  @Command(since = GL_3_0, alias = "glGetBooleanIndexedvEXT")
  static void glGetBooleani_v(Context gl, int target, int index, long data) {
    getIndexed(gl, target, index, Scalar.BOOLEAN, data);
  }

  @Command(since = GL_3_0, alias = "glGetIntegerIndexedvEXT")
  static void glGetIntegeri_v(Context gl, int target, int index, long data) {
    getIndexed(gl, target, index, Scalar.INT, data);
  }

  @Command(since = GL_3_2)
  static void glGetInteger64i_v(Context gl, int target, int index, long data) {
    getIndexed(gl, target, index, Scalar.INT64, data);
  }

  @Command(since = GL_4_1)
  static void glGetFloati_v(Context gl, int target, int index, long data) {
    getIndexed(gl, target, index, Scalar.FLOAT, data);
  }

  @Command(since = GL_4_1)
  static void glGetDoublei_v(Context gl, int target, int index, long data) {
    getIndexed(gl, target, index, Scalar.DOUBLE, data);
  }

  @Command(since = GL_1_1, alias = "EXT")
  static void glGetPointerv(Context gl, int pname, long params) {
    if (params == 0) {
      gl.errors.nullPointer("params");
      return;
    }
    for (StateSource source : SOURCES) {
      if (source.getPointer(gl, pname, params)) {
        return;
      }
    }
    gl.errors.invalidEnum("pname", pname);
  }

  private static void get(Context gl, int pname, Scalar type, long data) {
    if (data == 0) {
      gl.errors.nullPointer("data");
      return;
    }
    Param param = Rows.named(gl, pname);
    if (param != null) {
      param = DepthStencilParams.queried(gl.values, param);
      int instance = Rows.instance(gl, param, pname);
      if (ColorQueries.isClampable(pname)) {
        ColorQueries.store(gl, param, 0, type, data);
      } else if (instance != Rows.NO_INSTANCE) {
        gl.values.store(param, instance, type, data);
      }
      return;
    }
    for (StateSource source : SOURCES) {
      if (source.get(gl, pname, type, data)) {
        return;
      }
    }
    gl.errors.invalidEnum("pname", pname);
  }

  private static void getIndexed(Context gl, int target, int index, Scalar type, long data) {
    if (data == 0) {
      gl.errors.nullPointer("data");
      return;
    }
    Param param = Rows.named(gl, target);
    if (param != null && param.scope() == Param.Scope.INDEXED) {
      if (Rows.validIndex(gl, param, index)) {
        gl.values.store(param, index, type, data);
      }
      return;
    }
    for (StateSource source : SOURCES) {
      if (source.getIndexed(gl, target, index, type, data)) {
        return;
      }
    }
    gl.errors.invalidEnum("target", target);
  }
}
