package org.glazegl.frontend.api.program;

import static org.lwjgl.opengl.GL40.GL_COMPATIBLE_SUBROUTINES;
import static org.lwjgl.opengl.GL40.GL_NUM_COMPATIBLE_SUBROUTINES;
import static org.lwjgl.opengl.GL43.GL_ACTIVE_VARIABLES;
import static org.lwjgl.opengl.GL43.GL_ARRAY_SIZE;
import static org.lwjgl.opengl.GL43.GL_ARRAY_STRIDE;
import static org.lwjgl.opengl.GL43.GL_ATOMIC_COUNTER_BUFFER_INDEX;
import static org.lwjgl.opengl.GL43.GL_BLOCK_INDEX;
import static org.lwjgl.opengl.GL43.GL_BUFFER_BINDING;
import static org.lwjgl.opengl.GL43.GL_BUFFER_DATA_SIZE;
import static org.lwjgl.opengl.GL43.GL_IS_PER_PATCH;
import static org.lwjgl.opengl.GL43.GL_IS_ROW_MAJOR;
import static org.lwjgl.opengl.GL43.GL_LOCATION;
import static org.lwjgl.opengl.GL43.GL_LOCATION_INDEX;
import static org.lwjgl.opengl.GL43.GL_MATRIX_STRIDE;
import static org.lwjgl.opengl.GL43.GL_NAME_LENGTH;
import static org.lwjgl.opengl.GL43.GL_NUM_ACTIVE_VARIABLES;
import static org.lwjgl.opengl.GL43.GL_OFFSET;
import static org.lwjgl.opengl.GL43.GL_REFERENCED_BY_COMPUTE_SHADER;
import static org.lwjgl.opengl.GL43.GL_REFERENCED_BY_VERTEX_SHADER;
import static org.lwjgl.opengl.GL43.GL_TOP_LEVEL_ARRAY_SIZE;
import static org.lwjgl.opengl.GL43.GL_TOP_LEVEL_ARRAY_STRIDE;
import static org.lwjgl.opengl.GL43.GL_TYPE;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import java.util.List;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.program.Executable;
import org.glazegl.frontend.state.program.Program;
import org.glazegl.shader.reflect.BufferBlock;
import org.glazegl.shader.reflect.BufferPlacement;
import org.glazegl.shader.reflect.FeedbackVarying;
import org.glazegl.shader.reflect.InterfaceVariable;
import org.glazegl.shader.reflect.Resource;
import org.glazegl.shader.reflect.Subroutine;
import org.glazegl.shader.reflect.SubroutineUniform;
import org.glazegl.shader.reflect.Uniform;
import org.glazegl.shader.tree.Opaque;
import org.glazegl.shader.tree.Type;
import org.jspecify.annotations.Nullable;

