package org.glazegl.frontend.api.program;

import static org.glazegl.frontend.state.core.Version.GL_4_3;
import static org.lwjgl.opengl.GL31.GL_INVALID_INDEX;
import static org.lwjgl.opengl.GL42.GL_ATOMIC_COUNTER_BUFFER;
import static org.lwjgl.opengl.GL43.GL_ACTIVE_RESOURCES;
import static org.lwjgl.opengl.GL43.GL_MAX_NAME_LENGTH;
import static org.lwjgl.opengl.GL43.GL_MAX_NUM_ACTIVE_VARIABLES;
import static org.lwjgl.opengl.GL43.GL_MAX_NUM_COMPATIBLE_SUBROUTINES;
import static org.lwjgl.opengl.GL43.GL_PROGRAM_OUTPUT;

import java.util.List;
import org.glazegl.codegen.Command;
import org.glazegl.frontend.api.core.Names;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.program.Executable;
import org.glazegl.frontend.state.program.Program;
import org.glazegl.shader.reflect.BufferBlock;
import org.glazegl.shader.reflect.FeedbackVarying;
import org.glazegl.shader.reflect.InterfaceVariable;
import org.glazegl.shader.reflect.Resource;
import org.glazegl.shader.reflect.Subroutine;
import org.glazegl.shader.reflect.SubroutineUniform;

/** The program interface queries, in terms of which the older queries are defined. */
final class ResourceQueries {
  private ResourceQueries() {}

  @Command(since = GL_4_3)
  static void glGetProgramInterfaceiv(
      Context gl, int programName, int programInterface, int pname, long params) {
    Program program = Lookup.program(gl, programName);
    ProgramInterface kind = program == null ? null : ProgramInterface.of(gl, programInterface);
    if (program == null || kind == null) {
      return;
    }
    List<? extends Resource> resources = kind.listOf(program.linked(), programInterface);
    switch (pname) {
      case GL_ACTIVE_RESOURCES -> Lookup.put(params, resources.size());
      case GL_MAX_NAME_LENGTH ->
          answerIf(
              gl,
              kind != ProgramInterface.ATOMIC_COUNTER_BUFFER,
              params,
              ResourceProperties.maxNameLength(resources));
      case GL_MAX_NUM_ACTIVE_VARIABLES ->
          answerIf(gl, kind.holdsBuffers(), params, mostIndices(resources));
      case GL_MAX_NUM_COMPATIBLE_SUBROUTINES ->
          answerIf(gl, kind == ProgramInterface.SUBROUTINE_UNIFORM, params, mostIndices(resources));
      default -> gl.errors.invalidEnum("pname", pname);
    }
  }

  private static void answerIf(Context gl, boolean applies, long params, int value) {
    if (applies) {
      Lookup.put(params, value);
    } else {
      gl.errors.invalidOperation("pname does not apply to this interface");
    }
  }

  private static int mostIndices(List<? extends Resource> resources) {
    int most = 0;
    for (Resource resource : resources) {
      if (resource instanceof BufferBlock block) {
        most = Math.max(most, block.members().length);
      } else if (resource instanceof SubroutineUniform uniform) {
        most = Math.max(most, uniform.compatible().length);
      }
    }
    return most;
  }

  @Command(since = GL_4_3, refused = GL_INVALID_INDEX)
  static int glGetProgramResourceIndex(
      Context gl, int programName, int programInterface, long name) {
    Program program = Lookup.program(gl, programName);
    ProgramInterface kind =
        program == null || !hasNames(gl, programInterface)
            ? null
            : ProgramInterface.of(gl, programInterface);
    Executable executable = program == null ? null : program.linked();
    if (kind == null || executable == null || name == 0) {
      return GL_INVALID_INDEX;
    }
    List<? extends Resource> resources = kind.listOf(executable, programInterface);
    int index = executable.namesOf(resources).indexOf(Names.readString(name, -1));
    Resource found = index == Resource.NONE ? null : resources.get(index);
    if (found instanceof FeedbackVarying varying && varying.type() == null) {
      return GL_INVALID_INDEX;
    }
    return found instanceof Subroutine subroutine ? subroutine.index() : index;
  }

  private static boolean hasNames(Context gl, int programInterface) {
    return programInterface != GL_ATOMIC_COUNTER_BUFFER
        || gl.errors.invalidEnum("programInterface", programInterface);
  }

  @Command(since = GL_4_3)
  static void glGetProgramResourceName(
      Context gl,
      int program,
      int programInterface,
      int index,
      int bufSize,
      long length,
      long name) {
    ResourceProperties found =
        hasNames(gl, programInterface)
            ? ResourceProperties.at(gl, program, programInterface, index)
            : null;
    if (found != null) {
      Lookup.answer(gl, found.resource().name(), bufSize, length, name);
    }
  }

  @Command(since = GL_4_3)
  static void glGetProgramResourceiv(
      Context gl,
      int program,
      int programInterface,
      int index,
      int propCount,
      long props,
      int bufSize,
      long length,
      long params) {
    ResourceProperties found = ResourceProperties.at(gl, program, programInterface, index);
    if (found == null) {
      return;
    } else if (propCount <= 0 || props == 0) {
      gl.errors.invalidValue("no property is asked for");
      return;
    } else if (bufSize < 0) {
      gl.errors.negative("bufSize", bufSize);
      return;
    }
    for (int i = 0; i < propCount; i++) {
      if (!found.has(gl, Names.at(props, i))) {
        return;
      }
    }
    int written = 0;
    for (int i = 0; i < propCount; i++) {
      written +=
          found.write(
              Names.at(props, i), params == 0 ? 0 : params + 4L * written, bufSize - written);
    }
    Lookup.put(length, written);
  }

  @Command(since = GL_4_3, refused = Resource.NONE)
  static int glGetProgramResourceLocation(
      Context gl, int program, int programInterface, long name) {
    Executable executable = Lookup.executable(gl, program);
    ProgramInterface kind = executable == null ? null : ProgramInterface.of(gl, programInterface);
    if (executable == null || kind == null) {
      return Resource.NONE;
    } else if (!kind.hasLocations()) {
      gl.errors.invalidEnum("programInterface", programInterface);
      return Resource.NONE;
    }
    return name == 0
        ? Resource.NONE
        : executable
            .namesOf(kind.listOf(executable, programInterface))
            .locationOf(Names.readString(name, -1));
  }

  @Command(since = GL_4_3, refused = Resource.NONE)
  static int glGetProgramResourceLocationIndex(
      Context gl, int program, int programInterface, long name) {
    Executable executable = Lookup.executable(gl, program);
    if (executable != null && programInterface != GL_PROGRAM_OUTPUT) {
      gl.errors.invalidEnum("programInterface", programInterface);
    } else if (executable != null && name != 0) {
      List<InterfaceVariable> outputs = executable.linked.reflection().outputs();
      int index = executable.namesOf(outputs).indexOfElement(Names.readString(name, -1));
      return index == Resource.NONE ? Resource.NONE : outputs.get(index).index();
    }
    return Resource.NONE;
  }
}
