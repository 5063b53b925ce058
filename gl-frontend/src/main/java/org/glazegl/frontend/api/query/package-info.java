/**
 * The commands that measure and order the device's work: queries, conditional rendering, fences,
 * barriers and the reset status.
 */
@NullMarked
package org.glazegl.frontend.api.query;

import org.jspecify.annotations.NullMarked;
