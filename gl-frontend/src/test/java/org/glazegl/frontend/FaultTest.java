package org.glazegl.frontend;

import static org.glazegl.frontend.api.buffer.BufferBindingCommandsEntries.glBindBuffer;
import static org.glazegl.frontend.api.buffer.BufferDataCommandsEntries.glBufferData;
import static org.glazegl.frontend.api.buffer.BufferDataCommandsEntries.glBufferSubData;
import static org.glazegl.frontend.api.framebuffer.AttachmentCommandsEntries.glFramebufferTexture2D;
import static org.glazegl.frontend.api.framebuffer.ClearCommandsEntries.glClear;
import static org.glazegl.frontend.api.framebuffer.FramebufferCommandsEntries.glBindFramebuffer;
import static org.glazegl.frontend.api.list.ListCommandsEntries.glCallList;
import static org.glazegl.frontend.api.list.ListCommandsEntries.glEndList;
import static org.glazegl.frontend.api.list.ListCommandsEntries.glNewList;
import static org.glazegl.frontend.api.pixel.ReadPixelsCommandsEntries.glReadPixels;
import static org.glazegl.frontend.api.query.BarrierCommandsEntries.glGetGraphicsResetStatus;
import static org.glazegl.frontend.api.query.SyncCommandsEntries.glClientWaitSync;
import static org.glazegl.frontend.api.query.SyncCommandsEntries.glFenceSync;
import static org.glazegl.frontend.api.state.EnableCommandsEntries.glEnable;
import static org.glazegl.frontend.api.state.FlushCommandsEntries.glFinish;
import static org.glazegl.frontend.api.state.GetCommandsEntries.glGetError;
import static org.glazegl.frontend.api.texture.MipmapCommandsEntries.glGenerateMipmap;
import static org.glazegl.frontend.api.texture.TexImageCommandsEntries.glTexImage2D;
import static org.glazegl.frontend.api.texture.TextureBindingCommandsEntries.glBindTexture;
import static org.glazegl.frontend.api.vertex.ArrayPointerCommandsEntries.glEnableClientState;
import static org.glazegl.frontend.api.vertex.ArrayPointerCommandsEntries.glVertexPointer;
import static org.glazegl.frontend.api.vertex.BeginEndCommandsEntries.glRectf;
import static org.glazegl.frontend.api.vertex.DrawCommandsEntries.glDrawArrays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_COMPILE;
import static org.lwjgl.opengl.GL11.GL_DEPTH_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_NO_ERROR;
import static org.lwjgl.opengl.GL11.GL_OUT_OF_MEMORY;
import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_RGBA8;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11.GL_TRIANGLES;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11.GL_VERTEX_ARRAY;
import static org.lwjgl.opengl.GL15.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL15.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL30.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL32.GL_ALREADY_SIGNALED;
import static org.lwjgl.opengl.GL32.GL_SYNC_GPU_COMMANDS_COMPLETE;
import static org.lwjgl.opengl.GL45.GL_UNKNOWN_CONTEXT_RESET;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import java.util.List;
import java.util.Set;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.dispatch.CommandDecoder;
import org.glazegl.frontend.draw.device.SharedDevice;
import org.glazegl.frontend.state.SharedState;
import org.glazegl.frontend.state.core.Profile;
import org.glazegl.vk.Device;
import org.glazegl.vk.device.DeviceOptions;
import org.glazegl.vk.device.NoDeviceException;
import org.glazegl.vk.device.OutOfDeviceMemoryException;
import org.glazegl.vk.device.Pose;
import org.glazegl.vk.device.Validation;
import org.glazegl.vk.resource.ImageDesc;
import org.glazegl.vk.type.Format;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.MemoryStack;

/** What a program sees when memory runs out or the device is lost. */
class FaultTest {
  private static final int SIZE = 8;
  private static final int GREEN = 0xFF00FF00;

  private final MemoryStack stack = MemoryStack.create(4096);
  private final int messagesBefore = Validation.messageCount();
  private Device device;
  private SharedDevice shared;
  private Context context;

  @BeforeEach
  void openDevice() throws NoDeviceException {
    device =
        Device.open(
            new DeviceOptions("", Set.of(Pose.UNIFIED_MEMORY, "VK_KHR_wayland_surface"), true));
    shared = new SharedDevice(device);
  }

  @AfterEach
  void closeDevice() {
    shared.spirv.awaitIdle();
    device.close();
    assertEquals(messagesBefore, Validation.messageCount(), "validation messages");
  }

  private void openContext() {
    context =
        new Context(
            shared,
            new Profile(shared.version, false, false, false, true, true, true),
            new SharedState(),
            CommandDecoder::run);
    Drawable drawable =
        new Drawable(shared, new FramebufferConfig(true, 8, 24, 8, 0, 0, false), null, SIZE, SIZE);
    Driver.makeCurrent(context, drawable, drawable);
  }

