/**
 * The commands for buffer objects: names, bindings, data, mappings and queries. Each acts on an
 * object found by binding or by name.
 */
@NullMarked
package org.glazegl.frontend.api.buffer;

import org.jspecify.annotations.NullMarked;
