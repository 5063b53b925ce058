package org.glazegl.frontend.api.program;

import static org.lwjgl.opengl.GL11.GL_DOUBLE;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_INT;
import static org.lwjgl.opengl.GL11.GL_NONE;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL20.GL_BOOL;
import static org.lwjgl.opengl.GL20.GL_BOOL_VEC2;
import static org.lwjgl.opengl.GL20.GL_BOOL_VEC3;
import static org.lwjgl.opengl.GL20.GL_BOOL_VEC4;
import static org.lwjgl.opengl.GL20.GL_FLOAT_MAT2;
import static org.lwjgl.opengl.GL20.GL_FLOAT_MAT3;
import static org.lwjgl.opengl.GL20.GL_FLOAT_MAT4;
import static org.lwjgl.opengl.GL20.GL_FLOAT_VEC2;
import static org.lwjgl.opengl.GL20.GL_FLOAT_VEC3;
import static org.lwjgl.opengl.GL20.GL_FLOAT_VEC4;
import static org.lwjgl.opengl.GL20.GL_INT_VEC2;
import static org.lwjgl.opengl.GL20.GL_INT_VEC3;
import static org.lwjgl.opengl.GL20.GL_INT_VEC4;
import static org.lwjgl.opengl.GL20.GL_SAMPLER_1D;
import static org.lwjgl.opengl.GL20.GL_SAMPLER_1D_SHADOW;
import static org.lwjgl.opengl.GL20.GL_SAMPLER_2D;
import static org.lwjgl.opengl.GL20.GL_SAMPLER_2D_SHADOW;
import static org.lwjgl.opengl.GL20.GL_SAMPLER_3D;
import static org.lwjgl.opengl.GL20.GL_SAMPLER_CUBE;
import static org.lwjgl.opengl.GL21.GL_FLOAT_MAT2x3;
import static org.lwjgl.opengl.GL21.GL_FLOAT_MAT2x4;
import static org.lwjgl.opengl.GL21.GL_FLOAT_MAT3x2;
import static org.lwjgl.opengl.GL21.GL_FLOAT_MAT3x4;
import static org.lwjgl.opengl.GL21.GL_FLOAT_MAT4x2;
import static org.lwjgl.opengl.GL21.GL_FLOAT_MAT4x3;
import static org.lwjgl.opengl.GL30.GL_INT_SAMPLER_1D;
import static org.lwjgl.opengl.GL30.GL_INT_SAMPLER_1D_ARRAY;
import static org.lwjgl.opengl.GL30.GL_INT_SAMPLER_2D;
import static org.lwjgl.opengl.GL30.GL_INT_SAMPLER_2D_ARRAY;
import static org.lwjgl.opengl.GL30.GL_INT_SAMPLER_3D;
import static org.lwjgl.opengl.GL30.GL_INT_SAMPLER_CUBE;
import static org.lwjgl.opengl.GL30.GL_SAMPLER_1D_ARRAY;
import static org.lwjgl.opengl.GL30.GL_SAMPLER_1D_ARRAY_SHADOW;
import static org.lwjgl.opengl.GL30.GL_SAMPLER_2D_ARRAY;
import static org.lwjgl.opengl.GL30.GL_SAMPLER_2D_ARRAY_SHADOW;
import static org.lwjgl.opengl.GL30.GL_SAMPLER_CUBE_SHADOW;
import static org.lwjgl.opengl.GL30.GL_UNSIGNED_INT_SAMPLER_1D;
import static org.lwjgl.opengl.GL30.GL_UNSIGNED_INT_SAMPLER_1D_ARRAY;
import static org.lwjgl.opengl.GL30.GL_UNSIGNED_INT_SAMPLER_2D;
import static org.lwjgl.opengl.GL30.GL_UNSIGNED_INT_SAMPLER_2D_ARRAY;
import static org.lwjgl.opengl.GL30.GL_UNSIGNED_INT_SAMPLER_3D;
import static org.lwjgl.opengl.GL30.GL_UNSIGNED_INT_SAMPLER_CUBE;
import static org.lwjgl.opengl.GL30.GL_UNSIGNED_INT_VEC2;
import static org.lwjgl.opengl.GL30.GL_UNSIGNED_INT_VEC3;
import static org.lwjgl.opengl.GL30.GL_UNSIGNED_INT_VEC4;
import static org.lwjgl.opengl.GL31.GL_INT_SAMPLER_2D_RECT;
import static org.lwjgl.opengl.GL31.GL_INT_SAMPLER_BUFFER;
import static org.lwjgl.opengl.GL31.GL_SAMPLER_2D_RECT;
import static org.lwjgl.opengl.GL31.GL_SAMPLER_2D_RECT_SHADOW;
import static org.lwjgl.opengl.GL31.GL_SAMPLER_BUFFER;
import static org.lwjgl.opengl.GL31.GL_UNSIGNED_INT_SAMPLER_2D_RECT;
import static org.lwjgl.opengl.GL31.GL_UNSIGNED_INT_SAMPLER_BUFFER;
import static org.lwjgl.opengl.GL32.GL_INT_SAMPLER_2D_MULTISAMPLE;
import static org.lwjgl.opengl.GL32.GL_INT_SAMPLER_2D_MULTISAMPLE_ARRAY;
import static org.lwjgl.opengl.GL32.GL_SAMPLER_2D_MULTISAMPLE;
import static org.lwjgl.opengl.GL32.GL_SAMPLER_2D_MULTISAMPLE_ARRAY;
import static org.lwjgl.opengl.GL32.GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE;
import static org.lwjgl.opengl.GL32.GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE_ARRAY;
import static org.lwjgl.opengl.GL40.GL_DOUBLE_MAT2;
import static org.lwjgl.opengl.GL40.GL_DOUBLE_MAT2x3;
import static org.lwjgl.opengl.GL40.GL_DOUBLE_MAT2x4;
import static org.lwjgl.opengl.GL40.GL_DOUBLE_MAT3;
import static org.lwjgl.opengl.GL40.GL_DOUBLE_MAT3x2;
import static org.lwjgl.opengl.GL40.GL_DOUBLE_MAT3x4;
import static org.lwjgl.opengl.GL40.GL_DOUBLE_MAT4;
import static org.lwjgl.opengl.GL40.GL_DOUBLE_MAT4x2;
import static org.lwjgl.opengl.GL40.GL_DOUBLE_MAT4x3;
import static org.lwjgl.opengl.GL40.GL_DOUBLE_VEC2;
import static org.lwjgl.opengl.GL40.GL_DOUBLE_VEC3;
import static org.lwjgl.opengl.GL40.GL_DOUBLE_VEC4;
import static org.lwjgl.opengl.GL40.GL_INT_SAMPLER_CUBE_MAP_ARRAY;
import static org.lwjgl.opengl.GL40.GL_SAMPLER_CUBE_MAP_ARRAY;
import static org.lwjgl.opengl.GL40.GL_SAMPLER_CUBE_MAP_ARRAY_SHADOW;
import static org.lwjgl.opengl.GL40.GL_UNSIGNED_INT_SAMPLER_CUBE_MAP_ARRAY;
import static org.lwjgl.opengl.GL42.GL_IMAGE_1D;
import static org.lwjgl.opengl.GL42.GL_IMAGE_1D_ARRAY;
import static org.lwjgl.opengl.GL42.GL_IMAGE_2D;
import static org.lwjgl.opengl.GL42.GL_IMAGE_2D_ARRAY;
import static org.lwjgl.opengl.GL42.GL_IMAGE_2D_MULTISAMPLE;
import static org.lwjgl.opengl.GL42.GL_IMAGE_2D_MULTISAMPLE_ARRAY;
import static org.lwjgl.opengl.GL42.GL_IMAGE_2D_RECT;
import static org.lwjgl.opengl.GL42.GL_IMAGE_3D;
import static org.lwjgl.opengl.GL42.GL_IMAGE_BUFFER;
import static org.lwjgl.opengl.GL42.GL_IMAGE_CUBE;
import static org.lwjgl.opengl.GL42.GL_IMAGE_CUBE_MAP_ARRAY;
import static org.lwjgl.opengl.GL42.GL_INT_IMAGE_1D;
import static org.lwjgl.opengl.GL42.GL_UNSIGNED_INT_ATOMIC_COUNTER;

