package org.glazegl.frontend.state.framebuffer;

import static org.lwjgl.opengl.GL11.GL_AUX0;
import static org.lwjgl.opengl.GL11.GL_AUX1;
import static org.lwjgl.opengl.GL11.GL_AUX2;
import static org.lwjgl.opengl.GL11.GL_AUX3;
import static org.lwjgl.opengl.GL11.GL_BACK;
import static org.lwjgl.opengl.GL11.GL_BACK_LEFT;
import static org.lwjgl.opengl.GL11.GL_BACK_RIGHT;
import static org.lwjgl.opengl.GL11.GL_FRONT;
import static org.lwjgl.opengl.GL11.GL_FRONT_AND_BACK;
import static org.lwjgl.opengl.GL11.GL_FRONT_LEFT;
import static org.lwjgl.opengl.GL11.GL_FRONT_RIGHT;
import static org.lwjgl.opengl.GL11.GL_LEFT;
import static org.lwjgl.opengl.GL11.GL_NONE;
import static org.lwjgl.opengl.GL11.GL_RIGHT;
import static org.lwjgl.opengl.GL30.GL_COLOR_ATTACHMENT0;

import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.frontend.state.format.InternalFormat;
import org.jspecify.annotations.Nullable;

/** A set of attachments, and the choice of which colour buffers are drawn into and read. */
public final class Framebuffer extends GlObject {
  // Slots of attachments. Those of a framebuffer object's colours are their numbers.
  public static final int NONE = -1;
  public static final int FRONT = 0;
  public static final int BACK = 1;
  public static final int DEPTH = Capacity.DRAW_BUFFERS;
  public static final int STENCIL = DEPTH + 1;
  public static final int SLOTS = STENCIL + 1;

  /** What {@link #slotsNamed} gives for a value that names no colour buffer of any framebuffer. */
  public static final int UNKNOWN = -1;

  private static final int COLOR_ATTACHMENT_NAMES = 32;

  public final Attachment[] attachments = new Attachment[SLOTS];

  /** The names that the program gave. */
  public final int[] drawBuffers = new int[Capacity.DRAW_BUFFERS];

  public int readBuffer;

  /** The accumulation buffer, which only a window can have. */
  public final Attachment accumulation = new Attachment();

  // The shape of a framebuffer object that has no attachments.
  public int defaultWidth;
  public int defaultHeight;
  public int defaultLayers;
  public int defaultSamples;
  public boolean defaultFixedSampleLocations;

  public Framebuffer(int name) {
    super(name);
    for (int slot = 0; slot < SLOTS; slot++) {
      attachments[slot] = new Attachment();
    }
    if (name != 0) {
      drawBuffers[0] = GL_COLOR_ATTACHMENT0;
      readBuffer = GL_COLOR_ATTACHMENT0;
    }
  }

  public boolean isWindow() {
    return name == 0;
  }

  public boolean isDoubleBuffered() {
    return isWindow() && attachments[BACK].isAttached();
  }

  public static boolean isColorAttachment(int buffer) {
    return buffer >= GL_COLOR_ATTACHMENT0 && buffer < GL_COLOR_ATTACHMENT0 + COLOR_ATTACHMENT_NAMES;
  }

  /** The mask of this framebuffer's slots that a buffer's name stands for, or {@link #UNKNOWN}. */
  public int slotsNamed(int buffer) {
    if (isColorAttachment(buffer)) {
      int slot = buffer - GL_COLOR_ATTACHMENT0;
      return isWindow() || slot >= Capacity.DRAW_BUFFERS ? 0 : 1 << slot;
    }
    int present = !isWindow() ? 0 : isDoubleBuffered() ? 1 << FRONT | 1 << BACK : 1 << FRONT;
    return switch (buffer) {
      case GL_FRONT, GL_FRONT_LEFT -> present & 1 << FRONT;
      case GL_BACK, GL_BACK_LEFT -> present & 1 << BACK;
      case GL_LEFT, GL_FRONT_AND_BACK -> present;
      case GL_NONE, GL_RIGHT, GL_FRONT_RIGHT, GL_BACK_RIGHT, GL_AUX0, GL_AUX1, GL_AUX2, GL_AUX3 ->
          0;
      default -> UNKNOWN;
    };
  }

