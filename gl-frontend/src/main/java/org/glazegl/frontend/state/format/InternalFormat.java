package org.glazegl.frontend.state.format;

import static org.lwjgl.opengl.ARBTextureFloat.GL_ALPHA16F_ARB;
import static org.lwjgl.opengl.ARBTextureFloat.GL_ALPHA32F_ARB;
import static org.lwjgl.opengl.ARBTextureFloat.GL_INTENSITY16F_ARB;
import static org.lwjgl.opengl.ARBTextureFloat.GL_INTENSITY32F_ARB;
import static org.lwjgl.opengl.ARBTextureFloat.GL_LUMINANCE16F_ARB;
import static org.lwjgl.opengl.ARBTextureFloat.GL_LUMINANCE32F_ARB;
import static org.lwjgl.opengl.ARBTextureFloat.GL_LUMINANCE_ALPHA16F_ARB;
import static org.lwjgl.opengl.ARBTextureFloat.GL_LUMINANCE_ALPHA32F_ARB;
import static org.lwjgl.opengl.EXTTextureCompressionS3TC.GL_COMPRESSED_RGBA_S3TC_DXT1_EXT;
import static org.lwjgl.opengl.EXTTextureCompressionS3TC.GL_COMPRESSED_RGBA_S3TC_DXT3_EXT;
import static org.lwjgl.opengl.EXTTextureCompressionS3TC.GL_COMPRESSED_RGBA_S3TC_DXT5_EXT;
import static org.lwjgl.opengl.EXTTextureCompressionS3TC.GL_COMPRESSED_RGB_S3TC_DXT1_EXT;
import static org.lwjgl.opengl.EXTTextureInteger.GL_ALPHA16I_EXT;
import static org.lwjgl.opengl.EXTTextureInteger.GL_ALPHA16UI_EXT;
import static org.lwjgl.opengl.EXTTextureInteger.GL_ALPHA32I_EXT;
import static org.lwjgl.opengl.EXTTextureInteger.GL_ALPHA32UI_EXT;
import static org.lwjgl.opengl.EXTTextureInteger.GL_ALPHA8I_EXT;
import static org.lwjgl.opengl.EXTTextureInteger.GL_ALPHA8UI_EXT;
import static org.lwjgl.opengl.EXTTextureInteger.GL_INTENSITY16I_EXT;
import static org.lwjgl.opengl.EXTTextureInteger.GL_INTENSITY16UI_EXT;
import static org.lwjgl.opengl.EXTTextureInteger.GL_INTENSITY32I_EXT;
import static org.lwjgl.opengl.EXTTextureInteger.GL_INTENSITY32UI_EXT;
import static org.lwjgl.opengl.EXTTextureInteger.GL_INTENSITY8I_EXT;
import static org.lwjgl.opengl.EXTTextureInteger.GL_INTENSITY8UI_EXT;
import static org.lwjgl.opengl.EXTTextureInteger.GL_LUMINANCE16I_EXT;
import static org.lwjgl.opengl.EXTTextureInteger.GL_LUMINANCE16UI_EXT;
import static org.lwjgl.opengl.EXTTextureInteger.GL_LUMINANCE32I_EXT;
import static org.lwjgl.opengl.EXTTextureInteger.GL_LUMINANCE32UI_EXT;
import static org.lwjgl.opengl.EXTTextureInteger.GL_LUMINANCE8I_EXT;
import static org.lwjgl.opengl.EXTTextureInteger.GL_LUMINANCE8UI_EXT;
import static org.lwjgl.opengl.EXTTextureInteger.GL_LUMINANCE_ALPHA16I_EXT;
import static org.lwjgl.opengl.EXTTextureInteger.GL_LUMINANCE_ALPHA16UI_EXT;
import static org.lwjgl.opengl.EXTTextureInteger.GL_LUMINANCE_ALPHA32I_EXT;
import static org.lwjgl.opengl.EXTTextureInteger.GL_LUMINANCE_ALPHA32UI_EXT;
import static org.lwjgl.opengl.EXTTextureInteger.GL_LUMINANCE_ALPHA8I_EXT;
import static org.lwjgl.opengl.EXTTextureInteger.GL_LUMINANCE_ALPHA8UI_EXT;
import static org.lwjgl.opengl.EXTTextureSRGB.GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT;
import static org.lwjgl.opengl.EXTTextureSRGB.GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT;
import static org.lwjgl.opengl.EXTTextureSRGB.GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT;
import static org.lwjgl.opengl.EXTTextureSRGB.GL_COMPRESSED_SRGB_S3TC_DXT1_EXT;
import static org.lwjgl.opengl.EXTTextureSnorm.GL_ALPHA16_SNORM;
import static org.lwjgl.opengl.EXTTextureSnorm.GL_ALPHA8_SNORM;
import static org.lwjgl.opengl.EXTTextureSnorm.GL_ALPHA_SNORM;
import static org.lwjgl.opengl.EXTTextureSnorm.GL_INTENSITY16_SNORM;
import static org.lwjgl.opengl.EXTTextureSnorm.GL_INTENSITY8_SNORM;
import static org.lwjgl.opengl.EXTTextureSnorm.GL_INTENSITY_SNORM;
import static org.lwjgl.opengl.EXTTextureSnorm.GL_LUMINANCE16_ALPHA16_SNORM;
import static org.lwjgl.opengl.EXTTextureSnorm.GL_LUMINANCE16_SNORM;
import static org.lwjgl.opengl.EXTTextureSnorm.GL_LUMINANCE8_ALPHA8_SNORM;
import static org.lwjgl.opengl.EXTTextureSnorm.GL_LUMINANCE8_SNORM;
import static org.lwjgl.opengl.EXTTextureSnorm.GL_LUMINANCE_ALPHA_SNORM;
import static org.lwjgl.opengl.EXTTextureSnorm.GL_LUMINANCE_SNORM;
import static org.lwjgl.opengl.EXTTextureSnorm.GL_RED_SNORM;
import static org.lwjgl.opengl.EXTTextureSnorm.GL_RGBA_SNORM;
import static org.lwjgl.opengl.EXTTextureSnorm.GL_RGB_SNORM;
import static org.lwjgl.opengl.EXTTextureSnorm.GL_RG_SNORM;
import static org.lwjgl.opengl.GL11.GL_ALPHA;
import static org.lwjgl.opengl.GL11.GL_ALPHA12;
import static org.lwjgl.opengl.GL11.GL_ALPHA16;
import static org.lwjgl.opengl.GL11.GL_ALPHA4;
import static org.lwjgl.opengl.GL11.GL_ALPHA8;
import static org.lwjgl.opengl.GL11.GL_DEPTH_COMPONENT;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_INT;
import static org.lwjgl.opengl.GL11.GL_INTENSITY;
import static org.lwjgl.opengl.GL11.GL_INTENSITY12;
import static org.lwjgl.opengl.GL11.GL_INTENSITY16;
import static org.lwjgl.opengl.GL11.GL_INTENSITY4;
import static org.lwjgl.opengl.GL11.GL_INTENSITY8;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE12;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE12_ALPHA12;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE12_ALPHA4;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE16;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE16_ALPHA16;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE4;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE4_ALPHA4;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE6_ALPHA2;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE8;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE8_ALPHA8;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE_ALPHA;
import static org.lwjgl.opengl.GL11.GL_NONE;
import static org.lwjgl.opengl.GL11.GL_R3_G3_B2;
import static org.lwjgl.opengl.GL11.GL_RED;
import static org.lwjgl.opengl.GL11.GL_RGB;
import static org.lwjgl.opengl.GL11.GL_RGB10;
import static org.lwjgl.opengl.GL11.GL_RGB10_A2;
import static org.lwjgl.opengl.GL11.GL_RGB12;
import static org.lwjgl.opengl.GL11.GL_RGB16;
import static org.lwjgl.opengl.GL11.GL_RGB4;
import static org.lwjgl.opengl.GL11.GL_RGB5;
import static org.lwjgl.opengl.GL11.GL_RGB5_A1;
import static org.lwjgl.opengl.GL11.GL_RGB8;
import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_RGBA12;
import static org.lwjgl.opengl.GL11.GL_RGBA16;
import static org.lwjgl.opengl.GL11.GL_RGBA2;
import static org.lwjgl.opengl.GL11.GL_RGBA4;
import static org.lwjgl.opengl.GL11.GL_RGBA8;
import static org.lwjgl.opengl.GL11.GL_STENCIL_INDEX;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL13.GL_COMPRESSED_ALPHA;
import static org.lwjgl.opengl.GL13.GL_COMPRESSED_INTENSITY;
import static org.lwjgl.opengl.GL13.GL_COMPRESSED_LUMINANCE;
import static org.lwjgl.opengl.GL13.GL_COMPRESSED_LUMINANCE_ALPHA;
import static org.lwjgl.opengl.GL13.GL_COMPRESSED_RGB;
import static org.lwjgl.opengl.GL13.GL_COMPRESSED_RGBA;
import static org.lwjgl.opengl.GL14.GL_DEPTH_COMPONENT16;
import static org.lwjgl.opengl.GL14.GL_DEPTH_COMPONENT24;
import static org.lwjgl.opengl.GL14.GL_DEPTH_COMPONENT32;
import static org.lwjgl.opengl.GL21.GL_COMPRESSED_SLUMINANCE;
import static org.lwjgl.opengl.GL21.GL_COMPRESSED_SLUMINANCE_ALPHA;
import static org.lwjgl.opengl.GL21.GL_COMPRESSED_SRGB;
import static org.lwjgl.opengl.GL21.GL_COMPRESSED_SRGB_ALPHA;
import static org.lwjgl.opengl.GL21.GL_SLUMINANCE;
import static org.lwjgl.opengl.GL21.GL_SLUMINANCE8;
import static org.lwjgl.opengl.GL21.GL_SLUMINANCE8_ALPHA8;
import static org.lwjgl.opengl.GL21.GL_SLUMINANCE_ALPHA;
import static org.lwjgl.opengl.GL21.GL_SRGB;
import static org.lwjgl.opengl.GL21.GL_SRGB8;
import static org.lwjgl.opengl.GL21.GL_SRGB8_ALPHA8;
import static org.lwjgl.opengl.GL21.GL_SRGB_ALPHA;
import static org.lwjgl.opengl.GL30.GL_COMPRESSED_RED;
import static org.lwjgl.opengl.GL30.GL_COMPRESSED_RED_RGTC1;
import static org.lwjgl.opengl.GL30.GL_COMPRESSED_RG;
import static org.lwjgl.opengl.GL30.GL_COMPRESSED_RG_RGTC2;
import static org.lwjgl.opengl.GL30.GL_COMPRESSED_SIGNED_RED_RGTC1;
import static org.lwjgl.opengl.GL30.GL_COMPRESSED_SIGNED_RG_RGTC2;
import static org.lwjgl.opengl.GL30.GL_DEPTH24_STENCIL8;
import static org.lwjgl.opengl.GL30.GL_DEPTH32F_STENCIL8;
import static org.lwjgl.opengl.GL30.GL_DEPTH_COMPONENT32F;
import static org.lwjgl.opengl.GL30.GL_DEPTH_STENCIL;
import static org.lwjgl.opengl.GL30.GL_R11F_G11F_B10F;
import static org.lwjgl.opengl.GL30.GL_R16;
import static org.lwjgl.opengl.GL30.GL_R16F;
import static org.lwjgl.opengl.GL30.GL_R16I;
import static org.lwjgl.opengl.GL30.GL_R16UI;
import static org.lwjgl.opengl.GL30.GL_R32F;
import static org.lwjgl.opengl.GL30.GL_R32I;
import static org.lwjgl.opengl.GL30.GL_R32UI;
import static org.lwjgl.opengl.GL30.GL_R8;
import static org.lwjgl.opengl.GL30.GL_R8I;
import static org.lwjgl.opengl.GL30.GL_R8UI;
import static org.lwjgl.opengl.GL30.GL_RG;
import static org.lwjgl.opengl.GL30.GL_RG16;
import static org.lwjgl.opengl.GL30.GL_RG16F;
import static org.lwjgl.opengl.GL30.GL_RG16I;
import static org.lwjgl.opengl.GL30.GL_RG16UI;
import static org.lwjgl.opengl.GL30.GL_RG32F;
import static org.lwjgl.opengl.GL30.GL_RG32I;
import static org.lwjgl.opengl.GL30.GL_RG32UI;
import static org.lwjgl.opengl.GL30.GL_RG8;
import static org.lwjgl.opengl.GL30.GL_RG8I;
import static org.lwjgl.opengl.GL30.GL_RG8UI;
import static org.lwjgl.opengl.GL30.GL_RGB16F;
import static org.lwjgl.opengl.GL30.GL_RGB16I;
import static org.lwjgl.opengl.GL30.GL_RGB16UI;
import static org.lwjgl.opengl.GL30.GL_RGB32F;
import static org.lwjgl.opengl.GL30.GL_RGB32I;
import static org.lwjgl.opengl.GL30.GL_RGB32UI;
import static org.lwjgl.opengl.GL30.GL_RGB8I;
import static org.lwjgl.opengl.GL30.GL_RGB8UI;
import static org.lwjgl.opengl.GL30.GL_RGB9_E5;
import static org.lwjgl.opengl.GL30.GL_RGBA16F;
import static org.lwjgl.opengl.GL30.GL_RGBA16I;
import static org.lwjgl.opengl.GL30.GL_RGBA16UI;
import static org.lwjgl.opengl.GL30.GL_RGBA32F;
import static org.lwjgl.opengl.GL30.GL_RGBA32I;
import static org.lwjgl.opengl.GL30.GL_RGBA32UI;
import static org.lwjgl.opengl.GL30.GL_RGBA8I;
import static org.lwjgl.opengl.GL30.GL_RGBA8UI;
import static org.lwjgl.opengl.GL30.GL_STENCIL_INDEX1;
import static org.lwjgl.opengl.GL30.GL_STENCIL_INDEX16;
import static org.lwjgl.opengl.GL30.GL_STENCIL_INDEX4;
import static org.lwjgl.opengl.GL30.GL_STENCIL_INDEX8;
import static org.lwjgl.opengl.GL30.GL_UNSIGNED_NORMALIZED;
import static org.lwjgl.opengl.GL31.GL_R16_SNORM;
import static org.lwjgl.opengl.GL31.GL_R8_SNORM;
import static org.lwjgl.opengl.GL31.GL_RG16_SNORM;
import static org.lwjgl.opengl.GL31.GL_RG8_SNORM;
import static org.lwjgl.opengl.GL31.GL_RGB16_SNORM;
import static org.lwjgl.opengl.GL31.GL_RGB8_SNORM;
import static org.lwjgl.opengl.GL31.GL_RGBA16_SNORM;
import static org.lwjgl.opengl.GL31.GL_RGBA8_SNORM;
import static org.lwjgl.opengl.GL31.GL_SIGNED_NORMALIZED;
import static org.lwjgl.opengl.GL33.GL_RGB10_A2UI;
import static org.lwjgl.opengl.GL41.GL_RGB565;
import static org.lwjgl.opengl.GL42.GL_COMPRESSED_RGBA_BPTC_UNORM;
import static org.lwjgl.opengl.GL42.GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT;
import static org.lwjgl.opengl.GL42.GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT;
import static org.lwjgl.opengl.GL42.GL_COMPRESSED_SRGB_ALPHA_BPTC_UNORM;
import static org.lwjgl.opengl.GL43.GL_COMPRESSED_R11_EAC;
import static org.lwjgl.opengl.GL43.GL_COMPRESSED_RG11_EAC;
import static org.lwjgl.opengl.GL43.GL_COMPRESSED_RGB8_ETC2;
import static org.lwjgl.opengl.GL43.GL_COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2;
import static org.lwjgl.opengl.GL43.GL_COMPRESSED_RGBA8_ETC2_EAC;
import static org.lwjgl.opengl.GL43.GL_COMPRESSED_SIGNED_R11_EAC;
import static org.lwjgl.opengl.GL43.GL_COMPRESSED_SIGNED_RG11_EAC;
import static org.lwjgl.opengl.GL43.GL_COMPRESSED_SRGB8_ALPHA8_ETC2_EAC;
import static org.lwjgl.opengl.GL43.GL_COMPRESSED_SRGB8_ETC2;
import static org.lwjgl.opengl.GL43.GL_COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2;
import static org.lwjgl.opengl.GL43.GL_VIEW_CLASS_128_BITS;
import static org.lwjgl.opengl.GL43.GL_VIEW_CLASS_16_BITS;
import static org.lwjgl.opengl.GL43.GL_VIEW_CLASS_24_BITS;
import static org.lwjgl.opengl.GL43.GL_VIEW_CLASS_32_BITS;
import static org.lwjgl.opengl.GL43.GL_VIEW_CLASS_48_BITS;
import static org.lwjgl.opengl.GL43.GL_VIEW_CLASS_64_BITS;
import static org.lwjgl.opengl.GL43.GL_VIEW_CLASS_8_BITS;
import static org.lwjgl.opengl.GL43.GL_VIEW_CLASS_96_BITS;
import static org.lwjgl.opengl.GL43.GL_VIEW_CLASS_BPTC_FLOAT;
import static org.lwjgl.opengl.GL43.GL_VIEW_CLASS_BPTC_UNORM;
import static org.lwjgl.opengl.GL43.GL_VIEW_CLASS_RGTC1_RED;
import static org.lwjgl.opengl.GL43.GL_VIEW_CLASS_RGTC2_RG;
import static org.lwjgl.opengl.GL43.GL_VIEW_CLASS_S3TC_DXT1_RGB;
import static org.lwjgl.opengl.GL43.GL_VIEW_CLASS_S3TC_DXT1_RGBA;
import static org.lwjgl.opengl.GL43.GL_VIEW_CLASS_S3TC_DXT3_RGBA;
import static org.lwjgl.opengl.GL43.GL_VIEW_CLASS_S3TC_DXT5_RGBA;

