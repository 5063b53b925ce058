/**
 * The Java side of the GLVND vendor library: GLX and EGL, on the frontend's {@code Driver}. The C
 * part calls each function here by its name, with pointers and handles as {@code long}. Nothing
 * here holds a lock while it calls Xlib, whose display lock the program may take in any order.
 */
@NullMarked
package org.glazegl.dropin.glvnd;

import org.jspecify.annotations.NullMarked;
