/**
 * What the GLFW and SDL hooks share: the game's own windowing library, and windows that Vulkan
 * presents to. It reaches GL only through the frontend's driver.
 */
@NullMarked
package org.glazegl.dropin.agent.window;

import org.jspecify.annotations.NullMarked;
