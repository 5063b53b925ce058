package org.glazegl.frontend.api.assembly;

import static org.glazegl.frontend.api.assembly.AssemblyCommands.EXTENSION;
import static org.lwjgl.opengl.ARBFragmentProgram.GL_MAX_PROGRAM_ALU_INSTRUCTIONS_ARB;
import static org.lwjgl.opengl.ARBFragmentProgram.GL_MAX_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB;
import static org.lwjgl.opengl.ARBFragmentProgram.GL_PROGRAM_ALU_INSTRUCTIONS_ARB;
import static org.lwjgl.opengl.ARBVertexProgram.GL_MAX_PROGRAM_ENV_PARAMETERS_ARB;
import static org.lwjgl.opengl.ARBVertexProgram.GL_MAX_PROGRAM_LOCAL_PARAMETERS_ARB;
import static org.lwjgl.opengl.ARBVertexProgram.GL_MAX_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB;
import static org.lwjgl.opengl.ARBVertexProgram.GL_PROGRAM_BINDING_ARB;
import static org.lwjgl.opengl.ARBVertexProgram.GL_PROGRAM_FORMAT_ARB;
import static org.lwjgl.opengl.ARBVertexProgram.GL_PROGRAM_FORMAT_ASCII_ARB;
import static org.lwjgl.opengl.ARBVertexProgram.GL_PROGRAM_INSTRUCTIONS_ARB;
import static org.lwjgl.opengl.ARBVertexProgram.GL_PROGRAM_LENGTH_ARB;
import static org.lwjgl.opengl.ARBVertexProgram.GL_PROGRAM_STRING_ARB;
import static org.lwjgl.opengl.ARBVertexProgram.GL_PROGRAM_UNDER_NATIVE_LIMITS_ARB;
import static org.lwjgl.opengl.GL11.GL_TRUE;
import static org.lwjgl.system.MemoryUtil.memPutByte;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import org.glazegl.codegen.Command;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.assembly.AssemblyObject;
import org.glazegl.frontend.state.assembly.AssemblyTarget;
import org.glazegl.shader.Stage;
import org.glazegl.shader.arb.AssemblyResource;

/**
 * Questions about the bound assembly programs and their limits. Native counts equal the plain ones.
 */
final class AssemblyQueries {
  private static final int UNKNOWN = -1;

  /** Each has four consecutive names: its count, its limit, and the native forms of both. */
  private static final AssemblyResource[] COMMON = {
    AssemblyResource.INSTRUCTIONS,
    AssemblyResource.TEMPORARIES,
    AssemblyResource.PARAMETERS,
    AssemblyResource.ATTRIBUTES,
    AssemblyResource.ADDRESS_REGISTERS
  };

  /** The names run through these four times: counts, native counts, limits and native limits. */
  private static final AssemblyResource[] FRAGMENT_ONLY = {
    AssemblyResource.ALU_INSTRUCTIONS,
    AssemblyResource.TEXTURE_INSTRUCTIONS,
    AssemblyResource.TEXTURE_INDIRECTIONS
  };

  private AssemblyQueries() {}

  @Command(extension = EXTENSION, legacy = true)
  static void glGetProgramivARB(Context gl, int target, int pname, long params) {
    AssemblyTarget binding = AssemblyCommands.target(gl, target);
    if (binding == null) {
      return;
    }
    AssemblyObject program = binding.bound();
    int value =
        switch (pname) {
          case GL_PROGRAM_BINDING_ARB -> program.name;
          case GL_PROGRAM_LENGTH_ARB -> program.text().length();
          case GL_PROGRAM_FORMAT_ARB -> GL_PROGRAM_FORMAT_ASCII_ARB;
          case GL_MAX_PROGRAM_ENV_PARAMETERS_ARB -> binding.env.length;
          case GL_MAX_PROGRAM_LOCAL_PARAMETERS_ARB -> program.locals.length;
          case GL_PROGRAM_UNDER_NATIVE_LIMITS_ARB -> GL_TRUE;
          default -> countOrLimit(program, pname);
        };
    if (value == UNKNOWN && pname != GL_PROGRAM_BINDING_ARB) {
      gl.errors.invalidEnum("pname", pname);
    } else if (params == 0) {
      gl.errors.nullPointer("params");
    } else {
      memPutInt(params, value);
    }
  }

  private static int countOrLimit(AssemblyObject program, int pname) {
    if (pname >= GL_PROGRAM_INSTRUCTIONS_ARB
        && pname <= GL_MAX_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB) {
      int place = pname - GL_PROGRAM_INSTRUCTIONS_ARB;
      AssemblyResource resource = COMMON[place / 4];
      return place % 2 == 0 ? program.uses(resource) : resource.limit(program.stage);
    }
    if (program.stage == Stage.FRAGMENT
        && pname >= GL_PROGRAM_ALU_INSTRUCTIONS_ARB
        && pname <= GL_MAX_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB) {
      AssemblyResource resource =
          FRAGMENT_ONLY[(pname - GL_PROGRAM_ALU_INSTRUCTIONS_ARB) % FRAGMENT_ONLY.length];
      return pname < GL_MAX_PROGRAM_ALU_INSTRUCTIONS_ARB
          ? program.uses(resource)
          : resource.limit(program.stage);
    }
    return UNKNOWN;
  }

  @Command(extension = EXTENSION, legacy = true)
  static void glGetProgramStringARB(Context gl, int target, int pname, long string) {
    AssemblyTarget binding = AssemblyCommands.target(gl, target);
    if (binding == null) {
      return;
    }
    String text = binding.bound().text();
    if (pname != GL_PROGRAM_STRING_ARB) {
      gl.errors.invalidEnum("pname", pname);
    } else if (string == 0 && !text.isEmpty()) {
      gl.errors.nullPointer("string");
    } else {
      for (int i = 0; i < text.length(); i++) {
        memPutByte(string + i, (byte) text.charAt(i));
      }
    }
  }
}
