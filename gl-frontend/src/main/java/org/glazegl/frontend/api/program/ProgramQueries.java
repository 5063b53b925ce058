package org.glazegl.frontend.api.program;

import static org.glazegl.frontend.state.core.Version.GL_2_0;
import static org.lwjgl.opengl.GL11.GL_CCW;
import static org.lwjgl.opengl.GL11.GL_CW;
import static org.lwjgl.opengl.GL11.GL_EQUAL;
import static org.lwjgl.opengl.GL11.GL_FALSE;
import static org.lwjgl.opengl.GL11.GL_LINES;
import static org.lwjgl.opengl.GL11.GL_LINE_STRIP;
import static org.lwjgl.opengl.GL11.GL_POINTS;
import static org.lwjgl.opengl.GL11.GL_QUADS;
import static org.lwjgl.opengl.GL11.GL_TRIANGLES;
import static org.lwjgl.opengl.GL11.GL_TRIANGLE_STRIP;
import static org.lwjgl.opengl.GL11.GL_TRUE;
import static org.lwjgl.opengl.GL20.GL_ACTIVE_ATTRIBUTES;
import static org.lwjgl.opengl.GL20.GL_ACTIVE_ATTRIBUTE_MAX_LENGTH;
import static org.lwjgl.opengl.GL20.GL_ACTIVE_UNIFORMS;
import static org.lwjgl.opengl.GL20.GL_ACTIVE_UNIFORM_MAX_LENGTH;
import static org.lwjgl.opengl.GL20.GL_ATTACHED_SHADERS;
import static org.lwjgl.opengl.GL20.GL_DELETE_STATUS;
import static org.lwjgl.opengl.GL20.GL_INFO_LOG_LENGTH;
import static org.lwjgl.opengl.GL20.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL20.GL_VALIDATE_STATUS;
import static org.lwjgl.opengl.GL30.GL_INTERLEAVED_ATTRIBS;
import static org.lwjgl.opengl.GL30.GL_SEPARATE_ATTRIBS;
import static org.lwjgl.opengl.GL30.GL_TRANSFORM_FEEDBACK_BUFFER_MODE;
import static org.lwjgl.opengl.GL30.GL_TRANSFORM_FEEDBACK_VARYINGS;
import static org.lwjgl.opengl.GL30.GL_TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH;
import static org.lwjgl.opengl.GL31.GL_ACTIVE_UNIFORM_BLOCKS;
import static org.lwjgl.opengl.GL31.GL_ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH;
import static org.lwjgl.opengl.GL32.GL_GEOMETRY_INPUT_TYPE;
import static org.lwjgl.opengl.GL32.GL_GEOMETRY_OUTPUT_TYPE;
import static org.lwjgl.opengl.GL32.GL_GEOMETRY_VERTICES_OUT;
import static org.lwjgl.opengl.GL32.GL_LINES_ADJACENCY;
import static org.lwjgl.opengl.GL32.GL_TRIANGLES_ADJACENCY;
import static org.lwjgl.opengl.GL40.GL_FRACTIONAL_EVEN;
import static org.lwjgl.opengl.GL40.GL_FRACTIONAL_ODD;
import static org.lwjgl.opengl.GL40.GL_GEOMETRY_SHADER_INVOCATIONS;
import static org.lwjgl.opengl.GL40.GL_ISOLINES;
import static org.lwjgl.opengl.GL40.GL_TESS_CONTROL_OUTPUT_VERTICES;
import static org.lwjgl.opengl.GL40.GL_TESS_GEN_MODE;
import static org.lwjgl.opengl.GL40.GL_TESS_GEN_POINT_MODE;
import static org.lwjgl.opengl.GL40.GL_TESS_GEN_SPACING;
import static org.lwjgl.opengl.GL40.GL_TESS_GEN_VERTEX_ORDER;
import static org.lwjgl.opengl.GL41.GL_PROGRAM_BINARY_LENGTH;
import static org.lwjgl.opengl.GL41.GL_PROGRAM_BINARY_RETRIEVABLE_HINT;
import static org.lwjgl.opengl.GL41.GL_PROGRAM_SEPARABLE;
import static org.lwjgl.opengl.GL42.GL_ACTIVE_ATOMIC_COUNTER_BUFFERS;
import static org.lwjgl.opengl.GL43.GL_COMPUTE_WORK_GROUP_SIZE;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import java.util.List;
import java.util.Objects;
import org.glazegl.codegen.Command;
import org.glazegl.frontend.api.core.StateSource;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.program.Executable;
import org.glazegl.frontend.state.program.Program;
import org.glazegl.frontend.state.program.Recipe;
import org.glazegl.frontend.state.program.StageInstance;
import org.glazegl.shader.Stage;
import org.glazegl.shader.reflect.InterfaceVariable;
import org.glazegl.shader.reflect.Reflection;
import org.glazegl.shader.tree.StageLayout;
import org.jspecify.annotations.Nullable;

