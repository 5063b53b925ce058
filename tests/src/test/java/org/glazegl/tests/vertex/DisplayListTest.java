package org.glazegl.tests.vertex;

import static org.glazegl.tests.harness.GlErrors.assertError;
import static org.glazegl.tests.harness.Pixels.assertPixel;
import static org.glazegl.tests.harness.Pixels.assertRect;
import static org.glazegl.tests.harness.Pixels.assertViewport;
import static org.glazegl.tests.harness.Pixels.countPixels;
import static org.glazegl.tests.harness.Shapes.fullQuad;
import static org.glazegl.tests.harness.Shapes.quad;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.lwjgl.opengl.GL11.GL_2_BYTES;
import static org.lwjgl.opengl.GL11.GL_COMPILE;
import static org.lwjgl.opengl.GL11.GL_COMPILE_AND_EXECUTE;
import static org.lwjgl.opengl.GL11.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL11.GL_EQUAL;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_FOG;
import static org.lwjgl.opengl.GL11.GL_FOG_DENSITY;
import static org.lwjgl.opengl.GL11.GL_FRONT;
import static org.lwjgl.opengl.GL11.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL11.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL11.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL11.GL_MAX_LIST_NESTING;
import static org.lwjgl.opengl.GL11.GL_MODELVIEW_MATRIX;
import static org.lwjgl.opengl.GL11.GL_ONE;
import static org.lwjgl.opengl.GL11.GL_QUADS;
import static org.lwjgl.opengl.GL11.GL_SHININESS;
import static org.lwjgl.opengl.GL11.GL_TRIANGLES;
import static org.lwjgl.opengl.GL11.GL_VERTEX_ARRAY;
import static org.lwjgl.opengl.GL11.glBegin;
import static org.lwjgl.opengl.GL11.glCallList;
import static org.lwjgl.opengl.GL11.glCallLists;
import static org.lwjgl.opengl.GL11.glColor3f;
import static org.lwjgl.opengl.GL11.glDepthFunc;
import static org.lwjgl.opengl.GL11.glDisableClientState;
import static org.lwjgl.opengl.GL11.glDrawArrays;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glEnableClientState;
import static org.lwjgl.opengl.GL11.glEnd;
import static org.lwjgl.opengl.GL11.glEndList;
import static org.lwjgl.opengl.GL11.glFogf;
import static org.lwjgl.opengl.GL11.glGetFloatv;
import static org.lwjgl.opengl.GL11.glGetInteger;
import static org.lwjgl.opengl.GL11.glIsList;
import static org.lwjgl.opengl.GL11.glListBase;
import static org.lwjgl.opengl.GL11.glMaterialf;
import static org.lwjgl.opengl.GL11.glNewList;
import static org.lwjgl.opengl.GL11.glRotatef;
import static org.lwjgl.opengl.GL11.glScalef;
import static org.lwjgl.opengl.GL11.glTranslatef;
import static org.lwjgl.opengl.GL11.glVertex2f;
import static org.lwjgl.opengl.GL11.glVertexPointer;

import java.nio.FloatBuffer;
import org.glazegl.tests.harness.GlContext;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;

@GlContext
class DisplayListTest {
  private static void compile(int list, Runnable commands) {
    glNewList(list, GL_COMPILE);
    commands.run();
    glEndList();
  }

  @Test
  void aListInheritsCurrentStateAndLeavesWhatItSets() {
    compile(
        1,
        () -> {
          quad(-1, -1, 0, 1, 0);
          glColor3f(0, 0, 1);
          quad(0, -1, 1, 1, 0);
          glColor3f(1, 1, 0);
        });
    assertEquals(1024, countPixels(0, 0, 0));
    glColor3f(1, 0, 0);
    glCallList(1);
    assertRect(0, 0, 16, 32, 1, 0, 0);
    assertRect(16, 0, 16, 32, 0, 0, 1);
    glCallList(1);
    assertRect(0, 0, 16, 32, 1, 1, 0);
  }

