package org.glazegl.frontend.draw.fixed;

import org.glazegl.frontend.state.format.BaseFormat;
import org.glazegl.shader.variant.TextureShape;
import org.jspecify.annotations.Nullable;

/** What the generated fragment stage must know of each unit's texture. */
public interface UnitTextures {
  /** The enabled target that takes precedence, if its texture is complete; else null. */
  @Nullable TextureShape enabledShape(int unit);

  /** For a depth texture, the format that its depth texture mode names. */
  BaseFormat baseFormat(int unit);

  /** Whether lookups compare with the r coordinate. */
  boolean shadow(int unit);
}
