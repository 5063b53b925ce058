/**
 * The pixel path: storage modes, formats and types, transfer operations, the imaging subset, and
 * pixel rectangles.
 */
@NullMarked
package org.glazegl.tests.pixel;

import org.jspecify.annotations.NullMarked;
