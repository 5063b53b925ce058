package org.glazegl.frontend.state.pixel;

import static org.lwjgl.opengl.GL11.GL_NO_ERROR;

import org.glazegl.vk.type.Aspect;
import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.Numeric;
import org.jspecify.annotations.Nullable;

/**
 * How one pixel lies in memory. A program's format and type and a backend format are described
 * alike, so one converter serves every direction.
 */
public final class PixelLayout {
  public static final int ALL_CHANNELS = 0xF;

  private static final int TYPES = PixelType.values().length;
  private static final PixelLayout[] CLIENT = new PixelLayout[PixelFormat.values().length * TYPES];
  private static final PixelLayout[] STORED =
      new PixelLayout[Format.values().length * (ALL_CHANNELS + 1)];

  public static final PixelLayout RGBA_BYTES = client(PixelFormat.RGBA, PixelType.UNSIGNED_BYTE);
  public static final PixelLayout RGBA_FLOATS = client(PixelFormat.RGBA, PixelType.FLOAT);
  public static final PixelLayout BITS = client(PixelFormat.COLOR_INDEX, PixelType.BITMAP);

  public final PixelKind kind;
  public final PixelType type;

  /** The size of a pixel. That of a bitmap's is less, and counts as 1. */
  public final int bytes;

  /** The {@link Role} that each element or field holds. */
  final int[] components;

  /** The type again, with the packed words that are really four bytes seen as such. */
  final PixelType laneType;

  /** The components in the order of {@link #laneType}'s elements. */
  final int[] lanes;

  private PixelLayout(PixelKind kind, PixelType type, int[] components) {
    this.kind = kind;
    this.type = type;
    this.components = components;
    bytes = type.isPacked() ? type.bytes : type.bytes * components.length;
    // Every platform with Vulkan and LWJGL is little-endian.
    boolean reversed = type == PixelType.PACKED_8_8_8_8;
    laneType = reversed || type == PixelType.PACKED_8_8_8_8_REV ? PixelType.UNSIGNED_BYTE : type;
    lanes =
        reversed
            ? new int[] {components[3], components[2], components[1], components[0]}
            : components;
  }

  /** The layout of a program's image, or null if GL does not allow the pair. */
  public static @Nullable PixelLayout client(int format, int type) {
    PixelFormat knownFormat = PixelFormat.of(format);
    PixelType knownType = PixelType.of(type);
    return knownFormat == null
            || knownType == null
            || knownFormat.errorWith(knownType) != GL_NO_ERROR
        ? null
        : client(knownFormat, knownType);
  }

  public static PixelLayout client(PixelFormat format, PixelType type) {
    int index = format.ordinal() * TYPES + type.ordinal();
    PixelLayout layout = CLIENT[index];
    if (layout == null) {
      // Layouts are immutable, so threads that race here do no harm.
      layout = new PixelLayout(format.kind, type, format.components);
      CLIENT[index] = layout;
    }
    return layout;
  }

  /**
   * The layout of one aspect of an uncompressed backend format, as a buffer copy has it.
   *
   * @param channels a mask of the colour channels that mean something; reading skips the others
   */
  public static PixelLayout stored(Format format, int aspect, int channels) {
    if (aspect == Aspect.STENCIL) {
      return client(PixelFormat.STENCIL_INDEX, PixelType.UNSIGNED_BYTE);
    }
    if (aspect == Aspect.DEPTH) {
      int bits = format.depthBits();
      return client(
          PixelFormat.DEPTH_COMPONENT,
          bits == 16
              ? PixelType.UNSIGNED_SHORT
              : bits == 24 ? PixelType.PACKED_X8_24 : PixelType.FLOAT);
    }
    int index = format.ordinal() * (ALL_CHANNELS + 1) + channels;
    PixelLayout layout = STORED[index];
    if (layout == null) {
      int[] components = new int[format.channels()];
      for (int i = 0; i < components.length; i++) {
        int channel = i != Role.ALPHA && blueComesFirst(format) ? Role.BLUE - i : i;
        components[i] = (channels >> channel & 1) != 0 ? channel : Role.UNUSED;
      }
      layout =
          new PixelLayout(
              format.numeric().isInteger() ? PixelKind.INTEGER : PixelKind.COLOR,
              typeOf(format),
              components);
      STORED[index] = layout;
    }
    return layout;
  }

