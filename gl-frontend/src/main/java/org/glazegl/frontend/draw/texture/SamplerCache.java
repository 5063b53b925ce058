package org.glazegl.frontend.draw.texture;

import static org.lwjgl.opengl.EXTTextureMirrorClamp.GL_MIRROR_CLAMP_EXT;
import static org.lwjgl.opengl.EXTTextureMirrorClamp.GL_MIRROR_CLAMP_TO_BORDER_EXT;
import static org.lwjgl.opengl.GL11.GL_CLAMP;
import static org.lwjgl.opengl.GL11.GL_LINEAR;
import static org.lwjgl.opengl.GL11.GL_LINEAR_MIPMAP_LINEAR;
import static org.lwjgl.opengl.GL11.GL_LINEAR_MIPMAP_NEAREST;
import static org.lwjgl.opengl.GL11.GL_NEAREST_MIPMAP_LINEAR;
import static org.lwjgl.opengl.GL11.GL_NEVER;
import static org.lwjgl.opengl.GL11.GL_NONE;
import static org.lwjgl.opengl.GL11.GL_REPEAT;
import static org.lwjgl.opengl.GL12.GL_CLAMP_TO_EDGE;
import static org.lwjgl.opengl.GL13.GL_CLAMP_TO_BORDER;
import static org.lwjgl.opengl.GL14.GL_MIRRORED_REPEAT;

import org.glazegl.frontend.state.texture.Setting;
import org.glazegl.frontend.state.texture.TextureSettings;
import org.glazegl.shader.variant.SamplerFixup;
import org.glazegl.vk.Device;
import org.glazegl.vk.resource.Sampler;
import org.glazegl.vk.resource.SamplerDesc;
import org.glazegl.vk.type.AddressMode;
import org.glazegl.vk.type.Comparison;
import org.glazegl.vk.type.Filter;
import org.glazegl.vk.type.MipmapMode;
import org.glazegl.vk.type.Numeric;
import org.jspecify.annotations.Nullable;

/** Turns GL's sampler state into the device's samplers, and remembers the latest without a lock. */
final class SamplerCache {
  // Beside the settings, a sampler depends on these, and on the numeric class in the bits above
  // them.
  static final int COMPARES = 1;
  static final int SEAMLESS = 2;
  static final int UNFILTERABLE = 4;
  static final int SINGLE_LEVEL = 8;

  /** No fixup may blend the border colour in: the texture is a cube, or has a border of its own. */
  static final int EDGES_ONLY = 16;

  /** With {@link #UNFILTERABLE}: the shader can blend instead, within one level. */
  static final int SHADER_FILTERS = 32;

  /** Only the border's red counts, so a shadow map's (1, 0, 0, 0) can be Vulkan's own white. */
  static final int DEPTH = 64;

  /** The view has one level, and the shader may choose a level of detail of its own. */
  static final int CHOSEN_LONE_LEVEL = 128;

  private static final int NUMERIC_SHIFT = 8;
  private static final int ENTRIES = 128;
  private static final Numeric[] NUMERICS = Numeric.values();
  private static final Comparison[] COMPARISONS = Comparison.values();

  private static final class Entry {
    final TextureSettings settings = new TextureSettings();
    int traits;
    float unitBias;
    @Nullable Sampler sampler;
    int fixup;
  }

  private final Device device;
  private final @Nullable Entry[] entries = new Entry[ENTRIES];
  private final SamplerDesc desc = new SamplerDesc();

  SamplerCache(Device device) {
    this.device = device;
  }

  static int traitsOf(Numeric numeric) {
    return numeric.ordinal() << NUMERIC_SHIFT;
  }

  /** Sets the sampler and the fixup of {@code out}. */
  void resolve(TextureSettings settings, int traits, float unitBias, ResolvedTexture out) {
    int hash = (settings.samplerHash() + traits + Float.floatToRawIntBits(unitBias)) * 0x9E3779B1;
    int slot = hash >>> Integer.numberOfLeadingZeros(ENTRIES - 1);
    Entry entry = entries[slot];
    if (entry == null) {
      entry = new Entry();
      entries[slot] = entry;
    }
    if (entry.sampler == null
        || entry.traits != traits
        || entry.unitBias != unitBias
        || !entry.settings.hasSamplerStateOf(settings)) {
      int fixup = describe(settings, traits, unitBias);
      entry.sampler = device.sampler(desc);
      entry.fixup = fixup;
      entry.settings.copyFrom(settings);
      entry.traits = traits;
      entry.unitBias = unitBias;
    }
    out.sampler = entry.sampler;
    out.fixup = entry.fixup;
  }

