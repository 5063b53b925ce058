package org.glazegl.frontend.api.texture;

import static org.lwjgl.opengl.ARBInternalformatQuery2.GL_SRGB_DECODE_ARB;
import static org.lwjgl.opengl.GL11.GL_BYTE;
import static org.lwjgl.opengl.GL11.GL_FALSE;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_INT;
import static org.lwjgl.opengl.GL11.GL_LINEAR;
import static org.lwjgl.opengl.GL11.GL_NONE;
import static org.lwjgl.opengl.GL11.GL_RED;
import static org.lwjgl.opengl.GL11.GL_RGB;
import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_SHORT;
import static org.lwjgl.opengl.GL11.GL_TRUE;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_SHORT;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_INT_2_10_10_10_REV;
import static org.lwjgl.opengl.GL13.GL_SAMPLES;
import static org.lwjgl.opengl.GL13.GL_TEXTURE_COMPRESSED;
import static org.lwjgl.opengl.GL21.GL_SRGB;
import static org.lwjgl.opengl.GL30.GL_FLOAT_32_UNSIGNED_INT_24_8_REV;
import static org.lwjgl.opengl.GL30.GL_HALF_FLOAT;
import static org.lwjgl.opengl.GL30.GL_RED_INTEGER;
import static org.lwjgl.opengl.GL30.GL_RG;
import static org.lwjgl.opengl.GL30.GL_RGBA_INTEGER;
import static org.lwjgl.opengl.GL30.GL_RG_INTEGER;
import static org.lwjgl.opengl.GL30.GL_UNSIGNED_INT_10F_11F_11F_REV;
import static org.lwjgl.opengl.GL30.GL_UNSIGNED_INT_24_8;
import static org.lwjgl.opengl.GL30.GL_UNSIGNED_INT_5_9_9_9_REV;
import static org.lwjgl.opengl.GL42.GL_IMAGE_FORMAT_COMPATIBILITY_BY_SIZE;
import static org.lwjgl.opengl.GL42.GL_IMAGE_FORMAT_COMPATIBILITY_TYPE;
import static org.lwjgl.opengl.GL42.GL_NUM_SAMPLE_COUNTS;
import static org.lwjgl.opengl.GL43.GL_AUTO_GENERATE_MIPMAP;
import static org.lwjgl.opengl.GL43.GL_CLEAR_BUFFER;
import static org.lwjgl.opengl.GL43.GL_COLOR_COMPONENTS;
import static org.lwjgl.opengl.GL43.GL_COLOR_ENCODING;
import static org.lwjgl.opengl.GL43.GL_COLOR_RENDERABLE;
import static org.lwjgl.opengl.GL43.GL_COMPUTE_TEXTURE;
import static org.lwjgl.opengl.GL43.GL_DEPTH_COMPONENTS;
import static org.lwjgl.opengl.GL43.GL_DEPTH_RENDERABLE;
import static org.lwjgl.opengl.GL43.GL_FILTER;
import static org.lwjgl.opengl.GL43.GL_FRAGMENT_TEXTURE;
import static org.lwjgl.opengl.GL43.GL_FRAMEBUFFER_BLEND;
import static org.lwjgl.opengl.GL43.GL_FRAMEBUFFER_RENDERABLE;
import static org.lwjgl.opengl.GL43.GL_FRAMEBUFFER_RENDERABLE_LAYERED;
import static org.lwjgl.opengl.GL43.GL_FULL_SUPPORT;
import static org.lwjgl.opengl.GL43.GL_GEOMETRY_TEXTURE;
import static org.lwjgl.opengl.GL43.GL_GET_TEXTURE_IMAGE_FORMAT;
import static org.lwjgl.opengl.GL43.GL_GET_TEXTURE_IMAGE_TYPE;
import static org.lwjgl.opengl.GL43.GL_IMAGE_CLASS_10_10_10_2;
import static org.lwjgl.opengl.GL43.GL_IMAGE_CLASS_11_11_10;
import static org.lwjgl.opengl.GL43.GL_IMAGE_CLASS_4_X_16;
import static org.lwjgl.opengl.GL43.GL_IMAGE_CLASS_4_X_32;
import static org.lwjgl.opengl.GL43.GL_IMAGE_CLASS_4_X_8;
import static org.lwjgl.opengl.GL43.GL_IMAGE_COMPATIBILITY_CLASS;
import static org.lwjgl.opengl.GL43.GL_IMAGE_PIXEL_FORMAT;
import static org.lwjgl.opengl.GL43.GL_IMAGE_PIXEL_TYPE;
import static org.lwjgl.opengl.GL43.GL_IMAGE_TEXEL_SIZE;
import static org.lwjgl.opengl.GL43.GL_INTERNALFORMAT_PREFERRED;
import static org.lwjgl.opengl.GL43.GL_INTERNALFORMAT_RED_SIZE;
import static org.lwjgl.opengl.GL43.GL_INTERNALFORMAT_RED_TYPE;
import static org.lwjgl.opengl.GL43.GL_INTERNALFORMAT_SHARED_SIZE;
import static org.lwjgl.opengl.GL43.GL_INTERNALFORMAT_SUPPORTED;
import static org.lwjgl.opengl.GL43.GL_MANUAL_GENERATE_MIPMAP;
import static org.lwjgl.opengl.GL43.GL_MAX_COMBINED_DIMENSIONS;
import static org.lwjgl.opengl.GL43.GL_MAX_DEPTH;
import static org.lwjgl.opengl.GL43.GL_MAX_HEIGHT;
import static org.lwjgl.opengl.GL43.GL_MAX_LAYERS;
import static org.lwjgl.opengl.GL43.GL_MAX_WIDTH;
import static org.lwjgl.opengl.GL43.GL_MIPMAP;
import static org.lwjgl.opengl.GL43.GL_READ_PIXELS;
import static org.lwjgl.opengl.GL43.GL_READ_PIXELS_FORMAT;
import static org.lwjgl.opengl.GL43.GL_READ_PIXELS_TYPE;
import static org.lwjgl.opengl.GL43.GL_SHADER_IMAGE_ATOMIC;
import static org.lwjgl.opengl.GL43.GL_SHADER_IMAGE_LOAD;
import static org.lwjgl.opengl.GL43.GL_SHADER_IMAGE_STORE;
import static org.lwjgl.opengl.GL43.GL_SIMULTANEOUS_TEXTURE_AND_DEPTH_TEST;
import static org.lwjgl.opengl.GL43.GL_SIMULTANEOUS_TEXTURE_AND_DEPTH_WRITE;
import static org.lwjgl.opengl.GL43.GL_SIMULTANEOUS_TEXTURE_AND_STENCIL_TEST;
import static org.lwjgl.opengl.GL43.GL_SIMULTANEOUS_TEXTURE_AND_STENCIL_WRITE;
import static org.lwjgl.opengl.GL43.GL_SRGB_READ;
import static org.lwjgl.opengl.GL43.GL_SRGB_WRITE;
import static org.lwjgl.opengl.GL43.GL_STENCIL_COMPONENTS;
import static org.lwjgl.opengl.GL43.GL_STENCIL_RENDERABLE;
import static org.lwjgl.opengl.GL43.GL_TESS_CONTROL_TEXTURE;
import static org.lwjgl.opengl.GL43.GL_TESS_EVALUATION_TEXTURE;
import static org.lwjgl.opengl.GL43.GL_TEXTURE_COMPRESSED_BLOCK_HEIGHT;
import static org.lwjgl.opengl.GL43.GL_TEXTURE_COMPRESSED_BLOCK_SIZE;
import static org.lwjgl.opengl.GL43.GL_TEXTURE_COMPRESSED_BLOCK_WIDTH;
import static org.lwjgl.opengl.GL43.GL_TEXTURE_GATHER;
import static org.lwjgl.opengl.GL43.GL_TEXTURE_GATHER_SHADOW;
import static org.lwjgl.opengl.GL43.GL_TEXTURE_IMAGE_FORMAT;
import static org.lwjgl.opengl.GL43.GL_TEXTURE_IMAGE_TYPE;
import static org.lwjgl.opengl.GL43.GL_TEXTURE_SHADOW;
import static org.lwjgl.opengl.GL43.GL_TEXTURE_VIEW;
import static org.lwjgl.opengl.GL43.GL_VERTEX_TEXTURE;
import static org.lwjgl.opengl.GL43.GL_VIEW_COMPATIBILITY_CLASS;
import static org.lwjgl.opengl.GL44.GL_CLEAR_TEXTURE;

