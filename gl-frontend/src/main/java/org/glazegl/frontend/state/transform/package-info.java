/**
 * The matrix stacks, what is derived from them, and the user clip planes. The arithmetic is here
 * and not in a library, whose classes would take longer to load than a short program may.
 */
@NullMarked
package org.glazegl.frontend.state.transform;

import org.jspecify.annotations.NullMarked;
