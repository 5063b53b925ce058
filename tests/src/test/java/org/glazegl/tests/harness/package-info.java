/**
 * What the product's tests share: a fresh context for each test, assertions on pixels and errors,
 * and programs run in a JVM of their own. It is ordinary LWJGL code and sees nothing of Glaze.
 */
@NullMarked
package org.glazegl.tests.harness;

import org.jspecify.annotations.NullMarked;
