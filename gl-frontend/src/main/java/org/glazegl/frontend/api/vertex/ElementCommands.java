package org.glazegl.frontend.api.vertex;

import static org.glazegl.frontend.state.core.Version.GL_1_1;
import static org.lwjgl.opengl.GL13.GL_TEXTURE0;
import static org.lwjgl.system.MemoryUtil.memGetFloat;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.draw.vertex.ArrayReader;
import org.glazegl.frontend.draw.vertex.DrawCall;
import org.glazegl.frontend.draw.vertex.Runs;
import org.glazegl.frontend.state.vertex.ArrayFormat;
import org.glazegl.frontend.state.vertex.CurrentAttributes;
import org.glazegl.frontend.state.vertex.Slot;
import org.glazegl.frontend.state.vertex.VertexArray;

/**
 * Array elements given one at a time. They go through the entry points of the attribute commands,
 * so a display list takes the values themselves, as it must; array draws enter lists this way too.
 */
final class ElementCommands {
  private ElementCommands() {}

  @Command(
      since = GL_1_1,
      alias = "EXT",
      legacy = true,
      beginEnd = true,
      list = Listing.CUSTOM,
      synchronous = true)
  static void glArrayElement(Context gl, int i) {
    if (i < 0) {
      gl.errors.negative("i", i);
    } else if (i == DrawCommands.restartIndex(gl, 4)) {
      BeginEndCommandsEntries.glPrimitiveRestartNV();
    } else {
      element(gl, i);
    }
  }

  /** Compiles an array draw into the open list. */
  static void compile(Context gl, DrawCall call) {
    VertexArray array = gl.arrays.bound;
    if (!gl.draws.clipIndices(array, call)) {
      return;
    }
    Runs runs = gl.draws.runsOf(array, call);
    gl.lists.startArrayDraw();
    for (int run = 0; run < runs.size; run++) {
      BeginEndCommandsEntries.glBegin(call.mode);
      for (int i = runs.first(run); i < runs.first(run) + runs.length(run); i++) {
        element(gl, call.first + (runs.indexed ? Integer.toUnsignedLong(runs.elements[i]) : i));
      }
      BeginEndCommandsEntries.glEnd();
    }
    gl.lists.endArrayDraw();
  }

  private static void element(Context gl, long index) {
    VertexArray array = gl.arrays.bound;
    for (long slots = array.enabled & ~(1 | 1L << Slot.POSITION); slots != 0; slots &= slots - 1) {
      attribute(gl, array, Long.numberOfTrailingZeros(slots), index);
    }
    attribute(gl, array, ArrayReader.arrayFor(array, Slot.POSITION), index);
  }

  private static void attribute(Context gl, VertexArray array, int slot, long index) {
    if (!ArrayReader.isLive(array, slot)) {
      return;
    }
    long value = gl.current.address(CurrentAttributes.SCRATCH);
    gl.draws.reader.read(
        array,
        slot,
        array.bindingOf(slot).divisor == 0 ? index : 0,
        1,
        value,
        CurrentAttributes.SLOT_BYTES);
    float x = memGetFloat(value);
    float y = memGetFloat(value + 4);
    float z = memGetFloat(value + 8);
    float w = memGetFloat(value + 12);
    switch (slot) {
      case Slot.POSITION -> AttributeCommandsEntries.glVertex4f(x, y, z, w);
      case Slot.NORMAL -> AttributeCommandsEntries.glNormal3f(x, y, z);
      case Slot.COLOR -> AttributeCommandsEntries.glColor4f(x, y, z, w);
      case Slot.SECONDARY_COLOR -> AttributeCommandsEntries.glSecondaryColor3f(x, y, z);
      case Slot.FOG_COORD -> AttributeCommandsEntries.glFogCoordf(x);
      case Slot.COLOR_INDEX -> AttributeCommandsEntries.glIndexf(x);
      case Slot.EDGE_FLAG -> AttributeCommandsEntries.glEdgeFlag(x != 0);
      default -> {
        if (slot >= Slot.TEX_COORD_0) {
          AttributeCommandsEntries.glMultiTexCoord4f(
              GL_TEXTURE0 + slot - Slot.TEX_COORD_0, x, y, z, w);
        } else if (ArrayFormat.has(array.attributes[slot].format, ArrayFormat.LONG)) {
          GenericAttributeCommandsEntries.glVertexAttribL4dv(slot, value);
        } else {
          GenericAttributeCommandsEntries.glVertexAttribI4iv(slot, value);
        }
      }
    }
  }
}
