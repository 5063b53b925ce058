/**
 * The vocabulary that every part of the shader compiler shares. It depends on none of the packages
 * below it, which compile, link and translate in that order.
 */
@NullMarked
package org.glazegl.shader;

import org.jspecify.annotations.NullMarked;
