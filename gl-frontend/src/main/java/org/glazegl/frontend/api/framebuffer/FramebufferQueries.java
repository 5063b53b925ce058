package org.glazegl.frontend.api.framebuffer;

import static org.glazegl.frontend.api.core.StateSource.answer;
import static org.lwjgl.opengl.ARBColorBufferFloat.GL_RGBA_FLOAT_MODE_ARB;
import static org.lwjgl.opengl.EXTFramebufferSRGB.GL_FRAMEBUFFER_SRGB_CAPABLE_EXT;
import static org.lwjgl.opengl.EXTPackedFloat.GL_RGBA_SIGNED_COMPONENTS_EXT;
import static org.lwjgl.opengl.EXTTextureInteger.GL_RGBA_INTEGER_MODE_EXT;
import static org.lwjgl.opengl.GL11.GL_ACCUM_ALPHA_BITS;
import static org.lwjgl.opengl.GL11.GL_ACCUM_BLUE_BITS;
import static org.lwjgl.opengl.GL11.GL_ACCUM_GREEN_BITS;
import static org.lwjgl.opengl.GL11.GL_ACCUM_RED_BITS;
import static org.lwjgl.opengl.GL11.GL_ALPHA_BITS;
import static org.lwjgl.opengl.GL11.GL_AUX_BUFFERS;
import static org.lwjgl.opengl.GL11.GL_BLUE_BITS;
import static org.lwjgl.opengl.GL11.GL_BYTE;
import static org.lwjgl.opengl.GL11.GL_DEPTH_BITS;
import static org.lwjgl.opengl.GL11.GL_DOUBLEBUFFER;
import static org.lwjgl.opengl.GL11.GL_DRAW_BUFFER;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_GREEN_BITS;
import static org.lwjgl.opengl.GL11.GL_INDEX_BITS;
import static org.lwjgl.opengl.GL11.GL_INDEX_MODE;
import static org.lwjgl.opengl.GL11.GL_INT;
import static org.lwjgl.opengl.GL11.GL_READ_BUFFER;
import static org.lwjgl.opengl.GL11.GL_RED;
import static org.lwjgl.opengl.GL11.GL_RED_BITS;
import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_RGBA_MODE;
import static org.lwjgl.opengl.GL11.GL_SHORT;
import static org.lwjgl.opengl.GL11.GL_STENCIL_BITS;
import static org.lwjgl.opengl.GL11.GL_STEREO;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_SHORT;
import static org.lwjgl.opengl.GL13.GL_SAMPLES;
import static org.lwjgl.opengl.GL13.GL_SAMPLE_BUFFERS;
import static org.lwjgl.opengl.GL20.GL_DRAW_BUFFER0;
import static org.lwjgl.opengl.GL30.GL_DRAW_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL30.GL_HALF_FLOAT;
import static org.lwjgl.opengl.GL30.GL_READ_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL30.GL_RED_INTEGER;
import static org.lwjgl.opengl.GL30.GL_RENDERBUFFER_BINDING;
import static org.lwjgl.opengl.GL30.GL_RG;
import static org.lwjgl.opengl.GL30.GL_RGBA_INTEGER;
import static org.lwjgl.opengl.GL30.GL_RG_INTEGER;
import static org.lwjgl.opengl.GL31.GL_SIGNED_NORMALIZED;
import static org.lwjgl.opengl.GL41.GL_IMPLEMENTATION_COLOR_READ_FORMAT;
import static org.lwjgl.opengl.GL41.GL_IMPLEMENTATION_COLOR_READ_TYPE;

import org.glazegl.frontend.api.core.StateSource;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.format.Component;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.framebuffer.Completeness;
import org.glazegl.frontend.state.framebuffer.Framebuffer;
import org.glazegl.vk.type.Numeric;
import org.glazegl.vk.type.Swizzle;
import org.jspecify.annotations.Nullable;

/** Answers for the framebuffer bindings, and for all that depends on what is bound. */
public final class FramebufferQueries implements StateSource {
  private static final int DRAW_BUFFER_NAMES = 16;

  /** What programs are told of the accumulation buffer, whose floats are at least as good. */
  private static final int ACCUMULATION_BITS = 16;

