/**
 * Serves SDL 3's context API from Glaze. Windows, input and surfaces still come from the game's own
 * SDL library.
 */
@NullMarked
package org.glazegl.dropin.agent.sdl;

import org.jspecify.annotations.NullMarked;
