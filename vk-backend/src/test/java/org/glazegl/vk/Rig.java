package org.glazegl.vk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memByteBuffer;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compilation_status_success;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compile_into_spv;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compiler_initialize;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compute_shader;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_fragment_shader;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_result_get_bytes;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_result_get_compilation_status;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_result_get_error_message;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_result_release;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_vertex_shader;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.command.Region;
import org.glazegl.vk.device.DeviceOptions;
import org.glazegl.vk.device.NoDeviceException;
import org.glazegl.vk.device.Pose;
import org.glazegl.vk.device.Validation;
import org.glazegl.vk.pipeline.Descriptor;
import org.glazegl.vk.pipeline.Program;
import org.glazegl.vk.pipeline.ShaderCode;
import org.glazegl.vk.resource.Buffer;
import org.glazegl.vk.resource.BufferKind;
import org.glazegl.vk.resource.Image;
import org.glazegl.vk.resource.ImageDesc;
import org.glazegl.vk.resource.ImageView;
import org.glazegl.vk.resource.SamplerDesc;
import org.glazegl.vk.type.Aspect;
import org.glazegl.vk.type.DescriptorType;
import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.IndexType;
import org.glazegl.vk.type.Numeric;
import org.glazegl.vk.type.ShaderStage;
import org.glazegl.vk.type.Swizzle;
import org.glazegl.vk.type.ViewType;

/**
 * A stream on a validated device, with a small target and a program that draws coloured, textured
 * rectangles.
 */
final class Rig implements AutoCloseable {
  static final int SIZE = 8;
  static final int BLACK = 0;
  static final int RED = 0xFF0000FF;
  static final int GREEN = 0xFF00FF00;
  static final int BLUE = 0xFFFF0000;
  static final int WHITE = 0xFFFFFFFF;

  /** The devices that every claim must hold on. */
  enum Kind {
    NATIVE(Set.of()),
    DISCRETE(Set.of(Pose.UNIFIED_MEMORY)),
    BARE(Set.of(Pose.UNIFIED_MEMORY, Pose.EXTENSIONS));

    private final Set<String> disabled;
    private Device shared;

    Kind(Set<String> disabled) {
      this.disabled = disabled;
    }

    Device open() {
      try {
        return Device.open(new DeviceOptions("", disabled, true));
      } catch (NoDeviceException e) {
        throw new AssertionError(e);
      }
    }

    Rig rig() {
      if (shared == null) {
        shared = open();
        Runtime.getRuntime().addShutdownHook(new Thread(shared::shutDown));
      }
      return new Rig(shared);
    }
  }

  private static final long COMPILER = shaderc_compiler_initialize();
  private static final String VERTEX =
      """
      layout(location = 0) in vec2 position;
      layout(set = 0, binding = 0) uniform Block { vec4 shift; };
      void main() { gl_Position = vec4((position + shift.xy) / 4.0 - 1.0, 0.5, 1.0); }
      """;
  private static final String FRAGMENT =
      """
      layout(set = 1, binding = 0) uniform Block { vec4 color; };
      layout(set = 2, binding = 0) uniform sampler2D image;
      layout(location = 0) out vec4 result;
      void main() { result = color + texture(image, vec2(0.0)); }
      """;
  private static final List<ShaderCode> STAGES =
      List.of(compile(ShaderStage.VERTEX, VERTEX), compile(ShaderStage.FRAGMENT, FRAGMENT));
  private static final List<Descriptor> DESCRIPTORS =
      List.of(
          Descriptor.buffer(0, 0, DescriptorType.UNIFORM_BUFFER, 1, ShaderStage.VERTEX, false),
          Descriptor.buffer(1, 0, DescriptorType.UNIFORM_BUFFER, 1, ShaderStage.FRAGMENT, false),
          Descriptor.texture(
              2,
              0,
              DescriptorType.COMBINED_IMAGE_SAMPLER,
              ShaderStage.FRAGMENT,
              false,
              ViewType.TYPE_2D,
              Numeric.UNORM,
              false,
              false));

  final Device device;
  final CommandStream stream;
  final Image target;
  final Program program;
  private final int messagesBefore = Validation.messageCount();

  Rig(Device device) {
    this.device = device;
    stream = device.createStream();
    target = image(SIZE);
    program = device.createProgram(STAGES, DESCRIPTORS);
    drawInto(target);
    stream.setProgram(program);
    stream.viewports.setViewport(0, 0, 0, SIZE, SIZE, 0, 1);
    stream.vertexInput.setAttributeCount(1);
    stream.vertexInput.setAttribute(0, Format.R32G32_SFLOAT, 0, 0);
    shift(0, 0);
    color(BLACK);
    sample(image(1));
  }

