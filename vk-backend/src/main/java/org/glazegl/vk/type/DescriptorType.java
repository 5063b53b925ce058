package org.glazegl.vk.type;

/** What a shader binding holds. */
public enum DescriptorType {
  UNIFORM_BUFFER,
  STORAGE_BUFFER,
  COMBINED_IMAGE_SAMPLER,
  UNIFORM_TEXEL_BUFFER,
  STORAGE_IMAGE,
  STORAGE_TEXEL_BUFFER
}