import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.Numeric;
import org.jspecify.annotations.Nullable;

/**
 * Every internal format of a texture or a renderbuffer, and what GL says about it on any device.
 */
public enum InternalFormat {
  // Formats that leave the sizes to the implementation.
  RED(GL_RED, BaseFormat.RED, Format.R8_UNORM, Kind.UNSIZED),
  RG(GL_RG, BaseFormat.RG, Format.R8G8_UNORM, Kind.UNSIZED),
  RGB(GL_RGB, BaseFormat.RGB, Format.R8G8B8A8_UNORM, Kind.UNSIZED),
  RGBA(GL_RGBA, BaseFormat.RGBA, Format.R8G8B8A8_UNORM, Kind.UNSIZED),
  ALPHA(GL_ALPHA, BaseFormat.ALPHA, Format.R8G8B8A8_UNORM, Kind.UNSIZED),
  LUMINANCE(GL_LUMINANCE, BaseFormat.LUMINANCE, Format.R8_UNORM, Kind.UNSIZED),
  LUMINANCE_ALPHA(
      GL_LUMINANCE_ALPHA, BaseFormat.LUMINANCE_ALPHA, Format.R8G8B8A8_UNORM, Kind.UNSIZED),
  INTENSITY(GL_INTENSITY, BaseFormat.INTENSITY, Format.R8_UNORM, Kind.UNSIZED),
  ONE_COMPONENT(1, BaseFormat.LUMINANCE, Format.R8_UNORM, Kind.UNSIZED),
  TWO_COMPONENTS(2, BaseFormat.LUMINANCE_ALPHA, Format.R8G8B8A8_UNORM, Kind.UNSIZED),
  THREE_COMPONENTS(3, BaseFormat.RGB, Format.R8G8B8A8_UNORM, Kind.UNSIZED),
  FOUR_COMPONENTS(4, BaseFormat.RGBA, Format.R8G8B8A8_UNORM, Kind.UNSIZED),
  RED_SNORM(GL_RED_SNORM, BaseFormat.RED, Format.R8_SNORM, Kind.UNSIZED),
  RG_SNORM(GL_RG_SNORM, BaseFormat.RG, Format.R8G8_SNORM, Kind.UNSIZED),
  RGB_SNORM(GL_RGB_SNORM, BaseFormat.RGB, Format.R8G8B8A8_SNORM, Kind.UNSIZED),
  RGBA_SNORM(GL_RGBA_SNORM, BaseFormat.RGBA, Format.R8G8B8A8_SNORM, Kind.UNSIZED),
  ALPHA_SNORM(GL_ALPHA_SNORM, BaseFormat.ALPHA, Format.R8G8B8A8_SNORM, Kind.UNSIZED),
  LUMINANCE_SNORM(GL_LUMINANCE_SNORM, BaseFormat.LUMINANCE, Format.R8_SNORM, Kind.UNSIZED),
  LUMINANCE_ALPHA_SNORM(
      GL_LUMINANCE_ALPHA_SNORM, BaseFormat.LUMINANCE_ALPHA, Format.R8G8B8A8_SNORM, Kind.UNSIZED),
  INTENSITY_SNORM(GL_INTENSITY_SNORM, BaseFormat.INTENSITY, Format.R8_SNORM, Kind.UNSIZED),
  SRGB(GL_SRGB, BaseFormat.RGB, Format.R8G8B8A8_SRGB, Kind.UNSIZED),
  SRGB_ALPHA(GL_SRGB_ALPHA, BaseFormat.RGBA, Format.R8G8B8A8_SRGB, Kind.UNSIZED),
  SLUMINANCE(GL_SLUMINANCE, BaseFormat.LUMINANCE, Format.R8G8B8A8_SRGB, Kind.UNSIZED),
  SLUMINANCE_ALPHA(
      GL_SLUMINANCE_ALPHA, BaseFormat.LUMINANCE_ALPHA, Format.R8G8B8A8_SRGB, Kind.UNSIZED),
  DEPTH_COMPONENT(GL_DEPTH_COMPONENT, BaseFormat.DEPTH, Format.X8_D24_UNORM_PACK32, Kind.UNSIZED),
  DEPTH_STENCIL(GL_DEPTH_STENCIL, BaseFormat.DEPTH_STENCIL, Format.D24_UNORM_S8_UINT, Kind.UNSIZED),
  STENCIL_INDEX(GL_STENCIL_INDEX, BaseFormat.STENCIL, Format.S8_UINT, Kind.UNSIZED),

