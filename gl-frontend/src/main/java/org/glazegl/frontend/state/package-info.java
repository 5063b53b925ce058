/**
 * The state of a context and of its share group, gathered from the topics below. The state layer
 * holds objects and values; it records no commands and validates no calls.
 */
@NullMarked
package org.glazegl.frontend.state;

import org.jspecify.annotations.NullMarked;
