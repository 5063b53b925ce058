/**
 * Evaluator maps and grids, and the Bernstein polynomials that they define. Nothing here makes
 * vertices: the commands do that with the values.
 */
@NullMarked
package org.glazegl.frontend.state.evaluator;

import org.jspecify.annotations.NullMarked;
