package org.glazegl.tests.fuzz;

import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_POLYGON;
import static org.lwjgl.opengl.GL11.GL_RED;
import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_RGBA8;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_1D;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11.glBindTexture;
import static org.lwjgl.opengl.GL11.glDrawArrays;
import static org.lwjgl.opengl.GL11.glGenTextures;
import static org.lwjgl.opengl.GL11.glTexImage2D;
import static org.lwjgl.opengl.GL12.GL_TEXTURE_3D;
import static org.lwjgl.opengl.GL12.glTexImage3D;
import static org.lwjgl.opengl.GL13.GL_TEXTURE_CUBE_MAP;
import static org.lwjgl.opengl.GL15.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL15.GL_DYNAMIC_DRAW;
import static org.lwjgl.opengl.GL15.GL_ELEMENT_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL15.glBindBuffer;
import static org.lwjgl.opengl.GL15.glBufferData;
import static org.lwjgl.opengl.GL15.glGenBuffers;
import static org.lwjgl.opengl.GL15.glGenQueries;
import static org.lwjgl.opengl.GL20.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL20.glUseProgram;
import static org.lwjgl.opengl.GL20.glVertexAttribPointer;
import static org.lwjgl.opengl.GL30.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL30.GL_DEPTH24_STENCIL8;
import static org.lwjgl.opengl.GL30.GL_DEPTH_STENCIL_ATTACHMENT;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30.GL_R8;
import static org.lwjgl.opengl.GL30.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL30.GL_RGBA16F;
import static org.lwjgl.opengl.GL30.GL_TEXTURE_2D_ARRAY;
import static org.lwjgl.opengl.GL30.glBindFramebuffer;
import static org.lwjgl.opengl.GL30.glBindRenderbuffer;
import static org.lwjgl.opengl.GL30.glBindVertexArray;
import static org.lwjgl.opengl.GL30.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL30.glFramebufferTexture2D;
import static org.lwjgl.opengl.GL30.glGenFramebuffers;
import static org.lwjgl.opengl.GL30.glGenRenderbuffers;
import static org.lwjgl.opengl.GL30.glGenVertexArrays;
import static org.lwjgl.opengl.GL30.glGenerateMipmap;
import static org.lwjgl.opengl.GL30.glRenderbufferStorage;
import static org.lwjgl.opengl.GL31.GL_COPY_READ_BUFFER;
import static org.lwjgl.opengl.GL31.GL_UNIFORM_BUFFER;
import static org.lwjgl.opengl.GL33.glGenSamplers;
import static org.lwjgl.opengl.GL40.glGenTransformFeedbacks;
import static org.lwjgl.opengl.GL41.glGenProgramPipelines;
import static org.lwjgl.opengl.GL42.glTexStorage2D;
import static org.lwjgl.opengl.GL42.glTexStorage3D;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.glazegl.tests.harness.Programs;

/**
 * Objects of each kind under small names, so that random calls have something to act on and to draw
 * with.
 */
final class Scenery {
  private static final int[] TEXTURE_TARGETS = {
    GL_TEXTURE_2D,
    GL_TEXTURE_2D,
    GL_TEXTURE_CUBE_MAP,
    GL_TEXTURE_3D,
    GL_TEXTURE_2D_ARRAY,
    GL_TEXTURE_1D
  };
  private static final String VERTEX =
      """
      #version 330
      layout(location = 0) in vec4 place;
      uniform mat4 turn = mat4(1);
      layout(std140) uniform Shift { vec4 shift; };
      out vec2 at;
      void main() { gl_Position = turn * place + shift; at = place.xy; }
      """;
  private static final String FRAGMENT =
      """
      #version 330
      uniform sampler2D image;
      uniform vec4 tints[3];
      uniform int tint;
      in vec2 at;
      out vec4 color;
      void main() { color = texture(image, at) + tints[tint]; }
      """;

  private final boolean core;
  private final int program = Programs.useProgram(VERTEX, FRAGMENT);

  Scenery(boolean core) {
    this.core = core;
    for (int target : TEXTURE_TARGETS) {
      glBindTexture(target, glGenTextures());
    }
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 16, 16, 0, GL_RGBA, GL_UNSIGNED_BYTE, 0L);
    glGenerateMipmap(GL_TEXTURE_2D);
    glTexStorage2D(GL_TEXTURE_CUBE_MAP, 2, GL_RGBA16F, 8, 8);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_R8, 8, 8, 8, 0, GL_RED, GL_UNSIGNED_BYTE, 0L);
    glTexStorage3D(GL_TEXTURE_2D_ARRAY, 3, GL_DEPTH24_STENCIL8, 16, 16, 4);
    glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers());
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 2, 0);
    glBindRenderbuffer(GL_RENDERBUFFER, glGenRenderbuffers());
    glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH24_STENCIL8, 16, 16);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 1);
    glBindVertexArray(glGenVertexArrays());
    for (int target :
        new int[] {
          GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER, GL_UNIFORM_BUFFER, GL_COPY_READ_BUFFER
        }) {
      glBindBuffer(target, glGenBuffers());
      glBufferData(
          target, Arrays.copyOf(new float[] {-1, -1, 1, -1, 1, 1, -1, 1}, 256), GL_DYNAMIC_DRAW);
    }
    glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, 0);
    glEnableVertexAttribArray(0);
    glGenSamplers(new int[2]);
    glGenQueries(new int[2]);
    glGenTransformFeedbacks(new int[2]);
    glGenProgramPipelines(new int[2]);
  }

  /** Chooses bindings that can draw, unless the calls so far have broken their objects. */
  void rebind(SplittableRandom random) {
    glBindFramebuffer(GL_FRAMEBUFFER, random.nextInt(2));
    glBindVertexArray(1);
    glUseProgram(core || random.nextInt(3) == 0 ? program : 0);
  }

  void draw(SplittableRandom random) {
    rebind(random);
    glDrawArrays(random.nextInt(GL_POLYGON + 1), 0, 4);
  }
}
