package org.glazegl.frontend.state.transform;

import static org.glazegl.frontend.state.core.Param.Kind.FLOAT;
import static org.glazegl.frontend.state.core.Param.Kind.INT;
import static org.glazegl.frontend.state.core.Param.capability;
import static org.glazegl.frontend.state.core.Param.row;
import static org.lwjgl.opengl.ARBImaging.GL_MAX_COLOR_MATRIX_STACK_DEPTH;
import static org.lwjgl.opengl.ARBVertexProgram.GL_MAX_PROGRAM_MATRICES_ARB;
import static org.lwjgl.opengl.ARBVertexProgram.GL_MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB;
import static org.lwjgl.opengl.GL11.GL_MATRIX_MODE;
import static org.lwjgl.opengl.GL11.GL_MAX_MODELVIEW_STACK_DEPTH;
import static org.lwjgl.opengl.GL11.GL_MAX_PROJECTION_STACK_DEPTH;
import static org.lwjgl.opengl.GL11.GL_MAX_TEXTURE_STACK_DEPTH;
import static org.lwjgl.opengl.GL11.GL_MODELVIEW;
import static org.lwjgl.opengl.GL11.GL_NORMALIZE;
import static org.lwjgl.opengl.GL11.GL_TRANSFORM_BIT;
import static org.lwjgl.opengl.GL12.GL_RESCALE_NORMAL;

import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.Param;

/**
 * The matrix mode, the treatment of normals, the user clip planes, and the depths of the stacks.
 */
public final class TransformParams {
  static final int MODELVIEW_DEPTH = 64;
  static final int PROJECTION_DEPTH = 32;
  static final int OTHER_DEPTH = 10;
  static final int PROGRAM_MATRICES = 8;

  public static final Param MATRIX_MODE =
      row(GL_MATRIX_MODE, INT).legacy().saved(GL_TRANSFORM_BIT).initially(GL_MODELVIEW);
  public static final Param NORMALIZE =
      capability(GL_NORMALIZE, GL_TRANSFORM_BIT).legacy().dirties(Dirty.FIXED_VERTEX).initially(0);
  public static final Param RESCALE_NORMAL =
      capability(GL_RESCALE_NORMAL, GL_TRANSFORM_BIT)
          .legacy()
          .dirties(Dirty.FIXED_VERTEX)
          .initially(0);

  /** In eye coordinates. */
  public static final Param CLIP_PLANE =
      row(Param.UNNAMED, FLOAT)
          .each(Param.Scope.INDEXED, Capacity.CLIP_PLANES)
          .saved(GL_TRANSFORM_BIT)
          .dirties(Dirty.CLIP_PLANES)
          .initially(0, 0, 0, 0);

  static {
    row(GL_MAX_MODELVIEW_STACK_DEPTH, INT).legacy().initially(MODELVIEW_DEPTH);
    row(GL_MAX_PROJECTION_STACK_DEPTH, INT).legacy().initially(PROJECTION_DEPTH);
    row(GL_MAX_TEXTURE_STACK_DEPTH, INT).legacy().initially(OTHER_DEPTH);
    row(GL_MAX_COLOR_MATRIX_STACK_DEPTH, INT).legacy().initially(OTHER_DEPTH);
    row(GL_MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB, INT).legacy().initially(OTHER_DEPTH);
    row(GL_MAX_PROGRAM_MATRICES_ARB, INT).legacy().initially(PROGRAM_MATRICES);
  }

  private TransformParams() {}
}
