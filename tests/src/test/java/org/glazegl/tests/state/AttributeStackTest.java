package org.glazegl.tests.state;

import static org.glazegl.tests.harness.GlErrors.assertError;
import static org.glazegl.tests.harness.Pixels.assertViewport;
import static org.glazegl.tests.harness.Shapes.fullQuad;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.opengl.GL11.GL_ADD;
import static org.lwjgl.opengl.GL11.GL_ALL_ATTRIB_BITS;
import static org.lwjgl.opengl.GL11.GL_BLEND;
import static org.lwjgl.opengl.GL11.GL_CLAMP;
import static org.lwjgl.opengl.GL11.GL_CLIENT_ALL_ATTRIB_BITS;
import static org.lwjgl.opengl.GL11.GL_COLOR_ARRAY;
import static org.lwjgl.opengl.GL11.GL_COLOR_MATERIAL;
import static org.lwjgl.opengl.GL11.GL_DEPTH_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_DEPTH_FUNC;
import static org.lwjgl.opengl.GL11.GL_DIFFUSE;
import static org.lwjgl.opengl.GL11.GL_ENABLE_BIT;
import static org.lwjgl.opengl.GL11.GL_EXP;
import static org.lwjgl.opengl.GL11.GL_FOG;
import static org.lwjgl.opengl.GL11.GL_FOG_BIT;
import static org.lwjgl.opengl.GL11.GL_FOG_MODE;
import static org.lwjgl.opengl.GL11.GL_FRONT;
import static org.lwjgl.opengl.GL11.GL_GREATER;
import static org.lwjgl.opengl.GL11.GL_LESS;
import static org.lwjgl.opengl.GL11.GL_LIGHT0;
import static org.lwjgl.opengl.GL11.GL_LIGHTING;
import static org.lwjgl.opengl.GL11.GL_LIGHTING_BIT;
import static org.lwjgl.opengl.GL11.GL_LINEAR;
import static org.lwjgl.opengl.GL11.GL_MAX_ATTRIB_STACK_DEPTH;
import static org.lwjgl.opengl.GL11.GL_MODULATE;
import static org.lwjgl.opengl.GL11.GL_POSITION;
import static org.lwjgl.opengl.GL11.GL_REPEAT;
import static org.lwjgl.opengl.GL11.GL_STACK_OVERFLOW;
import static org.lwjgl.opengl.GL11.GL_STACK_UNDERFLOW;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_BINDING_2D;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_BIT;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_ENV;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_ENV_MODE;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_WRAP_S;
import static org.lwjgl.opengl.GL11.GL_UNPACK_ALIGNMENT;
import static org.lwjgl.opengl.GL11.glBindTexture;
import static org.lwjgl.opengl.GL11.glColor3f;
import static org.lwjgl.opengl.GL11.glColorMask;
import static org.lwjgl.opengl.GL11.glDepthFunc;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glEnableClientState;
import static org.lwjgl.opengl.GL11.glFogi;
import static org.lwjgl.opengl.GL11.glGetInteger;
import static org.lwjgl.opengl.GL11.glGetLightfv;
import static org.lwjgl.opengl.GL11.glGetMaterialfv;
import static org.lwjgl.opengl.GL11.glGetTexEnvi;
import static org.lwjgl.opengl.GL11.glGetTexParameteri;
import static org.lwjgl.opengl.GL11.glIsEnabled;
import static org.lwjgl.opengl.GL11.glLightfv;
import static org.lwjgl.opengl.GL11.glPixelStorei;
import static org.lwjgl.opengl.GL11.glPopAttrib;
import static org.lwjgl.opengl.GL11.glPopClientAttrib;
import static org.lwjgl.opengl.GL11.glPushAttrib;
import static org.lwjgl.opengl.GL11.glPushClientAttrib;
import static org.lwjgl.opengl.GL11.glRotatef;
import static org.lwjgl.opengl.GL11.glTexEnvi;
import static org.lwjgl.opengl.GL11.glTexParameteri;
import static org.lwjgl.opengl.GL11.glViewport;
import static org.lwjgl.opengl.GL13.GL_TEXTURE3;
import static org.lwjgl.opengl.GL13.glActiveTexture;
import static org.lwjgl.opengl.GL15.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL15.GL_ARRAY_BUFFER_BINDING;
import static org.lwjgl.opengl.GL15.glBindBuffer;
import static org.lwjgl.opengl.GL15.glGenBuffers;

