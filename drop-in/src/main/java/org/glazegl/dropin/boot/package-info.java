/**
 * Internal. With the public API, the only classes of {@code glaze.jar} that the host's class loader
 * sees. They unpack the rest and load it in isolation, so they may name nothing but the JDK.
 */
@NullMarked
package org.glazegl.dropin.boot;

import org.jspecify.annotations.NullMarked;
