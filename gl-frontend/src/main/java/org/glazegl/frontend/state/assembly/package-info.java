/**
 * ARB vertex and fragment programs: the objects, their parameters, and which are bound and enabled.
 * A program that loaded is an ordinary linked stage, so drawing treats it as it does a shader.
 */
@NullMarked
package org.glazegl.frontend.state.assembly;

import org.jspecify.annotations.NullMarked;
