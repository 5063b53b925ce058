/**
 * The boundary to the Vulkan loader: one table of function pointers for each level of dispatch.
 * These stand in for LWJGL's capability objects, which look up every function of every extension
 * and so are slow to start.
 */
@NullMarked
package org.glazegl.vk.call;

import org.jspecify.annotations.NullMarked;
