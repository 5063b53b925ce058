package org.glazegl.frontend.state.buffer;

import static org.lwjgl.opengl.GL15.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL15.GL_ARRAY_BUFFER_BINDING;
import static org.lwjgl.opengl.GL15.GL_ELEMENT_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL15.GL_ELEMENT_ARRAY_BUFFER_BINDING;
import static org.lwjgl.opengl.GL21.GL_PIXEL_PACK_BUFFER;
import static org.lwjgl.opengl.GL21.GL_PIXEL_PACK_BUFFER_BINDING;
import static org.lwjgl.opengl.GL21.GL_PIXEL_UNPACK_BUFFER;
import static org.lwjgl.opengl.GL21.GL_PIXEL_UNPACK_BUFFER_BINDING;
import static org.lwjgl.opengl.GL30.GL_TRANSFORM_FEEDBACK_BUFFER;
import static org.lwjgl.opengl.GL30.GL_TRANSFORM_FEEDBACK_BUFFER_BINDING;
import static org.lwjgl.opengl.GL31.GL_COPY_READ_BUFFER;
import static org.lwjgl.opengl.GL31.GL_COPY_WRITE_BUFFER;
import static org.lwjgl.opengl.GL31.GL_TEXTURE_BUFFER;
import static org.lwjgl.opengl.GL31.GL_UNIFORM_BUFFER;
import static org.lwjgl.opengl.GL31.GL_UNIFORM_BUFFER_BINDING;
import static org.lwjgl.opengl.GL40.GL_DRAW_INDIRECT_BUFFER;
import static org.lwjgl.opengl.GL40.GL_DRAW_INDIRECT_BUFFER_BINDING;
import static org.lwjgl.opengl.GL42.GL_ATOMIC_COUNTER_BUFFER;
import static org.lwjgl.opengl.GL42.GL_ATOMIC_COUNTER_BUFFER_BINDING;
import static org.lwjgl.opengl.GL43.GL_DISPATCH_INDIRECT_BUFFER;
import static org.lwjgl.opengl.GL43.GL_DISPATCH_INDIRECT_BUFFER_BINDING;
import static org.lwjgl.opengl.GL43.GL_SHADER_STORAGE_BUFFER;
import static org.lwjgl.opengl.GL43.GL_SHADER_STORAGE_BUFFER_BINDING;

import java.util.List;
import org.glazegl.frontend.state.core.Extension;
import org.jspecify.annotations.Nullable;

/** The places where a buffer can be bound, with the glGet name of each binding. */
public enum BufferTarget {
  ARRAY(GL_ARRAY_BUFFER_BINDING, Extension.ARB_vertex_buffer_object),
  /** The binding itself belongs to the vertex array object. */
  ELEMENT_ARRAY(GL_ELEMENT_ARRAY_BUFFER_BINDING, Extension.ARB_vertex_buffer_object),
  PIXEL_PACK(GL_PIXEL_PACK_BUFFER_BINDING, Extension.ARB_pixel_buffer_object),
  PIXEL_UNPACK(GL_PIXEL_UNPACK_BUFFER_BINDING, Extension.ARB_pixel_buffer_object),
  COPY_READ(GL_COPY_READ_BUFFER, Extension.ARB_copy_buffer),
  COPY_WRITE(GL_COPY_WRITE_BUFFER, Extension.ARB_copy_buffer),
  TEXTURE(GL_TEXTURE_BUFFER, Extension.ARB_texture_buffer_object),
  DRAW_INDIRECT(GL_DRAW_INDIRECT_BUFFER_BINDING, Extension.ARB_draw_indirect),
  DISPATCH_INDIRECT(GL_DISPATCH_INDIRECT_BUFFER_BINDING, Extension.ARB_compute_shader),
  UNIFORM(GL_UNIFORM_BUFFER_BINDING, Extension.ARB_uniform_buffer_object),
  SHADER_STORAGE(GL_SHADER_STORAGE_BUFFER_BINDING, Extension.ARB_shader_storage_buffer_object),
  ATOMIC_COUNTER(GL_ATOMIC_COUNTER_BUFFER_BINDING, Extension.ARB_shader_atomic_counters),
  TRANSFORM_FEEDBACK(GL_TRANSFORM_FEEDBACK_BUFFER_BINDING, Extension.EXT_transform_feedback);

  public static final List<BufferTarget> ALL = List.of(values());

  public final int bindingName;
  public final Extension extension;

  BufferTarget(int bindingName, Extension extension) {
    this.bindingName = bindingName;
    this.extension = extension;
  }

  public static @Nullable BufferTarget of(int target) {
    return switch (target) {
      case GL_ARRAY_BUFFER -> ARRAY;
      case GL_ELEMENT_ARRAY_BUFFER -> ELEMENT_ARRAY;
      case GL_PIXEL_PACK_BUFFER -> PIXEL_PACK;
      case GL_PIXEL_UNPACK_BUFFER -> PIXEL_UNPACK;
      case GL_COPY_READ_BUFFER -> COPY_READ;
      case GL_COPY_WRITE_BUFFER -> COPY_WRITE;
      case GL_TEXTURE_BUFFER -> TEXTURE;
      case GL_DRAW_INDIRECT_BUFFER -> DRAW_INDIRECT;
      case GL_DISPATCH_INDIRECT_BUFFER -> DISPATCH_INDIRECT;
      case GL_UNIFORM_BUFFER -> UNIFORM;
      case GL_SHADER_STORAGE_BUFFER -> SHADER_STORAGE;
      case GL_ATOMIC_COUNTER_BUFFER -> ATOMIC_COUNTER;
      case GL_TRANSFORM_FEEDBACK_BUFFER -> TRANSFORM_FEEDBACK;
      default -> null;
    };
  }
}
