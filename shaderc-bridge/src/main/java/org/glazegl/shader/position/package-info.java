/**
 * Works out, for vertex stages that are simple enough, where a vertex goes, so that the host can
 * tell which draws cannot overlap. It reads a linked stage and changes nothing.
 */
@NullMarked
package org.glazegl.shader.position;

import org.jspecify.annotations.NullMarked;
