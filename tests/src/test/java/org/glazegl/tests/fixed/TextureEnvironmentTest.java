package org.glazegl.tests.fixed;

import static org.glazegl.tests.fixed.Queries.floats;
import static org.glazegl.tests.harness.GlErrors.assertError;
import static org.glazegl.tests.harness.Pixels.assertPixel;
import static org.glazegl.tests.harness.Shapes.fullQuad;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.opengl.GL11.GL_ADD;
import static org.lwjgl.opengl.GL11.GL_ALPHA;
import static org.lwjgl.opengl.GL11.GL_ALPHA_SCALE;
import static org.lwjgl.opengl.GL11.GL_BLEND;
import static org.lwjgl.opengl.GL11.GL_DECAL;
import static org.lwjgl.opengl.GL11.GL_DEPTH_COMPONENT;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_GEQUAL;
import static org.lwjgl.opengl.GL11.GL_INTENSITY;
import static org.lwjgl.opengl.GL11.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL11.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE_ALPHA;
import static org.lwjgl.opengl.GL11.GL_MODULATE;
import static org.lwjgl.opengl.GL11.GL_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.opengl.GL11.GL_REPLACE;
import static org.lwjgl.opengl.GL11.GL_RGB;
import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_SRC_ALPHA;
import static org.lwjgl.opengl.GL11.GL_SRC_COLOR;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_ENV;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_ENV_COLOR;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_ENV_MODE;
import static org.lwjgl.opengl.GL11.glBindTexture;
import static org.lwjgl.opengl.GL11.glColor4f;
import static org.lwjgl.opengl.GL11.glDisable;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glGenTextures;
import static org.lwjgl.opengl.GL11.glGetTexEnvi;
import static org.lwjgl.opengl.GL11.glTexEnvfv;
import static org.lwjgl.opengl.GL11.glTexEnvi;
import static org.lwjgl.opengl.GL11.glTexImage2D;
import static org.lwjgl.opengl.GL11.glTexParameteri;
import static org.lwjgl.opengl.GL13.GL_ADD_SIGNED;
import static org.lwjgl.opengl.GL13.GL_COMBINE;
import static org.lwjgl.opengl.GL13.GL_COMBINE_ALPHA;
import static org.lwjgl.opengl.GL13.GL_COMBINE_RGB;
import static org.lwjgl.opengl.GL13.GL_DOT3_RGB;
import static org.lwjgl.opengl.GL13.GL_DOT3_RGBA;
import static org.lwjgl.opengl.GL13.GL_INTERPOLATE;
import static org.lwjgl.opengl.GL13.GL_OPERAND0_ALPHA;
import static org.lwjgl.opengl.GL13.GL_OPERAND1_RGB;
import static org.lwjgl.opengl.GL13.GL_OPERAND2_RGB;
import static org.lwjgl.opengl.GL13.GL_RGB_SCALE;
import static org.lwjgl.opengl.GL13.GL_SUBTRACT;
import static org.lwjgl.opengl.GL13.GL_TEXTURE0;
import static org.lwjgl.opengl.GL13.GL_TEXTURE1;
import static org.lwjgl.opengl.GL13.glActiveTexture;
import static org.lwjgl.opengl.GL14.GL_COMPARE_R_TO_TEXTURE;
import static org.lwjgl.opengl.GL14.GL_DEPTH_COMPONENT16;
import static org.lwjgl.opengl.GL14.GL_DEPTH_TEXTURE_MODE;
import static org.lwjgl.opengl.GL14.GL_TEXTURE_COMPARE_FUNC;
import static org.lwjgl.opengl.GL14.GL_TEXTURE_COMPARE_MODE;
import static org.lwjgl.opengl.GL15.GL_SRC1_RGB;

import org.glazegl.tests.harness.GlContext;
import org.junit.jupiter.api.Test;

