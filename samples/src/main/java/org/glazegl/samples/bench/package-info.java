/**
 * The benchmark: it runs each scene on each driver in a JVM of its own, and compares times and
 * pictures. The scenes cannot tell which driver they run on.
 */
@NullMarked
package org.glazegl.samples.bench;

import org.jspecify.annotations.NullMarked;
