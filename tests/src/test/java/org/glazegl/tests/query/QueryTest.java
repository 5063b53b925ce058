package org.glazegl.tests.query;

import static org.glazegl.tests.harness.GlErrors.assertError;
import static org.glazegl.tests.harness.Pixels.assertViewport;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.opengl.GL43.*;

import org.glazegl.tests.harness.GlContext;
import org.glazegl.tests.harness.Shapes;
import org.junit.jupiter.api.Test;

@GlContext
class QueryTest {
  private static int measure(int target, Runnable drawing) {
    int query = glGenQueries();
    glBeginQuery(target, query);
    drawing.run();
    glEndQuery(target);
    return query;
  }

  private static int result(int query) {
    return glGetQueryObjecti(query, GL_QUERY_RESULT);
  }

  @Test
  void samplesAreCountedAcrossFlushesAndClearsCountNone() {
    Shapes.usePixelCoordinates();
    int query =
        measure(
            GL_SAMPLES_PASSED,
            () -> {
              Shapes.quad(0, 0, 4, 4, 0);
              glFinish();
              glColorMask(true, false, true, true);
              glClear(GL_COLOR_BUFFER_BIT);
              Shapes.quad(0, 0, 3, 2, 0);
            });
    Shapes.quad(0, 0, 8, 8, 0);
    assertEquals(22, result(query));
  }

  @Test
  void anySamplesIsOneOrZero() {
    assertEquals(1, result(measure(GL_ANY_SAMPLES_PASSED, Shapes::fullQuad)));
    assertEquals(0, result(measure(GL_ANY_SAMPLES_PASSED, () -> {})));
  }

  @Test
  void pollingMakesAResultAvailableWithoutAFlush() {
    int query = measure(GL_SAMPLES_PASSED, Shapes::fullQuad);
    while (glGetQueryObjecti(query, GL_QUERY_RESULT_AVAILABLE) == GL_FALSE) {
      Thread.onSpinWait();
    }
    assertEquals(32 * 32, result(query));
  }

  @Test
  void resultsBecomeAvailableInOrderEvenForAnEmptyQuery() {
    int first = measure(GL_SAMPLES_PASSED, Shapes::fullQuad);
    assertEquals(0, result(measure(GL_SAMPLES_PASSED, () -> {})));
    assertEquals(GL_TRUE, glGetQueryObjecti(first, GL_QUERY_RESULT_AVAILABLE));
  }

  @Test
  void deletingAnActiveQueryEndsIt() {
    int query = glGenQueries();
    glBeginQuery(GL_SAMPLES_PASSED, query);
    Shapes.fullQuad();
    glDeleteQueries(query);
    assertError(GL_INVALID_OPERATION, () -> glEndQuery(GL_SAMPLES_PASSED));
    assertEquals(32 * 32, result(measure(GL_SAMPLES_PASSED, Shapes::fullQuad)));
  }

  @Test
  void aQueryUsedAgainForgetsItsUnreadResult() {
    int query = measure(GL_SAMPLES_PASSED, Shapes::fullQuad);
    glBeginQuery(GL_SAMPLES_PASSED, query);
    Shapes.quad(0, 0, 1, 1, 0);
    glEndQuery(GL_SAMPLES_PASSED);
    assertEquals(16 * 16, result(query));
  }

  @Test
  void onlyOneOcclusionQueryIsActiveAndItKeepsItsTarget() {
    int query = glGenQueries();
    assertFalse(glIsQuery(query));
    glBeginQuery(GL_SAMPLES_PASSED, query);
    assertEquals(query, glGetQueryi(GL_SAMPLES_PASSED, GL_CURRENT_QUERY));
    assertEquals(0, glGetQueryi(GL_ANY_SAMPLES_PASSED, GL_CURRENT_QUERY));
    assertError(GL_INVALID_OPERATION, () -> glBeginQuery(GL_ANY_SAMPLES_PASSED, glGenQueries()));
    assertError(GL_INVALID_OPERATION, () -> glEndQuery(GL_ANY_SAMPLES_PASSED));
    assertError(GL_INVALID_OPERATION, () -> result(query));
    glEndQuery(GL_SAMPLES_PASSED);
    assertError(GL_INVALID_OPERATION, () -> glBeginQuery(GL_TIME_ELAPSED, query));
    assertError(GL_INVALID_ENUM, () -> glBeginQuery(GL_TIMESTAMP, glGenQueries()));
    assertError(GL_INVALID_VALUE, () -> glBeginQueryIndexed(GL_SAMPLES_PASSED, 1, query));
  }

  @Test
  void timestampsAndTheClockRiseAndEncloseElapsedTime() {
    int stamp = glGenQueries();
    long before = glGetInteger64(GL_TIMESTAMP);
    int elapsed = measure(GL_TIME_ELAPSED, Shapes::fullQuad);
    glQueryCounter(stamp, GL_TIMESTAMP);
    long after = glGetQueryObjecti64(stamp, GL_QUERY_RESULT);
    long nanoseconds = glGetQueryObjecti64(elapsed, GL_QUERY_RESULT);
    assertTrue(nanoseconds > 0 && nanoseconds <= after - before);
    assertTrue(after <= glGetInteger64(GL_TIMESTAMP));
  }

  @Test
  void conditionalRenderingDropsDrawsAndClearsWhenNoSamplePassed() {
    glColor3f(0, 1, 0);
    int passed = measure(GL_SAMPLES_PASSED, Shapes::fullQuad);
    int failed = measure(GL_SAMPLES_PASSED, () -> Shapes.quad(2, 2, 3, 3, 0));
    glColor3f(0, 0, 1);
    glBeginConditionalRender(failed, GL_QUERY_WAIT);
    assertError(GL_INVALID_OPERATION, () -> glBeginConditionalRender(passed, GL_QUERY_WAIT));
    glClear(GL_COLOR_BUFFER_BIT);
    Shapes.fullQuad();
    glEndConditionalRender();
    assertViewport(0, 1, 0);
    glBeginConditionalRender(passed, GL_QUERY_BY_REGION_WAIT);
    Shapes.fullQuad();
    glEndConditionalRender();
    assertViewport(0, 0, 1);
  }
}
