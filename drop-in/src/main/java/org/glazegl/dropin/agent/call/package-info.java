/**
 * Links the game's GL calls to the frontend's entry points, and gives Java arrays the addresses
 * that those take. It knows no GL semantics beyond which commands write to or keep a pointer.
 */
@NullMarked
package org.glazegl.dropin.agent.call;

import org.jspecify.annotations.NullMarked;
