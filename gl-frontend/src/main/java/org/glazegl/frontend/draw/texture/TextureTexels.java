package org.glazegl.frontend.draw.texture;

import org.glazegl.frontend.draw.blit.Plane;
import org.glazegl.frontend.draw.pixel.PixelPath;
import org.glazegl.frontend.state.pixel.PixelImage;
import org.glazegl.frontend.state.texture.Box;
import org.glazegl.frontend.state.texture.Texture;
import org.glazegl.frontend.state.texture.TextureImage;
import org.glazegl.frontend.state.texture.TextureTarget;
import org.glazegl.vk.Device;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.command.Region;
import org.glazegl.vk.command.Transfers;
import org.glazegl.vk.resource.ImageDesc;
import org.glazegl.vk.type.ImageType;

/** Moves pixels and compressed blocks between a program's images and boxes of a texture. */
public final class TextureTexels {
  private enum Access {
    WRITE,
    READ,
    WRITE_BLOCKS,
    READ_BLOCKS
  }

  /** The box that a command fills with its arguments. */
  public final Box box = new Box();

  final CompressedTexels compressed;

  private final Device device;
  private final Transfers transfers;
  private final TextureStore store;
  private final PixelPath pixels;
  private final Box part = new Box();
  private final Plane plane = new Plane();
  private final Plane outer = new Plane();
  private final PixelImage slice = new PixelImage();
  private final Region inside = new Region();
  private final Region outside = new Region();

  public TextureTexels(Device device, CommandStream stream, TextureStore store, PixelPath pixels) {
    this.device = device;
    this.transfers = stream.transfers;
    this.store = store;
    this.pixels = pixels;
    compressed = new CompressedTexels(device, stream, store, pixels);
  }

  /**
   * Writes pixels to a box of their size, compressing them if need be. It does not wait for the
   * device.
   */
  public void write(Texture texture, int level, Box area, PixelImage source) {
    access(Access.WRITE, texture, level, area, source);
  }

  public void read(Texture texture, int level, Box area, PixelImage target) {
    access(Access.READ, texture, level, area, target);
  }

  /** Writes blocks in the texture's own compressed format. */
  public void writeBlocks(Texture texture, int level, Box area, PixelImage source) {
    access(Access.WRITE_BLOCKS, texture, level, area, source);
  }

  public void readBlocks(Texture texture, int level, Box area, PixelImage target) {
    access(Access.READ_BLOCKS, texture, level, area, target);
  }

  private void access(Access access, Texture texture, int level, Box area, PixelImage data) {
    TextureTarget target = texture.target;
    for (int face = area.firstFace(target); face < area.endFace(target) && data.hasData(); face++) {
      TextureImage image = texture.image(face, level);
      if (image == null || image.isEmpty()) {
        continue;
      }
      slice.set(data);
      if (target == TextureTarget.CUBE_MAP) {
        slice.crop(0, 0, face - area.z, data.width, data.height, 1);
      } else if (target == TextureTarget.ARRAY_1D) {
        slice.rowsAsImages();
      }
      part.setStored(area, target);
      store.plane(texture, image, plane);
      switch (access) {
        case WRITE -> writePixels(image);
        case READ -> readPixels(image);
        case WRITE_BLOCKS -> compressed.writeBlocks(image, plane, part, slice);
        case READ_BLOCKS -> compressed.readBlocks(image, plane, part, slice);
      }
    }
  }

  private void writePixels(TextureImage image) {
    if (image.format.isCompressed()) {
      compressed.writePixels(image, plane, part, slice);
    } else if (image.border == 0) {
      pixels.upload(slice, plane, part.x, part.y, part.z);
    } else {
      pixels.upload(
          slice,
          bordered(image),
          part.x + image.border(0),
          part.y + image.border(1),
          part.z + image.border(2));
      if (findInterior(image)) {
        transfers.copy(outside, inside);
      }
    }
  }

  private void readPixels(TextureImage image) {
    if (image.format.isCompressed()) {
      compressed.readPixels(image, plane, part, slice);
    } else if (image.border == 0) {
      pixels.download(plane, part.x, part.y, part.z, slice, 0);
    } else {
      int x = part.x + image.border(0);
      int y = part.y + image.border(1);
      int z = part.z + image.border(2);
      bordered(image);
      // Drawing may have changed the interior since it was written.
      if (findInterior(image)) {
        transfers.copy(inside, outside);
      }
      pixels.download(outer, x, y, z, slice, 0);
    }
  }

  /** Finds the texels of the part that are not border, in the storage and in the bordered image. */
  private boolean findInterior(TextureImage image) {
    part.clip(image.width, image.rows(), image.layers());
    int aspects = plane.view.aspects();
    plane.box(inside, aspects, part.x, part.y, part.z, part.width, part.height, part.depth);
    outer.box(
        outside,
        aspects,
        part.x + image.border(0),
        part.y + image.border(1),
        part.z + image.border(2),
        part.width,
        part.height,
        part.depth);
    return !part.isEmpty();
  }

  private Plane bordered(TextureImage image) {
    int slices = image.layers() + 2 * image.border(2);
    if (image.bordered == null) {
      ImageType type = image.target.imageType;
      boolean volume = type == ImageType.TYPE_3D;
      image.bordered =
          device.createImage(
              new ImageDesc(
                  type,
                  plane.view,
                  image.outerSize(0),
                  image.rows() + 2 * image.border(1),
                  volume ? slices : 1,
                  volume ? 1 : slices,
                  1,
                  1,
                  0));
    }
    return outer.set(image.bordered, image.format, plane.view, 0, 0, slices);
  }

  public void free() {
    compressed.free();
  }
}