import java.util.List;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.draw.texture.MipmapGenerator;
import org.glazegl.frontend.state.core.Extension;
import org.glazegl.frontend.state.core.LimitParams;
import org.glazegl.frontend.state.format.BaseFormat;
import org.glazegl.frontend.state.format.Component;
import org.glazegl.frontend.state.format.DeviceFormats;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.texture.TextureTarget;
import org.glazegl.vk.device.FormatUse;
import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.Numeric;

/** The answers for one format in one target. A renderbuffer has the sizes of a 2D texture. */
final class FormatReport {
  static final long UNKNOWN = -1;

  private static final List<Component> COMPONENTS =
      List.of(
          Component.RED,
          Component.GREEN,
          Component.BLUE,
          Component.ALPHA,
          Component.DEPTH,
          Component.STENCIL);
  private static final int BLOCK_EXTENT = 4;

  private final Context gl;
  private final TextureTarget target;
  private final boolean renderbuffer;
  private final InternalFormat format;
  private final DeviceFormats formats;
  private final boolean buffer;

  FormatReport(Context gl, TextureTarget target, boolean renderbuffer, InternalFormat format) {
    this.gl = gl;
    this.target = target;
    this.renderbuffer = renderbuffer;
    this.format = format;
    formats = gl.sharedDevice.formats;
    buffer = target == TextureTarget.BUFFER;
  }

