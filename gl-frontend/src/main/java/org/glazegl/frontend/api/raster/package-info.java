/**
 * The commands that set up rasterisation and the per-fragment operations. They only validate and
 * write rows of the state table.
 */
@NullMarked
package org.glazegl.frontend.api.raster;

import org.jspecify.annotations.NullMarked;
