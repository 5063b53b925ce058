/**
 * Decoders and encoders of the block-compressed formats, in host memory. They serve devices that
 * lack a format, programs that upload or read back plain pixels, and mipmap generation.
 */
@NullMarked
package org.glazegl.frontend.state.compression;

import org.jspecify.annotations.NullMarked;
