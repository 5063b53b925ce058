package org.glazegl.tests.texture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.lwjgl.opengl.ARBTextureFloat.GL_LUMINANCE_ALPHA32F_ARB;
import static org.lwjgl.opengl.EXTTextureFilterAnisotropic.GL_TEXTURE_MAX_ANISOTROPY_EXT;
import static org.lwjgl.opengl.EXTTextureMirrorClamp.GL_MIRROR_CLAMP_EXT;
import static org.lwjgl.opengl.EXTTextureMirrorClamp.GL_MIRROR_CLAMP_TO_BORDER_EXT;
import static org.lwjgl.opengl.EXTTextureSRGBDecode.GL_SKIP_DECODE_EXT;
import static org.lwjgl.opengl.EXTTextureSRGBDecode.GL_TEXTURE_SRGB_DECODE_EXT;
import static org.lwjgl.opengl.GL11.GL_ALPHA;
import static org.lwjgl.opengl.GL11.GL_ALPHA8;
import static org.lwjgl.opengl.GL11.GL_BLUE;
import static org.lwjgl.opengl.GL11.GL_CLAMP;
import static org.lwjgl.opengl.GL11.GL_DEPTH_COMPONENT;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_GREATER;
import static org.lwjgl.opengl.GL11.GL_INTENSITY8;
import static org.lwjgl.opengl.GL11.GL_LINEAR;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE8;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE8_ALPHA8;
import static org.lwjgl.opengl.GL11.GL_NEAREST;
import static org.lwjgl.opengl.GL11.GL_NEAREST_MIPMAP_NEAREST;
import static org.lwjgl.opengl.GL11.GL_ONE;
import static org.lwjgl.opengl.GL11.GL_RGB8;
import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_RGBA8;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_BINDING_2D;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_BORDER_COLOR;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_MAG_FILTER;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_WRAP_S;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL11.GL_ZERO;
import static org.lwjgl.opengl.GL11.glBindTexture;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glGenTextures;
import static org.lwjgl.opengl.GL11.glGetInteger;
import static org.lwjgl.opengl.GL11.glTexImage2D;
import static org.lwjgl.opengl.GL11.glTexParameterf;
import static org.lwjgl.opengl.GL11.glTexParameterfv;
import static org.lwjgl.opengl.GL11.glTexParameteri;
import static org.lwjgl.opengl.GL11.glTexParameteriv;
import static org.lwjgl.opengl.GL11.glTexSubImage2D;
import static org.lwjgl.opengl.GL12.GL_CLAMP_TO_EDGE;
import static org.lwjgl.opengl.GL12.GL_TEXTURE_BASE_LEVEL;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_INT_8_8_8_8;
import static org.lwjgl.opengl.GL13.GL_CLAMP_TO_BORDER;
import static org.lwjgl.opengl.GL14.GL_DEPTH_COMPONENT16;
import static org.lwjgl.opengl.GL14.GL_DEPTH_COMPONENT24;
import static org.lwjgl.opengl.GL14.GL_DEPTH_TEXTURE_MODE;
import static org.lwjgl.opengl.GL14.GL_TEXTURE_COMPARE_FUNC;
import static org.lwjgl.opengl.GL14.GL_TEXTURE_COMPARE_MODE;
import static org.lwjgl.opengl.GL14.GL_TEXTURE_LOD_BIAS;
import static org.lwjgl.opengl.GL15.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL15.GL_WRITE_ONLY;
import static org.lwjgl.opengl.GL15.glBindBuffer;
import static org.lwjgl.opengl.GL15.glBufferData;
import static org.lwjgl.opengl.GL15.glGenBuffers;
import static org.lwjgl.opengl.GL21.GL_SRGB8_ALPHA8;
import static org.lwjgl.opengl.GL30.GL_COMPARE_REF_TO_TEXTURE;
import static org.lwjgl.opengl.GL30.GL_R32UI;
import static org.lwjgl.opengl.GL30.GL_R8UI;
import static org.lwjgl.opengl.GL30.GL_RED_INTEGER;
import static org.lwjgl.opengl.GL30.GL_RGB32F;
import static org.lwjgl.opengl.GL30.GL_RGBA16F;
import static org.lwjgl.opengl.GL31.GL_TEXTURE_BUFFER;
import static org.lwjgl.opengl.GL31.glTexBuffer;
import static org.lwjgl.opengl.GL33.GL_TEXTURE_SWIZZLE_RGBA;
import static org.lwjgl.opengl.GL33.glBindSampler;
import static org.lwjgl.opengl.GL33.glGenSamplers;
import static org.lwjgl.opengl.GL33.glSamplerParameteri;
import static org.lwjgl.opengl.GL42.GL_TEXTURE_UPDATE_BARRIER_BIT;
import static org.lwjgl.opengl.GL42.glBindImageTexture;
import static org.lwjgl.opengl.GL42.glMemoryBarrier;

