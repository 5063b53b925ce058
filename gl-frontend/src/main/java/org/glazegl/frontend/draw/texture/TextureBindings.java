package org.glazegl.frontend.draw.texture;

import static org.lwjgl.opengl.EXTTextureSRGBDecode.GL_SKIP_DECODE_EXT;

import org.glazegl.frontend.state.GlState;
import org.glazegl.frontend.state.buffer.BufferObject;
import org.glazegl.frontend.state.core.LimitParams;
import org.glazegl.frontend.state.fixed.TextureEnvironmentParams;
import org.glazegl.frontend.state.format.BaseFormat;
import org.glazegl.frontend.state.format.DeviceFormats;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.texture.ImageUnit;
import org.glazegl.frontend.state.texture.Mipmap;
import org.glazegl.frontend.state.texture.Setting;
import org.glazegl.frontend.state.texture.Texture;
import org.glazegl.frontend.state.texture.TextureImage;
import org.glazegl.frontend.state.texture.TextureParams;
import org.glazegl.frontend.state.texture.TextureSettings;
import org.glazegl.frontend.state.texture.TextureTarget;
import org.glazegl.shader.variant.NumericType;
import org.glazegl.shader.variant.SamplerFixup;
import org.glazegl.shader.variant.TextureUse;
import org.glazegl.vk.Device;
import org.glazegl.vk.device.Capabilities;
import org.glazegl.vk.device.Feature;
import org.glazegl.vk.device.FormatUse;
import org.glazegl.vk.resource.BufferView;
import org.glazegl.vk.resource.Image;
import org.glazegl.vk.resource.ImageDesc;
import org.glazegl.vk.resource.ImageView;
import org.glazegl.vk.type.Aspect;
import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.Numeric;
import org.glazegl.vk.type.Swizzle;
import org.glazegl.vk.type.ViewType;
import org.jspecify.annotations.Nullable;

/** Finds what a shader's samplers and images read. It allocates only at a texture's first use. */
public final class TextureBindings {
  private final GlState gl;
  private final Capabilities device;
  private final DeviceFormats formats;
  private final TextureStore store;
  private final SamplerCache samplers;
  private final BlackTextures black;

  public TextureBindings(GlState gl, Device device, DeviceFormats formats, TextureStore store) {
    this.gl = gl;
    this.device = device.capabilities();
    this.formats = formats;
    this.store = store;
    samplers = new SamplerCache(device);
    black = new BlackTextures(device);
  }

