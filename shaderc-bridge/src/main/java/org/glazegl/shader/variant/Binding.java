package org.glazegl.shader.variant;

import org.jspecify.annotations.Nullable;

/**
 * One descriptor binding, which belongs to the one stage that lists it.
 *
 * @param count descriptors in the binding; above 1 only for arrays of blocks, whose elements have
 *     consecutive sources
 * @param source where GL keeps what is to be bound: see {@link Kind}
 * @param texture what the shader expects, for samplers and images
 * @param written whether the shader may write to it
 */
public record Binding(
    Kind kind,
    int set,
    int binding,
    int count,
    int source,
    @Nullable TextureUse texture,
    boolean written) {

  /** What is bound. */
  public enum Kind {
    /** The stage's uniforms and state slots: set 1 for the fragment stage, else set 0. */
    DEFAULT_BLOCK,
    /** The records of a {@link Batch}, in set 0. */
    BATCH,
    /** A combined image sampler in set 2; the source indexes the program's table of units. */
    SAMPLER,
    /** A uniform texel buffer in set 2; the source indexes the program's table of units. */
    SAMPLER_BUFFER,
    /** A uniform buffer in set 3; the source is the uniform block's index in the program. */
    UNIFORM_BLOCK,
    /** A storage buffer in set 3; the source is the storage block's index in the program. */
    STORAGE_BLOCK,
    /** A storage buffer in set 3; the source is the atomic counter buffer binding point. */
    ATOMIC_COUNTERS,
    /** A storage image in set 3; the source indexes the program's table of units. */
    IMAGE,
    /** A storage texel buffer in set 3; the source indexes the program's table of units. */
    IMAGE_BUFFER
  }
}
