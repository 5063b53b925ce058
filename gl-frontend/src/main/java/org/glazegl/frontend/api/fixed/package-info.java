/**
 * The commands of the fixed-function pipeline: matrices, lighting, fog, texture generation and
 * environments, the raster position, evaluators, selection and feedback. The core profile has none
 * of them.
 */
@NullMarked
package org.glazegl.frontend.api.fixed;

import org.jspecify.annotations.NullMarked;