import org.glazegl.tests.harness.GlContext;
import org.glazegl.tests.harness.Pixels;
import org.glazegl.tests.harness.Programs;
import org.glazegl.tests.harness.Shapes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@GlContext(version = 43)
class SamplingTest {
  @BeforeEach
  void bindTexture() {
    Images.bindNew(GL_TEXTURE_2D);
  }

  private static void parameter(int pname, int value) {
    glTexParameteri(GL_TEXTURE_2D, pname, value);
  }

  private static void blendWithBlueBorder(int wrap) {
    parameter(GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    parameter(GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    parameter(GL_TEXTURE_WRAP_S, wrap);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, new float[] {0, 0, 1, 1});
    Images.define(0, GL_RGBA8, 2, Images.RED, Images.GREEN);
  }

  @Test
  void oldBaseFormatsSpreadTheirComponents() {
    int[][] expected = {
      {GL_LUMINANCE8, 0x404040FF},
      {GL_LUMINANCE8_ALPHA8, 0x40404020},
      {GL_INTENSITY8, 0x40404040},
      {GL_ALPHA8, 0xFFFFFF20},
      {GL_RGB8, 0x4080C0FF}
    };
    for (int[] format : expected) {
      Images.define(0, format[0], 1, 0x4080C020);
      Images.draw();
      Images.assertShows(format[1]);
    }
  }

  @Test
  void swizzleAppliesAfterTheBaseFormat() {
    Images.define(0, GL_LUMINANCE8_ALPHA8, 1, 0x4080C020);
    glTexParameteriv(
        GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, new int[] {GL_ALPHA, GL_BLUE, GL_ZERO, GL_ONE});
    Images.draw();
    Images.assertShows(0x204000FF);
  }

  @Test
  void clampWrapBlendsInTheBorderColour() {
    blendWithBlueBorder(GL_CLAMP);
    Images.drawAt(3, 0.5f);
    Images.assertShows(0x008080FF);
  }

  @Test
  void aDepthTexturesBorderIsItsRedComponent() {
    parameter(GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    parameter(GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, new float[] {1, 0, 0, 0});
    glTexImage2D(
        GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, new float[1]);
    Images.drawAt(3, 0.5f);
    Images.assertShows(Images.WHITE);
  }

  @Test
  void mirrorClampHasABorderOnlyOnTheFarSide() {
    blendWithBlueBorder(GL_MIRROR_CLAMP_EXT);
    Images.drawAt(-0.01f, 0.5f);
    Images.assertShows(Images.RED);
    Images.drawAt(-3, 0.5f);
    Images.assertShows(0x008080FF);
    parameter(GL_TEXTURE_WRAP_S, GL_MIRROR_CLAMP_TO_BORDER_EXT);
    Images.drawAt(-3, 0.5f);
    Images.assertShows(Images.BLUE);
  }

  @Test
  void incompleteTextureIsOffInFixedFunctionAndBlackInShaders() {
    parameter(GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
    Images.define(0, GL_RGBA8, 2, Images.RED, Images.RED);
    Images.draw();
    Images.assertShows(Images.WHITE);
    Images.drawLookup("sampler2D", "texture(t, vec2(0))");
    Images.assertShows(0x000000FF);
    Images.define(1, GL_RGBA8, 1, Images.RED);
    Shapes.fullQuad();
    Images.assertShows(Images.RED);
  }

  @Test
  void levelsMayArriveInAnyOrderAndAfterUse() {
    Images.define(2, GL_RGBA8, 1, Images.BLUE);
    Images.define(0, GL_RGBA8, 4, Images.filled(16, Images.RED));
    Images.draw();
    Images.define(1, GL_RGBA8, 2, Images.filled(4, Images.GREEN));
    parameter(GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
    int[] colours = {Images.RED, Images.GREEN, Images.BLUE};
    for (int level = 0; level < colours.length; level++) {
      parameter(GL_TEXTURE_BASE_LEVEL, level);
      Images.draw();
      Images.assertShows(colours[level]);
    }
  }

  @Test
  void updateBetweenDrawsReachesOnlyTheLaterOne() {
    glEnable(GL_TEXTURE_2D);
    Images.define(0, GL_RGBA8, 1, Images.RED);
    Shapes.quad(-1, -1, 0, 1, 0);
    glTexSubImage2D(
        GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, new int[] {Images.GREEN});
    Shapes.quad(0, -1, 1, 1, 0);
    Pixels.assertPixel(4, 4, 1, 0, 0);
    Pixels.assertPixel(28, 4, 0, 1, 0);
  }

  @Test
  void samplerObjectOverridesTheTexturesState() {
    Images.define(0, GL_SRGB8_ALPHA8, 1, 0xBCBCBCFF);
    Images.draw();
    Images.assertShows(0x808080FF);
    int sampler = glGenSamplers();
    glSamplerParameteri(sampler, GL_TEXTURE_SRGB_DECODE_EXT, GL_SKIP_DECODE_EXT);
    glBindSampler(0, sampler);
    Images.draw();
    Images.assertShows(0xBCBCBCFF);
  }

  @Test
  void depthTextureFollowsItsDepthMode() {
    glTexImage2D(
        GL_TEXTURE_2D,
        0,
        GL_DEPTH_COMPONENT24,
        1,
        1,
        0,
        GL_DEPTH_COMPONENT,
        GL_FLOAT,
        new float[] {0.25f});
    Images.draw();
    Images.assertShows(0x404040FF);
    parameter(GL_DEPTH_TEXTURE_MODE, GL_ALPHA);
    Images.draw();
    Images.assertShows(0xFFFFFF40);
    parameter(GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    parameter(GL_TEXTURE_COMPARE_FUNC, GL_GREATER);
    Images.draw();
    Images.assertShows(0xFFFFFF00);
  }

  @Test
  void depthIsFilteredLinearly() {
    blendWithBlueBorder(GL_CLAMP_TO_EDGE);
    glTexImage2D(
        GL_TEXTURE_2D,
        0,
        GL_DEPTH_COMPONENT16,
        2,
        1,
        0,
        GL_DEPTH_COMPONENT,
        GL_FLOAT,
        new float[] {0, 1});
    Images.drawAt(0.375f, 0.5f);
    Images.assertShows(0x404040FF);
  }

  @Test
  void signedSamplerReadsTheBitsOfAnUnsignedTexture() {
    glTexImage2D(
        GL_TEXTURE_2D, 0, GL_R8UI, 1, 1, 0, GL_RED_INTEGER, GL_UNSIGNED_INT, new int[] {200});
    Images.drawLookup("isampler2D", "vec4(texture(t, vec2(0))) / vec4(255, 1, 1, 1)");
    Images.assertShows(0xC80000FF);
  }

  @Test
  void bufferTexturesFillInTheComponentsThatTheyLack() {
    int buffer = glGenBuffers();
    glBindBuffer(GL_TEXTURE_BUFFER, buffer);
    glBufferData(GL_TEXTURE_BUFFER, new float[] {0, 0, 0.25f, 0.5f}, GL_STATIC_DRAW);
    glTexBuffer(GL_TEXTURE_BUFFER, GL_LUMINANCE_ALPHA32F_ARB, buffer);
    Images.drawLookup("samplerBuffer", "texelFetch(t, 1)");
    Images.assertShows(0x40404080);
    glTexBuffer(GL_TEXTURE_BUFFER, GL_RGB32F, buffer);
    Images.drawLookup("samplerBuffer", "texelFetch(t, 0)");
    Images.assertShows(0x000040FF);
  }

  @Test
  void imageUnitReinterpretsTexelsOfTheSameSize() {
    Images.define(0, GL_RGBA8, 2, Images.RED, Images.RED);
    glBindImageTexture(
        0, glGetInteger(GL_TEXTURE_BINDING_2D), 0, false, 0, GL_WRITE_ONLY, GL_R32UI);
    Images.drawLookup(
        "writeonly uimage2D", "vec4(0); imageStore(t, ivec2(1, 0), uvec4(0xFF00FF00u))");
    glMemoryBarrier(GL_TEXTURE_UPDATE_BARRIER_BIT);
    assertArrayEquals(new int[] {Images.RED, Images.GREEN}, Images.read(GL_TEXTURE_2D, 0));
  }

  @Test
  @GlContext
  void shadersThatChooseTheLevelReadAnAnisotropicTextureOfOneLevel() {
    glBindTexture(GL_TEXTURE_2D, glGenTextures());
    glTexImage2D(
        GL_TEXTURE_2D, 0, GL_RGBA16F, 1, 1, 0, GL_RGBA, GL_FLOAT, new float[] {0, 1, 0, 1});
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, 1);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 16);
    Programs.useProgram(
        "uniform sampler2D image; void main() { gl_Position = gl_Vertex; gl_FrontColor = texture2D(image, vec2(1)); }",
        null);
    Shapes.fullQuad();
    Pixels.assertViewport(0, 1, 0);
    Programs.useProgram(
        null,
        "uniform sampler2D image; void main() { gl_FragColor = texture2D(image, gl_FragCoord.xy, 1.0).grba; }");
    Shapes.fullQuad();
    Pixels.assertViewport(1, 0, 0);
  }
}
