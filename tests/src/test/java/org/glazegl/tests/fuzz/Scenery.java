package org.glazegl.tests.fuzz;

import static org.lwjgl.opengl.GL11.GL_ALPHA_TEST;
import static org.lwjgl.opengl.GL11.GL_BLEND;
import static org.lwjgl.opengl.GL11.GL_CLIP_PLANE0;
import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_COLOR_MATERIAL;
import static org.lwjgl.opengl.GL11.GL_DEPTH_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL11.GL_EYE_LINEAR;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_FOG;
import static org.lwjgl.opengl.GL11.GL_FRONT;
import static org.lwjgl.opengl.GL11.GL_LESS;
import static org.lwjgl.opengl.GL11.GL_LIGHT0;
import static org.lwjgl.opengl.GL11.GL_LIGHT1;
import static org.lwjgl.opengl.GL11.GL_LIGHTING;
import static org.lwjgl.opengl.GL11.GL_LIGHT_MODEL_LOCAL_VIEWER;
import static org.lwjgl.opengl.GL11.GL_LIGHT_MODEL_TWO_SIDE;
import static org.lwjgl.opengl.GL11.GL_LINE_STIPPLE;
import static org.lwjgl.opengl.GL11.GL_NEAREST;
import static org.lwjgl.opengl.GL11.GL_NORMALIZE;
import static org.lwjgl.opengl.GL11.GL_POINT_SMOOTH;
import static org.lwjgl.opengl.GL11.GL_POLYGON;
import static org.lwjgl.opengl.GL11.GL_POLYGON_STIPPLE;
import static org.lwjgl.opengl.GL11.GL_POSITION;
import static org.lwjgl.opengl.GL11.GL_RED;
import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_RGBA8;
import static org.lwjgl.opengl.GL11.GL_S;
import static org.lwjgl.opengl.GL11.GL_SPECULAR;
import static org.lwjgl.opengl.GL11.GL_SPOT_CUTOFF;
import static org.lwjgl.opengl.GL11.GL_STENCIL_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_T;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_1D;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_ENV;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_ENV_MODE;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_GEN_MODE;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_GEN_S;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_GEN_T;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11.glAlphaFunc;
import static org.lwjgl.opengl.GL11.glBindTexture;
import static org.lwjgl.opengl.GL11.glClear;
import static org.lwjgl.opengl.GL11.glDrawArrays;
import static org.lwjgl.opengl.GL11.glDrawElements;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glGenTextures;
import static org.lwjgl.opengl.GL11.glLightModeli;
import static org.lwjgl.opengl.GL11.glLightf;
import static org.lwjgl.opengl.GL11.glLightfv;
import static org.lwjgl.opengl.GL11.glMaterialfv;
import static org.lwjgl.opengl.GL11.glTexEnvi;
import static org.lwjgl.opengl.GL11.glTexGeni;
import static org.lwjgl.opengl.GL11.glTexImage2D;
import static org.lwjgl.opengl.GL12.GL_TEXTURE_3D;
import static org.lwjgl.opengl.GL12.glTexImage3D;
import static org.lwjgl.opengl.GL13.GL_COMBINE;
import static org.lwjgl.opengl.GL13.GL_NORMAL_MAP;
import static org.lwjgl.opengl.GL13.GL_TEXTURE_CUBE_MAP;
import static org.lwjgl.opengl.GL14.GL_COLOR_SUM;
import static org.lwjgl.opengl.GL14.GL_POINT_DISTANCE_ATTENUATION;
import static org.lwjgl.opengl.GL14.glPointParameterfv;
import static org.lwjgl.opengl.GL15.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL15.GL_DYNAMIC_DRAW;
import static org.lwjgl.opengl.GL15.GL_ELEMENT_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL15.GL_SAMPLES_PASSED;
import static org.lwjgl.opengl.GL15.glBeginQuery;
import static org.lwjgl.opengl.GL15.glBindBuffer;
import static org.lwjgl.opengl.GL15.glBufferData;
import static org.lwjgl.opengl.GL15.glEndQuery;
import static org.lwjgl.opengl.GL15.glGenBuffers;
import static org.lwjgl.opengl.GL15.glGenQueries;
import static org.lwjgl.opengl.GL20.GL_POINT_SPRITE;
import static org.lwjgl.opengl.GL20.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL20.glUseProgram;
import static org.lwjgl.opengl.GL20.glVertexAttribPointer;
import static org.lwjgl.opengl.GL30.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL30.GL_COMPRESSED_RED_RGTC1;
import static org.lwjgl.opengl.GL30.GL_DEPTH24_STENCIL8;
import static org.lwjgl.opengl.GL30.GL_DEPTH_STENCIL_ATTACHMENT;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30.GL_INTERLEAVED_ATTRIBS;
import static org.lwjgl.opengl.GL30.GL_R8;
import static org.lwjgl.opengl.GL30.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL30.GL_RGBA16F;
import static org.lwjgl.opengl.GL30.GL_TEXTURE_2D_ARRAY;
import static org.lwjgl.opengl.GL30.GL_TRANSFORM_FEEDBACK_BUFFER;
import static org.lwjgl.opengl.GL30.glBindBufferBase;
import static org.lwjgl.opengl.GL30.glBindFramebuffer;
import static org.lwjgl.opengl.GL30.glBindRenderbuffer;
import static org.lwjgl.opengl.GL30.glBindVertexArray;
import static org.lwjgl.opengl.GL30.glBlitFramebuffer;
import static org.lwjgl.opengl.GL30.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL30.glFramebufferTexture2D;
import static org.lwjgl.opengl.GL30.glGenFramebuffers;
import static org.lwjgl.opengl.GL30.glGenRenderbuffers;
import static org.lwjgl.opengl.GL30.glGenVertexArrays;
import static org.lwjgl.opengl.GL30.glGenerateMipmap;
import static org.lwjgl.opengl.GL30.glRenderbufferStorage;
import static org.lwjgl.opengl.GL30.glTransformFeedbackVaryings;
import static org.lwjgl.opengl.GL31.GL_COPY_READ_BUFFER;
import static org.lwjgl.opengl.GL31.GL_COPY_WRITE_BUFFER;
import static org.lwjgl.opengl.GL31.GL_UNIFORM_BUFFER;
import static org.lwjgl.opengl.GL31.glDrawArraysInstanced;
import static org.lwjgl.opengl.GL32.GL_SYNC_GPU_COMMANDS_COMPLETE;
import static org.lwjgl.opengl.GL32.glFenceSync;
import static org.lwjgl.opengl.GL33.glGenSamplers;
import static org.lwjgl.opengl.GL40.glGenTransformFeedbacks;
import static org.lwjgl.opengl.GL41.glGenProgramPipelines;
import static org.lwjgl.opengl.GL42.glTexStorage1D;
import static org.lwjgl.opengl.GL42.glTexStorage2D;
import static org.lwjgl.opengl.GL42.glTexStorage3D;
import static org.lwjgl.opengl.GL43.GL_COMPUTE_SHADER;
import static org.lwjgl.opengl.GL43.GL_SHADER_STORAGE_BUFFER;
import static org.lwjgl.opengl.GL43.glDispatchCompute;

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
  private static final int[] FIXED_FEATURES = {
    GL_LIGHTING,
    GL_LIGHT0,
    GL_LIGHT1,
    GL_COLOR_MATERIAL,
    GL_NORMALIZE,
    GL_FOG,
    GL_COLOR_SUM,
    GL_CLIP_PLANE0,
    GL_ALPHA_TEST,
    GL_TEXTURE_2D,
    GL_TEXTURE_GEN_S,
    GL_TEXTURE_GEN_T,
    GL_POINT_SPRITE,
    GL_POINT_SMOOTH,
    GL_LINE_STIPPLE,
    GL_POLYGON_STIPPLE,
    GL_DEPTH_TEST,
    GL_BLEND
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

  private static final String COMPUTE =
      """
      #version 430
      layout(local_size_x = 2) in;
      layout(binding = 0, rgba8) uniform image2D flatImage;
      layout(binding = 1, r32ui) uniform uimage3D deepImage;
      layout(binding = 1) uniform atomic_uint counter;
      layout(binding = 1) buffer Numbers { vec4 numbers[]; };
      layout(binding = 0) uniform samplerCube cube;
      layout(binding = 1) uniform sampler2DArrayShadow layers;
      layout(binding = 2) uniform isamplerBuffer texels;
      uniform dmat3x2 wide;
      uniform uvec2 place;
      void main() {
        numbers[place.x] = imageLoad(flatImage, ivec2(place)) + texture(cube, vec3(1)) + texture(layers, vec4(wide[1].x));
        imageStore(deepImage, texelFetch(texels, 3).xyz, uvec4(atomicCounterIncrement(counter)));
      }
      """;

  private final boolean core;
  private final int program = Programs.useProgram(VERTEX, FRAGMENT);
  private final int compute = Programs.program(Programs.compile(GL_COMPUTE_SHADER, COMPUTE));

  Scenery(boolean core) {
    this.core = core;
    glTransformFeedbackVaryings(program, "at", GL_INTERLEAVED_ATTRIBS);
    Programs.link(program);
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
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 4);
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 1, 3);
    glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, 0);
    glEnableVertexAttribArray(0);
    glGenSamplers(new int[2]);
    glGenQueries(new int[2]);
    glGenTransformFeedbacks(new int[2]);
    glGenProgramPipelines(new int[2]);
    glTexStorage1D(GL_TEXTURE_1D, 2, GL_RGBA8, 16);
    glBindTexture(GL_TEXTURE_2D, 1);
    glTexImage2D(
        GL_TEXTURE_2D, 0, GL_COMPRESSED_RED_RGTC1, 16, 16, 0, GL_RED, GL_UNSIGNED_BYTE, 0L);
    glBindTexture(GL_TEXTURE_2D, 2);
    glBindBuffer(GL_COPY_WRITE_BUFFER, 3);
    glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    glEndQuery(GL_SAMPLES_PASSED);
  }

  /** Turns on many features at once, which single calls would take long to do. */
  static void mixFixedFunction(SplittableRandom random) {
    for (int feature : FIXED_FEATURES) {
      if (random.nextBoolean()) {
        glEnable(feature);
      }
    }
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, random.nextInt(2));
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, random.nextInt(2));
    glLightfv(GL_LIGHT1, GL_POSITION, new float[] {0, 0, 1, 1});
    glLightf(GL_LIGHT1, GL_SPOT_CUTOFF, random.nextBoolean() ? 45 : 180);
    glMaterialfv(GL_FRONT, GL_SPECULAR, new float[] {random.nextInt(2), 0, 0, 1});
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, new float[] {1, random.nextInt(2), 0});
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_EYE_LINEAR + random.nextInt(3));
    glTexGeni(GL_T, GL_TEXTURE_GEN_MODE, GL_NORMAL_MAP + random.nextInt(2));
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, random.nextBoolean() ? GL_COMBINE : GL_BLEND);
    glAlphaFunc(GL_LESS, 0.5f);
  }

  /** Chooses bindings that can draw, unless the calls so far have broken their objects. */
  void rebind(SplittableRandom random) {
    glBindFramebuffer(GL_FRAMEBUFFER, random.nextInt(2));
    glBindVertexArray(1);
    glUseProgram(core || random.nextInt(3) == 0 ? program : 0);
  }

  void draw(SplittableRandom random) {
    rebind(random);
    int mode = random.nextInt(GL_POLYGON + 1);
    switch (random.nextInt(8)) {
      case 0 ->
          glDrawElements(mode, 6, GL_UNSIGNED_BYTE + 2 * random.nextInt(3), random.nextInt(8));
      case 1 -> glDrawArraysInstanced(mode, random.nextInt(200), 4, 2);
      case 2 -> glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
      case 3 -> {
        glBindFramebuffer(GL_READ_FRAMEBUFFER, random.nextInt(2));
        glBlitFramebuffer(
            0, 0, 8, 8, 20, 1, 12, 40, GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT, GL_NEAREST);
      }
      case 4 -> {
        glUseProgram(compute);
        glDispatchCompute(1, 1, 1);
      }
      default -> glDrawArrays(mode, 0, 4);
    }
  }
}
