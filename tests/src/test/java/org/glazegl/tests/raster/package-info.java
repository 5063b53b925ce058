/** Rasterisation and the per-fragment operations. */
@NullMarked
package org.glazegl.tests.raster;

import org.jspecify.annotations.NullMarked;