import org.glazegl.shader.link.OpaqueValue;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Opaque;
import org.glazegl.shader.tree.Type;
import org.jspecify.annotations.Nullable;

/** The enums by which GL names the types of GLSL. */
final class TypeTokens {
  /** By kind of scalar, and then by size. */
  private static final int[][] VECTORS = {
    {GL_BOOL, GL_BOOL_VEC2, GL_BOOL_VEC3, GL_BOOL_VEC4},
    {GL_INT, GL_INT_VEC2, GL_INT_VEC3, GL_INT_VEC4},
    {GL_UNSIGNED_INT, GL_UNSIGNED_INT_VEC2, GL_UNSIGNED_INT_VEC3, GL_UNSIGNED_INT_VEC4},
    {GL_FLOAT, GL_FLOAT_VEC2, GL_FLOAT_VEC3, GL_FLOAT_VEC4},
    {GL_DOUBLE, GL_DOUBLE_VEC2, GL_DOUBLE_VEC3, GL_DOUBLE_VEC4}
  };

  /** By columns, and then by rows. */
  private static final int[][] FLOAT_MATRICES = {
    {GL_FLOAT_MAT2, GL_FLOAT_MAT2x3, GL_FLOAT_MAT2x4},
    {GL_FLOAT_MAT3x2, GL_FLOAT_MAT3, GL_FLOAT_MAT3x4},
    {GL_FLOAT_MAT4x2, GL_FLOAT_MAT4x3, GL_FLOAT_MAT4}
  };

