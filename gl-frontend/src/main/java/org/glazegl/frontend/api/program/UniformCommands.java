package org.glazegl.frontend.api.program;

import static org.glazegl.frontend.state.core.Version.GL_2_0;
import static org.glazegl.frontend.state.core.Version.GL_2_1;
import static org.glazegl.frontend.state.core.Version.GL_3_0;
import static org.glazegl.frontend.state.core.Version.GL_4_0;
import static org.glazegl.frontend.state.core.Version.GL_4_1;
import static org.lwjgl.system.MemoryUtil.memPutDouble;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Digit;
import org.glazegl.codegen.Reads;
import org.glazegl.codegen.Suffix;
import org.glazegl.frontend.api.core.Names;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.program.Executable;
import org.glazegl.frontend.state.program.Program;
import org.glazegl.frontend.state.program.UniformSlot;
import org.glazegl.shader.language.Limit;
import org.jspecify.annotations.Nullable;

/** Setting and reading the uniforms of the default block. */
final class UniformCommands {
  private UniformCommands() {}

  @Command(since = GL_2_0, name = "glUniform{1,2,3,4}f", alias = "ARB", components = 4)
  static void floats(
      Context gl, int location, @Digit int size, float x, float y, float z, float w) {
    set(gl, inUse(gl), location, Scalar.FLOAT, 1, size, 1, false, gather(gl, x, y, z, w));
  }

  @Command(since = GL_2_0, name = "glUniform{1,2,3,4}i", alias = "ARB", components = 4)
  static void integers(Context gl, int location, @Digit int size, int x, int y, int z, int w) {
    set(gl, inUse(gl), location, Scalar.INT, 1, size, 1, false, gather(gl, x, y, z, w));
  }

  @Command(since = GL_3_0, name = "glUniform{1,2,3,4}ui", alias = "EXT", components = 4)
  static void unsignedIntegers(
      Context gl, int location, @Digit int size, int x, int y, int z, int w) {
    set(gl, inUse(gl), location, Scalar.UNSIGNED_INT, 1, size, 1, false, gather(gl, x, y, z, w));
  }

  @Command(since = GL_4_0, name = "glUniform{1,2,3,4}d", components = 4)
  static void doubles(
      Context gl, int location, @Digit int size, double x, double y, double z, double w) {
    set(gl, inUse(gl), location, Scalar.DOUBLE, 1, size, 1, false, gather(gl, x, y, z, w));
  }

  @Command(since = GL_2_0, name = "glUniform{1,2,3,4}{f,i}v", alias = "ARB")
  static void vectors(
      Context gl,
      @Digit int size,
      @Suffix Scalar type,
      int location,
      int count,
      @Reads("4L * size * count") long values) {
    set(gl, inUse(gl), location, type, 1, size, count, false, values);
  }

  @Command(since = GL_3_0, name = "glUniform{1,2,3,4}uiv", alias = "EXT")
  static void unsignedVectors(
      Context gl,
      @Digit int size,
      int location,
      int count,
      @Reads("4L * size * count") long values) {
    set(gl, inUse(gl), location, Scalar.UNSIGNED_INT, 1, size, count, false, values);
  }

  @Command(since = GL_4_0, name = "glUniform{1,2,3,4}dv")
  static void doubleVectors(
      Context gl,
      @Digit int size,
      int location,
      int count,
      @Reads("8L * size * count") long values) {
    set(gl, inUse(gl), location, Scalar.DOUBLE, 1, size, count, false, values);
  }

  @Command(since = GL_2_0, name = "glUniformMatrix{2,3,4}fv", alias = "ARB")
  static void squareMatrices(
      Context gl,
      @Digit int size,
      int location,
      int count,
      boolean transpose,
      @Reads("4L * size * size * count") long values) {
    set(gl, inUse(gl), location, Scalar.FLOAT, size, size, count, transpose, values);
  }

