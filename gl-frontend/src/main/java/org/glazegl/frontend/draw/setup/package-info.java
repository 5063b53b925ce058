/**
 * Brings the backend up to date before a draw or a dispatch, doing only what the dirty bits ask
 * for.
 */
@NullMarked
package org.glazegl.frontend.draw.setup;

import org.jspecify.annotations.NullMarked;
