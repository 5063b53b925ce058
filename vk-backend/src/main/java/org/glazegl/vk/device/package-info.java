/**
 * Finding, describing and opening a Vulkan device, with its queue and its memory allocator. It
 * knows nothing of what is stored or drawn.
 */
@NullMarked
package org.glazegl.vk.device;

import org.jspecify.annotations.NullMarked;