  private static boolean blueComesFirst(Format format) {
    return switch (format) {
      case B4G4R4A4_UNORM_PACK16,
          B5G5R5A1_UNORM_PACK16,
          A1R5G5B5_UNORM_PACK16,
          A4R4G4B4_UNORM_PACK16,
          B8G8R8A8_UNORM,
          B8G8R8A8_SRGB,
          A2R10G10B10_UNORM_PACK32,
          A2R10G10B10_UINT_PACK32 ->
          true;
      default -> false;
    };
  }

  private static PixelType typeOf(Format format) {
    return switch (format) {
      case R4G4B4A4_UNORM_PACK16, B4G4R4A4_UNORM_PACK16 -> PixelType.PACKED_4_4_4_4;
      case A4R4G4B4_UNORM_PACK16, A4B4G4R4_UNORM_PACK16 -> PixelType.PACKED_4_4_4_4_REV;
      case R5G6B5_UNORM_PACK16 -> PixelType.PACKED_5_6_5;
      case B5G6R5_UNORM_PACK16 -> PixelType.PACKED_5_6_5_REV;
      case R5G5B5A1_UNORM_PACK16, B5G5R5A1_UNORM_PACK16 -> PixelType.PACKED_5_5_5_1;
      case A1R5G5B5_UNORM_PACK16 -> PixelType.PACKED_1_5_5_5_REV;
      case A2R10G10B10_UNORM_PACK32,
          A2R10G10B10_UINT_PACK32,
          A2B10G10R10_UNORM_PACK32,
          A2B10G10R10_UINT_PACK32 ->
          PixelType.PACKED_2_10_10_10_REV;
      case B10G11R11_UFLOAT_PACK32 -> PixelType.PACKED_10F_11F_11F_REV;
      case E5B9G9R9_UFLOAT_PACK32 -> PixelType.PACKED_5_9_9_9_REV;
      default -> elementType(format.numeric(), format.bits(0));
    };
  }

  private static PixelType elementType(Numeric numeric, int bits) {
    return switch (numeric) {
      case SFLOAT, UFLOAT -> bits == 16 ? PixelType.HALF_FLOAT : PixelType.FLOAT;
      case SNORM, SINT, SSCALED ->
          bits == 8 ? PixelType.BYTE : bits == 16 ? PixelType.SHORT : PixelType.INT;
      case UNORM, UINT, USCALED, SRGB ->
          bits == 8
              ? PixelType.UNSIGNED_BYTE
              : bits == 16 ? PixelType.UNSIGNED_SHORT : PixelType.UNSIGNED_INT;
    };
  }

  /** Whether the bytes of a pixel in this layout are already what {@code target} would hold. */
  public boolean copiesTo(PixelLayout target) {
    if (kind != target.kind
        || laneType != target.laneType
        || lanes.length != target.lanes.length
        || type == PixelType.BITMAP) {
      return false;
    }
    for (int lane = 0; lane < lanes.length; lane++) {
      if (lanes[lane] != target.lanes[lane]
          && target.lanes[lane] != Role.UNUSED
          && laneOf(target.lanes[lane]) != lane) {
        return false;
      }
    }
    return true;
  }

  /**
   * The type of the elements as they lie in memory: a packed word of four bytes counts as those.
   */
  public PixelType elementType() {
    return laneType;
  }

  public int elementCount() {
    return lanes.length;
  }

  /** The {@link Role} in an element of {@link #elementType}, with luminance as red. */
  public int componentAt(int element) {
    return lanes[element] == Role.LUMINANCE ? Role.RED : lanes[element];
  }

  public boolean hasLuminance() {
    return components[0] == Role.LUMINANCE;
  }

  /** The first lane that gives a component its value, or -1. Luminance is taken from red. */
  int laneOf(int component) {
    int wanted = component == Role.LUMINANCE ? Role.RED : component;
    for (int lane = 0; lane < lanes.length; lane++) {
      if (lanes[lane] == wanted || (lanes[lane] == Role.LUMINANCE && wanted <= Role.BLUE)) {
        return lane;
      }
    }
    return -1;
  }

  /**
   * Whether an element is a whole number as it stands, rather than a fraction of its type's range.
   */
  boolean isWhole(int element) {
    return kind == PixelKind.INTEGER || isIndex(element);
  }

  boolean isIndex(int element) {
    return kind == PixelKind.COLOR_INDEX
        || (kind.hasStencil() && components[element] == Role.STENCIL);
  }

  /** The size of a row without padding. */
  public long rowBytes(long width) {
    return type == PixelType.BITMAP ? (width + 7) >> 3 : width * bytes;
  }
}
