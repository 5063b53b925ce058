/**
 * Calls every command in Glaze's table with seeded random arguments. Memory is always valid, as GL
 * requires of its caller; everything else may be wrong.
 */
@NullMarked
package org.glazegl.tests.fuzz;

import org.jspecify.annotations.NullMarked;
