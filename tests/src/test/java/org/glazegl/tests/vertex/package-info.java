/** How vertices become primitives: Begin and End, arrays, and display lists. */
@NullMarked
package org.glazegl.tests.vertex;

import org.jspecify.annotations.NullMarked;
