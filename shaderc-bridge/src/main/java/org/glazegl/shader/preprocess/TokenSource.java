package org.glazegl.shader.preprocess;

/** Tokens, one at a time, and then {@link Token.Kind#END} for ever. */
interface TokenSource {
  Token next();
}
