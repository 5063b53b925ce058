package org.glazegl.frontend.state.format;

import org.glazegl.vk.device.Capabilities;
import org.glazegl.vk.device.FormatUse;
import org.glazegl.vk.type.Aspect;
import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.ImageType;
import org.glazegl.vk.type.Numeric;
import org.jspecify.annotations.Nullable;

/**
 * The backend format that stores each internal format on one device: the one table of fallbacks.
 */
public final class DeviceFormats {
  private static final Format[] FORMATS = Format.values();

  private final Capabilities device;

  /** Filled as formats are first used. Threads that race store the same value. */
  private final @Nullable Format[] chosen = new Format[InternalFormat.values().length];

  public DeviceFormats(Capabilities device) {
    this.device = device;
  }

  /** The format of the images. It is uncompressed where the device lacks a compressed format. */
  public Format storage(InternalFormat format) {
    Format storage = chosen[format.ordinal()];
    if (storage == null) {
      storage = format.preferred;
      while (!isUsable(storage) && fallback(storage) != storage) {
        storage = fallback(storage);
      }
      chosen[format.ordinal()] = storage;
    }
    return storage;
  }

  /** The format of images of one type: devices may lack compressed 1D and 3D images. */
  public Format storage(InternalFormat format, ImageType type) {
    Format storage = storage(format);
    return storage.isCompressed() && !device.supports(storage, type) ? decoded(storage) : storage;
  }

  /** Whether the device can draw into it. */
  public boolean renderable(InternalFormat format) {
    return format.isRenderable() && device.supports(storage(format), FormatUse.ATTACHMENT);
  }

  /**
   * The sample counts that it can have, as a mask of the counts themselves; 0 if not renderable.
   */
  public int sampleCounts(InternalFormat format) {
    return renderable(format) ? device.sampleCounts(storage(format)) : 0;
  }

  /**
   * The least count above 1 that the format can have and that is at least {@code samples}; else 0.
   */
  public int roundUpSamples(InternalFormat format, int samples) {
    return leastCount(sampleCounts(format), samples);
  }

  /** Of a mask of sample counts, the least that is enough; else the greatest. */
  public static int nearestCount(int counts, int samples) {
    int enough = leastCount(counts, samples);
    return enough != 0 ? enough : Integer.highestOneBit(counts);
  }

  private static int leastCount(int counts, int samples) {
    int smaller = Integer.highestOneBit(Math.max(samples - 1, 1)) * 2 - 1;
    return Integer.lowestOneBit(counts & ~smaller);
  }

  /** The format with just the components that a buffer texture's texels have, in their order. */
  public static Format inBuffer(InternalFormat format) {
    Format storage = format.preferred;
    int channels = Integer.bitCount(format.base.channelMask);
    if (channels != storage.channels() && format.isBufferFormat()) {
      for (Format packed : FORMATS) {
        if (packed.channels() == channels
            && packed.bits(0) == storage.bits(0)
            && packed.numeric() == storage.numeric()) {
          return packed;
        }
      }
    }
    return storage;
  }

  /** The uncompressed format that holds every value of a compressed one. */
  public static Format decoded(Format compressed) {
    return switch (compressed) {
      case BC4_UNORM_BLOCK -> Format.R8_UNORM;
      case BC4_SNORM_BLOCK -> Format.R8_SNORM;
      case BC5_UNORM_BLOCK -> Format.R8G8_UNORM;
      case BC5_SNORM_BLOCK -> Format.R8G8_SNORM;
      case BC6H_UFLOAT_BLOCK, BC6H_SFLOAT_BLOCK -> Format.R16G16B16A16_SFLOAT;
      case EAC_R11_UNORM_BLOCK -> Format.R16_UNORM;
      case EAC_R11_SNORM_BLOCK -> Format.R16_SNORM;
      case EAC_R11G11_UNORM_BLOCK -> Format.R16G16_UNORM;
      case EAC_R11G11_SNORM_BLOCK -> Format.R16G16_SNORM;
      default ->
          compressed.numeric() == Numeric.SRGB ? Format.R8G8B8A8_SRGB : Format.R8G8B8A8_UNORM;
    };
  }

  private boolean isUsable(Format format) {
    return device.supports(format, FormatUse.SAMPLED)
        && (format.aspects() == Aspect.COLOR || device.supports(format, FormatUse.ATTACHMENT));
  }

  /** The next format to try, or the same one where Vulkan guarantees it. */
  private static Format fallback(Format format) {
    return switch (format) {
      case X8_D24_UNORM_PACK32 -> Format.D32_SFLOAT;
      case S8_UINT -> Format.D24_UNORM_S8_UINT;
      case D24_UNORM_S8_UINT -> Format.D32_SFLOAT_S8_UINT;
      case R16_UNORM, R16_SNORM -> Format.R32_SFLOAT;
      case R16G16_UNORM, R16G16_SNORM -> Format.R32G32_SFLOAT;
      case R16G16B16A16_UNORM, R16G16B16A16_SNORM -> Format.R32G32B32A32_SFLOAT;
      default -> format.isCompressed() ? decoded(format) : format;
    };
  }
}
