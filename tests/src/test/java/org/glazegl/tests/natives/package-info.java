/**
 * Unmodified native programs under {@code bin/glaze run}. The small ones in {@code src/test/c}
 * print claims about what they find, and each claim becomes a test.
 */
package org.glazegl.tests.natives;
