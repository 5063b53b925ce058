/** The fixed-function pipeline. Expected values come from the specification's formulas. */
@NullMarked
package org.glazegl.tests.fixed;

import org.jspecify.annotations.NullMarked;