  @Override
  public boolean get(Context gl, int pname, Scalar type, long out) {
    Framebuffer draw = gl.framebuffers.draw();
    Framebuffer read = gl.framebuffers.read();
    if (pname >= GL_DRAW_BUFFER0 && pname < GL_DRAW_BUFFER0 + DRAW_BUFFER_NAMES) {
      int index = pname - GL_DRAW_BUFFER0;
      return index < Capacity.DRAW_BUFFERS
          ? answer(type, out, draw.drawBuffers[index])
          : !gl.errors.invalidOperation("draw buffer", index, "is not below GL_MAX_DRAW_BUFFERS");
    }
    return switch (pname) {
      case GL_DRAW_FRAMEBUFFER_BINDING -> answer(type, out, draw.name);
      case GL_READ_FRAMEBUFFER_BINDING -> answer(type, out, read.name);
      case GL_RENDERBUFFER_BINDING ->
          answer(type, out, GlObject.nameOf(gl.framebuffers.renderbuffer()));
      case GL_DRAW_BUFFER -> answer(type, out, draw.drawBuffers[0]);
      case GL_READ_BUFFER -> answer(type, out, read.readBuffer);
      case GL_DEPTH_BITS ->
          answer(type, out, draw.attachments[Framebuffer.DEPTH].bits(Component.DEPTH));
      case GL_STENCIL_BITS ->
          answer(type, out, draw.attachments[Framebuffer.STENCIL].bits(Component.STENCIL));
      case GL_RGBA_INTEGER_MODE_EXT -> answer(type, out, hasIntegerColors(draw));
      case GL_RGBA_FLOAT_MODE_ARB -> answer(type, out, !draw.hasOnlyFixedPointColors());
      case GL_RED_BITS,
          GL_GREEN_BITS,
          GL_BLUE_BITS,
          GL_ALPHA_BITS,
          GL_RGBA_SIGNED_COMPONENTS_EXT,
          GL_FRAMEBUFFER_SRGB_CAPABLE_EXT ->
          getColorFact(firstColor(draw), pname, type, out);
      case GL_ACCUM_RED_BITS, GL_ACCUM_GREEN_BITS, GL_ACCUM_BLUE_BITS, GL_ACCUM_ALPHA_BITS ->
          !gl.profile.core()
              && answer(type, out, draw.accumulation.isAttached() ? ACCUMULATION_BITS : 0);
      case GL_RGBA_MODE -> !gl.profile.core() && answer(type, out, true);
      case GL_INDEX_MODE, GL_INDEX_BITS, GL_AUX_BUFFERS ->
          !gl.profile.core() && answer(type, out, 0);
      default -> getConfiguration(gl, draw, read, pname, type, out);
    };
  }

  /** Answers the names that glGetFramebufferParameteriv has too. */
  static boolean getConfiguration(
      Context gl, Framebuffer draw, Framebuffer read, int pname, Scalar type, long out) {
    return switch (pname) {
      case GL_DOUBLEBUFFER -> answer(type, out, draw.isDoubleBuffered());
      case GL_STEREO -> answer(type, out, false);
      case GL_SAMPLES -> answer(type, out, gl.planes.samples(draw));
      case GL_SAMPLE_BUFFERS -> answer(type, out, gl.planes.samples(draw) > 0);
      case GL_IMPLEMENTATION_COLOR_READ_FORMAT, GL_IMPLEMENTATION_COLOR_READ_TYPE -> {
        InternalFormat format = read.format(read.readSlot());
        if (format == null || Completeness.of(read, gl.planes.formats) != Completeness.COMPLETE) {
          yield !gl.errors.invalidOperation("there is no read buffer");
        }
        yield answer(
            type,
            out,
            pname == GL_IMPLEMENTATION_COLOR_READ_FORMAT ? readFormat(format) : readType(format));
      }
      default -> false;
    };
  }

  private static int readFormat(InternalFormat format) {
    return switch (format.base) {
      case RED -> format.isInteger() ? GL_RED_INTEGER : GL_RED;
      case RG -> format.isInteger() ? GL_RG_INTEGER : GL_RG;
      default -> format.isInteger() ? GL_RGBA_INTEGER : GL_RGBA;
    };
  }

  private static int readType(InternalFormat format) {
    int bits = format.preferred.bits(0);
    return switch (format.componentType()) {
      case GL_FLOAT -> bits > 16 ? GL_FLOAT : GL_HALF_FLOAT;
      case GL_INT, GL_SIGNED_NORMALIZED -> bits > 16 ? GL_INT : bits > 8 ? GL_SHORT : GL_BYTE;
      default -> bits > 16 ? GL_UNSIGNED_INT : bits > 8 ? GL_UNSIGNED_SHORT : GL_UNSIGNED_BYTE;
    };
  }

  private static boolean hasIntegerColors(Framebuffer framebuffer) {
    for (int slot = 0; slot < Framebuffer.DEPTH; slot++) {
      InternalFormat format = framebuffer.format(slot);
      if (format != null && format.isInteger()) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable InternalFormat firstColor(Framebuffer framebuffer) {
    InternalFormat format = framebuffer.format(framebuffer.drawSlot(0));
    for (int slot = 0; format == null && slot < Framebuffer.DEPTH; slot++) {
      format = framebuffer.format(slot);
    }
    return format;
  }

  private static boolean getColorFact(
      @Nullable InternalFormat format, int pname, Scalar type, long out) {
    if (pname == GL_RGBA_SIGNED_COMPONENTS_EXT) {
      Numeric numeric = format == null ? Numeric.UNORM : format.preferred.numeric();
      boolean signed =
          numeric == Numeric.SNORM || numeric == Numeric.SINT || numeric == Numeric.SFLOAT;
      for (int channel = 0; channel < 4; channel++) {
        Swizzle source = format == null ? Swizzle.ZERO : format.base.source(channel);
        type.writeInt(
            out, channel, signed && source != Swizzle.ZERO && source != Swizzle.ONE ? 1 : 0);
      }
      return true;
    }
    if (format == null) {
      return answer(type, out, 0);
    }
    return switch (pname) {
      case GL_RED_BITS -> answer(type, out, format.bits(Component.RED));
      case GL_GREEN_BITS -> answer(type, out, format.bits(Component.GREEN));
      case GL_BLUE_BITS -> answer(type, out, format.bits(Component.BLUE));
      case GL_ALPHA_BITS -> answer(type, out, format.bits(Component.ALPHA));

      default -> answer(type, out, format.isSrgb());
    };
  }
}