/** What a program object says about itself as a whole. */
final class ProgramQueries {
  private ProgramQueries() {}

  @Command(since = GL_2_0)
  static void glGetProgramInfoLog(Context gl, int name, int bufSize, long length, long infoLog) {
    Program program = Lookup.program(gl, name);
    if (program != null) {
      Lookup.answer(gl, program.infoLog, bufSize, length, infoLog);
    }
  }

  @Command(since = GL_2_0, alias = "glGetAttachedObjectsARB")
  static void glGetAttachedShaders(Context gl, int name, int maxCount, long count, long shaders) {
    Program program = Lookup.program(gl, name);
    if (program == null) {
      return;
    } else if (maxCount < 0) {
      gl.errors.negative("maxCount", maxCount);
      return;
    }
    int written = shaders == 0 ? 0 : Math.min(maxCount, program.shaders().size());
    for (int i = 0; i < written; i++) {
      memPutInt(shaders + 4L * i, program.shaders().get(i).name);
    }
    Lookup.put(count, written);
  }

  @Command(since = GL_2_0)
  static void glGetProgramiv(Context gl, int name, int pname, long params) {
    Program program = Lookup.program(gl, name);
    if (program != null) {
      get(gl, program, pname, Scalar.INT, params);
    }
  }

  static boolean get(Context gl, Program program, int pname, Scalar type, long out) {
    if (out == 0) {
      return gl.errors.nullPointer("params");
    }
    Executable executable = program.linked();
    Recipe recipe = program.recipe();
    Reflection active = executable == null ? Reflection.EMPTY : executable.linked.reflection();
    List<InterfaceVariable> attributes = ProgramInterface.attributesOf(executable);
    return switch (pname) {
      case GL_DELETE_STATUS -> StateSource.answer(type, out, program.isDeleted());
      case GL_LINK_STATUS -> StateSource.answer(type, out, executable != null);
      case GL_VALIDATE_STATUS -> StateSource.answer(type, out, program.validated);
      case GL_INFO_LOG_LENGTH ->
          StateSource.answer(type, out, Lookup.bufferSizeOf(program.infoLog));
      case GL_ATTACHED_SHADERS -> StateSource.answer(type, out, program.shaders().size());
      case GL_ACTIVE_ATTRIBUTES -> StateSource.answer(type, out, attributes.size());
      case GL_ACTIVE_ATTRIBUTE_MAX_LENGTH ->
          StateSource.answer(type, out, ResourceProperties.maxNameLength(attributes));
      case GL_ACTIVE_UNIFORMS -> StateSource.answer(type, out, active.uniforms().size());
      case GL_ACTIVE_UNIFORM_MAX_LENGTH ->
          StateSource.answer(type, out, ResourceProperties.maxNameLength(active.uniforms()));
      case GL_ACTIVE_UNIFORM_BLOCKS -> StateSource.answer(type, out, active.uniformBlocks().size());
      case GL_ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH ->
          StateSource.answer(type, out, ResourceProperties.maxNameLength(active.uniformBlocks()));
      case GL_ACTIVE_ATOMIC_COUNTER_BUFFERS ->
          StateSource.answer(type, out, active.atomicCounterBuffers().size());
      case GL_TRANSFORM_FEEDBACK_BUFFER_MODE ->
          StateSource.answer(
              type,
              out,
              program.interleavedFeedback ? GL_INTERLEAVED_ATTRIBS : GL_SEPARATE_ATTRIBS);
      case GL_TRANSFORM_FEEDBACK_VARYINGS ->
          StateSource.answer(type, out, active.feedback().varyings().size());
      case GL_TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH ->
          StateSource.answer(
              type, out, ResourceProperties.maxNameLength(active.feedback().varyings()));
      case GL_PROGRAM_SEPARABLE -> StateSource.answer(type, out, program.separable);
      case GL_PROGRAM_BINARY_RETRIEVABLE_HINT ->
          StateSource.answer(type, out, program.binaryRetrievable);
      case GL_PROGRAM_BINARY_LENGTH ->
          StateSource.answer(
              type, out, recipe == null ? 0 : ProgramBinaries.encode(gl, recipe).length);
      default -> getLayout(gl, executable, pname, type, out);
    };
  }