  @Test
  void compileAndExecuteDrawsAtOnce() {
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    fullQuad();
    assertViewport(1, 1, 1);
    glEndList();
    glColor3f(0, 1, 0);
    glCallList(1);
    assertViewport(0, 1, 0);
  }

  @Test
  void aNewListInsideAListIsOnlyAnError() {
    glNewList(1, GL_COMPILE);
    assertError(GL_INVALID_OPERATION, () -> glNewList(2, GL_COMPILE));
    fullQuad();
    glEndList();
    assertFalse(glIsList(2));
    glCallList(1);
    assertViewport(1, 1, 1);
  }

  @Test
  void nestedListsAreFoundByNameAtEachCall() {
    compile(1, () -> glCallList(2));
    compile(2, () -> glColor3f(1, 0, 0));
    glCallList(1);
    compile(2, () -> fullQuad());
    glCallList(1);
    assertViewport(1, 0, 0);
  }

  @Test
  void recursionStopsAtTheNestingLimit() {
    compile(
        1,
        () -> {
          glTranslatef(1, 0, 0);
          glCallList(1);
        });
    glCallList(1);
    float[] matrix = new float[16];
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    assertEquals(glGetInteger(GL_MAX_LIST_NESTING), (int) matrix[12]);
  }

  @Test
  void aPrimitiveMaySpanLists() {
    compile(
        1,
        () -> {
          glBegin(GL_QUADS);
          glVertex2f(-1, -1);
        });
    compile(2, () -> glVertex2f(1, -1));
    compile(
        3,
        () -> {
          glVertex2f(-1, 1);
          glEnd();
        });
    glListBase(1);
    glCallLists(BufferUtils.createByteBuffer(2).put(1, (byte) 1));
    glVertex2f(1, 1);
    glCallLists(GL_2_BYTES, BufferUtils.createByteBuffer(2).put(1, (byte) 2));
    assertViewport(1, 1, 1);
  }

  @Test
  void arraysAreReadWhenTheListIsCompiled() {
    FloatBuffer corners =
        BufferUtils.createFloatBuffer(8).put(0, new float[] {-1, -1, 1, -1, 1, 1, -1, 1});
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glEnableClientState(GL_VERTEX_ARRAY);
    compile(1, () -> glDrawArrays(GL_QUADS, 0, 4));
    corners.put(0, new float[8]);
    glDisableClientState(GL_VERTEX_ARRAY);
    glCallList(1);
    assertViewport(1, 1, 1);
  }

  @Test
  void anArrayDrawInAListIsRefusedInsideTheCallersPrimitive() {
    FloatBuffer corners =
        BufferUtils.createFloatBuffer(6).put(0, new float[] {-1, -1, 3, -1, -1, 3});
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glEnableClientState(GL_VERTEX_ARRAY);
    compile(
        1,
        () -> {
          glVertex2f(0, 0);
          glDrawArrays(GL_TRIANGLES, 0, 3);
        });
    glBegin(GL_TRIANGLES);
    glCallList(1);
    glEnd();
    assertError(GL_INVALID_OPERATION);
    assertViewport(0, 0, 0);
  }

  @Test
  void errorsComeWhenTheListRuns() {
    compile(1, () -> glMaterialf(GL_FRONT, GL_SHININESS, 500));
    compile(2, () -> glDepthFunc(GL_ONE));
    assertError(GL_INVALID_VALUE, () -> glCallList(1));
    assertError(GL_INVALID_ENUM, () -> glCallList(2));
  }

  @Test
  void aListAndImmediateModeGiveTheSameDepths() {
    glEnable(GL_DEPTH_TEST);
    glRotatef(33, 1, 2, 3);
    glScalef(0.5f, 0.5f, 0.5f);
    compile(1, () -> fullQuad());
    fullQuad();
    glDepthFunc(GL_EQUAL);
    glColor3f(0, 1, 0);
    glEnable(GL_FOG);
    glFogf(GL_FOG_DENSITY, 0);
    glCallList(1);
    assertEquals(0, countPixels(1, 1, 1));
    assertPixel(16, 16, 0, 1, 0);
  }
}
