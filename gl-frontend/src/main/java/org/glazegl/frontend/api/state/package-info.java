/**
 * The commands that span all topics: glGet, glEnable, the attribute stacks, strings, flush and
 * finish. They work from the state table, and ask each topic for the rest.
 */
@NullMarked
package org.glazegl.frontend.api.state;

import org.jspecify.annotations.NullMarked;
