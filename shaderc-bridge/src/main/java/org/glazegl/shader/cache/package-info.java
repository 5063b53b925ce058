/**
 * A store on disk for things that are slow to compute, such as SPIR-V and pipeline caches. It knows
 * nothing of what it holds, and its failures only ever cost time.
 */
@NullMarked
package org.glazegl.shader.cache;

import org.jspecify.annotations.NullMarked;