  // Generic compressed formats, which are stored uncompressed.
  COMPRESSED_RED(GL_COMPRESSED_RED, BaseFormat.RED, Format.R8_UNORM, Kind.GENERIC_COMPRESSED),
  COMPRESSED_RG(GL_COMPRESSED_RG, BaseFormat.RG, Format.R8G8_UNORM, Kind.GENERIC_COMPRESSED),
  COMPRESSED_RGB(GL_COMPRESSED_RGB, BaseFormat.RGB, Format.R8G8B8A8_UNORM, Kind.GENERIC_COMPRESSED),
  COMPRESSED_RGBA(
      GL_COMPRESSED_RGBA, BaseFormat.RGBA, Format.R8G8B8A8_UNORM, Kind.GENERIC_COMPRESSED),
  COMPRESSED_ALPHA(
      GL_COMPRESSED_ALPHA, BaseFormat.ALPHA, Format.R8G8B8A8_UNORM, Kind.GENERIC_COMPRESSED),
  COMPRESSED_LUMINANCE(
      GL_COMPRESSED_LUMINANCE, BaseFormat.LUMINANCE, Format.R8_UNORM, Kind.GENERIC_COMPRESSED),
  COMPRESSED_LUMINANCE_ALPHA(
      GL_COMPRESSED_LUMINANCE_ALPHA,
      BaseFormat.LUMINANCE_ALPHA,
      Format.R8G8B8A8_UNORM,
      Kind.GENERIC_COMPRESSED),
  COMPRESSED_INTENSITY(
      GL_COMPRESSED_INTENSITY, BaseFormat.INTENSITY, Format.R8_UNORM, Kind.GENERIC_COMPRESSED),
  COMPRESSED_SRGB(
      GL_COMPRESSED_SRGB, BaseFormat.RGB, Format.R8G8B8A8_SRGB, Kind.GENERIC_COMPRESSED),
  COMPRESSED_SRGB_ALPHA(
      GL_COMPRESSED_SRGB_ALPHA, BaseFormat.RGBA, Format.R8G8B8A8_SRGB, Kind.GENERIC_COMPRESSED),
  COMPRESSED_SLUMINANCE(
      GL_COMPRESSED_SLUMINANCE,
      BaseFormat.LUMINANCE,
      Format.R8G8B8A8_SRGB,
      Kind.GENERIC_COMPRESSED),
  COMPRESSED_SLUMINANCE_ALPHA(
      GL_COMPRESSED_SLUMINANCE_ALPHA,
      BaseFormat.LUMINANCE_ALPHA,
      Format.R8G8B8A8_SRGB,
      Kind.GENERIC_COMPRESSED),

