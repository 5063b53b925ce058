package org.glazegl.frontend.api.vertex;

import static org.glazegl.frontend.api.vertex.GenericAttributeCommands.validIndex;
import static org.glazegl.frontend.state.core.Version.GL_2_0;
import static org.glazegl.frontend.state.core.Version.GL_3_0;
import static org.glazegl.frontend.state.core.Version.GL_4_1;
import static org.lwjgl.opengl.GL15.GL_ELEMENT_ARRAY_BUFFER_BINDING;
import static org.lwjgl.opengl.GL15.GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING;
import static org.lwjgl.opengl.GL20.GL_CURRENT_VERTEX_ATTRIB;
import static org.lwjgl.opengl.GL20.GL_VERTEX_ATTRIB_ARRAY_ENABLED;
import static org.lwjgl.opengl.GL20.GL_VERTEX_ATTRIB_ARRAY_NORMALIZED;
import static org.lwjgl.opengl.GL20.GL_VERTEX_ATTRIB_ARRAY_POINTER;
import static org.lwjgl.opengl.GL20.GL_VERTEX_ATTRIB_ARRAY_SIZE;
import static org.lwjgl.opengl.GL20.GL_VERTEX_ATTRIB_ARRAY_STRIDE;
import static org.lwjgl.opengl.GL20.GL_VERTEX_ATTRIB_ARRAY_TYPE;
import static org.lwjgl.opengl.GL30.GL_VERTEX_ATTRIB_ARRAY_INTEGER;
import static org.lwjgl.opengl.GL33.GL_VERTEX_ATTRIB_ARRAY_DIVISOR;
import static org.lwjgl.opengl.GL43.GL_VERTEX_ATTRIB_ARRAY_LONG;
import static org.lwjgl.opengl.GL43.GL_VERTEX_ATTRIB_BINDING;
import static org.lwjgl.opengl.GL43.GL_VERTEX_ATTRIB_RELATIVE_OFFSET;
import static org.lwjgl.opengl.GL43.GL_VERTEX_BINDING_BUFFER;
import static org.lwjgl.opengl.GL43.GL_VERTEX_BINDING_DIVISOR;
import static org.lwjgl.opengl.GL43.GL_VERTEX_BINDING_OFFSET;
import static org.lwjgl.opengl.GL43.GL_VERTEX_BINDING_STRIDE;
import static org.lwjgl.system.MemoryUtil.memPutAddress;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Suffix;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.vertex.ArrayFormat;
import org.glazegl.frontend.state.vertex.VertexArray;

/** Queries about generic attributes, their arrays and the bindings that those read. */
final class AttributeQueries {

  private AttributeQueries() {}

  @Command(since = GL_2_0, name = "glGetVertexAttrib{i,f,d}v", alias = "ARB")
  static void attribute(Context gl, @Suffix Scalar type, int index, int pname, long params) {
    attribute(gl, index, pname, Scalar.FLOAT, type, params);
  }

  @Command(since = GL_3_0, name = "glGetVertexAttribI{i,ui}v", alias = "EXT")
  static void integerAttribute(Context gl, @Suffix Scalar type, int index, int pname, long params) {
    attribute(gl, index, pname, type, type, params);
  }

  @Command(since = GL_4_1)
  static void glGetVertexAttribLdv(Context gl, int index, int pname, long params) {
    attribute(gl, index, pname, Scalar.DOUBLE, Scalar.DOUBLE, params);
  }

  private static void attribute(
      Context gl, int index, int pname, Scalar stored, Scalar type, long params) {
    if (!validQuery(gl, index, params)) {
      return;
    }
    if (pname != GL_CURRENT_VERTEX_ATTRIB) {
      array(gl, gl.arrays.bound, index, pname, type, params);
    } else if (index == 0 && !gl.profile.core()) {
      gl.errors.invalidOperation("attribute 0 has no current value in the compatibility profile");
    } else {
      for (int i = 0; i < 4; i++) {
        type.write(params, i, stored.read(gl.current.address(index), i));
      }
    }
  }

  private static boolean validQuery(Context gl, int index, long params) {
    return validIndex(gl, index) && gl.errors.given("params", params);
  }

