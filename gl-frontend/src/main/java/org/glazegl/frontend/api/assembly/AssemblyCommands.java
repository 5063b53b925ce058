package org.glazegl.frontend.api.assembly;

import static org.lwjgl.opengl.ARBFragmentProgram.GL_FRAGMENT_PROGRAM_ARB;
import static org.lwjgl.opengl.ARBVertexProgram.GL_PROGRAM_FORMAT_ASCII_ARB;
import static org.lwjgl.opengl.ARBVertexProgram.GL_VERTEX_PROGRAM_ARB;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;
import org.glazegl.codegen.Reads;
import org.glazegl.frontend.api.core.Names;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.assembly.AssemblyObject;
import org.glazegl.frontend.state.assembly.AssemblyTarget;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.shader.arb.AssemblyException;
import org.glazegl.shader.arb.AssemblyProgram;
import org.glazegl.shader.link.LinkedProgram;
import org.jspecify.annotations.Nullable;

/** Creating, binding and loading assembly programs. */
final class AssemblyCommands {
  static final String EXTENSION = "ARB_vertex_program";

  private AssemblyCommands() {}

  /** The target with a GL name; raises the error if there is none. */
  static @Nullable AssemblyTarget target(Context gl, int target) {
    if (target == GL_VERTEX_PROGRAM_ARB) {
      return gl.assembly.vertex;
    } else if (target == GL_FRAGMENT_PROGRAM_ARB) {
      return gl.assembly.fragment;
    }
    gl.errors.invalidEnum("target", target);
    return null;
  }

  @Command(extension = EXTENSION, legacy = true)
  static void glGenProgramsARB(Context gl, int n, long programs) {
    Names.generate(gl, gl.shared.assemblyPrograms, n, programs);
  }

  @Command(extension = EXTENSION, legacy = true, list = Listing.IMMEDIATE)
  static void glDeleteProgramsARB(Context gl, int n, @Reads("4L * n") long programs) {
    if (!Names.validArray(gl, n, programs)) {
      return;
    }
    for (int i = 0; i < n; i++) {
      int name = Names.at(programs, i);
      AssemblyObject object = gl.shared.assemblyPrograms.get(name);
      unbind(gl.assembly.vertex, object);
      unbind(gl.assembly.fragment, object);
      gl.shared.assemblyPrograms.delete(name);
    }
  }

  private static void unbind(AssemblyTarget target, @Nullable AssemblyObject object) {
    if (target.bound() == object) {
      target.bind(null);
    }
  }

  @Command(extension = EXTENSION, legacy = true)
  static boolean glIsProgramARB(Context gl, int program) {
    return gl.shared.assemblyPrograms.get(program) != null;
  }

  @Command(extension = EXTENSION, legacy = true)
  static void glBindProgramARB(Context gl, int target, int program) {
    AssemblyTarget binding = target(gl, target);
    if (binding == null || (binding.bound().name == program && !gl.shared.isShared())) {
      return;
    }
    AssemblyObject object = gl.shared.assemblyPrograms.get(program);
    if (object != null && object.stage != binding.stage) {
      gl.errors.invalidOperation("program", program, "belongs to the other target");
      return;
    }
    if (object == null && program != 0) {
      object = gl.shared.assemblyPrograms.put(new AssemblyObject(program, binding.stage));
    }
    binding.bind(object);
  }

  @Command(extension = EXTENSION, legacy = true)
  static void glProgramStringARB(
      Context gl, int target, int format, int len, @Reads("len") long string) {
    AssemblyTarget binding = target(gl, target);
    if (binding == null) {
      return;
    } else if (format != GL_PROGRAM_FORMAT_ASCII_ARB) {
      gl.errors.invalidEnum("format", format);
    } else if (len < 0) {
      gl.errors.negative("len", len);
    } else if (string == 0 && len > 0) {
      gl.errors.nullPointer("string");
    } else {
      load(gl, binding.bound(), len == 0 ? "" : Names.readString(string, len));
    }
  }

  private static void load(Context gl, AssemblyObject object, String text) {
    try {
      AssemblyProgram program =
          AssemblyProgram.parse(object.stage, text, gl.compileOptions.limits());
      LinkedProgram linked = program.link(gl.compileOptions);
      gl.sharedDevice.spirv.expect(text.hashCode());
      object.load(text, program, linked);
      gl.assembly.setError(-1, "");
      gl.dirty.mark(Dirty.PROGRAM);
    } catch (AssemblyException e) {
      gl.assembly.setError(e.offset(), e.getMessage());
      gl.errors.invalidOperation("the program does not load: " + e.getMessage());
    }
  }
}
