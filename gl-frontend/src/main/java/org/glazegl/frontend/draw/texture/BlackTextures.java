package org.glazegl.frontend.draw.texture;

import org.glazegl.frontend.state.texture.TextureTarget;
import org.glazegl.shader.variant.NumericType;
import org.glazegl.shader.variant.TextureUse;
import org.glazegl.vk.Device;
import org.glazegl.vk.resource.Image;
import org.glazegl.vk.resource.ImageDesc;
import org.glazegl.vk.resource.ImageView;
import org.glazegl.vk.resource.Sampler;
import org.glazegl.vk.resource.SamplerDesc;
import org.glazegl.vk.type.Comparison;
import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.Swizzle;
import org.jspecify.annotations.Nullable;

/** What lookups in incomplete textures read: opaque black, or a comparison that fails. */
final class BlackTextures {
  private static final int OPAQUE_BLACK =
      Swizzle.pack(Swizzle.ZERO, Swizzle.ZERO, Swizzle.ZERO, Swizzle.ONE);
  private static final Format[] FORMATS = {
    Format.R8_UNORM, Format.R8_SINT, Format.R8_UINT, Format.D16_UNORM
  };
  private static final int SHADOW = FORMATS.length - 1;

  private final Device device;

  /** By target and format, each made when it is first needed. */
  private final @Nullable ImageView[] views = new ImageView[TextureTarget.COUNT * FORMATS.length];

  private @Nullable Sampler plain;
  private @Nullable Sampler failing;

  BlackTextures(Device device) {
    this.device = device;
  }

  void resolve(TextureTarget target, TextureUse use, ResolvedTexture out) {
    int kind =
        use.shadow()
            ? SHADOW
            : use.type() == NumericType.INT ? 1 : use.type() == NumericType.UINT ? 2 : 0;
    int slot = target.index * FORMATS.length + kind;
    if (views[slot] == null) {
      views[slot] = create(target, FORMATS[kind]);
    }
    if (plain == null || failing == null) {
      SamplerDesc desc = new SamplerDesc();
      plain = device.sampler(desc);
      desc.comparison = Comparison.NEVER;
      failing = device.sampler(desc);
    }
    out.view = views[slot];
    out.sampler = use.shadow() ? failing : plain;
  }

  private ImageView create(TextureTarget target, Format format) {
    int layers = target.isCube() ? TextureTarget.CUBE_FACES : 1;
    int samples =
        target.isMultisample()
            ? Integer.highestOneBit(device.capabilities().sampleCounts(format))
            : 1;
    Image image =
        device.createImage(
            new ImageDesc(
                target.imageType,
                format,
                1,
                1,
                1,
                layers,
                1,
                samples,
                target.isCube() ? ImageDesc.CUBE : 0));
    return image.view(
        target.viewType,
        format,
        format.aspects(),
        0,
        1,
        0,
        layers,
        format.depthBits() > 0 ? Swizzle.NONE : OPAQUE_BLACK);
  }

  void free() {
    for (ImageView view : views) {
      if (view != null) {
        view.image.release();
      }
    }
  }
}
