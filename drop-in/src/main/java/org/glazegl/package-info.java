/**
 * Glaze's public API, for code that wants OpenGL with no agent and no window. Every package below
 * this one is internal, and may change in any release.
 */
@NullMarked
package org.glazegl;

import org.jspecify.annotations.NullMarked;
