package org.glazegl.tests.draw;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.opengl.GL11.GL_ALWAYS;
import static org.lwjgl.opengl.GL11.GL_BLEND;
import static org.lwjgl.opengl.GL11.GL_COMPILE;
import static org.lwjgl.opengl.GL11.GL_DEPTH_COMPONENT;
import static org.lwjgl.opengl.GL11.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_LESS;
import static org.lwjgl.opengl.GL11.GL_LINES;
import static org.lwjgl.opengl.GL11.GL_LINE_LOOP;
import static org.lwjgl.opengl.GL11.GL_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.opengl.GL11.GL_POLYGON;
import static org.lwjgl.opengl.GL11.GL_QUADS;
import static org.lwjgl.opengl.GL11.GL_QUAD_STRIP;
import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_RGBA8;
import static org.lwjgl.opengl.GL11.GL_SRC_ALPHA;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11.GL_TRIANGLES;
import static org.lwjgl.opengl.GL11.GL_TRIANGLE_FAN;
import static org.lwjgl.opengl.GL11.GL_TRIANGLE_STRIP;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11.GL_VERTEX_ARRAY;
import static org.lwjgl.opengl.GL11.glBegin;
import static org.lwjgl.opengl.GL11.glBindTexture;
import static org.lwjgl.opengl.GL11.glBlendFunc;
import static org.lwjgl.opengl.GL11.glCallList;
import static org.lwjgl.opengl.GL11.glColor4f;
import static org.lwjgl.opengl.GL11.glCopyTexSubImage2D;
import static org.lwjgl.opengl.GL11.glDepthFunc;
import static org.lwjgl.opengl.GL11.glDisable;
import static org.lwjgl.opengl.GL11.glDrawArrays;
import static org.lwjgl.opengl.GL11.glDrawElements;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glEnableClientState;
import static org.lwjgl.opengl.GL11.glEnd;
import static org.lwjgl.opengl.GL11.glEndList;
import static org.lwjgl.opengl.GL11.glGenLists;
import static org.lwjgl.opengl.GL11.glGetInteger;
import static org.lwjgl.opengl.GL11.glLoadIdentity;
import static org.lwjgl.opengl.GL11.glNewList;
import static org.lwjgl.opengl.GL11.glReadPixels;
import static org.lwjgl.opengl.GL11.glRotatef;
import static org.lwjgl.opengl.GL11.glTexCoord2f;
import static org.lwjgl.opengl.GL11.glTexImage2D;
import static org.lwjgl.opengl.GL11.glTexSubImage2D;
import static org.lwjgl.opengl.GL11.glTranslatef;
import static org.lwjgl.opengl.GL11.glVertex3f;
import static org.lwjgl.opengl.GL11.glVertexPointer;
import static org.lwjgl.opengl.GL15.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL15.GL_DYNAMIC_DRAW;
import static org.lwjgl.opengl.GL15.glBindBuffer;
import static org.lwjgl.opengl.GL15.glBufferData;
import static org.lwjgl.opengl.GL15.glBufferSubData;
import static org.lwjgl.opengl.GL15.glGenBuffers;
import static org.lwjgl.opengl.GL20.GL_CURRENT_PROGRAM;
import static org.lwjgl.opengl.GL20.glGetUniformLocation;
import static org.lwjgl.opengl.GL20.glUniform1f;
import static org.lwjgl.opengl.GL20.glUniform1i;
import static org.lwjgl.opengl.GL20.glUniform3f;
import static org.lwjgl.opengl.GL20.glUseProgram;
import static org.lwjgl.opengl.GL30.glGenerateMipmap;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.glazegl.tests.harness.Pixels;
import org.glazegl.tests.harness.Programs;
import org.glazegl.tests.harness.TestWindow;
import org.lwjgl.BufferUtils;

/** Merging draws, and batching their uniforms, changes no pixel and no depth. */
class MergingTest {
  /** Enough draws between submissions for their uniforms to be batched. */
  private static final int DRAWS = 2500;

  private static final int TEXTURES = 7;
  private static final int SIZE = 32;
  private static final int VERTICES = 12;
  private static final int[] MODES = {
    GL_TRIANGLES,
    GL_QUADS,
    GL_TRIANGLE_STRIP,
    GL_TRIANGLE_FAN,
    GL_POLYGON,
    GL_QUAD_STRIP,
    GL_LINES,
    GL_LINE_LOOP
  };

  private static final String VERTEX =
      """
      #version 120
      struct Shift { float by[2]; };
      uniform float scale;
      uniform Shift shift;
      void main() {
        vec2 moved = gl_Vertex.xy * scale + vec2(shift.by[0], shift.by[1]);
        gl_Position = gl_ModelViewProjectionMatrix * vec4(moved, gl_Vertex.zw);
        gl_FrontColor = gl_Color;
      }
      """;
  private static final String FRAGMENT =
      """
      #version 120
      uniform bool inverts;
      uniform vec3 tint;
      uniform mat2 mixer = mat2(0.75, 0.25, 0.0, 1.0);
      uniform int level;
      uniform sampler2D picture;
      void main() {
        vec3 colour = inverts ? 1.0 - tint : tint * gl_Color.rgb;
        colour *= texture2DProj(picture, vec3(gl_FragCoord.xy, 16.0)).gbr;
        gl_FragColor = vec4(mixer * colour.rg, colour.b, float(level) / 8.0);
      }
      """;

