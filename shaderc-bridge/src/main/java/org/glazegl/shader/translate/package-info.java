/**
 * Translates the linked stages that run together into SPIR-V for one variant key. It connects the
 * stages, and adds around the user's code what GL's fixed function does between them and Vulkan
 * does not.
 */
@NullMarked
package org.glazegl.shader.translate;

import org.jspecify.annotations.NullMarked;
