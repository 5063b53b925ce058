package org.glazegl.frontend.api.vertex;

import static org.glazegl.frontend.api.core.StateSource.answer;
import static org.lwjgl.opengl.GL11.GL_COLOR_ARRAY;
import static org.lwjgl.opengl.GL11.GL_COLOR_ARRAY_POINTER;
import static org.lwjgl.opengl.GL11.GL_COLOR_ARRAY_SIZE;
import static org.lwjgl.opengl.GL11.GL_COLOR_ARRAY_STRIDE;
import static org.lwjgl.opengl.GL11.GL_COLOR_ARRAY_TYPE;
import static org.lwjgl.opengl.GL11.GL_CURRENT_COLOR;
import static org.lwjgl.opengl.GL11.GL_CURRENT_INDEX;
import static org.lwjgl.opengl.GL11.GL_CURRENT_NORMAL;
import static org.lwjgl.opengl.GL11.GL_CURRENT_TEXTURE_COORDS;
import static org.lwjgl.opengl.GL11.GL_EDGE_FLAG;
import static org.lwjgl.opengl.GL11.GL_EDGE_FLAG_ARRAY;
import static org.lwjgl.opengl.GL11.GL_EDGE_FLAG_ARRAY_POINTER;
import static org.lwjgl.opengl.GL11.GL_EDGE_FLAG_ARRAY_STRIDE;
import static org.lwjgl.opengl.GL11.GL_INDEX_ARRAY;
import static org.lwjgl.opengl.GL11.GL_INDEX_ARRAY_POINTER;
import static org.lwjgl.opengl.GL11.GL_INDEX_ARRAY_STRIDE;
import static org.lwjgl.opengl.GL11.GL_INDEX_ARRAY_TYPE;
import static org.lwjgl.opengl.GL11.GL_NORMAL_ARRAY;
import static org.lwjgl.opengl.GL11.GL_NORMAL_ARRAY_POINTER;
import static org.lwjgl.opengl.GL11.GL_NORMAL_ARRAY_STRIDE;
import static org.lwjgl.opengl.GL11.GL_NORMAL_ARRAY_TYPE;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_COORD_ARRAY;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_COORD_ARRAY_POINTER;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_COORD_ARRAY_SIZE;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_COORD_ARRAY_STRIDE;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_COORD_ARRAY_TYPE;
import static org.lwjgl.opengl.GL11.GL_VERTEX_ARRAY;
import static org.lwjgl.opengl.GL11.GL_VERTEX_ARRAY_POINTER;
import static org.lwjgl.opengl.GL11.GL_VERTEX_ARRAY_SIZE;
import static org.lwjgl.opengl.GL11.GL_VERTEX_ARRAY_STRIDE;
import static org.lwjgl.opengl.GL11.GL_VERTEX_ARRAY_TYPE;
import static org.lwjgl.opengl.GL14.GL_CURRENT_SECONDARY_COLOR;
import static org.lwjgl.opengl.GL14.GL_SECONDARY_COLOR_ARRAY;
import static org.lwjgl.opengl.GL14.GL_SECONDARY_COLOR_ARRAY_POINTER;
import static org.lwjgl.opengl.GL14.GL_SECONDARY_COLOR_ARRAY_SIZE;
import static org.lwjgl.opengl.GL14.GL_SECONDARY_COLOR_ARRAY_STRIDE;
import static org.lwjgl.opengl.GL14.GL_SECONDARY_COLOR_ARRAY_TYPE;
import static org.lwjgl.opengl.GL15.GL_COLOR_ARRAY_BUFFER_BINDING;
import static org.lwjgl.opengl.GL15.GL_CURRENT_FOG_COORD;
import static org.lwjgl.opengl.GL15.GL_EDGE_FLAG_ARRAY_BUFFER_BINDING;
import static org.lwjgl.opengl.GL15.GL_FOG_COORD_ARRAY;
import static org.lwjgl.opengl.GL15.GL_FOG_COORD_ARRAY_BUFFER_BINDING;
import static org.lwjgl.opengl.GL15.GL_FOG_COORD_ARRAY_POINTER;
import static org.lwjgl.opengl.GL15.GL_FOG_COORD_ARRAY_STRIDE;
import static org.lwjgl.opengl.GL15.GL_FOG_COORD_ARRAY_TYPE;
import static org.lwjgl.opengl.GL15.GL_INDEX_ARRAY_BUFFER_BINDING;
import static org.lwjgl.opengl.GL15.GL_NORMAL_ARRAY_BUFFER_BINDING;
import static org.lwjgl.opengl.GL15.GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING;
import static org.lwjgl.opengl.GL15.GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING;
import static org.lwjgl.opengl.GL15.GL_VERTEX_ARRAY_BUFFER_BINDING;
import static org.lwjgl.opengl.GL30.GL_VERTEX_ARRAY_BINDING;
import static org.lwjgl.opengl.NVPrimitiveRestart.GL_PRIMITIVE_RESTART_INDEX_NV;
import static org.lwjgl.opengl.NVPrimitiveRestart.GL_PRIMITIVE_RESTART_NV;
import static org.lwjgl.system.MemoryUtil.memPutAddress;