/** The properties of one active resource, by the names that glGetProgramResourceiv has for them. */
record ResourceProperties(
    Executable executable, ProgramInterface kind, int index, Resource resource) {
  /** The resource at an index of a program's list; raises the error if there is none. */
  static @Nullable ResourceProperties at(Context gl, int programName, int token, int index) {
    Program program = Lookup.program(gl, programName);
    ProgramInterface kind = program == null ? null : ProgramInterface.of(gl, token);
    if (program == null || kind == null) {
      return null;
    }
    Executable executable = program.linked();
    List<? extends Resource> resources = kind.listOf(executable, token);
    int position =
        kind == ProgramInterface.SUBROUTINE ? positionOfSubroutine(resources, index) : index;
    if (executable == null || position < 0 || position >= resources.size()) {
      gl.errors.invalidValue("index", index, "is not that of an active resource");
      return null;
    }
    return new ResourceProperties(executable, kind, index, resources.get(position));
  }

  /** A shader can choose its subroutines' indices. */
  static int positionOfSubroutine(List<? extends Resource> subroutines, int index) {
    for (int i = 0; i < subroutines.size(); i++) {
      if (((Subroutine) subroutines.get(i)).index() == index) {
        return i;
      }
    }
    return Resource.NONE;
  }

  static int maxNameLength(List<? extends Resource> resources) {
    int length = 0;
    for (Resource resource : resources) {
      length = Math.max(length, resource.name().length() + 1);
    }
    return length;
  }

  /** Whether this kind of resource has a property; raises the error if not. */
  boolean has(Context gl, int property) {
    boolean variable = resource instanceof Uniform || resource instanceof InterfaceVariable;
    boolean has;
    switch (property) {
      case GL_NAME_LENGTH -> has = kind != ProgramInterface.ATOMIC_COUNTER_BUFFER;
      case GL_TYPE -> has = variable || kind == ProgramInterface.FEEDBACK_VARYING;
      case GL_ARRAY_SIZE -> has = !kind.holdsBuffers() && kind != ProgramInterface.SUBROUTINE;
      case GL_OFFSET, GL_BLOCK_INDEX, GL_ARRAY_STRIDE, GL_MATRIX_STRIDE, GL_IS_ROW_MAJOR ->
          has = resource instanceof Uniform;
      case GL_ATOMIC_COUNTER_BUFFER_INDEX -> has = kind == ProgramInterface.UNIFORM;
      case GL_BUFFER_BINDING, GL_BUFFER_DATA_SIZE, GL_NUM_ACTIVE_VARIABLES, GL_ACTIVE_VARIABLES ->
          has = kind.holdsBuffers();
      case GL_NUM_COMPATIBLE_SUBROUTINES, GL_COMPATIBLE_SUBROUTINES ->
          has = kind == ProgramInterface.SUBROUTINE_UNIFORM;
      case GL_TOP_LEVEL_ARRAY_SIZE, GL_TOP_LEVEL_ARRAY_STRIDE ->
          has = kind == ProgramInterface.BUFFER_VARIABLE;
      case GL_LOCATION -> has = kind.hasLocations();
      case GL_LOCATION_INDEX -> has = kind == ProgramInterface.OUTPUT;
      case GL_IS_PER_PATCH -> has = resource instanceof InterfaceVariable;
      default -> {
        if (!isReference(property)) {
          return gl.errors.invalidEnum("the property", property);
        }
        has = variable || kind.holdsBuffers();
      }
    }
    return has
        || gl.errors.invalidOperation(
            "the resources of this interface do not have one of the properties");
  }

  private static boolean isReference(int property) {
    return property >= GL_REFERENCED_BY_VERTEX_SHADER
        && property <= GL_REFERENCED_BY_COMPUTE_SHADER;
  }

  /**
   * Writes the values of a property that it {@link #has}, as far as there is room. Returns how
   * many.
   */
  int write(int property, long out, int room) {
    int[] values =
        property == GL_ACTIVE_VARIABLES || property == GL_COMPATIBLE_SUBROUTINES
            ? indices()
            : new int[] {value(property)};
    int count = out == 0 ? 0 : Math.min(room, values.length);
    for (int i = 0; i < count; i++) {
      memPutInt(out + 4L * i, values[i]);
    }
    return count;
  }

  private int[] indices() {
    return resource instanceof BufferBlock block
        ? block.members()
        : ((SubroutineUniform) resource).compatible();
  }

  int value(int property) {
    if (isReference(property)) {
      return (resource.stages() >> (property - GL_REFERENCED_BY_VERTEX_SHADER)) & 1;
    }
    return switch (property) {
      case GL_NAME_LENGTH -> resource.name().length() + 1;
      case GL_TYPE -> TypeTokens.of(type());
      case GL_ARRAY_SIZE -> resource.size();
      case GL_LOCATION -> resource.location();
      case GL_LOCATION_INDEX -> ((InterfaceVariable) resource).index();
      case GL_IS_PER_PATCH -> ((InterfaceVariable) resource).patch() ? 1 : 0;
      case GL_NUM_ACTIVE_VARIABLES, GL_NUM_COMPATIBLE_SUBROUTINES -> indices().length;
      case GL_BUFFER_DATA_SIZE -> ((BufferBlock) resource).dataSize();
      case GL_BUFFER_BINDING -> binding();
      default -> placementValue((Uniform) resource, property);
    };
  }

  private @Nullable Type type() {
    if (resource instanceof Uniform uniform) {
      return uniform.type();
    }
    return resource instanceof InterfaceVariable variable
        ? variable.type()
        : ((FeedbackVarying) resource).type();
  }

  private int binding() {
    return switch (kind) {
      case UNIFORM_BLOCK -> executable.uniformBlockBindings[index];
      case STORAGE_BLOCK -> executable.storageBlockBindings[index];
      default -> ((BufferBlock) resource).binding();
    };
  }

  private static int placementValue(Uniform uniform, int property) {
    BufferPlacement placement = uniform.placement();
    if (placement == null) {
      return property == GL_IS_ROW_MAJOR ? 0 : Resource.NONE;
    }
    boolean counter = uniform.type() instanceof Opaque;
    return switch (property) {
      case GL_OFFSET -> placement.offset();
      case GL_BLOCK_INDEX -> counter ? Resource.NONE : placement.buffer();
      case GL_ATOMIC_COUNTER_BUFFER_INDEX -> counter ? placement.buffer() : Resource.NONE;
      case GL_ARRAY_STRIDE -> placement.arrayStride();
      case GL_MATRIX_STRIDE -> placement.matrixStride();
      case GL_IS_ROW_MAJOR -> placement.rowMajor() ? 1 : 0;
      case GL_TOP_LEVEL_ARRAY_SIZE -> placement.topLevelSize();
      default -> placement.topLevelStride();
    };
  }
}
