/**
 * Query objects, which belong to one context, and sync objects, which a share group has in common.
 * Each holds the backend's measurement or fence; the commands give them to the stream.
 */
@NullMarked
package org.glazegl.frontend.state.query;

import org.jspecify.annotations.NullMarked;