  // Colour formats with exactly the bits that their names give.
  R8(GL_R8, BaseFormat.RED, Format.R8_UNORM, Kind.EXACT),
  R16(GL_R16, BaseFormat.RED, Format.R16_UNORM, Kind.EXACT),
  R8_SNORM(GL_R8_SNORM, BaseFormat.RED, Format.R8_SNORM, Kind.EXACT),
  R16_SNORM(GL_R16_SNORM, BaseFormat.RED, Format.R16_SNORM, Kind.EXACT),
  R16F(GL_R16F, BaseFormat.RED, Format.R16_SFLOAT, Kind.EXACT),
  R32F(GL_R32F, BaseFormat.RED, Format.R32_SFLOAT, Kind.EXACT),
  R8I(GL_R8I, BaseFormat.RED, Format.R8_SINT, Kind.EXACT),
  R16I(GL_R16I, BaseFormat.RED, Format.R16_SINT, Kind.EXACT),
  R32I(GL_R32I, BaseFormat.RED, Format.R32_SINT, Kind.EXACT),
  R8UI(GL_R8UI, BaseFormat.RED, Format.R8_UINT, Kind.EXACT),
  R16UI(GL_R16UI, BaseFormat.RED, Format.R16_UINT, Kind.EXACT),
  R32UI(GL_R32UI, BaseFormat.RED, Format.R32_UINT, Kind.EXACT),
  RG8(GL_RG8, BaseFormat.RG, Format.R8G8_UNORM, Kind.EXACT),
  RG16(GL_RG16, BaseFormat.RG, Format.R16G16_UNORM, Kind.EXACT),
  RG8_SNORM(GL_RG8_SNORM, BaseFormat.RG, Format.R8G8_SNORM, Kind.EXACT),
  RG16_SNORM(GL_RG16_SNORM, BaseFormat.RG, Format.R16G16_SNORM, Kind.EXACT),
  RG16F(GL_RG16F, BaseFormat.RG, Format.R16G16_SFLOAT, Kind.EXACT),
  RG32F(GL_RG32F, BaseFormat.RG, Format.R32G32_SFLOAT, Kind.EXACT),
  RG8I(GL_RG8I, BaseFormat.RG, Format.R8G8_SINT, Kind.EXACT),
  RG16I(GL_RG16I, BaseFormat.RG, Format.R16G16_SINT, Kind.EXACT),
  RG32I(GL_RG32I, BaseFormat.RG, Format.R32G32_SINT, Kind.EXACT),
  RG8UI(GL_RG8UI, BaseFormat.RG, Format.R8G8_UINT, Kind.EXACT),
  RG16UI(GL_RG16UI, BaseFormat.RG, Format.R16G16_UINT, Kind.EXACT),
  RG32UI(GL_RG32UI, BaseFormat.RG, Format.R32G32_UINT, Kind.EXACT),
  RGB8(GL_RGB8, BaseFormat.RGB, Format.R8G8B8A8_UNORM, Kind.EXACT),
  RGB16(GL_RGB16, BaseFormat.RGB, Format.R16G16B16A16_UNORM, Kind.EXACT),
  RGB8_SNORM(GL_RGB8_SNORM, BaseFormat.RGB, Format.R8G8B8A8_SNORM, Kind.EXACT),
  RGB16_SNORM(GL_RGB16_SNORM, BaseFormat.RGB, Format.R16G16B16A16_SNORM, Kind.EXACT),
  RGB16F(GL_RGB16F, BaseFormat.RGB, Format.R16G16B16A16_SFLOAT, Kind.EXACT),
  RGB32F(GL_RGB32F, BaseFormat.RGB, Format.R32G32B32A32_SFLOAT, Kind.EXACT),
  RGB8I(GL_RGB8I, BaseFormat.RGB, Format.R8G8B8A8_SINT, Kind.EXACT),
  RGB16I(GL_RGB16I, BaseFormat.RGB, Format.R16G16B16A16_SINT, Kind.EXACT),
  RGB32I(GL_RGB32I, BaseFormat.RGB, Format.R32G32B32A32_SINT, Kind.EXACT),
  RGB8UI(GL_RGB8UI, BaseFormat.RGB, Format.R8G8B8A8_UINT, Kind.EXACT),
  RGB16UI(GL_RGB16UI, BaseFormat.RGB, Format.R16G16B16A16_UINT, Kind.EXACT),
  RGB32UI(GL_RGB32UI, BaseFormat.RGB, Format.R32G32B32A32_UINT, Kind.EXACT),
  RGBA8(GL_RGBA8, BaseFormat.RGBA, Format.R8G8B8A8_UNORM, Kind.EXACT),
  RGBA16(GL_RGBA16, BaseFormat.RGBA, Format.R16G16B16A16_UNORM, Kind.EXACT),
  RGBA8_SNORM(GL_RGBA8_SNORM, BaseFormat.RGBA, Format.R8G8B8A8_SNORM, Kind.EXACT),
  RGBA16_SNORM(GL_RGBA16_SNORM, BaseFormat.RGBA, Format.R16G16B16A16_SNORM, Kind.EXACT),
  RGBA16F(GL_RGBA16F, BaseFormat.RGBA, Format.R16G16B16A16_SFLOAT, Kind.EXACT),
  RGBA32F(GL_RGBA32F, BaseFormat.RGBA, Format.R32G32B32A32_SFLOAT, Kind.EXACT),
  RGBA8I(GL_RGBA8I, BaseFormat.RGBA, Format.R8G8B8A8_SINT, Kind.EXACT),
  RGBA16I(GL_RGBA16I, BaseFormat.RGBA, Format.R16G16B16A16_SINT, Kind.EXACT),
  RGBA32I(GL_RGBA32I, BaseFormat.RGBA, Format.R32G32B32A32_SINT, Kind.EXACT),
  RGBA8UI(GL_RGBA8UI, BaseFormat.RGBA, Format.R8G8B8A8_UINT, Kind.EXACT),
  RGBA16UI(GL_RGBA16UI, BaseFormat.RGBA, Format.R16G16B16A16_UINT, Kind.EXACT),
  RGBA32UI(GL_RGBA32UI, BaseFormat.RGBA, Format.R32G32B32A32_UINT, Kind.EXACT),
  SRGB8(GL_SRGB8, BaseFormat.RGB, Format.R8G8B8A8_SRGB, Kind.EXACT),
  SRGB8_ALPHA8(GL_SRGB8_ALPHA8, BaseFormat.RGBA, Format.R8G8B8A8_SRGB, Kind.EXACT),
  RGB10_A2(GL_RGB10_A2, BaseFormat.RGBA, Format.A2B10G10R10_UNORM_PACK32, Kind.EXACT),
  RGB10_A2UI(GL_RGB10_A2UI, BaseFormat.RGBA, Format.A2B10G10R10_UINT_PACK32, Kind.EXACT),
  R11F_G11F_B10F(GL_R11F_G11F_B10F, BaseFormat.RGB, Format.B10G11R11_UFLOAT_PACK32, Kind.EXACT),
  RGB9_E5(GL_RGB9_E5, BaseFormat.RGB, Format.E5B9G9R9_UFLOAT_PACK32, Kind.EXACT),
  ALPHA8(GL_ALPHA8, BaseFormat.ALPHA, Format.R8G8B8A8_UNORM, Kind.EXACT),
  ALPHA16(GL_ALPHA16, BaseFormat.ALPHA, Format.R16G16B16A16_UNORM, Kind.EXACT),
  ALPHA8_SNORM(GL_ALPHA8_SNORM, BaseFormat.ALPHA, Format.R8G8B8A8_SNORM, Kind.EXACT),
  ALPHA16_SNORM(GL_ALPHA16_SNORM, BaseFormat.ALPHA, Format.R16G16B16A16_SNORM, Kind.EXACT),
  ALPHA16F(GL_ALPHA16F_ARB, BaseFormat.ALPHA, Format.R16G16B16A16_SFLOAT, Kind.EXACT),
  ALPHA32F(GL_ALPHA32F_ARB, BaseFormat.ALPHA, Format.R32G32B32A32_SFLOAT, Kind.EXACT),
  ALPHA8I(GL_ALPHA8I_EXT, BaseFormat.ALPHA, Format.R8G8B8A8_SINT, Kind.EXACT),
  ALPHA16I(GL_ALPHA16I_EXT, BaseFormat.ALPHA, Format.R16G16B16A16_SINT, Kind.EXACT),
  ALPHA32I(GL_ALPHA32I_EXT, BaseFormat.ALPHA, Format.R32G32B32A32_SINT, Kind.EXACT),
  ALPHA8UI(GL_ALPHA8UI_EXT, BaseFormat.ALPHA, Format.R8G8B8A8_UINT, Kind.EXACT),
  ALPHA16UI(GL_ALPHA16UI_EXT, BaseFormat.ALPHA, Format.R16G16B16A16_UINT, Kind.EXACT),
  ALPHA32UI(GL_ALPHA32UI_EXT, BaseFormat.ALPHA, Format.R32G32B32A32_UINT, Kind.EXACT),
  LUMINANCE8(GL_LUMINANCE8, BaseFormat.LUMINANCE, Format.R8_UNORM, Kind.EXACT),
  LUMINANCE16(GL_LUMINANCE16, BaseFormat.LUMINANCE, Format.R16_UNORM, Kind.EXACT),
  LUMINANCE8_SNORM(GL_LUMINANCE8_SNORM, BaseFormat.LUMINANCE, Format.R8_SNORM, Kind.EXACT),
  LUMINANCE16_SNORM(GL_LUMINANCE16_SNORM, BaseFormat.LUMINANCE, Format.R16_SNORM, Kind.EXACT),
  LUMINANCE16F(GL_LUMINANCE16F_ARB, BaseFormat.LUMINANCE, Format.R16_SFLOAT, Kind.EXACT),
  LUMINANCE32F(GL_LUMINANCE32F_ARB, BaseFormat.LUMINANCE, Format.R32_SFLOAT, Kind.EXACT),
  LUMINANCE8I(GL_LUMINANCE8I_EXT, BaseFormat.LUMINANCE, Format.R8_SINT, Kind.EXACT),
  LUMINANCE16I(GL_LUMINANCE16I_EXT, BaseFormat.LUMINANCE, Format.R16_SINT, Kind.EXACT),
  LUMINANCE32I(GL_LUMINANCE32I_EXT, BaseFormat.LUMINANCE, Format.R32_SINT, Kind.EXACT),
  LUMINANCE8UI(GL_LUMINANCE8UI_EXT, BaseFormat.LUMINANCE, Format.R8_UINT, Kind.EXACT),
  LUMINANCE16UI(GL_LUMINANCE16UI_EXT, BaseFormat.LUMINANCE, Format.R16_UINT, Kind.EXACT),
  LUMINANCE32UI(GL_LUMINANCE32UI_EXT, BaseFormat.LUMINANCE, Format.R32_UINT, Kind.EXACT),
  LUMINANCE8_ALPHA8(
      GL_LUMINANCE8_ALPHA8, BaseFormat.LUMINANCE_ALPHA, Format.R8G8B8A8_UNORM, Kind.EXACT),
  LUMINANCE16_ALPHA16(
      GL_LUMINANCE16_ALPHA16, BaseFormat.LUMINANCE_ALPHA, Format.R16G16B16A16_UNORM, Kind.EXACT),
  LUMINANCE8_ALPHA8_SNORM(
      GL_LUMINANCE8_ALPHA8_SNORM, BaseFormat.LUMINANCE_ALPHA, Format.R8G8B8A8_SNORM, Kind.EXACT),
  LUMINANCE16_ALPHA16_SNORM(
      GL_LUMINANCE16_ALPHA16_SNORM,
      BaseFormat.LUMINANCE_ALPHA,
      Format.R16G16B16A16_SNORM,
      Kind.EXACT),
  LUMINANCE_ALPHA16F(
      GL_LUMINANCE_ALPHA16F_ARB,
      BaseFormat.LUMINANCE_ALPHA,
      Format.R16G16B16A16_SFLOAT,
      Kind.EXACT),
  LUMINANCE_ALPHA32F(
      GL_LUMINANCE_ALPHA32F_ARB,
      BaseFormat.LUMINANCE_ALPHA,
      Format.R32G32B32A32_SFLOAT,
      Kind.EXACT),
  LUMINANCE_ALPHA8I(
      GL_LUMINANCE_ALPHA8I_EXT, BaseFormat.LUMINANCE_ALPHA, Format.R8G8B8A8_SINT, Kind.EXACT),
  LUMINANCE_ALPHA16I(
      GL_LUMINANCE_ALPHA16I_EXT, BaseFormat.LUMINANCE_ALPHA, Format.R16G16B16A16_SINT, Kind.EXACT),
  LUMINANCE_ALPHA32I(
      GL_LUMINANCE_ALPHA32I_EXT, BaseFormat.LUMINANCE_ALPHA, Format.R32G32B32A32_SINT, Kind.EXACT),
  LUMINANCE_ALPHA8UI(
      GL_LUMINANCE_ALPHA8UI_EXT, BaseFormat.LUMINANCE_ALPHA, Format.R8G8B8A8_UINT, Kind.EXACT),
  LUMINANCE_ALPHA16UI(
      GL_LUMINANCE_ALPHA16UI_EXT, BaseFormat.LUMINANCE_ALPHA, Format.R16G16B16A16_UINT, Kind.EXACT),
  LUMINANCE_ALPHA32UI(
      GL_LUMINANCE_ALPHA32UI_EXT, BaseFormat.LUMINANCE_ALPHA, Format.R32G32B32A32_UINT, Kind.EXACT),
  INTENSITY8(GL_INTENSITY8, BaseFormat.INTENSITY, Format.R8_UNORM, Kind.EXACT),
  INTENSITY16(GL_INTENSITY16, BaseFormat.INTENSITY, Format.R16_UNORM, Kind.EXACT),
  INTENSITY8_SNORM(GL_INTENSITY8_SNORM, BaseFormat.INTENSITY, Format.R8_SNORM, Kind.EXACT),
  INTENSITY16_SNORM(GL_INTENSITY16_SNORM, BaseFormat.INTENSITY, Format.R16_SNORM, Kind.EXACT),
  INTENSITY16F(GL_INTENSITY16F_ARB, BaseFormat.INTENSITY, Format.R16_SFLOAT, Kind.EXACT),
  INTENSITY32F(GL_INTENSITY32F_ARB, BaseFormat.INTENSITY, Format.R32_SFLOAT, Kind.EXACT),
  INTENSITY8I(GL_INTENSITY8I_EXT, BaseFormat.INTENSITY, Format.R8_SINT, Kind.EXACT),
  INTENSITY16I(GL_INTENSITY16I_EXT, BaseFormat.INTENSITY, Format.R16_SINT, Kind.EXACT),
  INTENSITY32I(GL_INTENSITY32I_EXT, BaseFormat.INTENSITY, Format.R32_SINT, Kind.EXACT),
  INTENSITY8UI(GL_INTENSITY8UI_EXT, BaseFormat.INTENSITY, Format.R8_UINT, Kind.EXACT),
  INTENSITY16UI(GL_INTENSITY16UI_EXT, BaseFormat.INTENSITY, Format.R16_UINT, Kind.EXACT),
  INTENSITY32UI(GL_INTENSITY32UI_EXT, BaseFormat.INTENSITY, Format.R32_UINT, Kind.EXACT),
  SLUMINANCE8(GL_SLUMINANCE8, BaseFormat.LUMINANCE, Format.R8G8B8A8_SRGB, Kind.EXACT),
  SLUMINANCE8_ALPHA8(
      GL_SLUMINANCE8_ALPHA8, BaseFormat.LUMINANCE_ALPHA, Format.R8G8B8A8_SRGB, Kind.EXACT),

