package org.glazegl.tests.fuzz;

import static org.lwjgl.opengl.GL11.GL_BYTE;
import static org.lwjgl.opengl.GL11.GL_COLOR_ARRAY;
import static org.lwjgl.opengl.GL11.GL_COMPILE;
import static org.lwjgl.opengl.GL11.GL_COMPILE_AND_EXECUTE;
import static org.lwjgl.opengl.GL11.GL_DOUBLE;
import static org.lwjgl.opengl.GL11.GL_EDGE_FLAG_ARRAY;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_INDEX_ARRAY;
import static org.lwjgl.opengl.GL11.GL_INT;
import static org.lwjgl.opengl.GL11.GL_NORMAL_ARRAY;
import static org.lwjgl.opengl.GL11.GL_NO_ERROR;
import static org.lwjgl.opengl.GL11.GL_POLYGON;
import static org.lwjgl.opengl.GL11.GL_SHORT;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_COORD_ARRAY;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_SHORT;
import static org.lwjgl.opengl.GL11.GL_VERTEX_ARRAY;
import static org.lwjgl.opengl.GL11.glArrayElement;
import static org.lwjgl.opengl.GL11.glBegin;
import static org.lwjgl.opengl.GL11.glCallList;
import static org.lwjgl.opengl.GL11.glColorPointer;
import static org.lwjgl.opengl.GL11.glDisableClientState;
import static org.lwjgl.opengl.GL11.glDrawArrays;
import static org.lwjgl.opengl.GL11.glDrawElements;
import static org.lwjgl.opengl.GL11.glEdgeFlagPointer;
import static org.lwjgl.opengl.GL11.glEnableClientState;
import static org.lwjgl.opengl.GL11.glEnd;
import static org.lwjgl.opengl.GL11.glEndList;
import static org.lwjgl.opengl.GL11.glGetError;
import static org.lwjgl.opengl.GL11.glGetInteger;
import static org.lwjgl.opengl.GL11.glIndexPointer;
import static org.lwjgl.opengl.GL11.glIsEnabled;
import static org.lwjgl.opengl.GL11.glNewList;
import static org.lwjgl.opengl.GL11.glNormalPointer;
import static org.lwjgl.opengl.GL11.glTexCoordPointer;
import static org.lwjgl.opengl.GL11.glVertexPointer;
import static org.lwjgl.opengl.GL12.GL_BGRA;
import static org.lwjgl.opengl.GL12.glDrawRangeElements;
import static org.lwjgl.opengl.GL13.GL_TEXTURE0;
import static org.lwjgl.opengl.GL13.glClientActiveTexture;
import static org.lwjgl.opengl.GL14.GL_SECONDARY_COLOR_ARRAY;
import static org.lwjgl.opengl.GL14.glFogCoordPointer;
import static org.lwjgl.opengl.GL14.glSecondaryColorPointer;
import static org.lwjgl.opengl.GL15.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL15.GL_ELEMENT_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL15.GL_FOG_COORD_ARRAY;
import static org.lwjgl.opengl.GL15.glBindBuffer;
import static org.lwjgl.opengl.GL20.GL_MAX_TEXTURE_COORDS;
import static org.lwjgl.opengl.GL20.GL_MAX_VERTEX_ATTRIBS;
import static org.lwjgl.opengl.GL20.glDisableVertexAttribArray;
import static org.lwjgl.opengl.GL20.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL20.glVertexAttribPointer;
import static org.lwjgl.opengl.GL30.GL_HALF_FLOAT;
import static org.lwjgl.opengl.GL30.GL_UNSIGNED_INT_10F_11F_11F_REV;
import static org.lwjgl.opengl.GL30.glBindVertexArray;
import static org.lwjgl.opengl.GL30.glVertexAttribIPointer;
import static org.lwjgl.opengl.GL33.GL_INT_2_10_10_10_REV;
import static org.lwjgl.opengl.GL33.glVertexAttribDivisor;
import static org.lwjgl.opengl.GL41.GL_FIXED;
import static org.lwjgl.opengl.GL41.glVertexAttribLPointer;
import static org.lwjgl.opengl.GL42.glDrawArraysInstancedBaseInstance;
import static org.lwjgl.opengl.GL42.glDrawElementsInstancedBaseVertexBaseInstance;
import static org.lwjgl.opengl.GL43.GL_PRIMITIVE_RESTART_FIXED_INDEX;
import static org.lwjgl.system.MemoryUtil.memPutByte;
import static org.lwjgl.system.MemoryUtil.memPutFloat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Draws from arrays in the program's own memory, under whatever state the other calls have left.
 * Sizes, types and strides may be wrong, but each array is exactly as long as the draw needs.
 */
