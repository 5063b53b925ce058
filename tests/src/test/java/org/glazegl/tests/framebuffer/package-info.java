/** Framebuffers of windows and of objects: completeness, clearing, blitting and accumulating. */
@NullMarked
package org.glazegl.tests.framebuffer;

import org.jspecify.annotations.NullMarked;
