/**
 * Programs, their descriptor layouts, and the pipelines that are compiled from a program and a
 * packed key. Everything here is shared by all streams and safe to use from any thread.
 */
@NullMarked
package org.glazegl.vk.pipeline;

import org.jspecify.annotations.NullMarked;
