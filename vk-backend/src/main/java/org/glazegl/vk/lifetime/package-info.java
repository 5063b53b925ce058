/**
 * When the device is done with an object. Each command stream counts its batches on a timeline of
 * its own, a resource remembers the last batch of each stream that used it, and destruction waits
 * for all of those.
 */
@NullMarked
package org.glazegl.vk.lifetime;

import org.jspecify.annotations.NullMarked;
