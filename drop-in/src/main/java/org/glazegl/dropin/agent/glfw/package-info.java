/**
 * Serves GLFW's context API from Glaze. Windows, input and surfaces still come from the game's own
 * GLFW library.
 */
@NullMarked
package org.glazegl.dropin.agent.glfw;

import org.jspecify.annotations.NullMarked;
