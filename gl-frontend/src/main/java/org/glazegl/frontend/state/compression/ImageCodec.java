package org.glazegl.frontend.state.compression;

import static org.lwjgl.system.MemoryUtil.memGetByte;
import static org.lwjgl.system.MemoryUtil.memGetShort;
import static org.lwjgl.system.MemoryUtil.memPutByte;
import static org.lwjgl.system.MemoryUtil.memPutShort;

import org.glazegl.frontend.state.format.DeviceFormats;
import org.glazegl.frontend.state.pixel.PixelImage;
import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.Numeric;

/**
 * Converts whole images between one compressed format and {@link DeviceFormats#decoded}. Compressed
 * images have a row for each row of blocks. An instance serves one thread.
 */
public final class ImageCodec {
  private static final int EXTENT = BlockCodec.EXTENT;

  private final BlockCodec codec;
  private final int blockBytes;
  private final Format plain;
  private final int[] texels = new int[4 * BlockCodec.TEXELS];

  public ImageCodec(Format compressed) {
    codec = codecOf(compressed);
    blockBytes = compressed.blockBytes();
    plain = DeviceFormats.decoded(compressed);
  }

  private static BlockCodec codecOf(Format format) {
    boolean signed = format.numeric() == Numeric.SNORM || format.numeric() == Numeric.SFLOAT;
    return switch (format.linear()) {
      case BC1_RGB_UNORM_BLOCK -> new S3tcCodec(S3tcCodec.Alpha.NONE);
      case BC1_RGBA_UNORM_BLOCK -> new S3tcCodec(S3tcCodec.Alpha.CUTOUT);
      case BC2_UNORM_BLOCK -> new S3tcCodec(S3tcCodec.Alpha.EXPLICIT);
      case BC3_UNORM_BLOCK -> new S3tcCodec(S3tcCodec.Alpha.RAMP);
      case BC4_UNORM_BLOCK, BC4_SNORM_BLOCK, BC5_UNORM_BLOCK, BC5_SNORM_BLOCK ->
          new RampCodec(0, format.channels(), signed);
      case BC6H_UFLOAT_BLOCK, BC6H_SFLOAT_BLOCK -> new BptcFloatCodec(signed);
      case BC7_UNORM_BLOCK -> new BptcCodec();
      case ETC2_R8G8B8_UNORM_BLOCK -> new Etc2Codec(false, false);
      case ETC2_R8G8B8A1_UNORM_BLOCK -> new Etc2Codec(true, false);
      case ETC2_R8G8B8A8_UNORM_BLOCK -> new Etc2Codec(false, true);
      case EAC_R11_UNORM_BLOCK,
          EAC_R11_SNORM_BLOCK,
          EAC_R11G11_UNORM_BLOCK,
          EAC_R11G11_SNORM_BLOCK ->
          new EacCodec(signed ? EacCodec.Kind.SIGNED : EacCodec.Kind.UNSIGNED, format.channels());
      default -> throw new IllegalArgumentException(format + " is not compressed");
    };
  }

  /** Fills all of {@code pixels}, whose last blocks may be partial. */
  public void decode(PixelImage blocks, PixelImage pixels) {
    for (int z = 0; z < pixels.depth; z++) {
      for (int y = 0; y < pixels.height; y += EXTENT) {
        long block = blocks.row(y / EXTENT, z);
        for (int x = 0; x < pixels.width; x += EXTENT, block += blockBytes) {
          codec.decode(block, texels);
          for (int row = 0; row < Math.min(EXTENT, pixels.height - y); row++) {
            for (int column = 0; column < Math.min(EXTENT, pixels.width - x); column++) {
              store(EXTENT * row + column, address(pixels, x + column, y + row, z));
            }
          }
        }
      }
    }
  }

  /** Compresses all of {@code pixels}, repeating the last row and column to fill partial blocks. */
  public void encode(PixelImage pixels, PixelImage blocks) {
    for (int z = 0; z < pixels.depth; z++) {
      for (int y = 0; y < pixels.height; y += EXTENT) {
        long block = blocks.row(y / EXTENT, z);
        for (int x = 0; x < pixels.width; x += EXTENT, block += blockBytes) {
          for (int texel = 0; texel < BlockCodec.TEXELS; texel++) {
            load(
                texel,
                address(
                    pixels,
                    Math.min(x + texel % EXTENT, pixels.width - 1),
                    Math.min(y + texel / EXTENT, pixels.height - 1),
                    z));
          }
          codec.encode(texels, block);
        }
      }
    }
  }

  private long address(PixelImage pixels, int x, int y, int z) {
    return pixels.row(y, z) + (long) x * plain.blockBytes();
  }

  private void store(int texel, long address) {
    for (int channel = 0; channel < plain.channels(); channel++) {
      if (plain.bits(0) == Byte.SIZE) {
        memPutByte(address + channel, (byte) texels[4 * texel + channel]);
      } else {
        memPutShort(address + 2L * channel, (short) texels[4 * texel + channel]);
      }
    }
  }

  private void load(int texel, long address) {
    int mask = plain.numeric() == Numeric.SNORM ? -1 : (1 << plain.bits(0)) - 1;
    for (int channel = 0; channel < plain.channels(); channel++) {
      texels[4 * texel + channel] =
          mask
              & (plain.bits(0) == Byte.SIZE
                  ? memGetByte(address + channel)
                  : memGetShort(address + 2L * channel));
    }
  }
}
