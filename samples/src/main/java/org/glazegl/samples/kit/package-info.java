/**
 * What the viewer and the benchmark share: a window, pictures, and generated meshes and textures.
 * It is ordinary LWJGL code that runs on any GL driver.
 */
@NullMarked
package org.glazegl.samples.kit;

import org.jspecify.annotations.NullMarked;
