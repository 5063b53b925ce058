/**
 * Holds that no object shows what is not its own: neither what an earlier object left in memory,
 * nor what lies past its end.
 */
@NullMarked
package org.glazegl.tests.isolation;

import org.jspecify.annotations.NullMarked;