  // Colour formats that get the next larger size.
  R3_G3_B2(GL_R3_G3_B2, BaseFormat.RGB, Format.R8G8B8A8_UNORM, Kind.SIZED),
  RGB4(GL_RGB4, BaseFormat.RGB, Format.R8G8B8A8_UNORM, Kind.SIZED),
  RGB5(GL_RGB5, BaseFormat.RGB, Format.R8G8B8A8_UNORM, Kind.SIZED),
  RGB565(GL_RGB565, BaseFormat.RGB, Format.R8G8B8A8_UNORM, Kind.SIZED),
  RGB12(GL_RGB12, BaseFormat.RGB, Format.R16G16B16A16_UNORM, Kind.SIZED),
  RGBA2(GL_RGBA2, BaseFormat.RGBA, Format.R8G8B8A8_UNORM, Kind.SIZED),
  RGBA4(GL_RGBA4, BaseFormat.RGBA, Format.R8G8B8A8_UNORM, Kind.SIZED),
  RGB5_A1(GL_RGB5_A1, BaseFormat.RGBA, Format.R8G8B8A8_UNORM, Kind.SIZED),
  RGBA12(GL_RGBA12, BaseFormat.RGBA, Format.R16G16B16A16_UNORM, Kind.SIZED),
  ALPHA4(GL_ALPHA4, BaseFormat.ALPHA, Format.R8G8B8A8_UNORM, Kind.SIZED),
  ALPHA12(GL_ALPHA12, BaseFormat.ALPHA, Format.R16G16B16A16_UNORM, Kind.SIZED),
  LUMINANCE4(GL_LUMINANCE4, BaseFormat.LUMINANCE, Format.R8_UNORM, Kind.SIZED),
  LUMINANCE12(GL_LUMINANCE12, BaseFormat.LUMINANCE, Format.R16_UNORM, Kind.SIZED),
  LUMINANCE4_ALPHA4(
      GL_LUMINANCE4_ALPHA4, BaseFormat.LUMINANCE_ALPHA, Format.R8G8B8A8_UNORM, Kind.SIZED),
  LUMINANCE6_ALPHA2(
      GL_LUMINANCE6_ALPHA2, BaseFormat.LUMINANCE_ALPHA, Format.R8G8B8A8_UNORM, Kind.SIZED),
  LUMINANCE12_ALPHA4(
      GL_LUMINANCE12_ALPHA4, BaseFormat.LUMINANCE_ALPHA, Format.R16G16B16A16_UNORM, Kind.SIZED),
  LUMINANCE12_ALPHA12(
      GL_LUMINANCE12_ALPHA12, BaseFormat.LUMINANCE_ALPHA, Format.R16G16B16A16_UNORM, Kind.SIZED),
  INTENSITY4(GL_INTENSITY4, BaseFormat.INTENSITY, Format.R8_UNORM, Kind.SIZED),
  INTENSITY12(GL_INTENSITY12, BaseFormat.INTENSITY, Format.R16_UNORM, Kind.SIZED),
  RGB10(GL_RGB10, BaseFormat.RGB, Format.A2B10G10R10_UNORM_PACK32, Kind.SIZED),

