/**
 * What the commands of all topics share: the way that computed state answers glGet, and the
 * handling of name arrays and strings.
 */
@NullMarked
package org.glazegl.frontend.api.core;

import org.jspecify.annotations.NullMarked;