import org.glazegl.frontend.api.core.StateSource;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.vertex.ArrayFormat;
import org.glazegl.frontend.state.vertex.Slot;
import org.glazegl.frontend.state.vertex.VertexArray;
import org.glazegl.frontend.state.vertex.VertexParams;

/** The conventional arrays and current values by their GL names, for glGet and glEnable. */
public final class ArrayQueries implements StateSource {
  private static final int ENABLE = 1;
  private static final int SIZE = 2;
  private static final int TYPE = 3;
  private static final int STRIDE = 4;
  private static final int BUFFER = 5;
  private static final int POINTER = 6;
  private static final int CURRENT = 7;

  /** A slot, then its names in the order of the constants above; 0 where it has none. */
  private static final int[][] NAMES = {
    {
      Slot.POSITION,
      GL_VERTEX_ARRAY,
      GL_VERTEX_ARRAY_SIZE,
      GL_VERTEX_ARRAY_TYPE,
      GL_VERTEX_ARRAY_STRIDE,
      GL_VERTEX_ARRAY_BUFFER_BINDING,
      GL_VERTEX_ARRAY_POINTER,
      0
    },
    {
      Slot.COLOR,
      GL_COLOR_ARRAY,
      GL_COLOR_ARRAY_SIZE,
      GL_COLOR_ARRAY_TYPE,
      GL_COLOR_ARRAY_STRIDE,
      GL_COLOR_ARRAY_BUFFER_BINDING,
      GL_COLOR_ARRAY_POINTER,
      GL_CURRENT_COLOR
    },
    {
      Slot.TEX_COORD_0,
      GL_TEXTURE_COORD_ARRAY,
      GL_TEXTURE_COORD_ARRAY_SIZE,
      GL_TEXTURE_COORD_ARRAY_TYPE,
      GL_TEXTURE_COORD_ARRAY_STRIDE,
      GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING,
      GL_TEXTURE_COORD_ARRAY_POINTER,
      GL_CURRENT_TEXTURE_COORDS
    },
    {
      Slot.NORMAL,
      GL_NORMAL_ARRAY,
      0,
      GL_NORMAL_ARRAY_TYPE,
      GL_NORMAL_ARRAY_STRIDE,
      GL_NORMAL_ARRAY_BUFFER_BINDING,
      GL_NORMAL_ARRAY_POINTER,
      GL_CURRENT_NORMAL
    },
    {
      Slot.SECONDARY_COLOR,
      GL_SECONDARY_COLOR_ARRAY,
      GL_SECONDARY_COLOR_ARRAY_SIZE,
      GL_SECONDARY_COLOR_ARRAY_TYPE,
      GL_SECONDARY_COLOR_ARRAY_STRIDE,
      GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING,
      GL_SECONDARY_COLOR_ARRAY_POINTER,
      GL_CURRENT_SECONDARY_COLOR
    },
    {
      Slot.FOG_COORD,
      GL_FOG_COORD_ARRAY,
      0,
      GL_FOG_COORD_ARRAY_TYPE,
      GL_FOG_COORD_ARRAY_STRIDE,
      GL_FOG_COORD_ARRAY_BUFFER_BINDING,
      GL_FOG_COORD_ARRAY_POINTER,
      GL_CURRENT_FOG_COORD
    },
    {
      Slot.COLOR_INDEX,
      GL_INDEX_ARRAY,
      0,
      GL_INDEX_ARRAY_TYPE,
      GL_INDEX_ARRAY_STRIDE,
      GL_INDEX_ARRAY_BUFFER_BINDING,
      GL_INDEX_ARRAY_POINTER,
      GL_CURRENT_INDEX
    },
    {
      Slot.EDGE_FLAG,
      GL_EDGE_FLAG_ARRAY,
      0,
      0,
      GL_EDGE_FLAG_ARRAY_STRIDE,
      GL_EDGE_FLAG_ARRAY_BUFFER_BINDING,
      GL_EDGE_FLAG_ARRAY_POINTER,
      GL_EDGE_FLAG
    },
  };

