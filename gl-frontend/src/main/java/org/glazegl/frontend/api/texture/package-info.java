/**
 * The commands of textures, samplers and image units. They check their arguments, then change the
 * texture state or hand texels to the draw layer.
 */
@NullMarked
package org.glazegl.frontend.api.texture;

import org.jspecify.annotations.NullMarked;