  // Depth and stencil formats.
  DEPTH_COMPONENT16(GL_DEPTH_COMPONENT16, BaseFormat.DEPTH, Format.D16_UNORM, Kind.SIZED),
  DEPTH_COMPONENT24(GL_DEPTH_COMPONENT24, BaseFormat.DEPTH, Format.X8_D24_UNORM_PACK32, Kind.SIZED),
  DEPTH_COMPONENT32(GL_DEPTH_COMPONENT32, BaseFormat.DEPTH, Format.X8_D24_UNORM_PACK32, Kind.SIZED),
  DEPTH_COMPONENT32F(GL_DEPTH_COMPONENT32F, BaseFormat.DEPTH, Format.D32_SFLOAT, Kind.SIZED),
  DEPTH24_STENCIL8(
      GL_DEPTH24_STENCIL8, BaseFormat.DEPTH_STENCIL, Format.D24_UNORM_S8_UINT, Kind.SIZED),
  DEPTH32F_STENCIL8(
      GL_DEPTH32F_STENCIL8, BaseFormat.DEPTH_STENCIL, Format.D32_SFLOAT_S8_UINT, Kind.SIZED),
  STENCIL_INDEX1(GL_STENCIL_INDEX1, BaseFormat.STENCIL, Format.S8_UINT, Kind.SIZED),
  STENCIL_INDEX4(GL_STENCIL_INDEX4, BaseFormat.STENCIL, Format.S8_UINT, Kind.SIZED),
  STENCIL_INDEX8(GL_STENCIL_INDEX8, BaseFormat.STENCIL, Format.S8_UINT, Kind.SIZED),
  STENCIL_INDEX16(GL_STENCIL_INDEX16, BaseFormat.STENCIL, Format.S8_UINT, Kind.SIZED),

