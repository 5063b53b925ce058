/**
 * Evaluator maps and grids, and the Bernstein polynomials that they define. Evaluated vertices
 * enter Begin and End like any others.
 */
@NullMarked
package org.glazegl.frontend.state.evaluator;

import org.jspecify.annotations.NullMarked;
