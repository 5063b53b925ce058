package org.glazegl.frontend.draw.pixel;

import static org.lwjgl.opengl.GL30.GL_UNSIGNED_NORMALIZED;
import static org.lwjgl.system.MemoryUtil.memCopy;

import org.glazegl.frontend.draw.blit.Painter;
import org.glazegl.frontend.draw.blit.Plane;
import org.glazegl.frontend.draw.buffer.BufferData;
import org.glazegl.frontend.state.buffer.BufferObject;
import org.glazegl.frontend.state.imaging.PixelTransfer;
import org.glazegl.frontend.state.pixel.PixelConverter;
import org.glazegl.frontend.state.pixel.PixelEncoder;
import org.glazegl.frontend.state.pixel.PixelFormat;
import org.glazegl.frontend.state.pixel.PixelImage;
import org.glazegl.frontend.state.pixel.PixelKind;
import org.glazegl.frontend.state.pixel.PixelLayout;
import org.glazegl.frontend.state.pixel.PixelType;
import org.glazegl.frontend.state.pixel.ScratchImage;
import org.glazegl.vk.Device;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.command.Region;
import org.glazegl.vk.resource.Buffer;
import org.glazegl.vk.resource.BufferKind;
import org.glazegl.vk.type.Aspect;

/** Moves pixels between host memory, pixel buffers and backend images. */
public final class PixelPath {
  /** The views that commands fill with the image that they read, and the one that they write. */
  public final PixelImage unpacking = new PixelImage();

  public final PixelImage packing = new PixelImage();

  private final Device device;
  private final CommandStream stream;
  private final BufferData buffers;
  private final PixelTransfer operations;
  private final DevicePacker packer;
  private final PixelConverter converter = new PixelConverter();
  private final ScratchImage pending = new ScratchImage();
  private final ScratchImage fetched = new ScratchImage();
  private final Region region = new Region();
  private final PixelImage input = new PixelImage();
  private final PixelImage output = new PixelImage();
  private final PixelImage texels = new PixelImage();
  private final PixelImage stencils = new PixelImage();

  public PixelPath(
      Device device,
      CommandStream stream,
      BufferData buffers,
      PixelTransfer operations,
      Painter painter) {
    this.device = device;
    this.stream = stream;
    this.buffers = buffers;
    this.operations = operations;
    packer = new DevicePacker(device, stream, painter);
  }

  /**
   * An image after the pixel transfer operations: itself if none applies. Convolution may shrink
   * it, and it has no data left if a histogram or minmax sink took it.
   *
   * @param dimensions 1 or 2 to choose the convolution filter; 3 for none
   */
  public PixelImage transfer(PixelImage source, int dimensions) {
    PixelKind kind = source.layout.kind;
    if (!operations.changes(kind, dimensions)) {
      return source;
    }
    if (!source.hasData()) {
      return source.setTight(
          source.layout,
          0,
          operations.resultWidth(kind, dimensions, source.width),
          operations.resultHeight(kind, dimensions, source.height),
          source.depth);
    }
    return operations.apply(readable(source), dimensions);
  }

  /** An image with data as host memory. For one in a pixel buffer this may wait for the device. */
  public PixelImage readable(PixelImage image) {
    BufferObject buffer = image.buffer;
    if (buffer == null) {
      return image;
    }
    input.set(image).address += buffers.readable(buffer);
    input.buffer = null;
    return input;
  }

  /** Host memory in which to write an image with data. {@link #written} must follow. */
  public PixelImage writable(PixelImage image) {
    BufferObject buffer = image.buffer;
    if (buffer == null) {
      return image;
    }
    long span = image.span();
    output.set(image).address = pending.take(span);
    output.buffer = null;
    if (span != image.tightBytes() || image.layout.type == PixelType.BITMAP) {
      memCopy(buffers.readable(buffer) + image.address, output.address, span);
    }
    return output;
  }

  public void written(PixelImage image) {
    if (image.buffer != null) {
      buffers.write(image.buffer, image.address, image.span(), output.address);
    }
  }

  /** Converts between images of one size, either of which may be in a pixel buffer. */
  public void convert(PixelImage source, PixelImage target, int flags) {
    if (source.hasData() && target.hasData()) {
      converter.convert(readable(source), writable(target), flags);
      written(target);
    }
  }