  @Command(since = GL_2_1, name = "glUniformMatrix{2x3,3x2,2x4,4x2,3x4,4x3}fv")
  static void matrices(
      Context gl,
      @Digit int columns,
      @Digit int rows,
      int location,
      int count,
      boolean transpose,
      @Reads("4L * columns * rows * count") long values) {
    set(gl, inUse(gl), location, Scalar.FLOAT, columns, rows, count, transpose, values);
  }

  @Command(since = GL_4_0, name = "glUniformMatrix{2,3,4,2x3,3x2,2x4,4x2,3x4,4x3}dv")
  static void doubleMatrices(
      Context gl,
      @Digit int columns,
      @Digit int rows,
      int location,
      int count,
      boolean transpose,
      @Reads("8L * columns * rows * count") long values) {
    set(gl, inUse(gl), location, Scalar.DOUBLE, columns, rows, count, transpose, values);
  }

  @Command(since = GL_4_1, name = "glProgramUniform{1,2,3,4}f", components = 4)
  static void programFloats(
      Context gl, int program, int location, @Digit int size, float x, float y, float z, float w) {
    set(
        gl,
        Lookup.executable(gl, program),
        location,
        Scalar.FLOAT,
        1,
        size,
        1,
        false,
        gather(gl, x, y, z, w));
  }

  @Command(since = GL_4_1, name = "glProgramUniform{1,2,3,4}{i,ui}", components = 4)
  static void programIntegers(
      Context gl,
      int program,
      int location,
      @Digit int size,
      @Suffix Scalar type,
      int x,
      int y,
      int z,
      int w) {
    set(
        gl,
        Lookup.executable(gl, program),
        location,
        type,
        1,
        size,
        1,
        false,
        gather(gl, x, y, z, w));
  }

  @Command(since = GL_4_1, name = "glProgramUniform{1,2,3,4}d", components = 4)
  static void programDoubles(
      Context gl,
      int program,
      int location,
      @Digit int size,
      double x,
      double y,
      double z,
      double w) {
    set(
        gl,
        Lookup.executable(gl, program),
        location,
        Scalar.DOUBLE,
        1,
        size,
        1,
        false,
        gather(gl, x, y, z, w));
  }

  @Command(since = GL_4_1, name = "glProgramUniform{1,2,3,4}{f,i,ui,d}v")
  static void programVectors(
      Context gl,
      @Digit int size,
      @Suffix Scalar type,
      int program,
      int location,
      int count,
      @Reads("1L * type.bytes * size * count") long values) {
    set(gl, Lookup.executable(gl, program), location, type, 1, size, count, false, values);
  }

  @Command(since = GL_4_1, name = "glProgramUniformMatrix{2,3,4,2x3,3x2,2x4,4x2,3x4,4x3}{f,d}v")
  static void programMatrices(
      Context gl,
      @Digit int columns,
      @Digit int rows,
      @Suffix Scalar type,
      int program,
      int location,
      int count,
      boolean transpose,
      @Reads("1L * type.bytes * columns * rows * count") long values) {
    set(
        gl,
        Lookup.executable(gl, program),
        location,
        type,
        columns,
        rows,
        count,
        transpose,
        values);
  }

  private static long gather(Context gl, float x, float y, float z, float w) {
    return gather(
        gl,
        Float.floatToRawIntBits(x),
        Float.floatToRawIntBits(y),
        Float.floatToRawIntBits(z),
        Float.floatToRawIntBits(w));
  }

  private static long gather(Context gl, int x, int y, int z, int w) {
    long scratch = gl.programs.scratch;
    memPutInt(scratch, x);
    memPutInt(scratch + 4, y);
    memPutInt(scratch + 8, z);
    memPutInt(scratch + 12, w);
    return scratch;
  }

  private static long gather(Context gl, double x, double y, double z, double w) {
    long scratch = gl.programs.scratch;
    memPutDouble(scratch, x);
    memPutDouble(scratch + 8, y);
    memPutDouble(scratch + 16, z);
    memPutDouble(scratch + 24, w);
    return scratch;
  }

