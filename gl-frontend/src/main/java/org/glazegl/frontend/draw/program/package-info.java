/**
 * Finds the stages that a draw or a dispatch runs, the variant of them that the state needs, and
 * feeds that variant its uniforms, textures and buffers.
 */
@NullMarked
package org.glazegl.frontend.draw.program;

import org.jspecify.annotations.NullMarked;
