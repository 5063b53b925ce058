package org.glazegl.frontend.state.texture;

import static org.lwjgl.opengl.GL15.GL_READ_ONLY;

import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.frontend.state.format.InternalFormat;
import org.jspecify.annotations.Nullable;

/** A level of a texture, bound for shaders to load from and store to. */
public final class ImageUnit {
  public @Nullable Texture texture;
  public int level;
  public boolean layered;
  public int layer;
  public int access = GL_READ_ONLY;
  public InternalFormat format = InternalFormat.R8;

  public void bind(
      @Nullable Texture next,
      int nextLevel,
      boolean allLayers,
      int nextLayer,
      int nextAccess,
      InternalFormat nextFormat) {
    texture = GlObject.rebind(texture, next);
    level = nextLevel;
    layered = allLayers;
    layer = nextLayer;
    access = nextAccess;
    format = nextFormat;
  }

  public void reset() {
    bind(null, 0, false, 0, GL_READ_ONLY, InternalFormat.R8);
  }
}
