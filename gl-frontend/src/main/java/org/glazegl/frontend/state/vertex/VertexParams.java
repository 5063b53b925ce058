package org.glazegl.frontend.state.vertex;

import static org.glazegl.frontend.state.core.Param.Kind.CAPABILITY;
import static org.glazegl.frontend.state.core.Param.Kind.FLOAT;
import static org.glazegl.frontend.state.core.Param.Kind.INT;
import static org.glazegl.frontend.state.core.Param.row;
import static org.lwjgl.opengl.EXTCompiledVertexArray.GL_ARRAY_ELEMENT_LOCK_COUNT_EXT;
import static org.lwjgl.opengl.EXTCompiledVertexArray.GL_ARRAY_ELEMENT_LOCK_FIRST_EXT;
import static org.lwjgl.opengl.GL11.GL_CLIENT_VERTEX_ARRAY_BIT;
import static org.lwjgl.opengl.GL31.GL_PRIMITIVE_RESTART;
import static org.lwjgl.opengl.GL31.GL_PRIMITIVE_RESTART_INDEX;
import static org.lwjgl.opengl.GL40.GL_PATCH_DEFAULT_INNER_LEVEL;
import static org.lwjgl.opengl.GL40.GL_PATCH_DEFAULT_OUTER_LEVEL;
import static org.lwjgl.opengl.GL40.GL_PATCH_VERTICES;
import static org.lwjgl.opengl.GL43.GL_PRIMITIVE_RESTART_FIXED_INDEX;

import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.Param;

/** The table rows that say how vertices are grouped into primitives. */
public final class VertexParams {
  public static final Param PRIMITIVE_RESTART =
      row(GL_PRIMITIVE_RESTART, CAPABILITY).savedByClient(GL_CLIENT_VERTEX_ARRAY_BIT).initially(0);
  public static final Param PRIMITIVE_RESTART_INDEX =
      row(GL_PRIMITIVE_RESTART_INDEX, INT).savedByClient(GL_CLIENT_VERTEX_ARRAY_BIT).initially(0);
  public static final Param PRIMITIVE_RESTART_FIXED_INDEX =
      row(GL_PRIMITIVE_RESTART_FIXED_INDEX, CAPABILITY).initially(0);
  public static final Param PATCH_VERTICES =
      row(GL_PATCH_VERTICES, INT).dirties(Dirty.RASTER | Dirty.VARIANT).initially(3);
  public static final Param PATCH_DEFAULT_OUTER_LEVEL =
      row(GL_PATCH_DEFAULT_OUTER_LEVEL, FLOAT).dirties(Dirty.PATCH_LEVELS).initially(1, 1, 1, 1);
  public static final Param PATCH_DEFAULT_INNER_LEVEL =
      row(GL_PATCH_DEFAULT_INNER_LEVEL, FLOAT).dirties(Dirty.PATCH_LEVELS).initially(1, 1);
  public static final Param ARRAY_ELEMENT_LOCK_FIRST =
      row(GL_ARRAY_ELEMENT_LOCK_FIRST_EXT, INT).legacy().initially(0);
  public static final Param ARRAY_ELEMENT_LOCK_COUNT =
      row(GL_ARRAY_ELEMENT_LOCK_COUNT_EXT, INT).legacy().initially(0);

  private VertexParams() {}
}