  /** Fills the description, and returns the fixup that the shader must apply. */
  private int describe(TextureSettings settings, int traits, float unitBias) {
    int min = settings.get(Setting.MIN_FILTER);
    boolean filters = (traits & UNFILTERABLE) == 0;
    boolean linearMin =
        min == GL_LINEAR || min == GL_LINEAR_MIPMAP_NEAREST || min == GL_LINEAR_MIPMAP_LINEAR;
    boolean linearLevels = min == GL_NEAREST_MIPMAP_LINEAR || min == GL_LINEAR_MIPMAP_LINEAR;
    desc.minFilter = filters && linearMin ? Filter.LINEAR : Filter.NEAREST;
    desc.magFilter =
        filters && settings.get(Setting.MAG_FILTER) == GL_LINEAR ? Filter.LINEAR : Filter.NEAREST;
    desc.mipmapMode =
        !settings.usesMipmaps() || (traits & SINGLE_LEVEL) != 0
            ? MipmapMode.NONE
            : filters && linearLevels ? MipmapMode.LINEAR : MipmapMode.NEAREST;
    desc.lodBias = settings.getFloat(Setting.LOD_BIAS) + unitBias;
    desc.minLod = settings.getFloat(Setting.MIN_LOD);
    desc.maxLod = settings.getFloat(Setting.MAX_LOD);
    // lavapipe crashes compiling such a lookup if it is anisotropic.
    boolean anisotropic =
        filters && !((traits & CHOSEN_LONE_LEVEL) != 0 && device.capabilities().runsOnCpu);
    desc.maxAnisotropy = anisotropic ? settings.getFloat(Setting.MAX_ANISOTROPY) : 1;
    desc.comparison =
        (traits & COMPARES) != 0
            ? COMPARISONS[settings.get(Setting.COMPARE_FUNC) - GL_NEVER]
            : null;
    desc.seamlessCube = (traits & SEAMLESS) != 0;
    describeBorder(settings, traits);

    boolean fixable = (traits & EDGES_ONLY) == 0;
    boolean linear = linearMin && settings.get(Setting.MAG_FILTER) == GL_LINEAR;
    int fixup =
        fixable && linear && (traits & SHADER_FILTERS) != 0 && desc.mipmapMode == MipmapMode.NONE
            ? SamplerFixup.FILTERED
            : 0;
    boolean blends = linear && (filters || fixup != 0);
    int fixedWrap = GL_NONE;
    for (int axis = 0; axis < 3; axis++) {
      int wrap = settings.get(Setting.WRAP_S.plus(axis));
      // One fixup serves all of a sampler's axes, so the first mode that needs one decides.
      if (fixable && needsFixup(wrap, blends) && (fixedWrap == GL_NONE || fixedWrap == wrap)) {
        fixedWrap = wrap;
        fixup |=
            1 << axis
                | (wrap == GL_CLAMP ? 0 : SamplerFixup.MIRRORED)
                | (wrap == GL_MIRROR_CLAMP_TO_BORDER_EXT ? SamplerFixup.UNBOUNDED : 0);
      }
    }
    desc.addressU = addressMode(settings.get(Setting.WRAP_S), fixedWrap);
    desc.addressV = addressMode(settings.get(Setting.WRAP_T), fixedWrap);
    desc.addressW = addressMode(settings.get(Setting.WRAP_R), fixedWrap);
    return fixup;
  }

  /** Without blending, GL_CLAMP never reads the border, but a lookup at 1.0 with a fixup would. */
  private static boolean needsFixup(int wrap, boolean blends) {
    return wrap == GL_MIRROR_CLAMP_TO_BORDER_EXT
        || (blends && (wrap == GL_CLAMP || wrap == GL_MIRROR_CLAMP_EXT));
  }

  /**
   * Components live in their own channels, so the view's swizzle does to the border what GL asks.
   */
  private void describeBorder(TextureSettings settings, int traits) {
    Numeric numeric = NUMERICS[traits >> NUMERIC_SHIFT];
    desc.integerBorder = numeric.isInteger();
    float low = numeric == Numeric.SFLOAT ? -Float.MAX_VALUE : numeric == Numeric.SNORM ? -1 : 0;
    float high = numeric == Numeric.SFLOAT || numeric == Numeric.UFLOAT ? Float.MAX_VALUE : 1;
    for (int channel = 0; channel < 4; channel++) {
      Setting setting = Setting.BORDER_RED.plus((traits & DEPTH) != 0 ? 0 : channel);
      desc.border[channel] =
          desc.integerBorder
              ? settings.get(setting)
              : Float.floatToIntBits(Math.max(low, Math.min(settings.getFloat(setting), high)));
    }
  }

  /** Vulkan has no GL_CLAMP: the shader clamps the coordinate, and the border blends in. */
  private static AddressMode addressMode(int wrap, int fixedWrap) {
    if (wrap == fixedWrap) {
      return AddressMode.CLAMP_TO_BORDER;
    }
    return switch (wrap) {
      case GL_REPEAT -> AddressMode.REPEAT;
      case GL_MIRRORED_REPEAT -> AddressMode.MIRRORED_REPEAT;
      case GL_CLAMP_TO_EDGE, GL_CLAMP -> AddressMode.CLAMP_TO_EDGE;
      case GL_CLAMP_TO_BORDER -> AddressMode.CLAMP_TO_BORDER;

      default -> AddressMode.MIRROR_CLAMP_TO_EDGE;
    };
  }
}
