package org.glazegl.vk.type;

import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VK13;

/** The layout of a texel or vertex attribute. Whether a device supports one is a capability. */
public enum Format {
  R4G4B4A4_UNORM_PACK16(VK10.VK_FORMAT_R4G4B4A4_UNORM_PACK16, 2, Numeric.UNORM, 4, 4, 4, 4),
  B4G4R4A4_UNORM_PACK16(VK10.VK_FORMAT_B4G4R4A4_UNORM_PACK16, 2, Numeric.UNORM, 4, 4, 4, 4),
  R5G6B5_UNORM_PACK16(VK10.VK_FORMAT_R5G6B5_UNORM_PACK16, 2, Numeric.UNORM, 5, 6, 5, 0),
  B5G6R5_UNORM_PACK16(VK10.VK_FORMAT_B5G6R5_UNORM_PACK16, 2, Numeric.UNORM, 5, 6, 5, 0),
  R5G5B5A1_UNORM_PACK16(VK10.VK_FORMAT_R5G5B5A1_UNORM_PACK16, 2, Numeric.UNORM, 5, 5, 5, 1),
  B5G5R5A1_UNORM_PACK16(VK10.VK_FORMAT_B5G5R5A1_UNORM_PACK16, 2, Numeric.UNORM, 5, 5, 5, 1),
  A1R5G5B5_UNORM_PACK16(VK10.VK_FORMAT_A1R5G5B5_UNORM_PACK16, 2, Numeric.UNORM, 5, 5, 5, 1),
  A4R4G4B4_UNORM_PACK16(VK13.VK_FORMAT_A4R4G4B4_UNORM_PACK16, 2, Numeric.UNORM, 4, 4, 4, 4),
  A4B4G4R4_UNORM_PACK16(VK13.VK_FORMAT_A4B4G4R4_UNORM_PACK16, 2, Numeric.UNORM, 4, 4, 4, 4),
  R8_UNORM(VK10.VK_FORMAT_R8_UNORM, 1, Numeric.UNORM, 8, 0, 0, 0),
  R8_SNORM(VK10.VK_FORMAT_R8_SNORM, 1, Numeric.SNORM, 8, 0, 0, 0),
  R8_USCALED(VK10.VK_FORMAT_R8_USCALED, 1, Numeric.USCALED, 8, 0, 0, 0),
  R8_SSCALED(VK10.VK_FORMAT_R8_SSCALED, 1, Numeric.SSCALED, 8, 0, 0, 0),
  R8_UINT(VK10.VK_FORMAT_R8_UINT, 1, Numeric.UINT, 8, 0, 0, 0),
  R8_SINT(VK10.VK_FORMAT_R8_SINT, 1, Numeric.SINT, 8, 0, 0, 0),
  R8_SRGB(VK10.VK_FORMAT_R8_SRGB, 1, Numeric.SRGB, 8, 0, 0, 0),
  R8G8_UNORM(VK10.VK_FORMAT_R8G8_UNORM, 2, Numeric.UNORM, 8, 8, 0, 0),
  R8G8_SNORM(VK10.VK_FORMAT_R8G8_SNORM, 2, Numeric.SNORM, 8, 8, 0, 0),
  R8G8_USCALED(VK10.VK_FORMAT_R8G8_USCALED, 2, Numeric.USCALED, 8, 8, 0, 0),
  R8G8_SSCALED(VK10.VK_FORMAT_R8G8_SSCALED, 2, Numeric.SSCALED, 8, 8, 0, 0),
  R8G8_UINT(VK10.VK_FORMAT_R8G8_UINT, 2, Numeric.UINT, 8, 8, 0, 0),
  R8G8_SINT(VK10.VK_FORMAT_R8G8_SINT, 2, Numeric.SINT, 8, 8, 0, 0),
  R8G8_SRGB(VK10.VK_FORMAT_R8G8_SRGB, 2, Numeric.SRGB, 8, 8, 0, 0),
  R8G8B8_UNORM(VK10.VK_FORMAT_R8G8B8_UNORM, 3, Numeric.UNORM, 8, 8, 8, 0),
  R8G8B8_SNORM(VK10.VK_FORMAT_R8G8B8_SNORM, 3, Numeric.SNORM, 8, 8, 8, 0),
  R8G8B8_USCALED(VK10.VK_FORMAT_R8G8B8_USCALED, 3, Numeric.USCALED, 8, 8, 8, 0),
  R8G8B8_SSCALED(VK10.VK_FORMAT_R8G8B8_SSCALED, 3, Numeric.SSCALED, 8, 8, 8, 0),
  R8G8B8_UINT(VK10.VK_FORMAT_R8G8B8_UINT, 3, Numeric.UINT, 8, 8, 8, 0),
  R8G8B8_SINT(VK10.VK_FORMAT_R8G8B8_SINT, 3, Numeric.SINT, 8, 8, 8, 0),
  R8G8B8_SRGB(VK10.VK_FORMAT_R8G8B8_SRGB, 3, Numeric.SRGB, 8, 8, 8, 0),
  R8G8B8A8_UNORM(VK10.VK_FORMAT_R8G8B8A8_UNORM, 4, Numeric.UNORM, 8, 8, 8, 8),
  R8G8B8A8_SNORM(VK10.VK_FORMAT_R8G8B8A8_SNORM, 4, Numeric.SNORM, 8, 8, 8, 8),
  R8G8B8A8_USCALED(VK10.VK_FORMAT_R8G8B8A8_USCALED, 4, Numeric.USCALED, 8, 8, 8, 8),
  R8G8B8A8_SSCALED(VK10.VK_FORMAT_R8G8B8A8_SSCALED, 4, Numeric.SSCALED, 8, 8, 8, 8),
  R8G8B8A8_UINT(VK10.VK_FORMAT_R8G8B8A8_UINT, 4, Numeric.UINT, 8, 8, 8, 8),
  R8G8B8A8_SINT(VK10.VK_FORMAT_R8G8B8A8_SINT, 4, Numeric.SINT, 8, 8, 8, 8),
  R8G8B8A8_SRGB(VK10.VK_FORMAT_R8G8B8A8_SRGB, 4, Numeric.SRGB, 8, 8, 8, 8),
  B8G8R8A8_UNORM(VK10.VK_FORMAT_B8G8R8A8_UNORM, 4, Numeric.UNORM, 8, 8, 8, 8),
  B8G8R8A8_SRGB(VK10.VK_FORMAT_B8G8R8A8_SRGB, 4, Numeric.SRGB, 8, 8, 8, 8),
  A2R10G10B10_UNORM_PACK32(
      VK10.VK_FORMAT_A2R10G10B10_UNORM_PACK32, 4, Numeric.UNORM, 10, 10, 10, 2),
  A2R10G10B10_SNORM_PACK32(
      VK10.VK_FORMAT_A2R10G10B10_SNORM_PACK32, 4, Numeric.SNORM, 10, 10, 10, 2),
  A2R10G10B10_USCALED_PACK32(
      VK10.VK_FORMAT_A2R10G10B10_USCALED_PACK32, 4, Numeric.USCALED, 10, 10, 10, 2),
  A2R10G10B10_SSCALED_PACK32(
      VK10.VK_FORMAT_A2R10G10B10_SSCALED_PACK32, 4, Numeric.SSCALED, 10, 10, 10, 2),
  A2R10G10B10_UINT_PACK32(VK10.VK_FORMAT_A2R10G10B10_UINT_PACK32, 4, Numeric.UINT, 10, 10, 10, 2),
  A2R10G10B10_SINT_PACK32(VK10.VK_FORMAT_A2R10G10B10_SINT_PACK32, 4, Numeric.SINT, 10, 10, 10, 2),
  A2B10G10R10_UNORM_PACK32(
      VK10.VK_FORMAT_A2B10G10R10_UNORM_PACK32, 4, Numeric.UNORM, 10, 10, 10, 2),
  A2B10G10R10_SNORM_PACK32(
      VK10.VK_FORMAT_A2B10G10R10_SNORM_PACK32, 4, Numeric.SNORM, 10, 10, 10, 2),
  A2B10G10R10_USCALED_PACK32(
      VK10.VK_FORMAT_A2B10G10R10_USCALED_PACK32, 4, Numeric.USCALED, 10, 10, 10, 2),
  A2B10G10R10_SSCALED_PACK32(
      VK10.VK_FORMAT_A2B10G10R10_SSCALED_PACK32, 4, Numeric.SSCALED, 10, 10, 10, 2),
  A2B10G10R10_UINT_PACK32(VK10.VK_FORMAT_A2B10G10R10_UINT_PACK32, 4, Numeric.UINT, 10, 10, 10, 2),
  A2B10G10R10_SINT_PACK32(VK10.VK_FORMAT_A2B10G10R10_SINT_PACK32, 4, Numeric.SINT, 10, 10, 10, 2),
  R16_UNORM(VK10.VK_FORMAT_R16_UNORM, 2, Numeric.UNORM, 16, 0, 0, 0),
  R16_SNORM(VK10.VK_FORMAT_R16_SNORM, 2, Numeric.SNORM, 16, 0, 0, 0),
  R16_USCALED(VK10.VK_FORMAT_R16_USCALED, 2, Numeric.USCALED, 16, 0, 0, 0),
  R16_SSCALED(VK10.VK_FORMAT_R16_SSCALED, 2, Numeric.SSCALED, 16, 0, 0, 0),
  R16_UINT(VK10.VK_FORMAT_R16_UINT, 2, Numeric.UINT, 16, 0, 0, 0),
  R16_SINT(VK10.VK_FORMAT_R16_SINT, 2, Numeric.SINT, 16, 0, 0, 0),
  R16_SFLOAT(VK10.VK_FORMAT_R16_SFLOAT, 2, Numeric.SFLOAT, 16, 0, 0, 0),
  R16G16_UNORM(VK10.VK_FORMAT_R16G16_UNORM, 4, Numeric.UNORM, 16, 16, 0, 0),
  R16G16_SNORM(VK10.VK_FORMAT_R16G16_SNORM, 4, Numeric.SNORM, 16, 16, 0, 0),
  R16G16_USCALED(VK10.VK_FORMAT_R16G16_USCALED, 4, Numeric.USCALED, 16, 16, 0, 0),
  R16G16_SSCALED(VK10.VK_FORMAT_R16G16_SSCALED, 4, Numeric.SSCALED, 16, 16, 0, 0),
  R16G16_UINT(VK10.VK_FORMAT_R16G16_UINT, 4, Numeric.UINT, 16, 16, 0, 0),
  R16G16_SINT(VK10.VK_FORMAT_R16G16_SINT, 4, Numeric.SINT, 16, 16, 0, 0),
  R16G16_SFLOAT(VK10.VK_FORMAT_R16G16_SFLOAT, 4, Numeric.SFLOAT, 16, 16, 0, 0),
  R16G16B16_UNORM(VK10.VK_FORMAT_R16G16B16_UNORM, 6, Numeric.UNORM, 16, 16, 16, 0),
  R16G16B16_SNORM(VK10.VK_FORMAT_R16G16B16_SNORM, 6, Numeric.SNORM, 16, 16, 16, 0),
  R16G16B16_USCALED(VK10.VK_FORMAT_R16G16B16_USCALED, 6, Numeric.USCALED, 16, 16, 16, 0),
  R16G16B16_SSCALED(VK10.VK_FORMAT_R16G16B16_SSCALED, 6, Numeric.SSCALED, 16, 16, 16, 0),
  R16G16B16_UINT(VK10.VK_FORMAT_R16G16B16_UINT, 6, Numeric.UINT, 16, 16, 16, 0),
  R16G16B16_SINT(VK10.VK_FORMAT_R16G16B16_SINT, 6, Numeric.SINT, 16, 16, 16, 0),
  R16G16B16_SFLOAT(VK10.VK_FORMAT_R16G16B16_SFLOAT, 6, Numeric.SFLOAT, 16, 16, 16, 0),
  R16G16B16A16_UNORM(VK10.VK_FORMAT_R16G16B16A16_UNORM, 8, Numeric.UNORM, 16, 16, 16, 16),
  R16G16B16A16_SNORM(VK10.VK_FORMAT_R16G16B16A16_SNORM, 8, Numeric.SNORM, 16, 16, 16, 16),
  R16G16B16A16_USCALED(VK10.VK_FORMAT_R16G16B16A16_USCALED, 8, Numeric.USCALED, 16, 16, 16, 16),
  R16G16B16A16_SSCALED(VK10.VK_FORMAT_R16G16B16A16_SSCALED, 8, Numeric.SSCALED, 16, 16, 16, 16),
  R16G16B16A16_UINT(VK10.VK_FORMAT_R16G16B16A16_UINT, 8, Numeric.UINT, 16, 16, 16, 16),
  R16G16B16A16_SINT(VK10.VK_FORMAT_R16G16B16A16_SINT, 8, Numeric.SINT, 16, 16, 16, 16),
  R16G16B16A16_SFLOAT(VK10.VK_FORMAT_R16G16B16A16_SFLOAT, 8, Numeric.SFLOAT, 16, 16, 16, 16),
  R32_UINT(VK10.VK_FORMAT_R32_UINT, 4, Numeric.UINT, 32, 0, 0, 0),
  R32_SINT(VK10.VK_FORMAT_R32_SINT, 4, Numeric.SINT, 32, 0, 0, 0),
  R32_SFLOAT(VK10.VK_FORMAT_R32_SFLOAT, 4, Numeric.SFLOAT, 32, 0, 0, 0),
  R32G32_UINT(VK10.VK_FORMAT_R32G32_UINT, 8, Numeric.UINT, 32, 32, 0, 0),
  R32G32_SINT(VK10.VK_FORMAT_R32G32_SINT, 8, Numeric.SINT, 32, 32, 0, 0),
  R32G32_SFLOAT(VK10.VK_FORMAT_R32G32_SFLOAT, 8, Numeric.SFLOAT, 32, 32, 0, 0),
  R32G32B32_UINT(VK10.VK_FORMAT_R32G32B32_UINT, 12, Numeric.UINT, 32, 32, 32, 0),
  R32G32B32_SINT(VK10.VK_FORMAT_R32G32B32_SINT, 12, Numeric.SINT, 32, 32, 32, 0),
  R32G32B32_SFLOAT(VK10.VK_FORMAT_R32G32B32_SFLOAT, 12, Numeric.SFLOAT, 32, 32, 32, 0),
  R32G32B32A32_UINT(VK10.VK_FORMAT_R32G32B32A32_UINT, 16, Numeric.UINT, 32, 32, 32, 32),
  R32G32B32A32_SINT(VK10.VK_FORMAT_R32G32B32A32_SINT, 16, Numeric.SINT, 32, 32, 32, 32),
  R32G32B32A32_SFLOAT(VK10.VK_FORMAT_R32G32B32A32_SFLOAT, 16, Numeric.SFLOAT, 32, 32, 32, 32),
  R64_SFLOAT(VK10.VK_FORMAT_R64_SFLOAT, 8, Numeric.SFLOAT, 64, 0, 0, 0),
  R64G64_SFLOAT(VK10.VK_FORMAT_R64G64_SFLOAT, 16, Numeric.SFLOAT, 64, 64, 0, 0),
  R64G64B64_SFLOAT(VK10.VK_FORMAT_R64G64B64_SFLOAT, 24, Numeric.SFLOAT, 64, 64, 64, 0),
  R64G64B64A64_SFLOAT(VK10.VK_FORMAT_R64G64B64A64_SFLOAT, 32, Numeric.SFLOAT, 64, 64, 64, 64),
  B10G11R11_UFLOAT_PACK32(VK10.VK_FORMAT_B10G11R11_UFLOAT_PACK32, 4, Numeric.UFLOAT, 11, 11, 10, 0),
  E5B9G9R9_UFLOAT_PACK32(VK10.VK_FORMAT_E5B9G9R9_UFLOAT_PACK32, 4, Numeric.UFLOAT, 9, 9, 9, 0),
  D16_UNORM(VK10.VK_FORMAT_D16_UNORM, 2, Numeric.UNORM, 16, 0),
  X8_D24_UNORM_PACK32(VK10.VK_FORMAT_X8_D24_UNORM_PACK32, 4, Numeric.UNORM, 24, 0),
  D32_SFLOAT(VK10.VK_FORMAT_D32_SFLOAT, 4, Numeric.SFLOAT, 32, 0),
  S8_UINT(VK10.VK_FORMAT_S8_UINT, 1, Numeric.UINT, 0, 8),
  D16_UNORM_S8_UINT(VK10.VK_FORMAT_D16_UNORM_S8_UINT, 3, Numeric.UNORM, 16, 8),
  D24_UNORM_S8_UINT(VK10.VK_FORMAT_D24_UNORM_S8_UINT, 4, Numeric.UNORM, 24, 8),
  D32_SFLOAT_S8_UINT(VK10.VK_FORMAT_D32_SFLOAT_S8_UINT, 5, Numeric.SFLOAT, 32, 8),
  BC1_RGB_UNORM_BLOCK(VK10.VK_FORMAT_BC1_RGB_UNORM_BLOCK, 8, Numeric.UNORM, 3),
  BC1_RGB_SRGB_BLOCK(VK10.VK_FORMAT_BC1_RGB_SRGB_BLOCK, 8, Numeric.SRGB, 3),
  BC1_RGBA_UNORM_BLOCK(VK10.VK_FORMAT_BC1_RGBA_UNORM_BLOCK, 8, Numeric.UNORM, 4),
  BC1_RGBA_SRGB_BLOCK(VK10.VK_FORMAT_BC1_RGBA_SRGB_BLOCK, 8, Numeric.SRGB, 4),
  BC2_UNORM_BLOCK(VK10.VK_FORMAT_BC2_UNORM_BLOCK, 16, Numeric.UNORM, 4),
  BC2_SRGB_BLOCK(VK10.VK_FORMAT_BC2_SRGB_BLOCK, 16, Numeric.SRGB, 4),
  BC3_UNORM_BLOCK(VK10.VK_FORMAT_BC3_UNORM_BLOCK, 16, Numeric.UNORM, 4),
  BC3_SRGB_BLOCK(VK10.VK_FORMAT_BC3_SRGB_BLOCK, 16, Numeric.SRGB, 4),
  BC4_UNORM_BLOCK(VK10.VK_FORMAT_BC4_UNORM_BLOCK, 8, Numeric.UNORM, 1),
  BC4_SNORM_BLOCK(VK10.VK_FORMAT_BC4_SNORM_BLOCK, 8, Numeric.SNORM, 1),
  BC5_UNORM_BLOCK(VK10.VK_FORMAT_BC5_UNORM_BLOCK, 16, Numeric.UNORM, 2),
  BC5_SNORM_BLOCK(VK10.VK_FORMAT_BC5_SNORM_BLOCK, 16, Numeric.SNORM, 2),
  BC6H_UFLOAT_BLOCK(VK10.VK_FORMAT_BC6H_UFLOAT_BLOCK, 16, Numeric.UFLOAT, 3),
  BC6H_SFLOAT_BLOCK(VK10.VK_FORMAT_BC6H_SFLOAT_BLOCK, 16, Numeric.SFLOAT, 3),
  BC7_UNORM_BLOCK(VK10.VK_FORMAT_BC7_UNORM_BLOCK, 16, Numeric.UNORM, 4),
  BC7_SRGB_BLOCK(VK10.VK_FORMAT_BC7_SRGB_BLOCK, 16, Numeric.SRGB, 4),
  ETC2_R8G8B8_UNORM_BLOCK(VK10.VK_FORMAT_ETC2_R8G8B8_UNORM_BLOCK, 8, Numeric.UNORM, 3),
  ETC2_R8G8B8_SRGB_BLOCK(VK10.VK_FORMAT_ETC2_R8G8B8_SRGB_BLOCK, 8, Numeric.SRGB, 3),
  ETC2_R8G8B8A1_UNORM_BLOCK(VK10.VK_FORMAT_ETC2_R8G8B8A1_UNORM_BLOCK, 8, Numeric.UNORM, 4),
  ETC2_R8G8B8A1_SRGB_BLOCK(VK10.VK_FORMAT_ETC2_R8G8B8A1_SRGB_BLOCK, 8, Numeric.SRGB, 4),
  ETC2_R8G8B8A8_UNORM_BLOCK(VK10.VK_FORMAT_ETC2_R8G8B8A8_UNORM_BLOCK, 16, Numeric.UNORM, 4),
  ETC2_R8G8B8A8_SRGB_BLOCK(VK10.VK_FORMAT_ETC2_R8G8B8A8_SRGB_BLOCK, 16, Numeric.SRGB, 4),
  EAC_R11_UNORM_BLOCK(VK10.VK_FORMAT_EAC_R11_UNORM_BLOCK, 8, Numeric.UNORM, 1),
  EAC_R11_SNORM_BLOCK(VK10.VK_FORMAT_EAC_R11_SNORM_BLOCK, 8, Numeric.SNORM, 1),
  EAC_R11G11_UNORM_BLOCK(VK10.VK_FORMAT_EAC_R11G11_UNORM_BLOCK, 16, Numeric.UNORM, 2),
  EAC_R11G11_SNORM_BLOCK(VK10.VK_FORMAT_EAC_R11G11_SNORM_BLOCK, 16, Numeric.SNORM, 2);

