package org.glazegl.frontend.draw.texture;

import org.glazegl.vk.resource.BufferView;
import org.glazegl.vk.resource.ImageView;
import org.glazegl.vk.resource.Sampler;
import org.jspecify.annotations.Nullable;

/** What a shader is to read for one sampler or image. The caller keeps one and has it filled. */
public final class ResolvedTexture {
  /** Null for a buffer texture, and for an image unit that shaders must find empty. */
  public @Nullable ImageView view;

  public @Nullable Sampler sampler;
  public @Nullable BufferView bufferView;

  /** The {@code SamplerFixup} that the shader must apply to its lookups. */
  public int fixup;

  /** Bit c is set if red (0), green, blue or alpha (3) receives the result of a comparison. */
  public int depthChannels;

  void clear() {
    view = null;
    sampler = null;
    bufferView = null;
    fixup = 0;
    depthChannels = 0;
  }
}
