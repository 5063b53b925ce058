/** The user's settings. This package depends on nothing else in Glaze. */
@NullMarked
package org.glazegl.frontend.config;

import org.jspecify.annotations.NullMarked;
