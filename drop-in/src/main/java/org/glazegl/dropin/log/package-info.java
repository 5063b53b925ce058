/**
 * Where Glaze's log goes inside someone else's process: to standard error, with nothing to
 * configure but the level. The game's own logging is never touched.
 */
@NullMarked
package org.glazegl.dropin.log;

import org.jspecify.annotations.NullMarked;
