/**
 * What stands behind the public API, inside Glaze's own class loader. It takes and gives only JDK
 * types, since its caller is in the program's loader.
 */
@NullMarked
package org.glazegl.dropin.offscreen;

import org.jspecify.annotations.NullMarked;