  static ShaderCode compile(ShaderStage stage, String source) {
    int kind =
        stage == ShaderStage.VERTEX
            ? shaderc_vertex_shader
            : stage == ShaderStage.FRAGMENT ? shaderc_fragment_shader : shaderc_compute_shader;
    long result =
        shaderc_compile_into_spv(COMPILER, "#version 450\n" + source, kind, "test", "main", NULL);
    assertEquals(
        shaderc_compilation_status_success,
        shaderc_result_get_compilation_status(result),
        shaderc_result_get_error_message(result));
    ByteBuffer words = shaderc_result_get_bytes(result);
    byte[] spirv = new byte[words.remaining()];
    words.get(spirv);
    shaderc_result_release(result);
    return new ShaderCode(stage, spirv);
  }

  Image image(int size) {
    return device.createImage(ImageDesc.plane(Format.R8G8B8A8_UNORM, size, size, 1));
  }

  void drawInto(Image image) {
    stream.target.setColor(0, image.attachment(image.desc.format(), 0, 0, 1));
    stream.target.setSize(image.desc.width(), image.desc.height(), 1, image.desc.samples());
  }

  void sample(Image image) {
    ImageView view =
        image.view(ViewType.TYPE_2D, image.desc.format(), Aspect.COLOR, 0, 1, 0, 1, Swizzle.NONE);
    stream.bindings.setImage(2, 0, view, device.sampler(new SamplerDesc()));
  }

  /** Uploads the first texel of an image. */
  void setTexel(Image image, int rgba) {
    memPutInt(
        stream.transfers.stage(new Region().set(image, Aspect.COLOR, 0, 0, 0, 0, 1, 1, 1)), rgba);
  }

  void shift(float x, float y) {
    memByteBuffer(stream.bindings.uniforms(0, 0, 16), 16).putFloat(x).putFloat(y);
  }

  void color(int rgba) {
    long block = stream.bindings.uniforms(1, 0, 16);
    for (int i = 0; i < 4; i++) {
      memPutInt(block + 4L * i, channel(rgba, i));
    }
  }

  void clear(int x, int y, int width, int height, int rgba) {
    stream.target.clearColor(
        0,
        x,
        y,
        width,
        height,
        channel(rgba, 0),
        channel(rgba, 1),
        channel(rgba, 2),
        channel(rgba, 3));
  }

  private static int channel(int rgba, int index) {
    return Float.floatToRawIntBits((rgba >> (8 * index) & 0xFF) / 255f);
  }

  /** Draws a rectangle of pixels through the rings, as a mergeable draw. */
  void rectangle(int x, int y, int width, int height) {
    memByteBuffer(stream.vertices.reserve(32, 8), 32)
        .asFloatBuffer()
        .put(new float[] {x, y, x + width, y, x + width, y + height, x, y + height});
    int base = stream.vertices.offset() / 8;
    stream.vertices.commit(32);
    memByteBuffer(stream.indices.reserve(24, 4), 24)
        .asIntBuffer()
        .put(new int[] {base, base + 1, base + 2, base, base + 2, base + 3});
    int first = stream.indices.offset() / 4;
    stream.indices.commit(24);
    stream.vertexInput.setBuffer(0, stream.vertices.buffer(), 0, 8, 0);
    stream.vertexInput.setIndexBuffer(stream.indices.buffer(), 0, IndexType.UINT32);
    stream.drawMergeable(6, first, 0);
  }

  int pixel(int x, int y) {
    return texel(target, Aspect.COLOR, 0, x, y);
  }

  int texel(Image image, int aspect, int level, int x, int y) {
    int block = image.desc.format().blockExtent();
    Buffer buffer = device.createBuffer(16, BufferKind.READBACK);
    stream.transfers.copy(
        new Region().set(image, aspect, level, x, y, 0, block, block, 1), buffer, 0, 0, 0);
    return take(buffer);
  }

  int word(Buffer source, long offset) {
    Buffer buffer = device.createBuffer(16, BufferKind.READBACK);
    stream.transfers.copy(source, offset, buffer, 0, 4);
    return take(buffer);
  }

  private int take(Buffer buffer) {
    stream.awaitWrites(buffer);
    buffer.invalidate(0, 4);
    int value = memGetInt(buffer.address());
    buffer.release();
    return value;
  }

  @Override
  public void close() {
    stream.close();
    target.release();
    program.release();
    assertEquals(messagesBefore, Validation.messageCount(), "validation messages");
  }
}
