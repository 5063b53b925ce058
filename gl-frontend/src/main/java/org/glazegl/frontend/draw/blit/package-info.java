/**
 * Copies between images on the device, and the small internal draws that do what Vulkan's transfers
 * cannot: converting, scaling, masking. It knows images and formats, but no GL object.
 */
@NullMarked
package org.glazegl.frontend.draw.blit;

import org.jspecify.annotations.NullMarked;