  private static final int COMPRESSED_EXTENT = 4;
  private static final Format[] SRGB_TWINS = pairSrgbTwins();

  private final int code;
  private final int blockBytes;
  private final int blockExtent;
  private final Numeric numeric;
  private final int channels;
  private final int[] colorBits;
  private final int depthBits;
  private final int stencilBits;

  /** An uncompressed colour format. */
  Format(int code, int bytes, Numeric numeric, int red, int green, int blue, int alpha) {
    this(
        code,
        bytes,
        1,
        numeric,
        alpha > 0 ? 4 : blue > 0 ? 3 : green > 0 ? 2 : 1,
        new int[] {red, green, blue, alpha},
        0,
        0);
  }

  /** A depth or stencil format. */
  Format(int code, int bytes, Numeric numeric, int depth, int stencil) {
    this(code, bytes, 1, numeric, 0, new int[4], depth, stencil);
  }

  /** A block-compressed format. */
  Format(int code, int bytes, Numeric numeric, int channels) {
    this(code, bytes, COMPRESSED_EXTENT, numeric, channels, new int[4], 0, 0);
  }

  Format(
      int code,
      int blockBytes,
      int blockExtent,
      Numeric numeric,
      int channels,
      int[] colorBits,
      int depthBits,
      int stencilBits) {
    this.code = code;
    this.blockBytes = blockBytes;
    this.blockExtent = blockExtent;
    this.numeric = numeric;
    this.channels = channels;
    this.colorBits = colorBits;
    this.depthBits = depthBits;
    this.stencilBits = stencilBits;
  }

