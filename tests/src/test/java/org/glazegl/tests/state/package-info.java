/**
 * State that spans topics: initial values, the getters, the attribute stacks, and wrong calls of
 * every kind.
 */
@NullMarked
package org.glazegl.tests.state;

import org.jspecify.annotations.NullMarked;
