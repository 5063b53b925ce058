/**
 * The command stream of one context: shadowed state that is emitted at the draw, lazy passes, one
 * barrier tracker, ring buffers, transfers and queries. A stream is used by one thread at a time,
 * and neither locks nor allocates while it draws.
 */
@NullMarked
package org.glazegl.vk.command;

import org.jspecify.annotations.NullMarked;
