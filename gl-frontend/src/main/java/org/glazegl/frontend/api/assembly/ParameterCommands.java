package org.glazegl.frontend.api.assembly;

import static org.glazegl.frontend.api.assembly.AssemblyCommands.EXTENSION;
import static org.lwjgl.system.MemoryUtil.memGetFloat;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Reads;
import org.glazegl.codegen.Suffix;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.assembly.AssemblyTarget;
import org.glazegl.frontend.state.assembly.ParameterTable;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.Scalar;
import org.jspecify.annotations.Nullable;

/** Setting and reading the env and local parameters of assembly programs. */
final class ParameterCommands {
  private static final String MANY = "EXT_gpu_program_parameters";
  private static final boolean ENV = true;
  private static final boolean LOCAL = false;

  private ParameterCommands() {}

  @Command(
      extension = EXTENSION,
      legacy = true,
      name = "glProgramEnvParameter4{f,d}{,v}ARB",
      components = 4)
  static void env(Context gl, int target, int index, float x, float y, float z, float w) {
    set(gl, table(gl, ENV, target, index, 1), index, x, y, z, w);
  }

  @Command(
      extension = EXTENSION,
      legacy = true,
      name = "glProgramLocalParameter4{f,d}{,v}ARB",
      components = 4)
  static void local(Context gl, int target, int index, float x, float y, float z, float w) {
    set(gl, table(gl, LOCAL, target, index, 1), index, x, y, z, w);
  }

  @Command(extension = MANY, legacy = true)
  static void glProgramEnvParameters4fvEXT(
      Context gl, int target, int index, int count, @Reads("16L * count") long params) {
    setMany(gl, table(gl, ENV, target, index, count), index, count, params);
  }

  @Command(extension = MANY, legacy = true)
  static void glProgramLocalParameters4fvEXT(
      Context gl, int target, int index, int count, @Reads("16L * count") long params) {
    setMany(gl, table(gl, LOCAL, target, index, count), index, count, params);
  }

  @Command(extension = EXTENSION, legacy = true, name = "glGetProgramEnvParameter{f,d}vARB")
  static void getEnv(Context gl, @Suffix Scalar type, int target, int index, long params) {
    get(gl, table(gl, ENV, target, index, 1), index, type, params);
  }

  @Command(extension = EXTENSION, legacy = true, name = "glGetProgramLocalParameter{f,d}vARB")
  static void getLocal(Context gl, @Suffix Scalar type, int target, int index, long params) {
    get(gl, table(gl, LOCAL, target, index, 1), index, type, params);
  }

  /**
   * The table that holds {@code count} vectors from {@code index} on; raises the error if none
   * does.
   */
  private static @Nullable ParameterTable table(
      Context gl, boolean env, int target, int index, int count) {
    AssemblyTarget binding = AssemblyCommands.target(gl, target);
    if (binding == null) {
      return null;
    }
    ParameterTable table = env ? binding.env : binding.bound().locals;
    if (count < 0) {
      gl.errors.negative("count", count);
      return null;
    } else if (index < 0 || count > table.length - index) {
      gl.errors.invalidValue("index", index, "reaches past the last parameter");
      return null;
    }
    return table;
  }

  private static void set(
      Context gl, @Nullable ParameterTable table, int index, float x, float y, float z, float w) {
    if (table != null && table.set(index, x, y, z, w)) {
      gl.dirty.mark(Dirty.PROGRAM_PARAMETERS);
    }
  }

  private static void setMany(
      Context gl, @Nullable ParameterTable table, int index, int count, long params) {
    if (table == null || (count > 0 && !gl.errors.given("params", params))) {
      return;
    }
    for (int i = 0; i < count; i++) {
      long at = params + 16L * i;
      set(
          gl,
          table,
          index + i,
          memGetFloat(at),
          memGetFloat(at + 4),
          memGetFloat(at + 8),
          memGetFloat(at + 12));
    }
  }

  private static void get(
      Context gl, @Nullable ParameterTable table, int index, Scalar type, long params) {
    if (table == null || !gl.errors.given("params", params)) {
      return;
    }
    for (int component = 0; component < 4; component++) {
      type.write(params, component, table.get(index, component));
    }
  }
}