  /**
   * Whether draw buffer 0 is both the front and the back buffer. They then count as draw buffers 0
   * and 1.
   */
  public boolean drawsToBoth() {
    return Integer.bitCount(slotsNamed(drawBuffers[0])) == 2;
  }

  /** The slot that a draw buffer writes to, or {@link #NONE}. */
  public int drawSlot(int index) {
    return index <= BACK && drawsToBoth() ? index : firstAttached(drawBuffers[index]);
  }

  /** The slot of the read buffer, or {@link #NONE}. */
  public int readSlot() {
    return firstAttached(readBuffer);
  }

  private int firstAttached(int buffer) {
    int slots = slotsNamed(buffer);
    int slot = Integer.numberOfTrailingZeros(slots);
    return slots != 0 && attachments[slot].isAttached() ? slot : NONE;
  }

  /** The format in a slot; null for {@link #NONE} or an empty slot. */
  public @Nullable InternalFormat format(int slot) {
    return slot == NONE ? null : attachments[slot].format();
  }

  public boolean has(int slot) {
    return format(slot) != null;
  }

  /** Whether depth and stencil are two different images. */
  public boolean splitsDepthStencil() {
    return has(DEPTH) && has(STENCIL) && !attachments[DEPTH].isSameAs(attachments[STENCIL]);
  }

  /** The format of one image that could stand in for the depth and stencil attachments. */
  public InternalFormat combinedDepthStencilFormat() {
    InternalFormat depth = format(DEPTH);
    return depth != null && depth.isFloat()
        ? InternalFormat.DEPTH32F_STENCIL8
        : InternalFormat.DEPTH24_STENCIL8;
  }

  /** The first attachment that has an object, if any does. */
  public @Nullable Attachment first() {
    for (Attachment attachment : attachments) {
      if (attachment.isAttached()) {
        return attachment;
      }
    }
    return null;
  }

  /** The width that all attachments have. */
  public int width() {
    int width = first() == null ? defaultWidth : Integer.MAX_VALUE;
    for (Attachment attachment : attachments) {
      width = attachment.isAttached() ? Math.min(width, attachment.width()) : width;
    }
    return width;
  }

  public int height() {
    int height = first() == null ? defaultHeight : Integer.MAX_VALUE;
    for (Attachment attachment : attachments) {
      height = attachment.isAttached() ? Math.min(height, attachment.height()) : height;
    }
    return height;
  }

  public int layers() {
    int layers = first() == null ? Math.max(defaultLayers, 1) : Integer.MAX_VALUE;
    for (Attachment attachment : attachments) {
      layers = attachment.isAttached() ? Math.min(layers, attachment.layers()) : layers;
    }
    return layers;
  }

  public boolean isLayered() {
    Attachment first = first();
    return first == null ? defaultLayers > 0 : first.layered;
  }

  /** Whether no colour attachment is floating-point, which is what GL_FIXED_ONLY asks. */
  public boolean hasOnlyFixedPointColors() {
    for (int slot = 0; slot < DEPTH; slot++) {
      InternalFormat format = format(slot);
      if (format != null && format.isFloat()) {
        return false;
      }
    }
    return true;
  }

  /** Empties every slot that holds the object, and returns whether any did. */
  boolean detach(GlObject object) {
    boolean found = false;
    for (Attachment attachment : attachments) {
      if (attachment.object() == object) {
        attachment.detach();
        found = true;
      }
    }
    return found;
  }

  public void detachAll() {
    for (Attachment attachment : attachments) {
      attachment.detach();
    }
    accumulation.detach();
  }

  @Override
  protected void destroy() {
    detachAll();
  }
}
