/**
 * The Java agent: it rewrites the game's LWJGL as it loads, and links the rewritten calls to Glaze.
 * It shares only JDK types with the game.
 */
@NullMarked
package org.glazegl.dropin.agent;

import org.jspecify.annotations.NullMarked;
