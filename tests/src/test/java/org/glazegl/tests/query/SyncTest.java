package org.glazegl.tests.query;

import static org.glazegl.tests.harness.GlErrors.assertError;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.opengl.GL43.*;

import org.glazegl.tests.harness.GlContext;
import org.glazegl.tests.harness.Shapes;
import org.glazegl.tests.harness.TestWindow;
import org.junit.jupiter.api.Test;

@GlContext
class SyncTest {
  private static final long MINUTE = 60_000_000_000L;

  @Test
  void aFenceIsSignaledOnceWaitedFor() {
    Shapes.fullQuad();
    long sync = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    assertNotEquals(GL_TIMEOUT_EXPIRED, glClientWaitSync(sync, GL_SYNC_FLUSH_COMMANDS_BIT, MINUTE));
    assertEquals(GL_SIGNALED, glGetSynci(sync, GL_SYNC_STATUS, null));
    assertEquals(GL_ALREADY_SIGNALED, glClientWaitSync(sync, 0, 0));
  }

  @Test
  void aSharedContextCanWaitForAFence(TestWindow window) {
    try (TestWindow other = window.openShared()) {
      window.makeCurrent();
      Shapes.fullQuad();
      long sync = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
      other.makeCurrent();
      assertTrue(glIsSync(sync));
      glWaitSync(sync, 0, GL_TIMEOUT_IGNORED);
      assertNotEquals(GL_TIMEOUT_EXPIRED, glClientWaitSync(sync, 0, MINUTE));
    }
    window.makeCurrent();
  }

  @Test
  void aDeletedOrInventedSyncIsRefused() {
    long sync = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    assertError(GL_INVALID_VALUE, () -> glWaitSync(sync, 0, 0));
    assertFalse(glIsSync(sync + (1L << 32)));
    glDeleteSync(sync);
    assertFalse(glIsSync(sync));
    assertError(GL_INVALID_VALUE, () -> assertEquals(GL_WAIT_FAILED, glClientWaitSync(sync, 0, 0)));
    assertError(GL_INVALID_ENUM, () -> assertEquals(0, glFenceSync(0, 0)));
  }
}
