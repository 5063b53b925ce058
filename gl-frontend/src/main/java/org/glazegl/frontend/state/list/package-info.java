/**
 * Display lists: the one being compiled, and the finished ones with the memory and meshes that they
 * own.
 */
@NullMarked
package org.glazegl.frontend.state.list;

import org.jspecify.annotations.NullMarked;
