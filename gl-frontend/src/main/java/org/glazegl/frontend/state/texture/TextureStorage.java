package org.glazegl.frontend.state.texture;

import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.vk.resource.Image;
import org.jspecify.annotations.Nullable;

/**
 * A backend image that holds some levels of a texture. The texture's images that live in it, and
 * those of its views, each hold a reference.
 */
public final class TextureStorage extends GlObject {
  /** The GL level in the image's first level. */
  public final int firstLevel;

  private Image image;
  private int generation;

  /** By level and slice; null unless the device stores a compressed format decoded. */
  private byte @Nullable [] @Nullable [] blocks;

  public TextureStorage(Image image, int firstLevel) {
    super(0);
    this.image = image;
    this.firstLevel = firstLevel;
  }

  public Image image() {
    return image;
  }

  /** Counts the calls of {@link #replace}. */
  int generation() {
    return generation;
  }

  /** Moves to an image of the same shape, which has the texels already. */
  public void replace(Image next) {
    Image previous = image;
    image = next;
    generation++;
    previous.release();
  }

  /** The compressed form of one slice that is stored decoded, which programs can read back. */
  public byte[] blocks(int level, int slice, int bytes) {
    int slices = image.desc.slices(0);
    if (blocks == null) {
      blocks = new byte[image.desc.levels() * slices][];
    }
    byte[] found = blocks[level * slices + slice];
    if (found == null || found.length != bytes) {
      found = new byte[bytes];
      blocks[level * slices + slice] = found;
    }
    return found;
  }

  @Override
  protected void destroy() {
    image.release();
  }
}
