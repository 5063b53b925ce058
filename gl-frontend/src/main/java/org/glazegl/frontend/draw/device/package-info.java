/**
 * What a Vulkan device makes possible in GL: the version, the extensions and the limits, and the
 * things that all contexts on the device share.
 */
@NullMarked
package org.glazegl.frontend.draw.device;

import org.jspecify.annotations.NullMarked;