  private static @Nullable Executable inUse(Context gl) {
    Program program = gl.programs.uniformTarget();
    if (program == null) {
      gl.errors.invalidOperation("no program is in use");
      return null;
    }
    return program.installed();
  }

  private static void set(
      Context gl,
      @Nullable Executable executable,
      int location,
      Scalar type,
      int columns,
      int rows,
      int count,
      boolean transpose,
      long values) {
    if (executable == null) {
      return;
    }
    UniformSlot slot = executable.slot(location);
    if (count < 0) {
      gl.errors.negative("count", count);
    } else if (slot == null) {
      // A uniform that was given a location but turned out to be unused is ignored like -1.
      if (location != -1
          && (location < 0 || !executable.linked.reflection().reservedLocations().get(location))) {
        gl.errors.invalidOperation("location", location, "is not that of a uniform");
      }
    } else if (slot.columns != columns || slot.rows != rows) {
      gl.errors.invalidOperation("the uniform at location", location, "has another size");
    } else if (slot.scalar != type && (slot.scalar != Scalar.BOOLEAN || type == Scalar.DOUBLE)) {
      gl.errors.invalidOperation("the uniform at location", location, "has another type");
    } else if (count > 1 && !slot.array) {
      gl.errors.invalidOperation("the uniform at location", location, "is not an array");
    } else if (values == 0 && count > 0) {
      gl.errors.nullPointer("value");
    } else if (slot.unitIndex >= 0) {
      setUnits(gl, executable, slot, Math.min(count, slot.remaining), values);
    } else if (slot.store(type, Math.min(count, slot.remaining), transpose, values)) {
      gl.dirty.mark(Dirty.UNIFORMS);
    }
  }

  private static void setUnits(
      Context gl, Executable executable, UniformSlot slot, int count, long values) {
    Limit limit = slot.image ? Limit.MAX_IMAGE_UNITS : Limit.MAX_COMBINED_TEXTURE_IMAGE_UNITS;
    for (int i = 0; i < count; i++) {
      if (!ProgramCommands.isBelow(gl, "the unit", Names.at(values, i), limit)) {
        return;
      }
    }
    for (int i = 0; i < count; i++) {
      if (executable.units[slot.unitIndex + i] != Names.at(values, i)) {
        executable.units[slot.unitIndex + i] = Names.at(values, i);
        gl.programs.unitsChanged();
      }
    }
  }

  @Command(since = GL_2_0, name = "glGetUniform{f,i}v", alias = "ARB")
  static void get(Context gl, int program, int location, @Suffix Scalar type, long params) {
    getBounded(gl, program, location, Integer.MAX_VALUE, type, params);
  }

  @Command(since = GL_3_0, alias = "EXT")
  static void glGetUniformuiv(Context gl, int program, int location, long params) {
    get(gl, program, location, Scalar.UNSIGNED_INT, params);
  }

  @Command(since = GL_4_0)
  static void glGetUniformdv(Context gl, int program, int location, long params) {
    get(gl, program, location, Scalar.DOUBLE, params);
  }

  @Command(extension = "ARB_robustness", name = "glGetnUniform{f,i,ui,d}vARB")
  static void getBounded(
      Context gl, int program, int location, int bufSize, @Suffix Scalar type, long params) {
    Executable executable = Lookup.executable(gl, program);
    if (executable == null) {
      return;
    }
    UniformSlot slot = executable.slot(location);
    if (slot == null) {
      gl.errors.invalidOperation("location", location, "is not that of a uniform");
    } else if (bufSize < slot.columns * slot.rows * type.bytes) {
      gl.errors.invalidOperation("bufSize", bufSize, "is too small for the uniform");
    } else if (params == 0) {
      gl.errors.nullPointer("params");
    } else if (slot.unitIndex >= 0) {
      type.writeInt(params, 0, executable.units[slot.unitIndex]);
    } else {
      for (int i = 0; i < slot.columns * slot.rows; i++) {
        type.write(params, i, slot.component(i));
      }
    }
  }
}
