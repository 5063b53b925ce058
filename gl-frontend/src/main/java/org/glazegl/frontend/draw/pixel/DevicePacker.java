package org.glazegl.frontend.draw.pixel;

import java.util.Objects;
import org.glazegl.frontend.draw.blit.Painter;
import org.glazegl.frontend.draw.blit.Plane;
import org.glazegl.frontend.draw.blit.ScratchPlane;
import org.glazegl.frontend.draw.blit.Stretch;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.pixel.PixelConverter;
import org.glazegl.frontend.state.pixel.PixelEncoder;
import org.glazegl.frontend.state.pixel.PixelImage;
import org.glazegl.frontend.state.pixel.PixelKind;
import org.glazegl.frontend.state.pixel.PixelLayout;
import org.glazegl.frontend.state.pixel.PixelType;
import org.glazegl.frontend.state.pixel.Role;
import org.glazegl.vk.Device;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.command.Region;
import org.glazegl.vk.device.FormatUse;
import org.glazegl.vk.resource.Buffer;
import org.glazegl.vk.type.Aspect;
import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.Swizzle;
import org.jspecify.annotations.Nullable;

/**
 * Packs pixels into a pixel buffer on the device. Texels that are not already in the program's
 * layout are first drawn into a scratch image that has it; a layout that no format has, such as
 * three bytes, is drawn as single channels side by side.
 */
final class DevicePacker {
  private static final Swizzle[] CHANNELS = {Swizzle.R, Swizzle.G, Swizzle.B, Swizzle.A};

  private final Device device;
  private final CommandStream stream;
  private final Painter painter;
  private final ScratchPlane scratch;
  private final Plane slice = new Plane();
  private final Region region = new Region();
  private final Stretch area = new Stretch();

  DevicePacker(Device device, CommandStream stream, Painter painter) {
    this.device = device;
    this.stream = stream;
    this.painter = painter;
    scratch = new ScratchPlane(device);
  }

  /**
   * The storage of an image's pixel buffer, if Vulkan can copy texels of this size where the image
   * lies in it.
   */
  static @Nullable Buffer storageOf(PixelImage image, int texelBytes, int aspect) {
    boolean copies =
        !image.swapBytes
            && image.address % (aspect == Aspect.COLOR ? texelBytes : 4) == 0
            && image.rowPitch % texelBytes == 0
            && image.rowPitch >= image.layout.rowBytes(image.width)
            && image.rowPitch <= Integer.MAX_VALUE
            && (image.depth == 1 || image.imagePitch >= image.rowPitch * image.height);
    return copies && image.buffer != null ? image.buffer.storage : null;
  }

  static int rowLength(PixelImage image, int texelBytes) {
    return (int) (image.rowPitch / texelBytes);
  }

  static int imageHeight(PixelImage image) {
    return image.depth == 1 ? 0 : (int) (image.imagePitch / image.rowPitch);
  }

  /** Records the packing of one aspect, or returns false if only the host can do it. */
  boolean pack(Plane source, int aspect, int x, int y, int z, PixelImage target, int flags) {
    PixelLayout stored = PixelLayout.stored(source.view, aspect, source.format.base.channelMask);
    Buffer storage = storageOf(target, stored.bytes, aspect);
    if (storage != null && PixelConverter.isCopy(stored, target.layout, flags)) {
      source.box(region, aspect, x, y, z, target.width, target.height, target.depth);
      stream.transfers.copy(
          region, storage, target.address, rowLength(target, stored.bytes), imageHeight(target));
    } else if (!convert(source, aspect, x, y, z, target, flags)) {
      return false;
    }
    Objects.requireNonNull(target.buffer).deviceWrites();
    return true;
  }

  private boolean convert(
      Plane source, int aspect, int x, int y, int z, PixelImage target, int flags) {
    PixelLayout layout = target.layout;
    int across =
        layout.elementCount() == 4 && target.address % layout.bytes == 0
            ? 1
            : layout.elementCount();
    Format format = carrier(layout.elementType(), layout.elementCount() > across);
    int width = target.width * across;
    if (format == null
        || (layout.kind != PixelKind.COLOR && layout.kind != PixelKind.DEPTH)
        || (layout.hasLuminance() && (flags & PixelEncoder.SUM_LUMINANCE) != 0)
        || width > device.capabilities().limits.maxFramebufferWidth
        || !device.capabilities().supports(format, FormatUse.ATTACHMENT)) {
      return false;
    }
    Buffer storage = storageOf(target, format.blockBytes(), Aspect.COLOR);
    if (storage == null) {
      return false;
    }
    int swizzle =
        Swizzle.pack(
            element(source, layout, 0),
            element(source, layout, 1),
            element(source, layout, 2),
            element(source, layout, 3));
    Plane packed = scratch.take(InternalFormat.RGBA, format, width, target.height, 1);
    slice.set(source).convertingSrgb(false);
    for (int i = 0; i < target.depth; i++) {
      slice.layer = source.layer + z + i;
      painter
          .into(packed, false)
          .colorsFrom(slice, aspect, swizzle, false, 1)
          .clamped((flags & PixelEncoder.CLAMP) != 0);
      if (across > 1) {
        painter.spread(across);
      }
      painter.draw(area.shift(x, y, 0, 0, width, target.height));
      packed.box(region, Aspect.COLOR, 0, 0, 0, width, target.height, 1);
      stream.transfers.copy(
          region, storage, target.row(0, i), rowLength(target, format.blockBytes()), 0);
    }
    return true;
  }

  private static Swizzle element(Plane source, PixelLayout layout, int element) {
    int component = element < layout.elementCount() ? layout.componentAt(element) : element;
    return source.format.base.stores(component)
        ? CHANNELS[component]
        : component == Role.ALPHA ? Swizzle.ONE : Swizzle.ZERO;
  }

  private static @Nullable Format carrier(PixelType type, boolean fourChannels) {
    return switch (type) {
      case UNSIGNED_BYTE -> fourChannels ? Format.R8G8B8A8_UNORM : Format.R8_UNORM;
      case UNSIGNED_SHORT -> fourChannels ? Format.R16G16B16A16_UNORM : Format.R16_UNORM;
      case HALF_FLOAT -> fourChannels ? Format.R16G16B16A16_SFLOAT : Format.R16_SFLOAT;
      case FLOAT -> fourChannels ? Format.R32G32B32A32_SFLOAT : Format.R32_SFLOAT;
      default -> null;
    };
  }

  void free() {
    scratch.free();
  }
}
