/**
 * The viewer: a gallery of scenes under an orbit camera. It is an ordinary LWJGL program that runs
 * on any GL driver.
 */
@NullMarked
package org.glazegl.samples.viewer;

import org.jspecify.annotations.NullMarked;