  private void closeContext() {
    Driver.makeCurrent(null, null, null);
    Driver.destroy(context);
  }

  /**
   * Steps that each allocate something and can be repeated, and that end with green in {@code
   * pixel}.
   */
  private List<Runnable> scene(long pixel) {
    long corners = memAddress(stack.floats(-1, -1, 3, -1, -1, 3));
    long green = memAddress(stack.ints(GREEN, GREEN, GREEN, GREEN));
    return List.of(
        () -> glBindBuffer(GL_ARRAY_BUFFER, 1),
        () -> glBufferData(GL_ARRAY_BUFFER, 24, NULL, GL_STATIC_DRAW),
        () -> glBufferSubData(GL_ARRAY_BUFFER, 0, 24, corners),
        () -> glVertexPointer(2, GL_FLOAT, 0, 0),
        () -> glEnableClientState(GL_VERTEX_ARRAY),
        () -> glBindTexture(GL_TEXTURE_2D, 1),
        () ->
            glTexImage2D(
                GL_TEXTURE_2D, 0, GL_RGBA8, SIZE, SIZE, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL),
        () -> glBindFramebuffer(GL_FRAMEBUFFER, 1),
        () -> glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0),
        () -> glBindTexture(GL_TEXTURE_2D, 2),
        () -> glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, green),
        () -> glGenerateMipmap(GL_TEXTURE_2D),
        () -> glEnable(GL_TEXTURE_2D),
        () -> glDrawArrays(GL_TRIANGLES, 0, 3),
        () -> glBindFramebuffer(GL_FRAMEBUFFER, 0),
        () -> glBindTexture(GL_TEXTURE_2D, 1),
        () -> glGenerateMipmap(GL_TEXTURE_2D),
        () -> glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT),
        () -> {
          glNewList(1, GL_COMPILE);
          glRectf(-1, -1, 1, 1);
          glEndList();
        },
        () -> glCallList(1),
        () -> glReadPixels(1, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel));
  }

  @Test
  void aCallThatRanOutOfMemoryCanBeMadeAgainAndLosesNothing() {
    long pixel = stack.nmalloc(4, 4);
    List<Runnable> scene = scene(pixel);
    int failures = 0;
    for (int allowed = 0; failures == allowed; allowed++) {
      openContext();
      memPutInt(pixel, 0);
      // A refused allocation empties the pool of buffers, so that each round allocates alike.
      device.faults().limitAllocations(0);
      assertThrows(
          OutOfDeviceMemoryException.class,
          () -> device.createImage(ImageDesc.plane(Format.R8_UNORM, 1, 1, 1)));
      device.faults().limitAllocations(allowed);
      for (int step = 0; step < scene.size(); step++) {
        scene.get(step).run();
        int error = glGetError();
        if (error == GL_OUT_OF_MEMORY) {
          failures++;
          device.faults().limitAllocations(-1);
          scene.get(step).run();
          error = glGetError();
        }
        assertEquals(GL_NO_ERROR, error, "step " + step + " with " + allowed + " allocations");
      }
      device.faults().limitAllocations(-1);
      assertEquals(GREEN, memGetInt(pixel), "with " + allowed + " allocations");
      closeContext();
    }
    assertTrue(failures >= 5, "only " + failures + " allocations failed");
  }

  @Test
  void switchingSwappingAndDestroyingThrowNothingWithoutMemory() {
    openContext();
    scene(stack.nmalloc(4, 4)).forEach(Runnable::run);
    Drawable other =
        new Drawable(shared, new FramebufferConfig(true, 8, 24, 8, 0, 0, false), null, SIZE, SIZE);
    device.faults().limitAllocations(0);
    for (int i = 0; i < 20; i++) {
      glCallList(1);
      assertTrue(Driver.makeCurrent(context, other, other));
      other.swap();
    }
    assertEquals(GL_OUT_OF_MEMORY, glGetError());
    closeContext();
    other.swap();
    other.destroy();
  }

  @Test
  void aLostDeviceIsReportedAsAResetAndNothingHangs() {
    openContext();
    List<Runnable> scene = scene(stack.nmalloc(4, 4));
    scene.forEach(Runnable::run);
    assertEquals(GL_NO_ERROR, glGetGraphicsResetStatus());
    device.faults().loseDevice();
    scene.forEach(Runnable::run);
    assertEquals(GL_UNKNOWN_CONTEXT_RESET, glGetGraphicsResetStatus());
    scene.forEach(Runnable::run);
    assertEquals(
        GL_ALREADY_SIGNALED,
        glClientWaitSync(glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0), 0, -1));
    glFinish();
    closeContext();
  }
}
