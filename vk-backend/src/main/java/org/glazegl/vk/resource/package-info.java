/**
 * Buffers, images, their views and samplers. These only hold Vulkan objects: whatever needs a
 * command to be recorded is in the command package.
 */
@NullMarked
package org.glazegl.vk.resource;

import org.jspecify.annotations.NullMarked;
