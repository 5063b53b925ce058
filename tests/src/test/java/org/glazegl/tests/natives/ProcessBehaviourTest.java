package org.glazegl.tests.natives;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** A program with a JVM inside it behaves as it would without one. */
class ProcessBehaviourTest {
  private static final int KILLED_BY = 128;
  private static final int SIGSEGV = 11;
  private static final int SIGPIPE = 13;

  /** The validation layer starts threads of its own, which would take the program's signals. */
  private static final Map<String, String> ENVIRONMENT =
      Map.of("LC_ALL", "C.UTF-8", "GLAZE_VALIDATE", "0");

  private static final String PROGRAM = GlazeRun.compile("process");

  @TestFactory
  Stream<DynamicTest> argumentsStreamsLocaleSignalsAndChildrenAreThePrograms() {
    return GlazeRun.with(ENVIRONMENT, "input\n", PROGRAM, "return", "two words", "--help")
        .claims(7);
  }

  @Test
  void aFaultOfTheProgramEndsItSilentlyWithThatSignal() {
    assertEquals(new GlazeRun(KILLED_BY + SIGSEGV, "", ""), GlazeRun.of(PROGRAM, "fault"));
  }

  @Test
  void anExitHandlerMayCloseTheContextAfterTheVulkanDriverHasEnded() {
    assertEquals(new GlazeRun(4, "", ""), GlazeRun.of(PROGRAM, "handler"));
  }

  @Test
  void aClosedPipeEndsTheProgram() {
    assertEquals(new GlazeRun(KILLED_BY + SIGPIPE, "", ""), GlazeRun.of(PROGRAM, "pipe"));
  }

  @Test
  void aProgramThatNeverUsesGlIsUntouched() {
    assertEquals(
        new GlazeRun(3, "out\n", "err\n"),
        GlazeRun.of("sh", "-c", "echo out; echo err >&2; exit 3"));
  }
}
