/** Debug output: which messages a program wants, and the log or callback that they go to. */
@NullMarked
package org.glazegl.frontend.state.debug;

import org.jspecify.annotations.NullMarked;
