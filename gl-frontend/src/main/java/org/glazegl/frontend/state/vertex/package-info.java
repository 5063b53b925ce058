/**
 * Where vertices come from: the current attribute values, vertex array objects, and the vertices
 * gathered between Begin and End.
 */
@NullMarked
package org.glazegl.frontend.state.vertex;

import org.jspecify.annotations.NullMarked;
