/**
 * The pixel path between a program's memory or pixel buffers and backend images. It copies on the
 * device where the layouts allow, and converts on the host where they do not.
 */
@NullMarked
package org.glazegl.frontend.draw.pixel;

import org.jspecify.annotations.NullMarked;
