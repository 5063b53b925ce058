package org.glazegl.frontend.api.fixed;

import static org.lwjgl.opengl.ARBImaging.GL_COLOR_MATRIX;
import static org.lwjgl.opengl.ARBImaging.GL_COLOR_MATRIX_STACK_DEPTH;
import static org.lwjgl.opengl.ARBVertexProgram.GL_CURRENT_MATRIX_ARB;
import static org.lwjgl.opengl.ARBVertexProgram.GL_CURRENT_MATRIX_STACK_DEPTH_ARB;
import static org.lwjgl.opengl.ARBVertexProgram.GL_TRANSPOSE_CURRENT_MATRIX_ARB;
import static org.lwjgl.opengl.GL11.GL_FEEDBACK_BUFFER_POINTER;
import static org.lwjgl.opengl.GL11.GL_FEEDBACK_BUFFER_SIZE;
import static org.lwjgl.opengl.GL11.GL_FEEDBACK_BUFFER_TYPE;
import static org.lwjgl.opengl.GL11.GL_MAX_NAME_STACK_DEPTH;
import static org.lwjgl.opengl.GL11.GL_MODELVIEW_MATRIX;
import static org.lwjgl.opengl.GL11.GL_MODELVIEW_STACK_DEPTH;
import static org.lwjgl.opengl.GL11.GL_NAME_STACK_DEPTH;
import static org.lwjgl.opengl.GL11.GL_PROJECTION_MATRIX;
import static org.lwjgl.opengl.GL11.GL_PROJECTION_STACK_DEPTH;
import static org.lwjgl.opengl.GL11.GL_RENDER_MODE;
import static org.lwjgl.opengl.GL11.GL_SELECTION_BUFFER_POINTER;
import static org.lwjgl.opengl.GL11.GL_SELECTION_BUFFER_SIZE;
import static org.lwjgl.opengl.GL11.GL_TEXTURE;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_MATRIX;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_STACK_DEPTH;
import static org.lwjgl.opengl.GL13.GL_TRANSPOSE_COLOR_MATRIX;
import static org.lwjgl.opengl.GL13.GL_TRANSPOSE_MODELVIEW_MATRIX;
import static org.lwjgl.opengl.GL13.GL_TRANSPOSE_PROJECTION_MATRIX;
import static org.lwjgl.opengl.GL13.GL_TRANSPOSE_TEXTURE_MATRIX;
import static org.lwjgl.system.MemoryUtil.memPutAddress;

import org.glazegl.frontend.api.core.StateSource;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.fixed.FixedState;
import org.glazegl.frontend.state.select.ResultBuffer;
import org.glazegl.frontend.state.select.Selection;
import org.glazegl.frontend.state.transform.Matrix;
import org.glazegl.frontend.state.transform.MatrixStack;
import org.glazegl.frontend.state.transform.Transforms;
import org.jspecify.annotations.Nullable;

/** Answers glGet for the matrices, the stack depths and the render modes. */
public final class FixedQueries implements StateSource {
  @Override
  public boolean get(Context gl, int pname, Scalar type, long out) {
    if (gl.profile.core()) {
      return false;
    }
    FixedState fixed = gl.fixed;
    Transforms transforms = fixed.transforms;
    return switch (pname) {
      case GL_MODELVIEW_MATRIX -> matrix(transforms.modelview, false, type, out);
      case GL_PROJECTION_MATRIX -> matrix(transforms.projection, false, type, out);
      case GL_TEXTURE_MATRIX -> matrix(MatrixCommands.stack(gl, GL_TEXTURE), false, type, out);
      case GL_COLOR_MATRIX -> matrix(transforms.color, false, type, out);
      case GL_CURRENT_MATRIX_ARB -> matrix(MatrixCommands.current(gl), false, type, out);
      case GL_TRANSPOSE_MODELVIEW_MATRIX -> matrix(transforms.modelview, true, type, out);
      case GL_TRANSPOSE_PROJECTION_MATRIX -> matrix(transforms.projection, true, type, out);
      case GL_TRANSPOSE_TEXTURE_MATRIX ->
          matrix(MatrixCommands.stack(gl, GL_TEXTURE), true, type, out);
      case GL_TRANSPOSE_COLOR_MATRIX -> matrix(transforms.color, true, type, out);
      case GL_TRANSPOSE_CURRENT_MATRIX_ARB -> matrix(MatrixCommands.current(gl), true, type, out);
      case GL_MODELVIEW_STACK_DEPTH -> depth(transforms.modelview, type, out);
      case GL_PROJECTION_STACK_DEPTH -> depth(transforms.projection, type, out);
      case GL_TEXTURE_STACK_DEPTH -> depth(MatrixCommands.stack(gl, GL_TEXTURE), type, out);
      case GL_COLOR_MATRIX_STACK_DEPTH -> depth(transforms.color, type, out);
      case GL_CURRENT_MATRIX_STACK_DEPTH_ARB -> depth(MatrixCommands.current(gl), type, out);
      case GL_RENDER_MODE -> StateSource.answer(type, out, fixed.renderMode());
      case GL_NAME_STACK_DEPTH -> StateSource.answer(type, out, fixed.selection.depth());
      case GL_MAX_NAME_STACK_DEPTH -> StateSource.answer(type, out, Selection.MAX_NAMES);
      case GL_SELECTION_BUFFER_SIZE -> StateSource.answer(type, out, fixed.selection.buffer.size());
      case GL_FEEDBACK_BUFFER_SIZE -> StateSource.answer(type, out, fixed.feedback.buffer.size());
      case GL_FEEDBACK_BUFFER_TYPE -> StateSource.answer(type, out, fixed.feedback.type());
      default -> false;
    };
  }

  @Override
  public boolean getPointer(Context gl, int pname, long out) {
    if (gl.profile.core()
        || (pname != GL_SELECTION_BUFFER_POINTER && pname != GL_FEEDBACK_BUFFER_POINTER)) {
      return false;
    }
    ResultBuffer lent =
        pname == GL_SELECTION_BUFFER_POINTER ? gl.fixed.selection.buffer : gl.fixed.feedback.buffer;
    memPutAddress(out, lent.address());
    return true;
  }

  private static boolean matrix(@Nullable Matrix matrix, boolean transpose, Scalar type, long out) {
    for (int i = 0; i < 16 && matrix != null; i++) {
      type.write(out, i, matrix.get(transpose ? Matrix.transposed(i) : i));
    }
    return true;
  }

  private static boolean depth(@Nullable MatrixStack stack, Scalar type, long out) {
    return stack == null || StateSource.answer(type, out, stack.depth());
  }
}
