/**
 * The rules of GLSL. The parser hands each construct here as it reads it, and gets back a typed and
 * folded node or a message in the log. Nothing here sees a token.
 */
@NullMarked
package org.glazegl.shader.check;

import org.jspecify.annotations.NullMarked;