final class ClientArrays implements AutoCloseable {
  private record Type(int name, int bytes, boolean packed) {}

  private static final Type[] TYPES = {
    new Type(GL_FLOAT, 4, false),
    new Type(GL_BYTE, 1, false),
    new Type(GL_UNSIGNED_BYTE, 1, false),
    new Type(GL_SHORT, 2, false),
    new Type(GL_UNSIGNED_SHORT, 2, false),
    new Type(GL_INT, 4, false),
    new Type(GL_UNSIGNED_INT, 4, false),
    new Type(GL_HALF_FLOAT, 2, false),
    new Type(GL_DOUBLE, 8, false),
    new Type(GL_FIXED, 4, false),
    new Type(GL_INT_2_10_10_10_REV, 4, true),
    new Type(GL_UNSIGNED_INT_10F_11F_11F_REV, 4, true)
  };
  private static final int[] SIZES = {1, 2, 2, 3, 3, 4, 4, 4, 5, GL_BGRA};
  private static final int[] STRIDES = {0, 0, 0, 1, 3, 4, 7, 16, 33, 64, -1};

  /** The conventional arrays; a greater position in this table stands for a generic attribute. */
  private static final int[] ARRAYS = {
    GL_VERTEX_ARRAY,
    GL_NORMAL_ARRAY,
    GL_COLOR_ARRAY,
    GL_SECONDARY_COLOR_ARRAY,
    GL_TEXTURE_COORD_ARRAY,
    GL_FOG_COORD_ARRAY,
    GL_INDEX_ARRAY,
    GL_EDGE_FLAG_ARRAY
  };

  private static final int GENERICS = 3;
  private static final int MOST_INSTANCES = 3;

  private final SplittableRandom random;
  private final GuardedMemory vertices = new GuardedMemory();
  private final GuardedMemory indices = new GuardedMemory();

  ClientArrays(SplittableRandom random) {
    this.random = random;
    for (int bytes = GuardedMemory.BYTES; bytes > 0; bytes -= Float.BYTES) {
      memPutFloat(vertices.last(bytes), (float) random.nextDouble(-1, 1));
    }
  }

  /** Leaves no pointer to client memory behind, since other draws keep to no range. */
  void draw() {
    disableAll();
    int count = MOST_INSTANCES + random.nextInt(random.nextInt(4) == 0 ? 400 : 12);
    List<Integer> used = new ArrayList<>(List.of(random.nextBoolean() ? 0 : ARRAYS.length));
    for (int more = random.nextInt(4); more > 0; more--) {
      used.add(random.nextInt(ARRAYS.length + GENERICS));
    }
    for (int array : used) {
      supply(array, count);
    }

    int mode = random.nextInt(GL_POLYGON + 1);
    if (random.nextInt(6) == 0) {
      glNewList(1, random.nextBoolean() ? GL_COMPILE : GL_COMPILE_AND_EXECUTE);
      draw(mode, count);
      glEndList();
      glCallList(1);
    } else {
      draw(mode, count);
    }

    glBindBuffer(GL_ARRAY_BUFFER, 0);
    for (int array : used) {
      point(array, 4, GL_FLOAT, 0, 0, 0);
    }
  }