  /**
   * Writes an image to a box of a plane that is uncompressed and has one sample. Only the aspects
   * that both have change.
   */
  public void upload(PixelImage source, Plane target, int x, int y, int z) {
    int aspects = source.hasData() ? aspectsOf(source.layout.kind) & target.view.aspects() : 0;
    for (int rest = aspects; rest != 0; rest &= rest - 1) {
      int aspect = Integer.lowestOneBit(rest);
      PixelLayout stored = PixelLayout.stored(target.view, aspect, target.format.base.channelMask);
      // Floats that stand in for a fixed-point format, or hold depths, must stay within its range.
      boolean clamps =
          aspect == Aspect.DEPTH
              || (stored.type.isFloatingPoint()
                  && target.format.componentType() == GL_UNSIGNED_NORMALIZED);
      int flags = clamps ? PixelEncoder.CLAMP : 0;
      target.box(region, aspect, x, y, z, source.width, source.height, source.depth);
      Buffer storage = DevicePacker.storageOf(source, stored.bytes, aspect);
      if (storage != null && PixelConverter.isCopy(source.layout, stored, flags)) {
        stream.transfers.copy(
            storage,
            source.address,
            DevicePacker.rowLength(source, stored.bytes),
            DevicePacker.imageHeight(source),
            region);
      } else {
        PixelImage pixels = readable(source);
        converter.convert(
            pixels,
            texels.setTight(
                stored, stream.transfers.stage(region), source.width, source.height, source.depth),
            flags);
      }
    }
  }

  /**
   * Reads a box of a plane that is uncompressed and has one sample. Into a pixel buffer, the common
   * layouts never wait for the device.
   *
   * @param flags those of {@link PixelEncoder}
   */
  public void download(Plane source, int x, int y, int z, PixelImage target, int flags) {
    if (!target.hasData()) {
      return;
    }
    int aspects = aspectsOf(target.layout.kind);
    if (aspects != Aspect.DEPTH_STENCIL
        && target.buffer != null
        && packer.pack(source, aspects, x, y, z, target, flags)) {
      return;
    }
    Buffer first = readBack(source, Integer.lowestOneBit(aspects), x, y, z, target, texels);
    Buffer second = null;
    try {
      if (aspects == Aspect.DEPTH_STENCIL) {
        second = readBack(source, Aspect.STENCIL, x, y, z, target, stencils);
        await(second);
        await(first);
        converter.merge(texels, stencils, writable(target));
      } else {
        await(first);
        converter.convert(texels, writable(target), flags);
      }
      written(target);
    } finally {
      first.release();
      if (second != null) {
        second.release();
      }
    }
  }

  /**
   * Undefined host memory for a rectangle of a plane, in a layout that loses nothing. It is good
   * until the next call.
   */
  public PixelImage blank(Plane source, PixelKind kind, int width, int height) {
    int aspects = aspectsOf(kind);
    PixelLayout layout =
        aspects == Aspect.DEPTH_STENCIL
            ? PixelLayout.client(PixelFormat.DEPTH_STENCIL, PixelType.DOUBLE)
            : PixelLayout.stored(source.view, aspects, source.format.base.channelMask);
    return fetched.take(layout, width, height, 1);
  }

  private Buffer readBack(
      Plane source, int aspect, int x, int y, int z, PixelImage size, PixelImage view) {
    view.setTight(
        PixelLayout.stored(source.view, aspect, source.format.base.channelMask),
        0,
        size.width,
        size.height,
        size.depth);
    Buffer buffer = device.createUnfilledBuffer(view.tightBytes(), BufferKind.READBACK);
    view.address = buffer.address();
    stream.transfers.copy(
        source.box(region, aspect, x, y, z, size.width, size.height, size.depth), buffer, 0, 0, 0);
    return buffer;
  }

  private void await(Buffer buffer) {
    stream.awaitWrites(buffer);
    buffer.invalidate(0, buffer.size());
  }

  /** The {@link Aspect}s that hold such pixels. */
  public static int aspectsOf(PixelKind kind) {
    return kind.isColor()
        ? Aspect.COLOR
        : (kind.hasDepth() ? Aspect.DEPTH : 0) | (kind.hasStencil() ? Aspect.STENCIL : 0);
  }

  public void free() {
    packer.free();
    pending.free();
    fetched.free();
  }
}
