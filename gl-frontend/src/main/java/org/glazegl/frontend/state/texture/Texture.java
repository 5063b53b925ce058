package org.glazegl.frontend.state.texture;

import static org.lwjgl.opengl.GL11.GL_LINEAR;
import static org.lwjgl.opengl.GL11.GL_NEAREST;
import static org.lwjgl.opengl.GL11.GL_RED;
import static org.lwjgl.opengl.GL12.GL_CLAMP_TO_EDGE;

import org.glazegl.frontend.state.buffer.BufferRange;
import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.frontend.state.format.InternalFormat;
import org.jspecify.annotations.Nullable;

/** A texture object: its parameters and its images, or the buffer that it shows. */
public final class Texture extends GlObject {
  /** Enough for a side of 32,768 texels. */
  public static final int MAX_LEVELS = 16;

  public final TextureTarget target;

  /** Call {@link #changed} after a change. */
  public final TextureSettings settings = new TextureSettings();

  /** 0 while the images can be redefined. */
  public int immutableLevels;

  /** The levels and layers of the original texture that an immutable one shows. */
  public int viewMinLevel;

  public int viewLevels;
  public int viewMinLayer;
  public int viewLayers;

  /** The texels of a buffer texture. */
  public final BufferRange range = new BufferRange();

  public InternalFormat bufferFormat;

  /** The {@link ImageDesc} flags that uses of this texture have asked of its storage. */
  public int storageFlags;

  /** Whether a framebuffer has ever used one of its images. */
  public boolean attached;

  /** The revision at which the levels of the mipmap were last found to be in one storage. */
  public int gatheredRevision = -1;

  private final @Nullable TextureImage[] images;
  private final Mipmap mipmap = new Mipmap();
  private @Nullable TextureStorage storage;
  private int revision;
  private int mipmapRevision = -1;

  public Texture(int name, TextureTarget target, boolean core) {
    super(name);
    this.target = target;
    images = new TextureImage[target.faces() * MAX_LEVELS];
    bufferFormat = core ? InternalFormat.R8 : InternalFormat.LUMINANCE8;
    if (core) {
      settings.set(Setting.DEPTH_MODE, GL_RED);
    }
    if (target == TextureTarget.RECTANGLE || target.isMultisample()) {
      int filter = target.isMultisample() ? GL_NEAREST : GL_LINEAR;
      settings.set(Setting.MIN_FILTER, filter);
      settings.set(Setting.MAG_FILTER, filter);
      for (int axis = 0; axis < 3; axis++) {
        settings.set(Setting.WRAP_S.plus(axis), GL_CLAMP_TO_EDGE);
      }
    }
  }

  /** The image at any level, if it was defined. It may be empty. */
  public @Nullable TextureImage image(int face, int level) {
    return level >= 0 && level < MAX_LEVELS ? images[face * MAX_LEVELS + level] : null;
  }

  /** Defines an image, or with null forgets one. */
  public void setImage(int face, int level, @Nullable TextureImage image) {
    TextureImage previous = images[face * MAX_LEVELS + level];
    images[face * MAX_LEVELS + level] = image;
    if (previous != null) {
      previous.free();
    }
    changed();
  }

  /**
   * Replaces every image with a mipmap that lives in a storage, from one of its levels and layers
   * on.
   */
  public void defineMipmap(
      TextureImage first, int levels, TextureStorage home, int minLevel, int minLayer) {
    clear();
    setStorage(home);
    for (int level = 0; level < levels; level++) {
      for (int face = 0; face < target.faces(); face++) {
        TextureImage image = first.minified(face, level);
        image.moveTo(home, minLevel + level, minLayer + face);
        setImage(face, level, image);
      }
    }
    viewMinLevel = minLevel;
    viewLevels = levels;
    viewMinLayer = minLayer;
    viewLayers = target == TextureTarget.TEXTURE_3D ? 1 : first.layers() * target.faces();
  }

  /** Forgets every image. */
  public void clear() {
    for (int i = 0; i < images.length; i++) {
      setImage(i / MAX_LEVELS, i % MAX_LEVELS, null);
    }
    setStorage(null);
  }

  /** The storage that is meant to hold the whole mipmap. */
  public @Nullable TextureStorage storage() {
    return storage;
  }

  public void setStorage(@Nullable TextureStorage next) {
    revision = revision() + 1 - (next == null ? 0 : next.generation());
    storage = GlObject.rebind(storage, next);
  }

  /** Grows whenever a parameter, an image's definition or the place of any texels changes. */
  public int revision() {
    TextureStorage current = storage;
    return current == null ? revision : revision + current.generation();
  }

  public void changed() {
    revision++;
  }

  public boolean isImmutable() {
    return immutableLevels > 0;
  }

  /** The base level, which an immutable texture keeps within the levels that it has. */
  public int baseLevel() {
    int level = settings.get(Setting.BASE_LEVEL);
    return isImmutable() ? Math.min(level, viewLevels - 1) : level;
  }

  public int maxLevel() {
    int level = Math.min(settings.get(Setting.MAX_LEVEL), MAX_LEVELS - 1);
    return isImmutable() ? Math.max(baseLevel(), Math.min(level, viewLevels - 1)) : level;
  }

  /** Threads that race to update the result write the same values. */
  public Mipmap mipmap() {
    int now = revision();
    if (mipmapRevision != now) {
      mipmap.update(this);
      mipmapRevision = now;
    }
    return mipmap;
  }

  /** Whether lookups with this sampler state return texels, rather than opaque black. */
  public boolean isComplete(TextureSettings sampling) {
    Mipmap levels = mipmap();
    return levels.base != null
        && (target.isMultisample()
            || ((levels.complete || !sampling.usesMipmaps())
                && (!levels.integer || sampling.neverBlends())));
  }

  /** Whether all the faces of a level are there, with one size and format. */
  public boolean isCubeComplete(int level) {
    TextureImage first = image(0, level);
    return first != null && !first.isEmpty() && Mipmap.continues(this, first, level);
  }

  @Override
  protected void destroy() {
    clear();
    range.bind(null, 0, 0);
  }
}