  // Block-compressed formats.
  RGB_S3TC_DXT1(
      GL_COMPRESSED_RGB_S3TC_DXT1_EXT, BaseFormat.RGB, Format.BC1_RGB_UNORM_BLOCK, Kind.SIZED),
  RGBA_S3TC_DXT1(
      GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, BaseFormat.RGBA, Format.BC1_RGBA_UNORM_BLOCK, Kind.SIZED),
  RGBA_S3TC_DXT3(
      GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, BaseFormat.RGBA, Format.BC2_UNORM_BLOCK, Kind.SIZED),
  RGBA_S3TC_DXT5(
      GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, BaseFormat.RGBA, Format.BC3_UNORM_BLOCK, Kind.SIZED),
  SRGB_S3TC_DXT1(
      GL_COMPRESSED_SRGB_S3TC_DXT1_EXT, BaseFormat.RGB, Format.BC1_RGB_SRGB_BLOCK, Kind.SIZED),
  SRGB_ALPHA_S3TC_DXT1(
      GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT,
      BaseFormat.RGBA,
      Format.BC1_RGBA_SRGB_BLOCK,
      Kind.SIZED),
  SRGB_ALPHA_S3TC_DXT3(
      GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT, BaseFormat.RGBA, Format.BC2_SRGB_BLOCK, Kind.SIZED),
  SRGB_ALPHA_S3TC_DXT5(
      GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT, BaseFormat.RGBA, Format.BC3_SRGB_BLOCK, Kind.SIZED),
  RED_RGTC1(GL_COMPRESSED_RED_RGTC1, BaseFormat.RED, Format.BC4_UNORM_BLOCK, Kind.SIZED),
  SIGNED_RED_RGTC1(
      GL_COMPRESSED_SIGNED_RED_RGTC1, BaseFormat.RED, Format.BC4_SNORM_BLOCK, Kind.SIZED),
  RG_RGTC2(GL_COMPRESSED_RG_RGTC2, BaseFormat.RG, Format.BC5_UNORM_BLOCK, Kind.SIZED),
  SIGNED_RG_RGTC2(GL_COMPRESSED_SIGNED_RG_RGTC2, BaseFormat.RG, Format.BC5_SNORM_BLOCK, Kind.SIZED),
  RGBA_BPTC_UNORM(
      GL_COMPRESSED_RGBA_BPTC_UNORM, BaseFormat.RGBA, Format.BC7_UNORM_BLOCK, Kind.SIZED),
  SRGB_ALPHA_BPTC_UNORM(
      GL_COMPRESSED_SRGB_ALPHA_BPTC_UNORM, BaseFormat.RGBA, Format.BC7_SRGB_BLOCK, Kind.SIZED),
  RGB_BPTC_SIGNED_FLOAT(
      GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT, BaseFormat.RGB, Format.BC6H_SFLOAT_BLOCK, Kind.SIZED),
  RGB_BPTC_UNSIGNED_FLOAT(
      GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT, BaseFormat.RGB, Format.BC6H_UFLOAT_BLOCK, Kind.SIZED),
  RGB8_ETC2(GL_COMPRESSED_RGB8_ETC2, BaseFormat.RGB, Format.ETC2_R8G8B8_UNORM_BLOCK, Kind.SIZED),
  SRGB8_ETC2(GL_COMPRESSED_SRGB8_ETC2, BaseFormat.RGB, Format.ETC2_R8G8B8_SRGB_BLOCK, Kind.SIZED),
  RGB8_PUNCHTHROUGH_ALPHA1_ETC2(
      GL_COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2,
      BaseFormat.RGBA,
      Format.ETC2_R8G8B8A1_UNORM_BLOCK,
      Kind.SIZED),
  SRGB8_PUNCHTHROUGH_ALPHA1_ETC2(
      GL_COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2,
      BaseFormat.RGBA,
      Format.ETC2_R8G8B8A1_SRGB_BLOCK,
      Kind.SIZED),
  RGBA8_ETC2_EAC(
      GL_COMPRESSED_RGBA8_ETC2_EAC, BaseFormat.RGBA, Format.ETC2_R8G8B8A8_UNORM_BLOCK, Kind.SIZED),
  SRGB8_ALPHA8_ETC2_EAC(
      GL_COMPRESSED_SRGB8_ALPHA8_ETC2_EAC,
      BaseFormat.RGBA,
      Format.ETC2_R8G8B8A8_SRGB_BLOCK,
      Kind.SIZED),
  R11_EAC(GL_COMPRESSED_R11_EAC, BaseFormat.RED, Format.EAC_R11_UNORM_BLOCK, Kind.SIZED),
  SIGNED_R11_EAC(
      GL_COMPRESSED_SIGNED_R11_EAC, BaseFormat.RED, Format.EAC_R11_SNORM_BLOCK, Kind.SIZED),
  RG11_EAC(GL_COMPRESSED_RG11_EAC, BaseFormat.RG, Format.EAC_R11G11_UNORM_BLOCK, Kind.SIZED),
  SIGNED_RG11_EAC(
      GL_COMPRESSED_SIGNED_RG11_EAC, BaseFormat.RG, Format.EAC_R11G11_SNORM_BLOCK, Kind.SIZED);

  /** How much a format's name promises. */
  public enum Kind {
    UNSIZED,
    GENERIC_COMPRESSED,
    SIZED,
    /** A colour format whose bits can be reinterpreted, in views, buffers and image units. */
    EXACT
  }

  private static final int SLOTS = 1024;
  private static final @Nullable InternalFormat[] BY_CODE = index();

  public final int code;
  public final BaseFormat base;

  /** The storage on a device that lacks nothing; {@link DeviceFormats#storage} has the real one. */
  public final Format preferred;

  public final Kind kind;
  public final Compression compression;

