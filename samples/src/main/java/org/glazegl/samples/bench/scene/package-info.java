/**
 * The benchmark's scenes, each written the way that games of its kind are. A frame depends only on
 * its number, and allocates nothing.
 */
@NullMarked
package org.glazegl.samples.bench.scene;

import org.jspecify.annotations.NullMarked;
