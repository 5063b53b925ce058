package org.glazegl.frontend.api.query;

import static org.glazegl.frontend.state.core.Version.GL_4_2;
import static org.lwjgl.opengl.GL11.GL_NO_ERROR;
import static org.lwjgl.opengl.GL42.GL_ALL_BARRIER_BITS;
import static org.lwjgl.opengl.GL42.GL_ATOMIC_COUNTER_BARRIER_BIT;
import static org.lwjgl.opengl.GL42.GL_BUFFER_UPDATE_BARRIER_BIT;
import static org.lwjgl.opengl.GL42.GL_COMMAND_BARRIER_BIT;
import static org.lwjgl.opengl.GL42.GL_ELEMENT_ARRAY_BARRIER_BIT;
import static org.lwjgl.opengl.GL42.GL_FRAMEBUFFER_BARRIER_BIT;
import static org.lwjgl.opengl.GL42.GL_PIXEL_BUFFER_BARRIER_BIT;
import static org.lwjgl.opengl.GL42.GL_SHADER_IMAGE_ACCESS_BARRIER_BIT;
import static org.lwjgl.opengl.GL42.GL_TEXTURE_FETCH_BARRIER_BIT;
import static org.lwjgl.opengl.GL42.GL_TEXTURE_UPDATE_BARRIER_BIT;
import static org.lwjgl.opengl.GL42.GL_TRANSFORM_FEEDBACK_BARRIER_BIT;
import static org.lwjgl.opengl.GL42.GL_UNIFORM_BARRIER_BIT;
import static org.lwjgl.opengl.GL42.GL_VERTEX_ATTRIB_ARRAY_BARRIER_BIT;
import static org.lwjgl.opengl.GL43.GL_SHADER_STORAGE_BARRIER_BIT;
import static org.lwjgl.opengl.GL44.GL_CLIENT_MAPPED_BUFFER_BARRIER_BIT;
import static org.lwjgl.opengl.GL44.GL_QUERY_BUFFER_BARRIER_BIT;
import static org.lwjgl.opengl.GL45.GL_UNKNOWN_CONTEXT_RESET;

import org.glazegl.codegen.Command;
import org.glazegl.frontend.context.Context;

/** The barriers that a program asks for, and what it can learn of a lost device. */
final class BarrierCommands {
  private static final int ALL_KNOWN_BITS =
      GL_VERTEX_ATTRIB_ARRAY_BARRIER_BIT
          | GL_ELEMENT_ARRAY_BARRIER_BIT
          | GL_UNIFORM_BARRIER_BIT
          | GL_TEXTURE_FETCH_BARRIER_BIT
          | GL_SHADER_IMAGE_ACCESS_BARRIER_BIT
          | GL_COMMAND_BARRIER_BIT
          | GL_PIXEL_BUFFER_BARRIER_BIT
          | GL_TEXTURE_UPDATE_BARRIER_BIT
          | GL_BUFFER_UPDATE_BARRIER_BIT
          | GL_FRAMEBUFFER_BARRIER_BIT
          | GL_TRANSFORM_FEEDBACK_BARRIER_BIT
          | GL_ATOMIC_COUNTER_BARRIER_BIT
          | GL_SHADER_STORAGE_BARRIER_BIT
          | GL_CLIENT_MAPPED_BUFFER_BARRIER_BIT
          | GL_QUERY_BUFFER_BARRIER_BIT;

  private BarrierCommands() {}

  /** The stream knows what each later command touches, so the bits need not say. */
  @Command(since = GL_4_2, alias = "EXT")
  static void glMemoryBarrier(Context gl, int barriers) {
    if (barriers != GL_ALL_BARRIER_BITS && (barriers & ~ALL_KNOWN_BITS) != 0) {
      gl.errors.invalidValue("barriers", barriers, "has bits that name no barrier");
    } else if (barriers != 0) {
      gl.stream.memoryBarrier();
    }
  }

  @Command(extension = "ARB_texture_barrier", alias = "NV")
  static void glTextureBarrier(Context gl) {
    gl.stream.textureBarrier();
  }

  /** The device is never opened again, so the reset never completes. */
  @Command(extension = "ARB_robustness", name = "glGetGraphicsResetStatus{ARB,}")
  static int glGetGraphicsResetStatus(Context gl) {
    return gl.profile.resetNotification() && gl.device.isLost()
        ? GL_UNKNOWN_CONTEXT_RESET
        : GL_NO_ERROR;
  }
}
