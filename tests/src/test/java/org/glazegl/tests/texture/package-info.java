/**
 * Textures, samplers and image units, as a program sees them: formats, completeness, wrapping,
 * copies and compression.
 */
@NullMarked
package org.glazegl.tests.texture;

import org.jspecify.annotations.NullMarked;
