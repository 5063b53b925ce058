/**
 * What every topic of GL state is built from: table rows and their values, dirty bits, errors,
 * names and shared objects. It knows no particular topic.
 */
@NullMarked
package org.glazegl.frontend.state.core;

import org.jspecify.annotations.NullMarked;