  @Property(tries = 2, seed = "1992", shrinking = ShrinkingMode.OFF)
  void randomCommandsDrawTheSameWithAndWithoutMerging(@ForAll long seed) {
    float[] merged = render(seed);
    assertArrayEquals(Unmerged.run(() -> render(seed)), merged);
    Set<Float> shades = new HashSet<>();
    for (float value : merged) {
      shades.add(value);
    }
    assertTrue(shades.size() > 100, "the picture is not blank");
  }

  /** The colours, followed by the depths. */
  private static float[] render(long seed) {
    try (TestWindow unused = TestWindow.open()) {
      Random random = new Random(seed);
      FloatBuffer positions = BufferUtils.createFloatBuffer(3 * VERTICES);
      for (int i = 0; i < positions.capacity(); i++) {
        positions.put(i, random.nextFloat(-0.3f, 0.3f));
      }
      int buffer = glGenBuffers();
      glBindBuffer(GL_ARRAY_BUFFER, buffer);
      glBufferData(GL_ARRAY_BUFFER, positions, GL_DYNAMIC_DRAW);
      glEnableClientState(GL_VERTEX_ARRAY);
      int list = glGenLists(1);
      glNewList(list, GL_COMPILE);
      immediate(GL_QUADS, positions);
      glEndList();
      int program = Programs.useProgram(VERTEX, FRAGMENT);
      createTextures(random);
      glEnable(GL_DEPTH_TEST);
      glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
      for (int i = 0; i < DRAWS; i++) {
        changeState(random, program);
        draw(random, positions, buffer, list);
      }
      float[] frame = Arrays.copyOf(Pixels.read(0, 0, SIZE, SIZE), 5 * SIZE * SIZE);
      float[] depths = new float[SIZE * SIZE];
      glReadPixels(0, 0, SIZE, SIZE, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
      System.arraycopy(depths, 0, frame, 4 * SIZE * SIZE, depths.length);
      return frame;
    }
  }

  /** Textures 1 to {@link #TEXTURES}, in two sizes. */
  private static void createTextures(Random random) {
    for (int name = 1; name <= TEXTURES; name++) {
      int side = name % 3 == 0 ? 8 : 4;
      glBindTexture(GL_TEXTURE_2D, name);
      glTexImage2D(
          GL_TEXTURE_2D,
          0,
          GL_RGBA8,
          side,
          side,
          0,
          GL_RGBA,
          GL_UNSIGNED_BYTE,
          random.ints((long) side * side).toArray());
      glGenerateMipmap(GL_TEXTURE_2D);
    }
    glEnable(GL_TEXTURE_2D);
    glTexCoord2f(0.3f, 0.3f);
  }

  private static void changeState(Random random, int program) {
    if (random.nextBoolean()) {
      glBindTexture(GL_TEXTURE_2D, 1 + random.nextInt(TEXTURES));
    }
    glLoadIdentity();
    glTranslatef(random.nextFloat(-1, 1), random.nextFloat(-1, 1), random.nextFloat(-0.5f, 0.5f));
    glRotatef(random.nextFloat(360), 0.2f, 0.1f, 1);
    glColor4f(random.nextFloat(), random.nextFloat(), random.nextFloat(), random.nextFloat());
    switch (random.nextInt(40)) {
      case 0 -> glUseProgram(0);
      case 1 -> glUseProgram(program);
      case 2 -> glEnable(GL_BLEND);
      case 3 -> glDisable(GL_BLEND);
      case 4 -> glDepthFunc(GL_LESS);
      case 5 -> glDepthFunc(GL_ALWAYS);
      case 6 ->
          glTexSubImage2D(
              GL_TEXTURE_2D, 0, 1, 1, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, random.ints(4).toArray());
      case 7 -> glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, random.nextInt(SIZE - 2), 9, 2, 2);
      default -> {}
    }
    if (glGetInteger(GL_CURRENT_PROGRAM) != 0 && random.nextInt(4) > 0) {
      glUniform1f(glGetUniformLocation(program, "scale"), random.nextFloat(0.5f, 1));
      glUniform1f(glGetUniformLocation(program, "shift.by[1]"), random.nextFloat(0.2f));
      glUniform1i(glGetUniformLocation(program, "inverts"), random.nextInt(2));
      glUniform1i(glGetUniformLocation(program, "level"), random.nextInt(9));
      glUniform3f(glGetUniformLocation(program, "tint"), random.nextFloat(), random.nextFloat(), 1);
    }
  }

  private static void draw(Random random, FloatBuffer positions, int buffer, int list) {
    int mode = MODES[random.nextInt(MODES.length)];
    positions.put(random.nextInt(positions.capacity()), random.nextFloat(-0.3f, 0.3f));
    switch (random.nextInt(4)) {
      case 0 -> immediate(mode, positions);
      case 1 -> glCallList(list);
      case 2 -> {
        glBindBuffer(GL_ARRAY_BUFFER, 0);
        glVertexPointer(3, GL_FLOAT, 0, positions);
        glDrawArrays(mode, 2, VERTICES - 2);
      }
      default -> {
        glBindBuffer(GL_ARRAY_BUFFER, buffer);
        glBufferSubData(GL_ARRAY_BUFFER, 12, positions.slice(3, 9));
        glVertexPointer(3, GL_FLOAT, 0, 0);
        glDrawElements(
            mode, BufferUtils.createByteBuffer(6).put(new byte[] {7, 1, 2, 3, 9, 1}).flip());
      }
    }
  }

  private static void immediate(int mode, FloatBuffer positions) {
    glBegin(mode);
    for (int i = 0; i < positions.capacity(); i += 3) {
      glVertex3f(positions.get(i), positions.get(i + 1), positions.get(i + 2));
    }
    glEnd();
  }
}
