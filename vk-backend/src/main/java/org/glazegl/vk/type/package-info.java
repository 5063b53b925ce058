/**
 * The backend's vocabulary: formats and the enumerations of pipeline state, named after Vulkan's.
 * It depends on nothing, and using it loads no native code.
 */
@NullMarked
package org.glazegl.vk.type;

import org.jspecify.annotations.NullMarked;
