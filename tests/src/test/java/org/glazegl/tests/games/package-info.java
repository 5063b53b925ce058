/**
 * Runs the unmodified programs in {@code src/test/games}, each in a JVM of its own, with the
 * libraries that the build copies to {@code target/games}.
 */
@NullMarked
package org.glazegl.tests.games;

import org.jspecify.annotations.NullMarked;
