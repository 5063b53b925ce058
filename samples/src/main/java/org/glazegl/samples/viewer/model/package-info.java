/**
 * Reads model files through Assimp and stb, forgiving the ways in which tools and people save them.
 * It makes no GL calls, so it can run on any thread.
 */
@NullMarked
package org.glazegl.samples.viewer.model;

import org.jspecify.annotations.NullMarked;
