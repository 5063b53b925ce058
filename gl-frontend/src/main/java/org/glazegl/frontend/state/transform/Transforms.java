package org.glazegl.frontend.state.transform;

import static org.lwjgl.opengl.ARBVertexProgram.GL_MATRIX0_ARB;
import static org.lwjgl.opengl.GL11.GL_COLOR;
import static org.lwjgl.opengl.GL11.GL_MODELVIEW;
import static org.lwjgl.opengl.GL11.GL_PROJECTION;
import static org.lwjgl.opengl.GL11.GL_TEXTURE;

import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.core.Values;
import org.jspecify.annotations.Nullable;

/**
 * One context's matrix stacks, and the matrices that come from them, each computed when it is read.
 */
public final class Transforms {
  public final MatrixStack modelview;
  public final MatrixStack projection;
  public final MatrixStack color;
  private final MatrixStack[] texture = new MatrixStack[Capacity.FIXED_TEXTURE_UNITS];
  private final MatrixStack[] program = new MatrixStack[TransformParams.PROGRAM_MATRICES];

  private final Matrix modelviewProjection = new Matrix(1);
  private final Matrix normal = new Matrix(1);
  private long combinedModelview;
  private long combinedProjection;

  public Transforms(Dirty dirty) {
    modelview = new MatrixStack(TransformParams.MODELVIEW_DEPTH, dirty, Dirty.MODELVIEW);
    projection = new MatrixStack(TransformParams.PROJECTION_DEPTH, dirty, Dirty.PROJECTION);
    color = new MatrixStack(TransformParams.OTHER_DEPTH, dirty, 0);
    for (int i = 0; i < texture.length; i++) {
      // The generated vertex stage leaves out an identity.
      texture[i] =
          new MatrixStack(
              TransformParams.OTHER_DEPTH, dirty, Dirty.TEXTURE_MATRIX | Dirty.FIXED_VERTEX);
    }
    for (int i = 0; i < program.length; i++) {
      program[i] = new MatrixStack(TransformParams.OTHER_DEPTH, dirty, Dirty.PROGRAM_MATRIX);
    }
  }

  public static boolean isMode(int mode) {
    return (mode >= GL_MODELVIEW && mode <= GL_TEXTURE)
        || mode == GL_COLOR
        || (mode >= GL_MATRIX0_ARB && mode < GL_MATRIX0_ARB + TransformParams.PROGRAM_MATRICES);
  }

  /** The stack of a valid matrix mode; null for the texture matrix of a unit that has none. */
  public @Nullable MatrixStack stack(int mode, int textureUnit) {
    return switch (mode) {
      case GL_MODELVIEW -> modelview;
      case GL_PROJECTION -> projection;
      case GL_TEXTURE -> textureUnit < texture.length ? texture[textureUnit] : null;
      case GL_COLOR -> color;
      default -> program[mode - GL_MATRIX0_ARB];
    };
  }

  public MatrixStack texture(int unit) {
    return texture[unit];
  }

  public MatrixStack program(int index) {
    return program[index];
  }

  public Matrix modelviewProjection() {
    if (combinedModelview != modelview.stamp || combinedProjection != projection.stamp) {
      Matrices.multiply(
          projection.elements,
          projection.at,
          modelview.elements,
          modelview.at,
          modelviewProjection.elements,
          0);
      combinedModelview = modelview.stamp;
      combinedProjection = projection.stamp;
      modelviewProjection.stamp++;
    }
    return modelviewProjection;
  }

  /** The matrix that takes normals to eye space, in the upper-left 3x3. */
  public Matrix normal() {
    if (normal.stamp != modelview.stamp) {
      if (modelview.isAffine()) {
        Matrices.normalMatrix(modelview.elements, modelview.at, normal.elements);
      } else {
        // Of the two matrices that GL allows, this is the one that keeps a normal's plane tangent.
        for (int i = 0; i < Matrices.SIZE; i++) {
          normal.elements[i] = modelview.inverse().get(Matrix.transposed(i));
        }
      }
      normal.stamp = modelview.stamp;
    }
    return normal;
  }

  /** The factor of GL_RESCALE_NORMAL. */
  public float normalScale() {
    Matrix m = normal();
    double length =
        Math.sqrt(
            (double) m.get(8) * m.get(8)
                + (double) m.get(9) * m.get(9)
                + (double) m.get(10) * m.get(10));
    return length == 0 ? 1 : (float) (1 / length);
  }

  /** Stores the caller's plane in a row, taken from object to eye coordinates. */
  public void storeEyePlane(Scalar type, long plane, Values values, Param row, int instance) {
    Matrix inverse = modelview.inverse();
    float x = (float) type.read(plane, 0);
    float y = (float) type.read(plane, 1);
    float z = (float) type.read(plane, 2);
    float w = (float) type.read(plane, 3);
    for (int i = 0; i < 4; i++) {
      values.setFloat(row, 4 * instance + i, inverse.after(i, x, y, z, w));
    }
  }
}
