/**
 * The annotations that declare GL commands. They exist at build time only: the processor turns each
 * declaration into an entry point, its list recording, its decoder and its C stub.
 */
@NullMarked
package org.glazegl.codegen;

import org.jspecify.annotations.NullMarked;
