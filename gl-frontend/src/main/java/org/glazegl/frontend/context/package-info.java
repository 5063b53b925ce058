/**
 * A GL context as entry points see it: the state and the renderer together, the context that is
 * current on each thread, and the checks that come before every command.
 */
@NullMarked
package org.glazegl.frontend.context;

import org.jspecify.annotations.NullMarked;