  private static final int NONE = -1;

  private static int slotNamed(Context gl, int column, int name) {
    for (int[] names : NAMES) {
      if (names[column] == name && name != 0 && !gl.profile.core()) {
        return names[0] != Slot.TEX_COORD_0
            ? names[0]
            : column == CURRENT
                ? Slot.TEX_COORD_0 + gl.activeTextureUnit()
                : ArrayPointerCommands.texCoordSlot(gl);
      }
    }
    return NONE;
  }

  /** Whether the name is one that glEnableClientState takes. */
  public static boolean isClientState(Context gl, int name) {
    return slotNamed(gl, ENABLE, name) != NONE
        || (name == GL_PRIMITIVE_RESTART_NV && !gl.profile.core());
  }

  public static boolean isEnabled(Context gl, int name) {
    return name == GL_PRIMITIVE_RESTART_NV
        ? gl.values.on(VertexParams.PRIMITIVE_RESTART)
        : gl.arrays.bound.isEnabled(slotNamed(gl, ENABLE, name));
  }

  /** Returns false if the name is not client state. */
  public static boolean setEnabled(Context gl, int name, boolean enabled) {
    int slot = slotNamed(gl, ENABLE, name);
    if (slot != NONE) {
      VertexArrayCommands.enable(gl, gl.arrays.bound, slot, enabled);
    } else if (isClientState(gl, name)) {
      gl.values.set(VertexParams.PRIMITIVE_RESTART, enabled);
    } else {
      return false;
    }
    return true;
  }

  @Override
  public boolean getPointer(Context gl, int pname, long out) {
    int slot = slotNamed(gl, POINTER, pname);
    if (slot != NONE) {
      memPutAddress(out, gl.arrays.bound.attributes[slot].givenPointer);
    }
    return slot != NONE;
  }

  @Override
  public boolean get(Context gl, int pname, Scalar type, long out) {
    VertexArray array = gl.arrays.bound;
    if (pname == GL_VERTEX_ARRAY_BINDING) {
      return answer(type, out, array.name);
    }
    if (pname == GL_PRIMITIVE_RESTART_INDEX_NV) {
      return answer(type, out, gl.values.get(VertexParams.PRIMITIVE_RESTART_INDEX));
    }
    if (isClientState(gl, pname)) {
      return answer(type, out, isEnabled(gl, pname));
    }
    for (int column = SIZE; column <= BUFFER; column++) {
      int slot = slotNamed(gl, column, pname);
      if (slot != NONE) {
        VertexArray.Attribute attribute = array.attributes[slot];
        return answer(
            type,
            out,
            switch (column) {
              case SIZE -> ArrayFormat.size(attribute.format);
              case TYPE -> ArrayFormat.type(attribute.format);
              case STRIDE -> attribute.givenStride;
              default -> GlObject.nameOf(array.bindingOf(slot).buffer);
            });
      }
    }
    int slot = slotNamed(gl, CURRENT, pname);
    if (slot != NONE) {
      current(gl, slot, type, out);
    }
    return slot != NONE;
  }

  private static void current(Context gl, int slot, Scalar type, long out) {
    if (slot >= Slot.ARRAY_COUNT) {
      gl.errors.invalidOperation("the active texture unit has no coordinates");
      return;
    }
    int count = slot == Slot.NORMAL ? 3 : slot >= Slot.FOG_COORD && slot <= Slot.EDGE_FLAG ? 1 : 4;
    for (int i = 0; i < count; i++) {
      if (slot <= Slot.SECONDARY_COLOR) {
        type.writeNormalized(out, i, gl.current.get(slot, i));
      } else {
        type.write(out, i, gl.current.get(slot, i));
      }
    }
  }

  @Override
  public boolean getIndexed(Context gl, int pname, int index, Scalar type, long out) {
    return AttributeQueries.binding(gl, gl.arrays.bound, pname, index, type, out);
  }
}