  /**
   * Fills {@code out} for a sampler on a texture unit.
   *
   * @param fixable whether the shader can apply a fixup; if not, GL_CLAMP clamps to the edge
   * @param plain whether every lookup takes its level of detail from its neighbours alone
   */
  public void resolve(
      int unit, TextureUse use, boolean fixable, boolean plain, ResolvedTexture out) {
    out.clear();
    TextureTarget target = TextureTarget.of(use.shape());
    Texture texture = gl.textures.bound(unit, target);
    if (target == TextureTarget.BUFFER) {
      out.bufferView = texels(texture, texture.bufferFormat, use, FormatUse.UNIFORM_TEXEL_BUFFER);
      out.fixup = bufferFixup(texture.bufferFormat.base);
      return;
    }
    TextureSettings sampling = gl.textures.sampling(unit, texture);
    Mipmap mipmap = texture.mipmap();
    TextureImage base = mipmap.base;
    NumericType type = base == null ? use.type() : typeOf(base.format, mipmap.stencil);
    // GL leaves a sampler of the wrong type undefined, and Vulkan forbids it. Drivers ignore the
    // sign.
    boolean otherSign =
        fixable && type != use.type() && mipmap.integer && use.type() != NumericType.FLOAT;
    if (base == null
        || !texture.isComplete(sampling)
        || (type != use.type() && !otherSign)
        || (use.shadow() && !mipmap.depth)) {
      black.resolve(target, use, out);
      return;
    }
    store.gather(texture);
    Image image = store.place(texture, base).image();
    Format format = store.formatOf(base);
    if (!canView(image, format)) {
      black.resolve(target, use, out);
      return;
    }
    format = sampling.get(Setting.SRGB_DECODE) == GL_SKIP_DECODE_EXT ? format.linear() : format;
    int aspect = mipmap.stencil ? Aspect.STENCIL : mipmap.depth ? Aspect.DEPTH : Aspect.COLOR;
    int layers = target == TextureTarget.TEXTURE_3D ? 1 : base.layers() * target.faces();
    out.view =
        image.view(
            target.viewType,
            format,
            aspect,
            base.storedLevel,
            mipmap.levels,
            base.storedLayer,
            layers,
            use.shadow() ? Swizzle.NONE : mipmap.swizzle);
    samplers.resolve(
        sampling,
        traits(base, mipmap, format, use)
            | (fixable ? 0 : SamplerCache.EDGES_ONLY)
            | (mipmap.levels == 1 && !plain ? SamplerCache.CHOSEN_LONE_LEVEL : 0),
        gl.values.getFloat(TextureEnvironmentParams.LOD_BIAS, unit),
        out);
    int axes = out.fixup & ((1 << target.axes()) - 1);
    out.fixup =
        axes == 0 ? out.fixup & SamplerFixup.FILTERED : axes | (out.fixup & ~SamplerFixup.AXES);
    out.fixup |= otherSign ? SamplerFixup.OTHER_SIGN : 0;
    for (int channel = 0; use.shadow() && channel < 4; channel++) {
      out.depthChannels |= mipmap.source(texture.settings, channel) == Swizzle.R ? 1 << channel : 0;
    }
  }

  private static int bufferFixup(BaseFormat components) {
    return switch (components) {
      case ALPHA -> SamplerFixup.ALPHA;
      case LUMINANCE -> SamplerFixup.LUMINANCE;
      case LUMINANCE_ALPHA -> SamplerFixup.LUMINANCE_ALPHA;
      case INTENSITY -> SamplerFixup.INTENSITY;
      default -> 0;
    };
  }

  private int traits(TextureImage base, Mipmap mipmap, Format format, TextureUse use) {
    TextureTarget target = base.target;
    boolean filterable =
        !mipmap.integer
            && !target.isMultisample()
            && (use.shadow() || device.supports(format, FormatUse.LINEAR_FILTER));
    return SamplerCache.traitsOf(mipmap.stencil ? Numeric.UINT : base.format.preferred.numeric())
        | (use.shadow() ? SamplerCache.COMPARES : 0)
        | ((format.aspects() & Aspect.DEPTH) != 0 && !mipmap.stencil ? SamplerCache.DEPTH : 0)
        | (!target.isCube() || gl.values.on(TextureParams.CUBE_MAP_SEAMLESS)
            ? SamplerCache.SEAMLESS
            : 0)
        | (filterable ? 0 : SamplerCache.UNFILTERABLE)
        | (filterable || mipmap.integer || target.isMultisample() || target.axes() > 2
            ? 0
            : SamplerCache.SHADER_FILTERS)
        | (target.hasMipmaps() ? 0 : SamplerCache.SINGLE_LEVEL)
        | (target.isCube() || base.border > 0 ? SamplerCache.EDGES_ONLY : 0);
  }

  /**
   * Fills {@code out} for an image on an image unit. An invalid one loads zeros and stores nothing.
   */
  public void resolveImage(int index, TextureUse use, ResolvedTexture out) {
    out.clear();
    ImageUnit unit = gl.textures.images[index];
    Texture texture = unit.texture;
    if (texture == null || typeOf(unit.format, false) != use.type()) {
      return;
    }
    TextureTarget wanted = TextureTarget.of(use.shape());
    if (texture.target == TextureTarget.BUFFER || wanted == TextureTarget.BUFFER) {
      if (texture.target == wanted && isCompatible(texture.bufferFormat, unit)) {
        out.bufferView = texels(texture, unit.format, use, FormatUse.STORAGE_TEXEL_BUFFER);
      }
      return;
    }
    TextureImage level = texture.image(0, unit.level);
    if (level != null && isAccessible(texture, level) && isCompatible(level.format, unit)) {
      out.view = storageView(texture, level, unit, wanted);
    }
  }

