/**
 * Texture and sampler objects, their completeness, and the units that they are bound to. It records
 * where texels live, but moving them is the draw layer's job.
 */
@NullMarked
package org.glazegl.frontend.state.texture;

import org.jspecify.annotations.NullMarked;
