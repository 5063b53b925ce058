/** The commands of debug output: messages, their control, groups, and the labels of objects. */
@NullMarked
package org.glazegl.frontend.api.debug;

import org.jspecify.annotations.NullMarked;
