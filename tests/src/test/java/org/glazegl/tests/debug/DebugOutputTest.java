package org.glazegl.tests.debug;

import static org.glazegl.tests.harness.GlErrors.assertError;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.opengl.GL43.*;
import static org.lwjgl.system.MemoryUtil.memASCII;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.glazegl.tests.harness.GlContext;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;
import org.lwjgl.opengl.GLDebugMessageCallback;

/** Debug messages, their control, groups and labels. */
@GlContext(debug = true)
class DebugOutputTest {
  private static final IntBuffer NO_IDS = null;

  @Test
  void anErrorReachesTheCallbackWithTheCallAndItsCause() {
    List<String> heard = new ArrayList<>();
    try (GLDebugMessageCallback callback =
        GLDebugMessageCallback.create(
            (source, type, id, severity, length, message, user) ->
                heard.add(user + " " + memASCII(message, length)))) {
      glDebugMessageCallback(callback, 42);
      assertEquals(42, glGetPointer(GL_DEBUG_CALLBACK_USER_PARAM));
      assertError(GL_INVALID_ENUM, () -> glDepthFunc(0x1234));
      glDebugMessageCallback(null, 0);
    }
    assertEquals(List.of("42 GL_INVALID_ENUM in glDepthFunc: func 0x1234 is not accepted."), heard);
    assertEquals(0, glGetInteger(GL_DEBUG_LOGGED_MESSAGES));
  }

  @Test
  @GlContext
  void outputStartsOffOutsideADebugContext() {
    assertFalse(glIsEnabled(GL_DEBUG_OUTPUT));
    insert(1, GL_DEBUG_SEVERITY_HIGH, "unheard");
    glEnable(GL_DEBUG_OUTPUT);
    insert(1, GL_DEBUG_SEVERITY_HIGH, "heard");
    assertEquals(List.of("heard"), takeLog());
  }

  @Test
  void theLastMatchingControlDecidesAndLowSeverityStartsOff() {
    insert(1, GL_DEBUG_SEVERITY_LOW, "low");
    glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, NO_IDS, false);
    glDebugMessageControl(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, GL_DONT_CARE, 2, true);
    insert(1, GL_DEBUG_SEVERITY_HIGH, "one");
    insert(2, GL_DEBUG_SEVERITY_HIGH, "two");
    glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DEBUG_SEVERITY_HIGH, NO_IDS, false);
    insert(2, GL_DEBUG_SEVERITY_HIGH, "two, high");
    insert(2, GL_DEBUG_SEVERITY_LOW, "two, low");
    assertEquals(List.of("two", "two, low"), takeLog());
  }

  @Test
  void aGroupAnnouncesItselfAndItsControlsEndWithIt() {
    glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 1, "group");
    assertEquals(2, glGetInteger(GL_DEBUG_GROUP_STACK_DEPTH));
    glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, NO_IDS, false);
    insert(1, GL_DEBUG_SEVERITY_HIGH, "inside");
    glPopDebugGroup();
    insert(1, GL_DEBUG_SEVERITY_HIGH, "outside");
    assertEquals(List.of("group", "group", "outside"), takeLog());
    assertError(GL_STACK_UNDERFLOW, () -> glPopDebugGroup());
  }

  @Test
  void aFullLogKeepsItsOldestMessagesAndNeverSplitsOne() {
    int capacity = glGetInteger(GL_MAX_DEBUG_LOGGED_MESSAGES);
    for (int i = 0; i <= capacity; i++) {
      insert(i, GL_DEBUG_SEVERITY_HIGH, "#" + i);
    }
    assertEquals(
        1,
        glGetDebugMessageLog(9, NO_IDS, null, null, null, null, BufferUtils.createByteBuffer(5)));
    List<String> rest = takeLog();
    assertEquals(capacity - 1, rest.size());
    assertEquals("#1", rest.get(0));
  }

  @Test
  void objectsKeepTheirLabels() {
    int buffer = glGenBuffers();
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    int list = glGenLists(1);
    glObjectLabel(GL_BUFFER, buffer, "vertices");
    glObjectLabel(GL_DISPLAY_LIST, list, "model");
    assertEquals("vertices", glGetObjectLabel(GL_BUFFER, buffer));
    assertEquals("mod", glGetObjectLabel(GL_DISPLAY_LIST, list, 4));
    assertError(
        GL_INVALID_VALUE,
        () -> glObjectLabel(GL_BUFFER, buffer, "x".repeat(glGetInteger(GL_MAX_LABEL_LENGTH))));
    assertError(GL_INVALID_VALUE, () -> glObjectLabel(GL_TEXTURE, 77, "nothing"));
    assertError(GL_INVALID_ENUM, () -> glObjectLabel(GL_BLEND, buffer, "nothing"));
    assertTrue(glGetObjectLabel(GL_BUFFER, buffer).startsWith("vertices"));
  }

  private static void insert(int id, int severity, String text) {
    glDebugMessageInsert(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, id, severity, text);
  }

  private static List<String> takeLog() {
    List<String> texts = new ArrayList<>();
    for (int length; (length = glGetInteger(GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH)) > 0; ) {
      ByteBuffer text = BufferUtils.createByteBuffer(length);
      assertEquals(1, glGetDebugMessageLog(1, NO_IDS, null, null, null, null, text));
      texts.add(memASCII(text, length - 1));
    }
    return texts;
  }
}
