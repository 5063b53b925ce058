/**
 * What a compilation is told and what it tells back: language versions, extensions, limits, options
 * and the info log. Depends on no other package.
 */
@NullMarked
package org.glazegl.shader.language;

import org.jspecify.annotations.NullMarked;