  boolean isSupported() {
    if (buffer) {
      return format.isBufferFormat() && can(FormatUse.UNIFORM_TEXEL_BUFFER);
    }
    if (target.isMultisample()) {
      return sampleCounts() != 0;
    }
    return renderbuffer
        ? formats.renderable(format)
        : Textures.supported(gl, target) != null && ImageRules.suits(target, format);
  }

  /** The answer if the resource is supported. That for GL_SAMPLES is a mask of the counts. */
  long answer(int pname) {
    long value = ofFormat(pname);
    value = value != UNKNOWN ? value : ofSize(pname);
    value = value != UNKNOWN ? value : ofTransfers(pname);
    return value != UNKNOWN ? value : ofSupport(pname);
  }

  private long ofFormat(int pname) {
    int sized = pname - GL_INTERNALFORMAT_RED_SIZE;
    int typed = pname - GL_INTERNALFORMAT_RED_TYPE;
    if (sized >= 0 && sized < COMPONENTS.size()) {
      return format.bits(COMPONENTS.get(sized));
    }
    if (typed >= 0 && typed < COMPONENTS.size()) {
      return format.type(COMPONENTS.get(typed));
    }
    BaseFormat base = format.base;
    return switch (pname) {
      case GL_INTERNALFORMAT_SUPPORTED -> GL_TRUE;
      case GL_INTERNALFORMAT_PREFERRED -> format.code;
      case GL_INTERNALFORMAT_SHARED_SIZE -> format.sharedExponentBits();
      case GL_COLOR_COMPONENTS -> truth(base.isColor());
      case GL_DEPTH_COMPONENTS -> truth(base.hasDepth());
      case GL_STENCIL_COMPONENTS -> truth(base.hasStencil());
      case GL_COLOR_RENDERABLE -> truth(base.isColor() && format.isRenderable());
      case GL_DEPTH_RENDERABLE -> truth(base.hasDepth());
      case GL_STENCIL_RENDERABLE -> truth(base.hasStencil());
      case GL_COLOR_ENCODING -> !base.isColor() ? GL_NONE : format.isSrgb() ? GL_SRGB : GL_LINEAR;
      case GL_TEXTURE_COMPRESSED -> truth(format.isCompressed());
      case GL_TEXTURE_COMPRESSED_BLOCK_WIDTH, GL_TEXTURE_COMPRESSED_BLOCK_HEIGHT ->
          format.isCompressed() ? BLOCK_EXTENT : 0;
      case GL_TEXTURE_COMPRESSED_BLOCK_SIZE -> format.isCompressed() ? format.texelBytes() : 0;
      case GL_VIEW_COMPATIBILITY_CLASS -> buffer || renderbuffer ? GL_NONE : format.viewClass();
      case GL_IMAGE_TEXEL_SIZE -> isImage() ? format.texelBytes() * (long) Byte.SIZE : 0;
      case GL_IMAGE_COMPATIBILITY_CLASS -> isImage() ? imageClass() : GL_NONE;
      case GL_IMAGE_FORMAT_COMPATIBILITY_TYPE ->
          buffer || renderbuffer ? GL_NONE : GL_IMAGE_FORMAT_COMPATIBILITY_BY_SIZE;
      default -> UNKNOWN;
    };
  }

