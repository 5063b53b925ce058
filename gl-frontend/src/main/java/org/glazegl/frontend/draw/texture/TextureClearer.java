package org.glazegl.frontend.draw.texture;

import static org.lwjgl.system.MemoryUtil.memCopy;
import static org.lwjgl.system.MemoryUtil.memGetByte;
import static org.lwjgl.system.MemoryUtil.memGetFloat;
import static org.lwjgl.system.MemoryUtil.memGetInt;

import java.util.Objects;
import org.glazegl.frontend.draw.blit.Painter;
import org.glazegl.frontend.draw.blit.Plane;
import org.glazegl.frontend.draw.pixel.PixelPath;
import org.glazegl.frontend.state.format.BaseFormat;
import org.glazegl.frontend.state.pixel.PixelEncoder;
import org.glazegl.frontend.state.pixel.PixelFormat;
import org.glazegl.frontend.state.pixel.PixelImage;
import org.glazegl.frontend.state.pixel.PixelLayout;
import org.glazegl.frontend.state.pixel.PixelType;
import org.glazegl.frontend.state.pixel.ScratchImage;
import org.glazegl.frontend.state.texture.Box;
import org.glazegl.frontend.state.texture.Texture;
import org.glazegl.frontend.state.texture.TextureImage;
import org.glazegl.vk.Device;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.device.Capabilities;
import org.glazegl.vk.device.FormatUse;
import org.glazegl.vk.type.Aspect;
import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.Numeric;

/**
 * Fills boxes of textures with one value: as attachments where the device can, and else by
 * uploading.
 */
public final class TextureClearer {
  private static final PixelLayout DEPTH =
      PixelLayout.client(PixelFormat.DEPTH_COMPONENT, PixelType.FLOAT);
  private static final PixelLayout STENCIL =
      PixelLayout.client(PixelFormat.STENCIL_INDEX, PixelType.UNSIGNED_BYTE);

  private final Capabilities device;
  private final CommandStream stream;
  private final TextureStore store;
  private final TextureTexels texels;
  private final PixelPath pixels;
  private final Painter painter;
  private final ScratchImage scratch = new ScratchImage();
  private final Plane plane = new Plane();
  private final Box part = new Box();

  public TextureClearer(
      Device device,
      CommandStream stream,
      TextureStore store,
      TextureTexels texels,
      PixelPath pixels,
      Painter painter) {
    this.device = device.capabilities();
    this.stream = stream;
    this.store = store;
    this.texels = texels;
    this.pixels = pixels;
    this.painter = painter;
  }

  /** Fills a box that is not empty with one pixel in host memory. */
  public void clear(Texture texture, int level, Box box, PixelImage value) {
    TextureImage first =
        Objects.requireNonNull(texture.image(box.firstFace(texture.target), level));
    if (first.border > 0 || !device.supports(store.formatOf(first), FormatUse.ATTACHMENT)) {
      texels.write(texture, level, box, repeat(value, box));
      return;
    }
    part.setStored(box, texture.target);
    int suspended = stream.suspend(CommandStream.CONDITION);
    try {
      for (int face = box.firstFace(texture.target); face < box.endFace(texture.target); face++) {
        store
            .plane(texture, Objects.requireNonNull(texture.image(face, level)), plane)
            .convertingSrgb(false);
        plane.layer += part.z;
        plane.layers = part.depth;
        painter.into(plane, false);
        clearAttachment(value);
      }
    } finally {
      stream.suspend(suspended);
    }
  }

  private void clearAttachment(PixelImage value) {
    BaseFormat base = plane.format.base;
    if (base.isColor()) {
      Numeric numeric = plane.view.numeric();
      Format words =
          numeric == Numeric.UINT
              ? Format.R32G32B32A32_UINT
              : numeric == Numeric.SINT ? Format.R32G32B32A32_SINT : Format.R32G32B32A32_SFLOAT;
      long color =
          convert(value, PixelLayout.stored(words, Aspect.COLOR, BaseFormat.RGBA.channelMask), 0);
      stream.target.clearColor(
          0,
          part.x,
          part.y,
          part.width,
          part.height,
          memGetInt(color),
          memGetInt(color + 4),
          memGetInt(color + 8),
          memGetInt(color + 12));
    } else {
      float depth = base.hasDepth() ? memGetFloat(convert(value, DEPTH, PixelEncoder.CLAMP)) : 0;
      int stencil = base.hasStencil() ? memGetByte(convert(value, STENCIL, 0)) & 0xFF : 0;
      stream.target.clearDepthStencil(
          base.aspects(), part.x, part.y, part.width, part.height, depth, stencil);
    }
  }

  private long convert(PixelImage value, PixelLayout layout, int flags) {
    PixelImage converted = scratch.take(layout, 1, 1, 1);
    pixels.convert(value, converted, flags);
    return converted.address;
  }

  /** An image of the box's size, whose rows are all the same memory. */
  private PixelImage repeat(PixelImage value, Box box) {
    PixelImage image = scratch.take(value.layout, box.width, 1, 1);
    for (long x = 0; x < box.width; x++) {
      memCopy(value.address, image.address + x * value.layout.bytes, value.layout.bytes);
    }
    image.height = box.height;
    image.depth = box.depth;
    image.rowPitch = 0;
    image.imagePitch = 0;
    return image;
  }

  public void free() {
    scratch.free();
  }
}
