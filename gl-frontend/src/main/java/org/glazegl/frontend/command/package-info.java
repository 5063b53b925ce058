/**
 * The table of GL commands that the annotation processor wrote, for those who need commands by
 * name. It touches no GL state.
 */
@NullMarked
package org.glazegl.frontend.command;

import org.jspecify.annotations.NullMarked;