  private long ofSize(int pname) {
    return switch (pname) {
      case GL_SAMPLES -> sampleCounts();
      case GL_NUM_SAMPLE_COUNTS -> Integer.bitCount(sampleCounts());
      case GL_MAX_WIDTH -> maxSize(0);
      case GL_MAX_HEIGHT -> maxSize(1);
      case GL_MAX_DEPTH -> maxSize(2);
      case GL_MAX_LAYERS -> target.isArray() ? maxSize(target.axes()) : 0;
      case GL_MAX_COMBINED_DIMENSIONS ->
          maxSize(0)
              * Math.max(maxSize(1), 1)
              * Math.max(maxSize(2), 1)
              * (target.isCube() ? TextureTarget.CUBE_FACES : 1)
              * (target.isMultisample() ? Integer.highestOneBit(sampleCounts()) : 1);
      case GL_MIPMAP -> truth(hasMipmaps());
      default -> UNKNOWN;
    };
  }

  private long ofTransfers(int pname) {
    boolean takesPixels =
        !buffer && !renderbuffer && !target.isMultisample() && format.base != BaseFormat.STENCIL;
    return switch (pname) {
      case GL_READ_PIXELS_FORMAT -> isAttachable() ? pixelFormat() : GL_NONE;
      case GL_READ_PIXELS_TYPE -> isAttachable() ? pixelType() : GL_NONE;
      case GL_TEXTURE_IMAGE_FORMAT, GL_GET_TEXTURE_IMAGE_FORMAT ->
          takesPixels ? pixelFormat() : GL_NONE;
      case GL_TEXTURE_IMAGE_TYPE, GL_GET_TEXTURE_IMAGE_TYPE -> takesPixels ? pixelType() : GL_NONE;
      case GL_IMAGE_PIXEL_FORMAT -> isImage() ? pixelFormat() : GL_NONE;
      case GL_IMAGE_PIXEL_TYPE -> isImage() ? pixelType() : GL_NONE;
      default -> UNKNOWN;
    };
  }

  private long ofSupport(int pname) {
    boolean samples = !buffer && !renderbuffer && !target.isMultisample();
    boolean gathers = samples && target.axes() == 2;
    boolean generates = hasMipmaps() && MipmapGenerator.accepts(format);
    return switch (pname) {
      case GL_FRAMEBUFFER_RENDERABLE, GL_READ_PIXELS -> support(isAttachable());
      case GL_FRAMEBUFFER_RENDERABLE_LAYERED -> support(isAttachable() && target.isLayered());
      case GL_FRAMEBUFFER_BLEND -> support(isAttachable() && can(FormatUse.BLEND));
      case GL_MANUAL_GENERATE_MIPMAP -> support(generates);
      case GL_AUTO_GENERATE_MIPMAP -> support(generates && !gl.profile.core());
      case GL_SRGB_READ -> support(format.isSrgb());
      case GL_SRGB_WRITE -> support(format.isSrgb() && isAttachable());
      case GL_SRGB_DECODE_ARB -> support(format.isSrgb() && !renderbuffer);
      case GL_FILTER ->
          support(
              samples
                  && !format.isInteger()
                  && format.base != BaseFormat.STENCIL
                  && can(FormatUse.LINEAR_FILTER));
      case GL_VERTEX_TEXTURE, GL_GEOMETRY_TEXTURE, GL_FRAGMENT_TEXTURE, GL_COMPUTE_TEXTURE ->
          support(!renderbuffer);
      case GL_TESS_CONTROL_TEXTURE, GL_TESS_EVALUATION_TEXTURE ->
          support(!renderbuffer && gl.has(Extension.ARB_tessellation_shader));
      case GL_TEXTURE_SHADOW -> support(samples && format.base.hasDepth());
      case GL_TEXTURE_GATHER -> support(gathers);
      case GL_TEXTURE_GATHER_SHADOW -> support(gathers && format.base.hasDepth());
      case GL_SHADER_IMAGE_LOAD, GL_SHADER_IMAGE_STORE -> support(isImage());
      case GL_SHADER_IMAGE_ATOMIC ->
          support(isImage() && (format == InternalFormat.R32I || format == InternalFormat.R32UI));
      case GL_SIMULTANEOUS_TEXTURE_AND_DEPTH_TEST ->
          support(isAttachable() && !renderbuffer && format.base.hasDepth());
      case GL_SIMULTANEOUS_TEXTURE_AND_STENCIL_TEST ->
          support(isAttachable() && !renderbuffer && format.base.hasStencil());
      case GL_SIMULTANEOUS_TEXTURE_AND_DEPTH_WRITE, GL_SIMULTANEOUS_TEXTURE_AND_STENCIL_WRITE ->
          GL_NONE;
      case GL_CLEAR_BUFFER -> support(buffer);
      case GL_CLEAR_TEXTURE -> support(!buffer && !renderbuffer && !format.isCompressed());
      case GL_TEXTURE_VIEW -> support(!buffer && !renderbuffer && format.isSized());
      default -> UNKNOWN;
    };
  }

