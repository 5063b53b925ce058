package org.glazegl.vk.type;

/** A programmable stage. */
public enum ShaderStage {
  VERTEX,
  TESSELLATION_CONTROL,
  TESSELLATION_EVALUATION,
  GEOMETRY,
  FRAGMENT,
  COMPUTE;

  /** The stage's {@code VkShaderStageFlagBits} value. */
  public int bit() {
    return 1 << ordinal();
  }
}
