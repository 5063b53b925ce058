/**
 * Bakes the vertices of display lists into meshes, which are drawn like any arrays, and runs lists.
 */
@NullMarked
package org.glazegl.frontend.draw.list;

import org.jspecify.annotations.NullMarked;
