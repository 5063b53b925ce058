/**
 * Turns Vulkan GLSL 4.50 into SPIR-V through shaderc and the disk cache. Only text that Glaze
 * printed comes here, never a program's own.
 */
@NullMarked
package org.glazegl.shader.spirv;

import org.jspecify.annotations.NullMarked;
