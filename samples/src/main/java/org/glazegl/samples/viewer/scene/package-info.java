/**
 * The gallery's scenes, from GL 1.1 to 4.3. Each generates its own assets and depends only on the
 * time, so that screenshots repeat.
 */
@NullMarked
package org.glazegl.samples.viewer.scene;

import org.jspecify.annotations.NullMarked;