  private static boolean isAccessible(Texture texture, TextureImage level) {
    Mipmap mipmap = texture.mipmap();
    int steps = level.level - texture.baseLevel();
    return mipmap.base != null
        && level.border == 0
        && (steps == 0 || (steps > 0 && steps < mipmap.levels && mipmap.complete));
  }

  private static boolean isCompatible(InternalFormat format, ImageUnit unit) {
    return format.base.isColor()
        && !format.isCompressed()
        && !format.base.isLegacy()
        && format.texelBytes() == unit.format.texelBytes();
  }

  private @Nullable ImageView storageView(
      Texture texture, TextureImage level, ImageUnit unit, TextureTarget wanted) {
    TextureTarget target = texture.target;
    boolean whole = unit.layered || !target.isLayered();
    int layers = level.layers() * target.faces();
    ViewType type =
        whole
            ? target.viewType
            : target == TextureTarget.ARRAY_1D ? ViewType.TYPE_1D : ViewType.TYPE_2D;
    boolean volume = target == TextureTarget.TEXTURE_3D;
    if (type != wanted.viewType
        || target.isMultisample() != wanted.isMultisample()
        || (!whole
            && (unit.layer >= layers || (volume && !device.has(Feature.IMAGE_2D_VIEW_OF_3D))))) {
      return null;
    }
    prepareForImages(texture, unit.format);
    store.gather(texture);
    Image image = store.place(texture, level).image();
    Format format = formats.storage(unit.format);
    if (!image.desc.has(ImageDesc.STORAGE)
        || !canView(image, format)
        || !device.supports(format, FormatUse.STORAGE_IMAGE)) {
      return null;
    }
    return image.view(
        type,
        format,
        Aspect.COLOR,
        level.storedLevel,
        1,
        level.storedLayer + (whole ? 0 : unit.layer),
        whole && !volume ? layers : 1,
        Swizzle.NONE);
  }

  /**
   * Makes a texture fit for an image unit. Doing so when it is bound keeps its storage from moving
   * during a draw.
   */
  public void prepareForImages(Texture texture, InternalFormat format) {
    TextureImage base = texture.mipmap().base;
    boolean reinterprets = base != null && store.formatOf(base) != formats.storage(format);
    store.gather(texture);
    store.require(texture, ImageDesc.STORAGE | (reinterprets ? ImageDesc.MUTABLE : 0));
  }

  /** Fallbacks can leave two formats of one view class with different storage. */
  private static boolean canView(Image image, Format format) {
    Format own = image.desc.format();
    return own == format
        || (own.blockBytes() == format.blockBytes() && own.isCompressed() == format.isCompressed());
  }

  private @Nullable BufferView texels(
      Texture texture, InternalFormat format, TextureUse use, FormatUse access) {
    BufferObject buffer = texture.range.buffer;
    Format layout = DeviceFormats.inBuffer(format);
    long texels =
        Math.min(
            texture.range.available() / layout.blockBytes(),
            gl.values.get(LimitParams.MAX_TEXTURE_BUFFER_SIZE));
    if (buffer == null
        || buffer.storage == null
        || texels == 0
        || typeOf(format, false) != use.type()
        || !device.supports(layout, access)) {
      return null;
    }
    if (access == FormatUse.STORAGE_TEXEL_BUFFER) {
      buffer.shadersWrite();
    }
    return buffer.storage.view(layout, texture.range.offset, texels * layout.blockBytes());
  }

  private static NumericType typeOf(InternalFormat format, boolean stencil) {
    Numeric numeric = format.preferred.numeric();
    return stencil || numeric == Numeric.UINT
        ? NumericType.UINT
        : numeric == Numeric.SINT ? NumericType.INT : NumericType.FLOAT;
  }

  public void free() {
    black.free();
  }
}