/** The fragment is (0.2, 0.4, 0.6, 0.8) and the constant (1, 0.5, 0, 0.25) throughout. */
@GlContext
class TextureEnvironmentTest {
  /** Leaves the unit active. Luminance and intensity come from the first component. */
  static void enableTexture(int unit, int format, double... rgba) {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, glGenTextures());
    glTexImage2D(GL_TEXTURE_2D, 0, format, 1, 1, 0, GL_RGBA, GL_FLOAT, floats(rgba));
    glEnable(GL_TEXTURE_2D);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, floats(1, 0.5, 0, 0.25));
  }

  private static void set(int... namesAndValues) {
    for (int i = 0; i < namesAndValues.length; i += 2) {
      glTexEnvi(GL_TEXTURE_ENV, namesAndValues[i], namesAndValues[i + 1]);
    }
  }

  private static void assertResult(double... rgba) {
    glColor4f(0.2f, 0.4f, 0.6f, 0.8f);
    fullQuad();
    assertPixel(5, 5, rgba);
  }

  private static void assertClassic(int mode, int format, double... rgba) {
    enableTexture(0, format, 0.5, 1, 0, 0.25);
    set(GL_TEXTURE_ENV_MODE, mode);
    assertResult(rgba);
  }

  @Test
  void replaceAndModulateTouchOnlyWhatTheFormatHas() {
    assertClassic(GL_REPLACE, GL_ALPHA, 0.2, 0.4, 0.6, 0.25);
    assertClassic(GL_REPLACE, GL_LUMINANCE, 0.5, 0.5, 0.5, 0.8);
    assertClassic(GL_REPLACE, GL_INTENSITY, 0.5, 0.5, 0.5, 0.5);
    assertClassic(GL_MODULATE, GL_RGB, 0.1, 0.4, 0, 0.8);
    assertClassic(GL_MODULATE, GL_LUMINANCE_ALPHA, 0.1, 0.2, 0.3, 0.2);
  }

  @Test
  void decalBlendAndAddFollowTheirTables() {
    assertClassic(GL_DECAL, GL_RGBA, 0.275, 0.55, 0.45, 0.8);
    assertClassic(GL_BLEND, GL_RGBA, 0.6, 0.5, 0.6, 0.2);
    assertClassic(GL_BLEND, GL_INTENSITY, 0.6, 0.45, 0.3, 0.525);
    assertClassic(GL_ADD, GL_RGBA, 0.7, 1, 0.6, 0.2);
    assertClassic(GL_ADD, GL_INTENSITY, 0.7, 0.9, 1, 1);
  }

  @Test
  void combinersTakeOperandsAndScales() {
    enableTexture(0, GL_RGBA, 0.5, 1, 0, 0.25);
    set(
        GL_TEXTURE_ENV_MODE,
        GL_COMBINE,
        GL_COMBINE_RGB,
        GL_INTERPOLATE,
        GL_COMBINE_ALPHA,
        GL_ADD_SIGNED);
    assertResult(0.275, 0.55, 0.45, 0.55);
    set(
        GL_COMBINE_RGB,
        GL_SUBTRACT,
        GL_OPERAND1_RGB,
        GL_ONE_MINUS_SRC_ALPHA,
        GL_RGB_SCALE,
        2,
        GL_COMBINE_ALPHA,
        GL_MODULATE,
        GL_ALPHA_SCALE,
        4);
    assertResult(0.6, 1, 0, 0.8);
  }

  @Test
  void theDotProductCanGoToAlphaToo() {
    enableTexture(0, GL_RGB, 0.2, 0.4, 0.8, 1);
    set(GL_TEXTURE_ENV_MODE, GL_COMBINE, GL_COMBINE_RGB, GL_DOT3_RGBA);
    assertResult(0.52, 0.52, 0.52, 0.52);
  }

  @Test
  void theVendorCombinersTakeThreeAndFourArguments() {
    int modulateAdd = 0x8744;
    int combine4 = 0x8503;
    enableTexture(0, GL_RGBA, 0.5, 1, 0, 0.25);
    set(GL_TEXTURE_ENV_MODE, GL_COMBINE, GL_COMBINE_RGB, modulateAdd);
    assertResult(0.325, 0.65, 0.6, 0.2);
    set(GL_TEXTURE_ENV_MODE, combine4, GL_COMBINE_RGB, GL_ADD, GL_COMBINE_ALPHA, GL_ADD);
    assertResult(0.35, 0.65, 0.25, 0.45);
  }

  @Test
  void aComparisonCountsAsTheDepthTextureModeSays() {
    glTexImage2D(
        GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT16, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, floats(0.5));
    glEnable(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_FUNC, GL_GEQUAL);
    assertResult(0, 0, 0, 0.8);
    glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, GL_ALPHA);
    assertResult(0.2, 0.4, 0.6, 0);
  }

  @Test
  void eachUnitClampsBeforeTheNext() {
    enableTexture(0, GL_RGB, 1, 1, 0, 1);
    set(GL_TEXTURE_ENV_MODE, GL_ADD);
    enableTexture(2, GL_RGB, 0.5, 0.25, 0.5, 1);
    assertResult(0.5, 0.25, 0.3, 0.8);
  }

  @Test
  void theCrossbarReadsOtherUnitsWhileTheyAreEnabled() {
    enableTexture(0, GL_RGB, 1, 0.5, 1, 1);
    set(GL_TEXTURE_ENV_MODE, GL_COMBINE, GL_SRC1_RGB, GL_TEXTURE1);
    enableTexture(1, GL_RGB, 0.5, 1, 0, 1);
    assertResult(0.25, 0.5, 0);
    glDisable(GL_TEXTURE_2D);
    assertResult(0.2, 0.4, 0.6);
  }

  @Test
  void anIncompleteTextureCountsAsDisabled() {
    glEnable(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 2, 2, 0, GL_RGBA, GL_FLOAT, new float[16]);
    assertResult(0.2, 0.4, 0.6, 0.8);
  }

  @Test
  void wrongParametersAreRefused() {
    assertError(GL_INVALID_VALUE, () -> set(GL_RGB_SCALE, 3));
    assertError(GL_INVALID_ENUM, () -> set(GL_COMBINE_ALPHA, GL_DOT3_RGB));
    assertError(GL_INVALID_ENUM, () -> set(GL_OPERAND0_ALPHA, GL_SRC_COLOR));
    assertError(GL_INVALID_ENUM, () -> glTexEnvi(GL_TEXTURE_2D, GL_TEXTURE_ENV_MODE, GL_ADD));
    assertEquals(GL_SRC_ALPHA, glGetTexEnvi(GL_TEXTURE_ENV, GL_OPERAND2_RGB));
  }
}