  private static boolean getLayout(
      Context gl, @Nullable Executable executable, int pname, Scalar type, long out) {
    Stage stage =
        switch (pname) {
          case GL_GEOMETRY_VERTICES_OUT,
              GL_GEOMETRY_INPUT_TYPE,
              GL_GEOMETRY_OUTPUT_TYPE,
              GL_GEOMETRY_SHADER_INVOCATIONS ->
              Stage.GEOMETRY;
          case GL_TESS_CONTROL_OUTPUT_VERTICES -> Stage.TESS_CONTROL;
          case GL_TESS_GEN_MODE,
              GL_TESS_GEN_SPACING,
              GL_TESS_GEN_VERTEX_ORDER,
              GL_TESS_GEN_POINT_MODE ->
              Stage.TESS_EVALUATION;
          case GL_COMPUTE_WORK_GROUP_SIZE -> Stage.COMPUTE;
          default -> null;
        };
    if (stage == null || !Lookup.isSupported(gl, stage)) {
      return gl.errors.invalidEnum("pname", pname);
    }
    StageInstance instance = executable == null ? null : executable.stage(stage);
    if (instance == null) {
      return gl.errors.invalidOperation(
          "the program has not been linked with the stage that pname is about");
    }
    StageLayout layout = instance.linked.layout();
    if (layout.localSize != null) {
      for (int axis = 0; axis < layout.localSize.length; axis++) {
        type.writeInt(out, axis, layout.localSize[axis]);
      }
      return true;
    }
    return StateSource.answer(type, out, layoutValue(layout, pname));
  }

  private static int layoutValue(StageLayout layout, int pname) {
    return switch (pname) {
      case GL_GEOMETRY_VERTICES_OUT -> layout.maxVertices;
      case GL_GEOMETRY_SHADER_INVOCATIONS -> Math.max(layout.invocations, 1);
      case GL_GEOMETRY_OUTPUT_TYPE -> primitiveOf(layout.outputPrimitive);
      case GL_TESS_CONTROL_OUTPUT_VERTICES -> layout.patchVertices;
      case GL_TESS_GEN_VERTEX_ORDER -> layout.winding == StageLayout.Winding.CW ? GL_CW : GL_CCW;
      case GL_TESS_GEN_POINT_MODE -> layout.pointMode ? GL_TRUE : GL_FALSE;
      case GL_TESS_GEN_SPACING ->
          layout.spacing == StageLayout.Spacing.FRACTIONAL_EVEN_SPACING
              ? GL_FRACTIONAL_EVEN
              : layout.spacing == StageLayout.Spacing.FRACTIONAL_ODD_SPACING
                  ? GL_FRACTIONAL_ODD
                  : GL_EQUAL;
      default -> primitiveOf(layout.inputPrimitive);
    };
  }

  private static int primitiveOf(StageLayout.@Nullable Primitive primitive) {
    return switch (Objects.requireNonNull(primitive)) {
      case POINTS -> GL_POINTS;
      case LINES -> GL_LINES;
      case LINES_ADJACENCY -> GL_LINES_ADJACENCY;
      case TRIANGLES -> GL_TRIANGLES;
      case TRIANGLES_ADJACENCY -> GL_TRIANGLES_ADJACENCY;
      case LINE_STRIP -> GL_LINE_STRIP;
      case TRIANGLE_STRIP -> GL_TRIANGLE_STRIP;
      case QUADS -> GL_QUADS;
      case ISOLINES -> GL_ISOLINES;
    };
  }
}