  private static void array(
      Context gl, VertexArray array, int index, int pname, Scalar type, long params) {
    VertexArray.Attribute attribute = array.attributes[index];
    int format = attribute.format;
    long value =
        switch (pname) {
          case GL_VERTEX_ATTRIB_ARRAY_ENABLED -> array.isEnabled(index) ? 1 : 0;
          case GL_VERTEX_ATTRIB_ARRAY_SIZE -> ArrayFormat.size(format);
          case GL_VERTEX_ATTRIB_ARRAY_STRIDE -> attribute.givenStride;
          case GL_VERTEX_ATTRIB_ARRAY_TYPE -> ArrayFormat.type(format);
          case GL_VERTEX_ATTRIB_ARRAY_NORMALIZED ->
              ArrayFormat.has(format, ArrayFormat.NORMALIZED) ? 1 : 0;
          case GL_VERTEX_ATTRIB_ARRAY_INTEGER ->
              ArrayFormat.has(format, ArrayFormat.INTEGER) ? 1 : 0;
          case GL_VERTEX_ATTRIB_ARRAY_LONG -> ArrayFormat.has(format, ArrayFormat.LONG) ? 1 : 0;
          case GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING ->
              Integer.toUnsignedLong(GlObject.nameOf(array.bindingOf(index).buffer));
          case GL_VERTEX_ATTRIB_ARRAY_DIVISOR ->
              Integer.toUnsignedLong(array.bindingOf(index).divisor);
          case GL_VERTEX_ATTRIB_BINDING -> attribute.binding;
          case GL_VERTEX_ATTRIB_RELATIVE_OFFSET -> attribute.relativeOffset;
          default -> -1;
        };
    if (value < 0) {
      gl.errors.invalidEnum("pname", pname);
    } else {
      type.writeInt(params, 0, value);
    }
  }

  @Command(since = GL_2_0, alias = "ARB")
  static void glGetVertexAttribPointerv(Context gl, int index, int pname, long pointer) {
    if (!validQuery(gl, index, pointer)) {
      return;
    }
    if (pname != GL_VERTEX_ATTRIB_ARRAY_POINTER) {
      gl.errors.invalidEnum("pname", pname);
      return;
    }
    memPutAddress(pointer, gl.arrays.bound.attributes[index].givenPointer);
  }

  /** Answers a query about a binding; false if {@code pname} is not one. */
  static boolean binding(
      Context gl, VertexArray array, int pname, int index, Scalar type, long out) {
    if (pname != GL_VERTEX_BINDING_OFFSET
        && pname != GL_VERTEX_BINDING_STRIDE
        && pname != GL_VERTEX_BINDING_DIVISOR
        && pname != GL_VERTEX_BINDING_BUFFER) {
      return false;
    }
    if (validQuery(gl, index, out)) {
      VertexArray.Binding binding = array.bindings[index];
      type.writeInt(
          out,
          0,
          switch (pname) {
            case GL_VERTEX_BINDING_OFFSET -> binding.offset;
            case GL_VERTEX_BINDING_STRIDE -> binding.stride;
            case GL_VERTEX_BINDING_DIVISOR -> binding.divisor;
            default -> GlObject.nameOf(binding.buffer);
          });
    }
    return true;
  }

  @Command(extension = "ARB_direct_state_access")
  static void glGetVertexArrayiv(Context gl, int vaobj, int pname, long param) {
    VertexArray array = VertexArrayCommands.named(gl, vaobj);
    if (array != null && pname != GL_ELEMENT_ARRAY_BUFFER_BINDING) {
      gl.errors.invalidEnum("pname", pname);
    } else if (array != null && validQuery(gl, 0, param)) {
      memPutInt(param, GlObject.nameOf(array.elements));
    }
  }

  @Command(extension = "ARB_direct_state_access")
  static void glGetVertexArrayIndexediv(Context gl, int vaobj, int index, int pname, long param) {
    VertexArray array = VertexArrayCommands.named(gl, vaobj);
    if (array != null
        && validQuery(gl, index, param)
        && !binding(gl, array, pname, index, Scalar.INT, param)) {
      array(gl, array, index, pname, Scalar.INT, param);
    }
  }

  @Command(extension = "ARB_direct_state_access")
  static void glGetVertexArrayIndexed64iv(Context gl, int vaobj, int index, int pname, long param) {
    VertexArray array = VertexArrayCommands.named(gl, vaobj);
    if (array != null
        && (pname != GL_VERTEX_BINDING_OFFSET
            || !binding(gl, array, pname, index, Scalar.INT64, param))) {
      gl.errors.invalidEnum("pname", pname);
    }
  }
}
