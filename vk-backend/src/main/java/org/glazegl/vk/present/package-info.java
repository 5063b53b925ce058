/**
 * Shows offscreen images in windows. Nothing draws into a swapchain image: a finished frame is
 * copied to it, which is the one place where rows are flipped.
 */
@NullMarked
package org.glazegl.vk.present;

import org.jspecify.annotations.NullMarked;
