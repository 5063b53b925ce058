package org.glazegl.frontend.draw.texture;

import org.glazegl.frontend.draw.blit.Plane;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.pixel.PixelImage;
import org.glazegl.frontend.state.texture.Box;
import org.glazegl.frontend.state.texture.TextureImage;
import org.glazegl.vk.Device;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.command.Region;
import org.glazegl.vk.resource.Buffer;
import org.glazegl.vk.resource.BufferKind;
import org.glazegl.vk.resource.ImageDesc;
import org.glazegl.vk.type.ImageType;
import org.jspecify.annotations.Nullable;

/**
 * Copies the bits of texels between textures and renderbuffers. What Vulkan cannot copy from image
 * to image goes through a buffer.
 */
public final class ImageCopier {
  /** One end of a copy, which the caller fills. */
  public static final class End {
    public final Plane plane = new Plane();

    /** Its z counts the plane's layers. */
    public final Box box = new Box();

    /** Null for a renderbuffer. */
    public @Nullable TextureImage image;
  }

  public final End source = new End();
  public final End destination = new End();

  private final Device device;
  private final CommandStream stream;
  private final TextureStore store;
  private final CompressedTexels compressed;
  private final Region from = new Region();
  private final Region to = new Region();
  private final PixelImage blocks = new PixelImage();

  public ImageCopier(
      Device device, CommandStream stream, TextureStore store, TextureTexels texels) {
    this.device = device;
    this.stream = stream;
    this.store = store;
    this.compressed = texels.compressed;
  }

  /** Whether the device's fallbacks have left the two ends with texels or blocks of one size. */
  public boolean isPossible() {
    return blockBytes(source) == blockBytes(destination);
  }

  private static int blockBytes(End end) {
    return (end.plane.format.isCompressed() ? end.plane.format.preferred : end.plane.view)
        .blockBytes();
  }

  /** Copies between two boxes with the same number of blocks. */
  public void copy() {
    ImageDesc first = source.plane.image().desc;
    ImageDesc second = destination.plane.image().desc;
    int aspects = source.plane.format.base.aspects();
    if (overlaps() && first.samples() > 1) {
      // GL leaves the result undefined, and Vulkan has no way to do it.
      return;
    }
    if (overlaps()
        || decoded(source) != null
        || decoded(destination) != null
        || first.format().isCompressed() != second.format().isCompressed()
        || (first.type() == ImageType.TYPE_1D) != (second.type() == ImageType.TYPE_1D)) {
      for (int rest = aspects; rest != 0; rest &= rest - 1) {
        copyThroughBuffer(Integer.lowestOneBit(rest));
      }
    } else {
      stream.transfers.copy(region(source, aspects, from), region(destination, aspects, to));
    }
  }

  private boolean overlaps() {
    Box one = source.box;
    Box other = destination.box;
    return source.plane.image() == destination.plane.image()
        && source.plane.level == destination.plane.level
        && Math.abs(one.x - other.x) < one.width
        && Math.abs(one.y - other.y) < one.height
        && Math.abs(source.plane.layer + one.z - destination.plane.layer - other.z) < one.depth;
  }

  private void copyThroughBuffer(int aspect) {
    InternalFormat format = source.plane.format;
    Box box = source.box;
    long bytes =
        format.isCompressed()
            ? format.compressedBytes(box.width, box.height, box.depth)
            : (long) source.plane.view.copyBytes(aspect) * box.width * box.height * box.depth;
    TextureImage read = decoded(source);
    TextureImage written = decoded(destination);
    Buffer buffer =
        device.createUnfilledBuffer(
            bytes, read != null || written != null ? BufferKind.READBACK : BufferKind.DEVICE);
    try {
      if (read != null) {
        compressed.readBlocks(
            read, source.plane, box, CompressedTexels.tight(blocks, read, box, buffer.address()));
        buffer.flush(0, bytes);
      } else {
        stream.transfers.copy(region(source, aspect, from), buffer, 0, 0, 0);
      }
      if (written != null) {
        stream.awaitWrites(buffer);
        buffer.invalidate(0, bytes);
        compressed.writeBlocks(
            written,
            destination.plane,
            destination.box,
            CompressedTexels.tight(blocks, written, destination.box, buffer.address()));
      } else {
        stream.transfers.copy(buffer, 0, 0, 0, region(destination, aspect, to));
      }
    } finally {
      buffer.release();
    }
  }

  /** The end's image, if its blocks are on the host. */
  private @Nullable TextureImage decoded(End end) {
    return end.image != null && store.isDecoded(end.image) ? end.image : null;
  }

  private static Region region(End end, int aspects, Region region) {
    Box box = end.box;
    return end.plane.box(region, aspects, box.x, box.y, box.z, box.width, box.height, box.depth);
  }
}
