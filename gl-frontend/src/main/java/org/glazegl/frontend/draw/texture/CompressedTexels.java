package org.glazegl.frontend.draw.texture;

import static org.lwjgl.system.MemoryUtil.memGetByte;
import static org.lwjgl.system.MemoryUtil.memPutByte;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.glazegl.frontend.draw.blit.Plane;
import org.glazegl.frontend.draw.pixel.PixelPath;
import org.glazegl.frontend.state.compression.ImageCodec;
import org.glazegl.frontend.state.format.DeviceFormats;
import org.glazegl.frontend.state.pixel.PixelImage;
import org.glazegl.frontend.state.pixel.PixelLayout;
import org.glazegl.frontend.state.pixel.PixelStore;
import org.glazegl.frontend.state.pixel.ScratchImage;
import org.glazegl.frontend.state.texture.Box;
import org.glazegl.frontend.state.texture.TextureImage;
import org.glazegl.frontend.state.texture.TextureStorage;
import org.glazegl.vk.Device;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.command.Region;
import org.glazegl.vk.resource.Buffer;
import org.glazegl.vk.resource.BufferKind;
import org.glazegl.vk.type.Aspect;
import org.glazegl.vk.type.Format;
import org.jspecify.annotations.Nullable;

/**
 * The texels of compressed images. Where the device lacks the format it gets decoded pixels, and
 * the blocks are kept on the host for programs that ask for them back. Boxes count stored layers.
 */
final class CompressedTexels {
  private static final int EXTENT = 4;

  private final Device device;
  private final CommandStream stream;
  private final TextureStore store;
  private final PixelPath pixels;
  private final Map<Format, ImageCodec> codecs = new EnumMap<>(Format.class);
  private final ScratchImage plain = new ScratchImage();
  private final ScratchImage packed = new ScratchImage();
  private final PixelImage encoded = new PixelImage();
  private final PixelImage staged = new PixelImage();
  private final Region region = new Region();
  private final Box covering = new Box();

  CompressedTexels(Device device, CommandStream stream, TextureStore store, PixelPath pixels) {
    this.device = device;
    this.stream = stream;
    this.store = store;
    this.pixels = pixels;
  }

  /** The box must start on a block, and end on one or at the image's edge. */
  void writePixels(TextureImage image, Plane plane, Box box, PixelImage source) {
    PixelImage texels = plainImage(image, box);
    pixels.convert(source, texels, 0);
    PixelImage blocks = blockImage(image, box);
    codec(image).encode(texels, blocks);
    writeBlocks(image, plane, box, blocks);
  }

  void readPixels(TextureImage image, Plane plane, Box box, PixelImage target) {
    if (store.isDecoded(image)) {
      pixels.download(plane, box.x, box.y, box.z, target, 0);
      return;
    }
    int left = box.x % EXTENT;
    int bottom = box.y % EXTENT;
    covering
        .set(
            box.x - left,
            box.y - bottom,
            box.z,
            roundUp(left + box.width),
            roundUp(bottom + box.height),
            box.depth)
        .clip(image.width, image.height, image.depth);
    PixelImage blocks = blockImage(image, covering);
    readBlocks(image, plane, covering, blocks);
    PixelImage texels = plainImage(image, covering);
    codec(image).decode(blocks, texels);
    pixels.convert(texels.crop(left, bottom, 0, box.width, box.height, box.depth), target, 0);
  }

  private static int roundUp(int texels) {
    return (texels + EXTENT - 1) / EXTENT * EXTENT;
  }

  void writeBlocks(TextureImage image, Plane plane, Box box, PixelImage source) {
    Buffer buffer = deviceBuffer(image, source);
    if (buffer != null) {
      stream.transfers.copy(buffer, source.address, 0, 0, region(plane, box));
      return;
    }
    PixelImage blocks = pixels.readable(source);
    if (store.isDecoded(image)) {
      copyKept(image, box, blocks, true);
      PixelImage texels = plainImage(image, box);
      codec(image).decode(blocks, texels);
      pixels.upload(texels, plane, box.x, box.y, box.z);
    } else {
      pixels.convert(
          blocks, tight(staged, image, box, stream.transfers.stage(region(plane, box))), 0);
    }
  }

  void readBlocks(TextureImage image, Plane plane, Box box, PixelImage target) {
    Buffer buffer = deviceBuffer(image, target);
    if (buffer != null) {
      stream.transfers.copy(region(plane, box), buffer, target.address, 0, 0);
      Objects.requireNonNull(target.buffer).deviceWrites();
    } else if (store.isDecoded(image)) {
      copyKept(image, box, pixels.writable(target), false);
      pixels.written(target);
    } else {
      Buffer readback = device.createUnfilledBuffer(target.tightBytes(), BufferKind.READBACK);
      try {
        stream.transfers.copy(region(plane, box), readback, 0, 0, 0);
        stream.awaitWrites(readback);
        readback.invalidate(0, readback.size());
        pixels.convert(tight(staged, image, box, readback.address()), target, 0);
      } finally {
        readback.release();
      }
    }
  }

  /**
   * The storage of the pixel buffer that holds the blocks, if the device can copy them as they lie.
   */
  private @Nullable Buffer deviceBuffer(TextureImage image, PixelImage blocks) {
    boolean direct =
        !store.isDecoded(image)
            && blocks.span() == blocks.tightBytes()
            && blocks.address % image.format.texelBytes() == 0;
    return blocks.buffer != null && direct ? blocks.buffer.storage : null;
  }

  /** Copies blocks to or from those that are kept beside a decoded image. */
  private static void copyKept(TextureImage image, Box box, PixelImage blocks, boolean keeps) {
    TextureStorage storage = Objects.requireNonNull(image.storage);
    int pitch = (int) image.format.compressedBytes(image.width, 1, 1);
    int start = box.y / EXTENT * pitch + box.x / EXTENT * image.format.texelBytes();
    for (int z = 0; z < blocks.depth; z++) {
      byte[] kept =
          storage.blocks(
              image.storedLevel,
              image.storedLayer + box.z + z,
              (int) image.format.compressedBytes(image.width, image.height, 1));
      for (int y = 0; y < blocks.height; y++) {
        long row = blocks.row(y, z);
        for (int i = 0, at = start + y * pitch; i < blocks.width; i++, at++) {
          if (keeps) {
            kept[at] = memGetByte(row + i);
          } else {
            memPutByte(row + i, kept[at]);
          }
        }
      }
    }
  }

  private Region region(Plane plane, Box box) {
    return plane.box(region, Aspect.COLOR, box.x, box.y, box.z, box.width, box.height, box.depth);
  }

  private ImageCodec codec(TextureImage image) {
    return codecs.computeIfAbsent(image.format.preferred, ImageCodec::new);
  }

  private PixelImage plainImage(TextureImage image, Box box) {
    PixelLayout layout =
        PixelLayout.stored(
            DeviceFormats.decoded(image.format.preferred),
            Aspect.COLOR,
            image.format.base.channelMask);
    return plain.take(layout, box.width, box.height, box.depth);
  }

  private PixelImage blockImage(TextureImage image, Box box) {
    return tight(
        encoded,
        image,
        box,
        packed.take(image.format.compressedBytes(box.width, box.height, box.depth)));
  }

  static PixelImage tight(PixelImage view, TextureImage image, Box box, long address) {
    return PixelStore.tightBlocks(
        view, address, image.format.texelBytes(), box.width, box.height, box.depth);
  }

  void free() {
    plain.free();
    packed.free();
  }
}
