package org.glazegl.frontend.api.fixed;

import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.glazegl.frontend.state.core.Version.GL_1_3;
import static org.lwjgl.opengl.GL11.GL_CLIP_PLANE0;
import static org.lwjgl.opengl.GL11.GL_MODELVIEW;
import static org.lwjgl.opengl.GL11.GL_STACK_OVERFLOW;
import static org.lwjgl.opengl.GL11.GL_STACK_UNDERFLOW;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Reads;
import org.glazegl.codegen.Suffix;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.transform.MatrixStack;
import org.glazegl.frontend.state.transform.TransformParams;
import org.glazegl.frontend.state.transform.Transforms;
import org.jspecify.annotations.Nullable;

/** The matrix stacks and the user clip planes. */
final class MatrixCommands {
  private MatrixCommands() {}

  @Command(since = GL_1_0, legacy = true)
  static void glMatrixMode(Context gl, int mode) {
    if (!Transforms.isMode(mode)) {
      gl.errors.invalidEnum("mode", mode);
      return;
    }
    gl.values.set(TransformParams.MATRIX_MODE, mode);
  }

  @Command(since = GL_1_0, legacy = true)
  static void glPushMatrix(Context gl) {
    MatrixStack stack = current(gl);
    if (stack != null && !stack.push()) {
      gl.errors.raise(GL_STACK_OVERFLOW, "the matrix stack is full");
    }
  }

  @Command(since = GL_1_0, legacy = true)
  static void glPopMatrix(Context gl) {
    MatrixStack stack = current(gl);
    if (stack != null && !stack.pop()) {
      gl.errors.raise(GL_STACK_UNDERFLOW, "the matrix stack has only one matrix");
    }
  }

  @Command(since = GL_1_0, legacy = true)
  static void glLoadIdentity(Context gl) {
    MatrixStack stack = current(gl);
    if (stack != null) {
      stack.loadIdentity();
    }
  }

  @Command(since = GL_1_0, name = "glLoadMatrix{f,d}", legacy = true)
  static void loadMatrix(Context gl, @Suffix Scalar type, @Reads("16 * type.bytes") long m) {
    MatrixStack stack = currentFor(gl, m);
    if (stack != null) {
      stack.load(type, m, false);
    }
  }

  @Command(since = GL_1_3, name = "glLoadTransposeMatrix{f,d}", alias = "ARB", legacy = true)
  static void loadTransposeMatrix(
      Context gl, @Suffix Scalar type, @Reads("16 * type.bytes") long m) {
    MatrixStack stack = currentFor(gl, m);
    if (stack != null) {
      stack.load(type, m, true);
    }
  }

  @Command(since = GL_1_0, name = "glMultMatrix{f,d}", legacy = true)
  static void multMatrix(Context gl, @Suffix Scalar type, @Reads("16 * type.bytes") long m) {
    MatrixStack stack = currentFor(gl, m);
    if (stack != null) {
      stack.multiply(type, m, false);
    }
  }

  @Command(since = GL_1_3, name = "glMultTransposeMatrix{f,d}", alias = "ARB", legacy = true)
  static void multTransposeMatrix(
      Context gl, @Suffix Scalar type, @Reads("16 * type.bytes") long m) {
    MatrixStack stack = currentFor(gl, m);
    if (stack != null) {
      stack.multiply(type, m, true);
    }
  }

  @Command(since = GL_1_0, name = "glTranslate{f,d}", legacy = true, components = 3)
  static void translate(Context gl, float x, float y, float z) {
    MatrixStack stack = current(gl);
    if (stack != null) {
      stack.translate(x, y, z);
    }
  }

  @Command(since = GL_1_0, name = "glScale{f,d}", legacy = true, components = 3)
  static void scale(Context gl, float x, float y, float z) {
    MatrixStack stack = current(gl);
    if (stack != null) {
      stack.scale(x, y, z);
    }
  }

  @Command(since = GL_1_0, name = "glRotate{f,d}", legacy = true, components = 4)
  static void rotate(Context gl, float angle, float x, float y, float z) {
    MatrixStack stack = current(gl);
    if (stack != null) {
      stack.rotate(angle, x, y, z);
    }
  }

  @Command(since = GL_1_0, legacy = true)
  static void glFrustum(
      Context gl, double left, double right, double bottom, double top, double near, double far) {
    MatrixStack stack = current(gl);
    if (near <= 0 || far <= 0) {
      gl.errors.invalidValue("the near or the far distance is not positive");
    } else if (hasVolume(gl, right - left, top - bottom, far - near) && stack != null) {
      stack.frustum(left, right, bottom, top, near, far);
    }
  }

  @Command(since = GL_1_0, legacy = true)
  static void glOrtho(
      Context gl, double left, double right, double bottom, double top, double near, double far) {
    MatrixStack stack = current(gl);
    if (hasVolume(gl, right - left, top - bottom, far - near) && stack != null) {
      stack.ortho(left, right, bottom, top, near, far);
    }
  }

  @Command(since = GL_1_0, legacy = true)
  static void glClipPlane(Context gl, int plane, @Reads("32") long equation) {
    if (validPlane(gl, plane, equation)) {
      gl.fixed.transforms.storeEyePlane(
          Scalar.DOUBLE, equation, gl.values, TransformParams.CLIP_PLANE, plane - GL_CLIP_PLANE0);
    }
  }

  @Command(since = GL_1_0, legacy = true)
  static void glGetClipPlane(Context gl, int plane, long equation) {
    if (validPlane(gl, plane, equation)) {
      gl.values.store(TransformParams.CLIP_PLANE, plane - GL_CLIP_PLANE0, Scalar.DOUBLE, equation);
    }
  }

  private static boolean validPlane(Context gl, int plane, long equation) {
    if (plane < GL_CLIP_PLANE0 || plane >= GL_CLIP_PLANE0 + Capacity.CLIP_PLANES) {
      return gl.errors.invalidEnum("plane", plane);
    }
    return gl.errors.given("equation", equation);
  }

  private static boolean hasVolume(Context gl, double width, double height, double depth) {
    return (width != 0 && height != 0 && depth != 0)
        || gl.errors.invalidValue("two opposite clipping planes are the same");
  }

  private static @Nullable MatrixStack currentFor(Context gl, long m) {
    return gl.errors.given("m", m) ? current(gl) : null;
  }

  /** The stack of the matrix mode; null, with the error raised, if there is none. */
  static @Nullable MatrixStack current(Context gl) {
    int mode = gl.values.get(TransformParams.MATRIX_MODE);
    return mode == GL_MODELVIEW ? gl.fixed.transforms.modelview : stack(gl, mode);
  }

  static @Nullable MatrixStack stack(Context gl, int mode) {
    MatrixStack stack = gl.fixed.transforms.stack(mode, gl.activeTextureUnit());
    if (stack == null) {
      gl.errors.invalidOperation(
          "the active texture unit", gl.activeTextureUnit(), "has no texture matrix");
    }
    return stack;
  }
}
