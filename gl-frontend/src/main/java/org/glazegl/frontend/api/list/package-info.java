/** The commands that make, delete and call display lists. */
@NullMarked
package org.glazegl.frontend.api.list;

import org.jspecify.annotations.NullMarked;
