package org.glazegl.dropin.cli;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The usage and usage errors of {@code glaze run}. A well-formed call never gets here from the
 * launcher script, which replaces itself with the program, as Java cannot.
 */
@Command(
    name = "run",
    description = "Runs a Linux program that uses OpenGL through GLX or EGL on Glaze.",
    footer = "%nThe exit status is the program's. Its child processes run on Glaze too.")
final class RunCommand implements Callable<Integer> {
  @Option(
      names = "--report",
      paramLabel = "FILE",
      description =
          "Writes what the program uses of OpenGL to FILE: JSON if it ends in .json, else HTML.")
  String report = "";

  @Parameters(index = "0", paramLabel = "PROGRAM", description = "The program to run.")
  String program = "";

  @Parameters(index = "1..*", paramLabel = "ARGS", description = "Its arguments.")
  List<String> arguments = List.of();

  @Override
  public Integer call() {
    System.err.println(
        "glaze: glaze.jar alone cannot run programs; use: bin/glaze run "
            + program
            + (arguments.isEmpty() ? "" : " ..."));
    return 2;
  }
}
