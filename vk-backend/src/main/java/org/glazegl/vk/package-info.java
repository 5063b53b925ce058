/**
 * Vulkan and VMA behind a small vocabulary; {@link org.glazegl.vk.Device} is the way in. The
 * backend knows no GL rule and trusts its input. Every image stays in the general layout, so that
 * several command streams can share one without agreeing on an order of transitions.
 */
@NullMarked
package org.glazegl.vk;

import org.jspecify.annotations.NullMarked;
