/**
 * The commands that give vertices: Begin and End, current attribute values, vertex arrays and the
 * draws that read them.
 */
@NullMarked
package org.glazegl.frontend.api.vertex;

import org.jspecify.annotations.NullMarked;
