/**
 * Gives textures their backend images, and turns texture and image units into what shaders read. It
 * may use the state layer and the backend.
 */
@NullMarked
package org.glazegl.frontend.draw.texture;

import org.jspecify.annotations.NullMarked;
