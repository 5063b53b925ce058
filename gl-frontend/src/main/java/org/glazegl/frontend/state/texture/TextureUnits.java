package org.glazegl.frontend.state.texture;

import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.GlObject;
import org.jspecify.annotations.Nullable;

/** A context's texture, sampler and image bindings, with its default and proxy textures. */
public final class TextureUnits {
  public final ImageUnit[] images = new ImageUnit[Capacity.IMAGE_UNITS];

  private final Dirty dirty;
  private final boolean core;
  private final Texture[] defaults = new Texture[TextureTarget.COUNT];
  private final @Nullable Texture[] proxies = new Texture[TextureTarget.COUNT];

  /** By unit and target; null stands for the default texture. */
  private final @Nullable Texture[] bound =
      new Texture[Capacity.TEXTURE_UNITS * TextureTarget.COUNT];

  private final @Nullable SamplerObject[] samplers = new SamplerObject[Capacity.TEXTURE_UNITS];
  private int unitsUsed = 1;

  public TextureUnits(Dirty dirty, boolean core) {
    this.dirty = dirty;
    this.core = core;
    for (TextureTarget target : TextureTarget.ALL) {
      defaults[target.index] = new Texture(0, target, core);
    }
    for (int unit = 0; unit < images.length; unit++) {
      images[unit] = new ImageUnit();
    }
  }

  /** Units from this one on have only ever had the default textures. */
  public int unitsUsed() {
    return unitsUsed;
  }

  public Texture bound(int unit, TextureTarget target) {
    Texture texture = bound[unit * TextureTarget.COUNT + target.index];
    return texture != null ? texture : defaults[target.index];
  }

  /** Binds a texture, or with null the default one. */
  public void bind(int unit, TextureTarget target, @Nullable Texture texture) {
    int slot = unit * TextureTarget.COUNT + target.index;
    if (bound[slot] != texture) {
      bound[slot] = GlObject.rebind(bound[slot], texture);
      unitsUsed = Math.max(unitsUsed, unit + 1);
      dirty.mark(Dirty.TEXTURES);
    }
  }

  /** Binds the default texture to every target of a unit. */
  public void reset(int unit) {
    for (int i = 0; i < TextureTarget.COUNT; i++) {
      bind(unit, TextureTarget.ALL.get(i), null);
    }
  }

  /** Removes a texture from every texture and image unit. */
  public void unbind(Texture texture) {
    for (int unit = 0; unit < unitsUsed; unit++) {
      if (bound(unit, texture.target) == texture) {
        bind(unit, texture.target, null);
      }
    }
    for (ImageUnit image : images) {
      if (image.texture == texture) {
        image.reset();
        dirty.mark(Dirty.SHADER_RESOURCES);
      }
    }
  }

  public void unbind(SamplerObject sampler) {
    for (int unit = 0; unit < samplers.length; unit++) {
      if (samplers[unit] == sampler) {
        bindSampler(unit, null);
      }
    }
  }

  public @Nullable SamplerObject sampler(int unit) {
    return samplers[unit];
  }

  public void bindSampler(int unit, @Nullable SamplerObject sampler) {
    if (samplers[unit] != sampler) {
      samplers[unit] = GlObject.rebind(samplers[unit], sampler);
      dirty.mark(Dirty.TEXTURES);
    }
  }

  /** The sampler state that applies to a texture on a unit. */
  public TextureSettings sampling(int unit, Texture texture) {
    SamplerObject sampler = samplers[unit];
    return sampler != null ? sampler.settings : texture.settings;
  }

  public boolean isProxy(Texture texture) {
    return proxies[texture.target.index] == texture;
  }

  public Texture proxy(TextureTarget target) {
    Texture proxy = proxies[target.index];
    if (proxy == null) {
      proxy = new Texture(0, target, core);
      proxies[target.index] = proxy;
    }
    return proxy;
  }

  /** Call after changing a texture's parameters. */
  public void settingsChanged(Texture texture) {
    texture.changed();
    dirty.mark(Dirty.TEXTURES | (texture.storageFlags != 0 ? Dirty.SHADER_RESOURCES : 0));
  }

  public void free() {
    for (int unit = 0; unit < samplers.length; unit++) {
      reset(unit);
      bindSampler(unit, null);
    }
    for (ImageUnit image : images) {
      image.reset();
    }
    for (Texture texture : defaults) {
      texture.release();
    }
  }
}
