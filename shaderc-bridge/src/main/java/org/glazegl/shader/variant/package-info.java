/**
 * What the draw path and the translator say to each other: the key that selects a variant, and the
 * SPIR-V, bindings and state slots that come back. Plain data, with no knowledge of the syntax
 * tree.
 */
@NullMarked
package org.glazegl.shader.variant;

import org.jspecify.annotations.NullMarked;
