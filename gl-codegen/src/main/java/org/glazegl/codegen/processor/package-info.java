/**
 * The annotation processor. It expands declarations into entry points and writes them out as Java,
 * as a table and as C, all sharing one record encoding.
 */
@NullMarked
package org.glazegl.codegen.processor;

import org.jspecify.annotations.NullMarked;