import org.glazegl.tests.harness.GlContext;
import org.junit.jupiter.api.Test;

@GlContext
class AttributeStackTest {
  @Test
  void onlyThePushedGroupsComeBack() {
    glPushAttrib(GL_DEPTH_BUFFER_BIT | GL_FOG_BIT);
    glDepthFunc(GL_GREATER);
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glEnable(GL_BLEND);
    glPopAttrib();
    assertEquals(GL_LESS, glGetInteger(GL_DEPTH_FUNC));
    assertEquals(GL_EXP, glGetInteger(GL_FOG_MODE));
    assertFalse(glIsEnabled(GL_FOG));
    assertTrue(glIsEnabled(GL_BLEND));
  }

  @Test
  void restoredStateReachesTheNextDraw() {
    glColor3f(0, 1, 0);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glColor3f(1, 0, 0);
    glEnable(GL_LIGHTING);
    glViewport(0, 0, 4, 4);
    glColorMask(false, false, true, true);
    fullQuad();
    glPopAttrib();
    fullQuad();
    assertViewport(0, 1, 0);
  }

  @Test
  void lightsComeBackInEyeCoordinatesWithTheMaterials() {
    glPushAttrib(GL_LIGHTING_BIT);
    glEnable(GL_COLOR_MATERIAL);
    glColor3f(1, 0, 0);
    glLightfv(GL_LIGHT0, GL_POSITION, new float[] {1, 2, 3, 1});
    glRotatef(90, 1, 0, 0);
    glPopAttrib();
    float[] result = new float[4];
    glGetLightfv(GL_LIGHT0, GL_POSITION, result);
    assertArrayEquals(new float[] {0, 0, 1, 0}, result);
    glGetMaterialfv(GL_FRONT, GL_DIFFUSE, result);
    assertArrayEquals(new float[] {0.8f, 0.8f, 0.8f, 1}, result);
  }

  @Test
  void theTextureGroupHasBindingsParametersAndEnvironments() {
    glBindTexture(GL_TEXTURE_2D, 77);
    glPushAttrib(GL_TEXTURE_BIT);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_ADD);
    glBindTexture(GL_TEXTURE_2D, 0);
    glActiveTexture(GL_TEXTURE3);
    glPopAttrib();
    assertEquals(77, glGetInteger(GL_TEXTURE_BINDING_2D));
    assertEquals(GL_REPEAT, glGetTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S));
    assertEquals(GL_MODULATE, glGetTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE));
  }

  @Test
  void theClientStackHasArraysAndPixelStorage() {
    glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glEnableClientState(GL_COLOR_ARRAY);
    glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
    glPopClientAttrib();
    assertEquals(4, glGetInteger(GL_UNPACK_ALIGNMENT));
    assertEquals(0, glGetInteger(GL_ARRAY_BUFFER_BINDING));
    assertFalse(glIsEnabled(GL_COLOR_ARRAY));
  }

  @Test
  void bothEndsOfTheStackAreErrors() {
    assertError(GL_STACK_UNDERFLOW, () -> glPopAttrib());
    for (int i = glGetInteger(GL_MAX_ATTRIB_STACK_DEPTH); i > 0; i--) {
      glPushAttrib(GL_ENABLE_BIT);
    }
    assertError(GL_STACK_OVERFLOW, () -> glPushAttrib(GL_ENABLE_BIT));
  }
}
