package org.glazegl.frontend.state.texture;

import org.glazegl.frontend.state.core.GlObject;

/** Sampler state that replaces that of any texture on the units where it is bound. */
public final class SamplerObject extends GlObject {
  public final TextureSettings settings = new TextureSettings();

  public SamplerObject(int name) {
    super(name);
  }

  @Override
  protected void destroy() {
    // The device's samplers belong to a cache, which all objects with the same state share.
  }
}
