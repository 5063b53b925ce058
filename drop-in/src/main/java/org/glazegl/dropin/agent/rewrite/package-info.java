/**
 * Turns the native calls in the game's LWJGL into invokedynamic call sites. It works on bytes alone
 * and knows nothing of what the sites are linked to.
 */
@NullMarked
package org.glazegl.dropin.agent.rewrite;

import org.jspecify.annotations.NullMarked;