  private static final int[][] DOUBLE_MATRICES = {
    {GL_DOUBLE_MAT2, GL_DOUBLE_MAT2x3, GL_DOUBLE_MAT2x4},
    {GL_DOUBLE_MAT3x2, GL_DOUBLE_MAT3, GL_DOUBLE_MAT3x4},
    {GL_DOUBLE_MAT4x2, GL_DOUBLE_MAT4x3, GL_DOUBLE_MAT4}
  };

  /** By {@link TextureShape}: the float, int, unsigned and shadow samplers, and the float image. */
  private static final int[][] TEXTURES = {
    {
      GL_SAMPLER_1D,
      GL_INT_SAMPLER_1D,
      GL_UNSIGNED_INT_SAMPLER_1D,
      GL_SAMPLER_1D_SHADOW,
      GL_IMAGE_1D
    },
    {
      GL_SAMPLER_2D,
      GL_INT_SAMPLER_2D,
      GL_UNSIGNED_INT_SAMPLER_2D,
      GL_SAMPLER_2D_SHADOW,
      GL_IMAGE_2D
    },
    {GL_SAMPLER_3D, GL_INT_SAMPLER_3D, GL_UNSIGNED_INT_SAMPLER_3D, GL_NONE, GL_IMAGE_3D},
    {
      GL_SAMPLER_CUBE,
      GL_INT_SAMPLER_CUBE,
      GL_UNSIGNED_INT_SAMPLER_CUBE,
      GL_SAMPLER_CUBE_SHADOW,
      GL_IMAGE_CUBE
    },
    {
      GL_SAMPLER_2D_RECT,
      GL_INT_SAMPLER_2D_RECT,
      GL_UNSIGNED_INT_SAMPLER_2D_RECT,
      GL_SAMPLER_2D_RECT_SHADOW,
      GL_IMAGE_2D_RECT
    },
    {
      GL_SAMPLER_1D_ARRAY,
      GL_INT_SAMPLER_1D_ARRAY,
      GL_UNSIGNED_INT_SAMPLER_1D_ARRAY,
      GL_SAMPLER_1D_ARRAY_SHADOW,
      GL_IMAGE_1D_ARRAY
    },
    {
      GL_SAMPLER_2D_ARRAY,
      GL_INT_SAMPLER_2D_ARRAY,
      GL_UNSIGNED_INT_SAMPLER_2D_ARRAY,
      GL_SAMPLER_2D_ARRAY_SHADOW,
      GL_IMAGE_2D_ARRAY
    },
    {
      GL_SAMPLER_CUBE_MAP_ARRAY,
      GL_INT_SAMPLER_CUBE_MAP_ARRAY,
      GL_UNSIGNED_INT_SAMPLER_CUBE_MAP_ARRAY,
      GL_SAMPLER_CUBE_MAP_ARRAY_SHADOW,
      GL_IMAGE_CUBE_MAP_ARRAY
    },
    {
      GL_SAMPLER_BUFFER,
      GL_INT_SAMPLER_BUFFER,
      GL_UNSIGNED_INT_SAMPLER_BUFFER,
      GL_NONE,
      GL_IMAGE_BUFFER
    },
    {
      GL_SAMPLER_2D_MULTISAMPLE,
      GL_INT_SAMPLER_2D_MULTISAMPLE,
      GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE,
      GL_NONE,
      GL_IMAGE_2D_MULTISAMPLE
    },
    {
      GL_SAMPLER_2D_MULTISAMPLE_ARRAY,
      GL_INT_SAMPLER_2D_MULTISAMPLE_ARRAY,
      GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE_ARRAY,
      GL_NONE,
      GL_IMAGE_2D_MULTISAMPLE_ARRAY
    }
  };

  private static final int SHADOW = 3;
  private static final int IMAGE = 4;

  private TypeTokens() {}

  static int of(@Nullable Type type) {
    if (type instanceof Numeric numeric) {
      int[] vectors = VECTORS[numeric.scalar().ordinal()];
      int[][] matrices = vectors[0] == GL_DOUBLE ? DOUBLE_MATRICES : FLOAT_MATRICES;
      return numeric.isMatrix()
          ? matrices[numeric.columns() - 2][numeric.rows() - 2]
          : vectors[numeric.rows() - 1];
    }
    return type instanceof Opaque opaque ? ofOpaque(opaque) : GL_NONE;
  }

  private static int ofOpaque(Opaque type) {
    int[] row = TEXTURES[OpaqueValue.shapeOf(type).ordinal()];
    int numeric = OpaqueValue.numericType(type.scalar()).ordinal();
    return switch (type.kind()) {
      case SAMPLER -> row[type.shadow() ? SHADOW : numeric];
      // The int and then the unsigned images follow the float ones, in the same order.
      case IMAGE -> row[IMAGE] + numeric * (GL_INT_IMAGE_1D - GL_IMAGE_1D);
      case ATOMIC_COUNTER -> GL_UNSIGNED_INT_ATOMIC_COUNTER;
    };
  }
}
