/**
 * The commands of the imaging subset: colour tables, convolution filters, the histogram and minmax.
 * They only define and report; the pixel path applies what they define.
 */
@NullMarked
package org.glazegl.frontend.api.imaging;

import org.jspecify.annotations.NullMarked;
