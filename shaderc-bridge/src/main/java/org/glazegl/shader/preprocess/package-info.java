/**
 * Turns shader text into a stream of tokens, with directives obeyed and macros expanded. It sets
 * the shader's version and extensions, and knows nothing of the grammar.
 */
@NullMarked
package org.glazegl.shader.preprocess;

import org.jspecify.annotations.NullMarked;
