package org.glazegl.shader.print;

import org.glazegl.shader.variant.Binding;
import org.glazegl.shader.variant.TextureUse;
import org.jspecify.annotations.Nullable;

/** Hands out the binding numbers of sets 2 and 3, which all stages of a variant share. */
public final class BindingNumbers {
  private static final int TEXTURE_SET = 2;
  private static final int RESOURCE_SET = 3;

  private int textures;
  private int resources;

  Binding next(
      Binding.Kind kind, int count, int source, @Nullable TextureUse texture, boolean written) {
    return kind == Binding.Kind.SAMPLER || kind == Binding.Kind.SAMPLER_BUFFER
        ? new Binding(kind, TEXTURE_SET, textures++, count, source, texture, written)
        : new Binding(kind, RESOURCE_SET, resources++, count, source, texture, written);
  }
}
