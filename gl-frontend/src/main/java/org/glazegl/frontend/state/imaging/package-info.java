/**
 * The pixel transfer operations and their state: scale and bias, index arithmetic, maps, and the
 * tables, filters and statistics of the imaging subset. They run on the host, between unpacking and
 * packing.
 */
@NullMarked
package org.glazegl.frontend.state.imaging;

import org.jspecify.annotations.NullMarked;
