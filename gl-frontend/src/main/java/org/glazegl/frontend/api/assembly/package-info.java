/**
 * The commands of ARB_vertex_program, ARB_fragment_program and EXT_gpu_program_parameters. Those
 * that they share with GL 2.0, for generic attributes, are with the other vertex commands.
 */
@NullMarked
package org.glazegl.frontend.api.assembly;

import org.jspecify.annotations.NullMarked;
