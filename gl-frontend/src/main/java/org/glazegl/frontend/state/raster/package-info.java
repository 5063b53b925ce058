/** The table rows for rasterisation and for the per-fragment operations. */
@NullMarked
package org.glazegl.frontend.state.raster;

import org.jspecify.annotations.NullMarked;
