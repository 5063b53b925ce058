package org.glazegl.frontend.state.core;

import static org.glazegl.frontend.state.core.Param.Kind.INT;
import static org.lwjgl.opengl.GL11.GL_CLIENT_VERTEX_ARRAY_BIT;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_BIT;
import static org.lwjgl.opengl.GL13.GL_ACTIVE_TEXTURE;
import static org.lwjgl.opengl.GL13.GL_CLIENT_ACTIVE_TEXTURE;
import static org.lwjgl.opengl.GL13.GL_TEXTURE0;

/** The rows that choose which texture unit other rows and commands mean. */
public final class Selectors {
  public static final Param ACTIVE_TEXTURE =
      Param.row(GL_ACTIVE_TEXTURE, INT).saved(GL_TEXTURE_BIT).initially(GL_TEXTURE0);
  public static final Param CLIENT_ACTIVE_TEXTURE =
      Param.row(GL_CLIENT_ACTIVE_TEXTURE, INT)
          .legacy()
          .savedByClient(GL_CLIENT_VERTEX_ARRAY_BIT)
          .initially(GL_TEXTURE0);

  private Selectors() {}
}