  /** The {@code VkFormat} value. */
  public int code() {
    return code;
  }

  /** The size of one texel, or of one block of a compressed format. */
  public int blockBytes() {
    return blockBytes;
  }

  /** The size of one block of a single aspect in a buffer copy; 24-bit depth takes four bytes. */
  public int copyBytes(int aspect) {
    return switch (aspect) {
      case Aspect.STENCIL -> 1;
      case Aspect.DEPTH -> depthBits == 16 ? 2 : 4;
      default -> blockBytes;
    };
  }

  /** The width and height of a block in texels: 4 when compressed, otherwise 1. */
  public int blockExtent() {
    return blockExtent;
  }

  public boolean isCompressed() {
    return blockExtent > 1;
  }

  /** The numeric class of the colour channels, or of depth where there is no colour. */
  public Numeric numeric() {
    return numeric;
  }

  /** The number of colour channels. */
  public int channels() {
    return channels;
  }

  /** The bits of red (0), green, blue or alpha (3); 0 when absent or compressed. */
  public int bits(int channel) {
    return colorBits[channel];
  }

  public int depthBits() {
    return depthBits;
  }

  public int stencilBits() {
    return stencilBits;
  }

  /** The {@link Aspect} bits that the format has. */
  public int aspects() {
    return channels > 0
        ? Aspect.COLOR
        : (depthBits > 0 ? Aspect.DEPTH : 0) | (stencilBits > 0 ? Aspect.STENCIL : 0);
  }

  /** The format with the same bits and no sRGB decoding; this one when it is not sRGB. */
  public Format linear() {
    return numeric == Numeric.SRGB ? SRGB_TWINS[ordinal()] : this;
  }

  /** The format with the same bits and sRGB decoding; this one when there is none. */
  public Format srgb() {
    return numeric == Numeric.SRGB ? this : SRGB_TWINS[ordinal()];
  }

  /** Pairs each sRGB format with the nearest unsigned normalised format declared before it. */
  private static Format[] pairSrgbTwins() {
    Format[] twins = values();
    Format linear = R8_UNORM;
    for (Format format : values()) {
      if (format.numeric == Numeric.UNORM) {
        linear = format;
      } else if (format.numeric == Numeric.SRGB) {
        twins[format.ordinal()] = linear;
        twins[linear.ordinal()] = format;
      }
    }
    return twins;
  }
}
