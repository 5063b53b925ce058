/**
 * Transform feedback objects, and the rules that an active one puts on draws and programs. They
 * belong to one context.
 */
@NullMarked
package org.glazegl.frontend.state.feedback;

import org.jspecify.annotations.NullMarked;