  private static void disableAll() {
    glBindVertexArray(0);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 0);
    for (int array : ARRAYS) {
      glDisableClientState(array);
    }
    for (int unit = glGetInteger(GL_MAX_TEXTURE_COORDS) - 1; unit >= 0; unit--) {
      glClientActiveTexture(GL_TEXTURE0 + unit);
      glDisableClientState(GL_TEXTURE_COORD_ARRAY);
    }
    for (int index = glGetInteger(GL_MAX_VERTEX_ATTRIBS) - 1; index >= 0; index--) {
      glDisableVertexAttribArray(index);
    }
  }

  private void supply(int array, int count) {
    Type type = TYPES[random.nextBoolean() ? 0 : random.nextInt(TYPES.length)];
    int size = SIZES[random.nextInt(SIZES.length)];
    int stride = STRIDES[random.nextInt(STRIDES.length)];
    int bytes = elementBytes(array, size, type);
    boolean inBuffer = random.nextInt(5) == 0;
    long pointer =
        inBuffer
            ? random.nextInt(40)
            : vertices.last((count - 1) * (stride > 0 ? stride : bytes) + bytes);
    glBindBuffer(GL_ARRAY_BUFFER, inBuffer ? 1 : 0);
    glGetError();
    point(array, size, type.name, stride, pointer, random.nextInt(4));
    if (glGetError() != GL_NO_ERROR) {
      return;
    } else if (array < ARRAYS.length) {
      glEnableClientState(ARRAYS[array]);
    } else {
      glVertexAttribDivisor(array - ARRAYS.length, random.nextInt(4) / 3 * random.nextInt(3));
      glEnableVertexAttribArray(array - ARRAYS.length);
    }
  }

  private static int elementBytes(int array, int size, Type type) {
    int name = array < ARRAYS.length ? ARRAYS[array] : 0;
    int components =
        switch (name) {
          case GL_NORMAL_ARRAY -> 3;
          case GL_FOG_COORD_ARRAY, GL_INDEX_ARRAY -> 1;
          default -> size == GL_BGRA ? 4 : size;
        };
    return name == GL_EDGE_FLAG_ARRAY ? 1 : type.packed ? type.bytes : components * type.bytes;
  }

  private static void point(int array, int size, int type, int stride, long pointer, int variety) {
    int index = array - ARRAYS.length;
    switch (index < 0 ? ARRAYS[array] : variety) {
      case GL_VERTEX_ARRAY -> glVertexPointer(size, type, stride, pointer);
      case GL_NORMAL_ARRAY -> glNormalPointer(type, stride, pointer);
      case GL_COLOR_ARRAY -> glColorPointer(size, type, stride, pointer);
      case GL_SECONDARY_COLOR_ARRAY -> glSecondaryColorPointer(size, type, stride, pointer);
      case GL_TEXTURE_COORD_ARRAY -> glTexCoordPointer(size, type, stride, pointer);
      case GL_FOG_COORD_ARRAY -> glFogCoordPointer(type, stride, pointer);
      case GL_INDEX_ARRAY -> glIndexPointer(type, stride, pointer);
      case GL_EDGE_FLAG_ARRAY -> glEdgeFlagPointer(stride, pointer);
      case 0, 1 -> glVertexAttribPointer(index, size, type, variety == 1, stride, pointer);
      case 2 -> glVertexAttribIPointer(index, size, type, stride, pointer);
      default -> glVertexAttribLPointer(index, size, type, stride, pointer);
    }
  }

  /** Draws from the first {@code count} elements of the arrays, the last one included. */
  private void draw(int mode, int count) {
    int first = random.nextInt(count);
    int instances = 1 + random.nextInt(MOST_INSTANCES);
    int baseInstance = random.nextInt(MOST_INSTANCES - instances + 1);
    int shift = random.nextInt(count > 200 ? 1 : 0, 3);
    int type = GL_UNSIGNED_BYTE + 2 * shift;
    int baseVertex = random.nextInt(-3, MOST_INSTANCES);
    switch (random.nextInt(6)) {
      case 0 -> glDrawArrays(mode, first, count - first);
      case 1 ->
          glDrawArraysInstancedBaseInstance(mode, first, count - first, instances, baseInstance);
      case 2 -> glDrawElements(mode, count, type, indices(count, shift, 0));
      case 3 -> glDrawRangeElements(mode, 0, first, count, type, indices(count, shift, 0));
      case 4 ->
          glDrawElementsInstancedBaseVertexBaseInstance(
              mode,
              count,
              type,
              indices(count, shift, baseVertex),
              instances,
              baseVertex,
              baseInstance);
      default -> {
        glBegin(mode);
        for (int element = first; element < count; element++) {
          glArrayElement(element);
        }
        glEnd();
      }
    }
  }

  private long indices(int count, int shift, int baseVertex) {
    long start = indices.last(count << shift);
    boolean restarts = glIsEnabled(GL_PRIMITIVE_RESTART_FIXED_INDEX);
    for (int i = 0; i < count; i++) {
      int element = i == 0 ? count - 1 : random.nextInt(Math.max(baseVertex, 0), count);
      int index = restarts && random.nextInt(5) == 0 ? -1 : element - baseVertex;
      for (int at = 0; at < 1 << shift; at++) {
        memPutByte(start + ((long) i << shift) + at, (byte) (index >> (8 * at)));
      }
    }
    return start;
  }

  @Override
  public void close() {
    vertices.close();
    indices.close();
  }
}