  InternalFormat(int code, BaseFormat base, Format preferred, Kind kind) {
    this.code = code;
    this.base = base;
    this.preferred = preferred;
    this.kind = kind;
    this.compression = Compression.of(preferred);
  }

  /** The format with this GL value in any profile, if there is one. */
  public static @Nullable InternalFormat of(int code) {
    for (int slot = slotOf(code); ; slot = (slot + 1) % SLOTS) {
      InternalFormat format = BY_CODE[slot];
      if (format == null || format.code == code) {
        return format;
      }
    }
  }

  /** The format with this GL value, unless the profile is core and has removed it. */
  public static @Nullable InternalFormat of(int code, boolean core) {
    InternalFormat format = of(code);
    return format != null && core && format.isLegacy() ? null : format;
  }

  private static int slotOf(int code) {
    return ((code * 0x9E3779B1) >>> 16) % SLOTS;
  }

  private static @Nullable InternalFormat[] index() {
    @Nullable InternalFormat[] table = new InternalFormat[SLOTS];
    for (InternalFormat format : values()) {
      int slot = slotOf(format.code);
      while (table[slot] != null) {
        slot = (slot + 1) % SLOTS;
      }
      table[slot] = format;
    }
    return table;
  }

  /**
   * What queries report: a generic compressed format is stored, and so named, as its base format.
   */
  public int reportedCode() {
    return kind == Kind.GENERIC_COMPRESSED ? base.code : code;
  }

  public int sharedExponentBits() {
    return this == RGB9_E5 ? 5 : 0;
  }

  public boolean isLegacy() {
    return base.isLegacy() || code <= FOUR_COMPONENTS.code;
  }

  public boolean isSized() {
    return kind == Kind.SIZED || kind == Kind.EXACT;
  }

  /** Whether it is one of the specific compressed formats. */
  public boolean isCompressed() {
    return compression != Compression.NONE;
  }

  /** Whether it has integer colour components. */
  public boolean isInteger() {
    return base.isColor() && preferred.numeric().isInteger();
  }

  public boolean isSrgb() {
    return preferred.numeric() == Numeric.SRGB;
  }

  /** Whether the colour or depth components are floating-point, and so never clamped. */
  public boolean isFloat() {
    return preferred.numeric() == Numeric.SFLOAT || preferred.numeric() == Numeric.UFLOAT;
  }

  /** The resolution of a component, or 0 if there is none; an estimate for compressed formats. */
  public int bits(Component component) {
    if (!component.isIn(base)) {
      return 0;
    }
    return switch (component) {
      case DEPTH -> preferred.depthBits();
      case STENCIL -> preferred.stencilBits();
      case LUMINANCE, INTENSITY -> colorBits(0);
      case RED, GREEN, BLUE, ALPHA -> colorBits(component.ordinal());
    };
  }

  private int colorBits(int channel) {
    return switch (compression) {
      case NONE -> preferred.bits(channel);
      case S3TC -> 4;
      case RGTC -> 8;
      case BPTC -> isFloat() ? 16 : 8;
      case ETC2 ->
          preferred.channels() <= 2 ? 11 : channel == 3 && preferred.blockBytes() == 8 ? 1 : 8;
    };
  }

  /** The type that GL reports for a component, such as GL_FLOAT; GL_NONE if there is none. */
  public int type(Component component) {
    if (!component.isIn(base)) {
      return GL_NONE;
    }
    return component == Component.STENCIL ? GL_UNSIGNED_INT : componentType();
  }

  /** The type that GL reports for the colour or depth components. */
  public int componentType() {
    return switch (preferred.numeric()) {
      case SNORM -> GL_SIGNED_NORMALIZED;
      case UINT -> GL_UNSIGNED_INT;
      case SINT -> GL_INT;
      case UFLOAT, SFLOAT -> GL_FLOAT;
      default -> GL_UNSIGNED_NORMALIZED;
    };
  }

  /** The size of a texel or a block as GL sees it, without the channels that storage adds. */
  public int texelBytes() {
    if (isCompressed() || !base.isColor() || preferred.bits(0) % 8 != 0) {
      return preferred.blockBytes();
    }
    return Integer.bitCount(base.channelMask) * preferred.bits(0) / 8;
  }

  /** The size of an image in this compressed format. */
  public long compressedBytes(int width, int height, int depth) {
    return ((width + 3L) / 4) * ((height + 3L) / 4) * depth * preferred.blockBytes();
  }

  /**
   * Whether GL lets it be attached to a framebuffer; {@link DeviceFormats#renderable} may still
   * refuse.
   */
  public boolean isRenderable() {
    return !isCompressed() && kind != Kind.GENERIC_COMPRESSED && this != RGB9_E5;
  }

  /** Whether an image unit can have it. */
  public boolean isImageFormat() {
    return kind == Kind.EXACT
        && !base.isLegacy()
        && !isSrgb()
        && (base != BaseFormat.RGB || this == R11F_G11F_B10F);
  }

  /** Whether a buffer texture can have it. */
  public boolean isBufferFormat() {
    int bits = preferred.bits(0);
    return kind == Kind.EXACT
        && !isSrgb()
        && preferred.numeric() != Numeric.SNORM
        && bits % 8 == 0
        && (base != BaseFormat.RGB || bits == 32);
  }

  /** The GL_VIEW_CLASS_* of the formats that a view may swap it for; GL_NONE if there are none. */
  public int viewClass() {
    return switch (preferred.linear()) {
      case BC1_RGB_UNORM_BLOCK -> GL_VIEW_CLASS_S3TC_DXT1_RGB;
      case BC1_RGBA_UNORM_BLOCK -> GL_VIEW_CLASS_S3TC_DXT1_RGBA;
      case BC2_UNORM_BLOCK -> GL_VIEW_CLASS_S3TC_DXT3_RGBA;
      case BC3_UNORM_BLOCK -> GL_VIEW_CLASS_S3TC_DXT5_RGBA;
      case BC4_UNORM_BLOCK, BC4_SNORM_BLOCK -> GL_VIEW_CLASS_RGTC1_RED;
      case BC5_UNORM_BLOCK, BC5_SNORM_BLOCK -> GL_VIEW_CLASS_RGTC2_RG;
      case BC6H_UFLOAT_BLOCK, BC6H_SFLOAT_BLOCK -> GL_VIEW_CLASS_BPTC_FLOAT;
      case BC7_UNORM_BLOCK -> GL_VIEW_CLASS_BPTC_UNORM;
      default -> kind == Kind.EXACT && !base.isLegacy() ? viewClassOfSize(texelBytes()) : GL_NONE;
    };
  }

  private static int viewClassOfSize(int bytes) {
    return switch (bytes) {
      case 1 -> GL_VIEW_CLASS_8_BITS;
      case 2 -> GL_VIEW_CLASS_16_BITS;
      case 3 -> GL_VIEW_CLASS_24_BITS;
      case 4 -> GL_VIEW_CLASS_32_BITS;
      case 6 -> GL_VIEW_CLASS_48_BITS;
      case 8 -> GL_VIEW_CLASS_64_BITS;
      case 12 -> GL_VIEW_CLASS_96_BITS;
      default -> GL_VIEW_CLASS_128_BITS;
    };
  }

  /** Whether a view of a texture of this format can have the other. */
  public boolean isViewCompatible(InternalFormat other) {
    return this == other || (viewClass() != GL_NONE && viewClass() == other.viewClass());
  }
}