  private boolean can(FormatUse use) {
    return gl.device
        .capabilities()
        .supports(buffer ? DeviceFormats.inBuffer(format) : formats.storage(format), use);
  }

  private int sampleCounts() {
    return renderbuffer || target.isMultisample() ? formats.sampleCounts(format) & ~1 : 0;
  }

  private long maxSize(int axis) {
    return axis >= target.dimensions
        ? 0
        : axis < target.axes()
            ? Textures.maxSize(gl, target)
            : gl.values.get(LimitParams.MAX_ARRAY_TEXTURE_LAYERS);
  }

  private boolean hasMipmaps() {
    return !renderbuffer && target.hasMipmaps();
  }

  private boolean isAttachable() {
    return !buffer && formats.renderable(format);
  }

  private boolean isImage() {
    return !renderbuffer
        && format.isImageFormat()
        && can(buffer ? FormatUse.STORAGE_TEXEL_BUFFER : FormatUse.STORAGE_IMAGE)
        && (!target.isMultisample() || gl.values.get(LimitParams.MAX_IMAGE_SAMPLES) > 1);
  }

  private int imageClass() {
    int fewer = format.preferred.channels() == 4 ? 0 : 3 - format.preferred.channels();
    // For each size, the classes of four, two and one channels have consecutive values.
    return switch (format.preferred.bits(0)) {
      case 32 -> GL_IMAGE_CLASS_4_X_32 + fewer;
      case 16 -> GL_IMAGE_CLASS_4_X_16 + fewer;
      case 8 -> GL_IMAGE_CLASS_4_X_8 + fewer;
      case 11 -> GL_IMAGE_CLASS_11_11_10;
      default -> GL_IMAGE_CLASS_10_10_10_2;
    };
  }

  /** Pixels that are laid out as the storage is need no conversion. */
  private int pixelFormat() {
    boolean integer = format.isInteger();
    return switch (format.preferred.channels()) {
      case 0 -> format.base.code;
      case 1 -> integer ? GL_RED_INTEGER : GL_RED;
      case 2 -> integer ? GL_RG_INTEGER : GL_RG;
      case 3 -> GL_RGB;
      default -> integer ? GL_RGBA_INTEGER : GL_RGBA;
    };
  }

  private int pixelType() {
    Format storage =
        format.isCompressed() ? DeviceFormats.decoded(format.preferred) : format.preferred;
    if (format.base == BaseFormat.DEPTH_STENCIL) {
      return format.isFloat() ? GL_FLOAT_32_UNSIGNED_INT_24_8_REV : GL_UNSIGNED_INT_24_8;
    }
    boolean signed = storage.numeric() == Numeric.SNORM || storage.numeric() == Numeric.SINT;
    return switch (storage.bits(0) + storage.depthBits() + storage.stencilBits()) {
      case 8 -> signed ? GL_BYTE : GL_UNSIGNED_BYTE;
      case 9 -> GL_UNSIGNED_INT_5_9_9_9_REV;
      case 10 -> GL_UNSIGNED_INT_2_10_10_10_REV;
      case 11 -> GL_UNSIGNED_INT_10F_11F_11F_REV;
      case 16 -> format.isFloat() ? GL_HALF_FLOAT : signed ? GL_SHORT : GL_UNSIGNED_SHORT;
      default -> format.isFloat() ? GL_FLOAT : signed ? GL_INT : GL_UNSIGNED_INT;
    };
  }

  private static int truth(boolean holds) {
    return holds ? GL_TRUE : GL_FALSE;
  }

  private static int support(boolean works) {
    return works ? GL_FULL_SUPPORT : GL_NONE;
  }
}
