/** The {@code glaze} command line. Each subcommand is one class. */
@NullMarked
package org.glazegl.dropin.cli;

import org.jspecify.annotations.NullMarked;
