package org.glazegl.vk;

import static org.glazegl.vk.Rig.BLACK;
import static org.glazegl.vk.Rig.BLUE;
import static org.glazegl.vk.Rig.GREEN;
import static org.glazegl.vk.Rig.RED;
import static org.glazegl.vk.Rig.SIZE;
import static org.glazegl.vk.Rig.WHITE;
import static org.glazegl.vk.Rig.compile;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.system.MemoryUtil.memSet;

import java.util.List;
import org.glazegl.vk.Rig.Kind;
import org.glazegl.vk.command.BlendState;
import org.glazegl.vk.command.Capture;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.command.Query;
import org.glazegl.vk.command.QueryKind;
import org.glazegl.vk.command.Region;
import org.glazegl.vk.pipeline.Descriptor;
import org.glazegl.vk.pipeline.ShaderCode;
import org.glazegl.vk.resource.Buffer;
import org.glazegl.vk.resource.BufferKind;
import org.glazegl.vk.resource.Image;
import org.glazegl.vk.resource.ImageDesc;
import org.glazegl.vk.type.Aspect;
import org.glazegl.vk.type.BlendFactor;
import org.glazegl.vk.type.BlendOp;
import org.glazegl.vk.type.Comparison;
import org.glazegl.vk.type.CullMode;
import org.glazegl.vk.type.DescriptorType;
import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.ShaderStage;
import org.glazegl.vk.type.Topology;
import org.junit.jupiter.api.Test;

class DrawingTest {
  @OnEveryDevice
  void drawsWithEqualStateMergeEvenIfStateChangedAndChangedBack(Kind kind) {
    try (Rig rig = kind.rig()) {
      rig.color(RED);
      rig.rectangle(0, 0, 1, 1);
      rig.rectangle(1, 0, 1, 1);
      rig.stream.raster.setCullMode(CullMode.FRONT_AND_BACK);
      rig.stream.raster.setCullMode(CullMode.NONE);
      rig.stream.blend.setWriteMask(0, 0);
      rig.stream.blend.setWriteMask(0, BlendState.ALL_CHANNELS);
      rig.rectangle(2, 0, 1, 1);
      assertEquals(1, rig.stream.counters.draws);
      rig.shift(0, 1);
      rig.rectangle(2, 0, 1, 1);
      assertEquals(2, rig.stream.counters.draws);
      assertArrayEquals(
          new int[] {RED, RED, RED, BLACK, RED},
          new int[] {
            rig.pixel(0, 0), rig.pixel(1, 0), rig.pixel(2, 0), rig.pixel(1, 1), rig.pixel(2, 1)
          });
    }
  }

  @OnEveryDevice
  void stateAndUniformsOutlastFlushesAndRingWraps(Kind kind) {
    try (Rig rig = kind.rig()) {
      rig.clear(0, 0, SIZE, SIZE, BLUE);
      rig.stream.blend.enable(
          0,
          BlendFactor.ONE,
          BlendFactor.ONE,
          BlendOp.ADD,
          BlendFactor.ONE,
          BlendFactor.ONE,
          BlendOp.ADD);
      rig.color(GREEN);
      rig.rectangle(0, 0, 1, 1);
      for (int i = 0; i < 400; i++) {
        memSet(rig.stream.bindings.uniforms(0, 0, 16384), 0, 16384);
        if (i % 30 == 0) {
          rig.stream.finish();
        }
      }
      rig.rectangle(1, 0, 1, 1);
      assertEquals(BLUE | GREEN, rig.pixel(1, 0));
    }
  }

  @OnEveryDevice
  void wholeAndPartialClearsKeepTheirOrderAmongDraws(Kind kind) {
    try (Rig rig = kind.rig()) {
      rig.clear(0, 0, SIZE, SIZE, BLUE);
      rig.color(RED);
      rig.rectangle(0, 0, 2, 1);
      rig.clear(1, -5, 2, 100, GREEN);
      rig.rectangle(2, 0, 1, 1);
      assertEquals(1, rig.stream.counters.passes);
      assertArrayEquals(
          new int[] {RED, GREEN, RED, BLUE},
          new int[] {rig.pixel(0, 0), rig.pixel(1, 0), rig.pixel(2, 0), rig.pixel(3, 0)});
    }
  }

  @OnEveryDevice
  void onlyAnUploadToSomethingAlreadyDrawnWithEndsThePass(Kind kind) {
    try (Rig rig = kind.rig()) {
      rig.rectangle(0, 0, 1, 1);
      Image texture = rig.image(1);
      rig.setTexel(texture, RED);
      rig.sample(texture);
      rig.rectangle(0, 0, 1, 1);
      assertEquals(1, rig.stream.counters.passes);
      rig.setTexel(texture, GREEN);
      rig.rectangle(1, 0, 1, 1);
      assertEquals(2, rig.stream.counters.passes);
      assertEquals(RED, rig.pixel(0, 0));
      assertEquals(GREEN, rig.pixel(1, 0));
    }
  }

  @OnEveryDevice
  void whatWasDrawnOrClearedCanBeSampled(Kind kind) {
    try (Rig rig = kind.rig()) {
      Image texture = rig.image(SIZE);
      rig.drawInto(texture);
      rig.clear(0, 0, SIZE, SIZE, GREEN);
      rig.drawInto(rig.target);
      rig.sample(texture);
      rig.color(RED);
      rig.rectangle(0, 0, 1, 1);
      rig.sample(rig.target);
      rig.color(BLUE);
      rig.rectangle(1, 0, 1, 1);
      rig.rectangle(2, 0, 1, 1);
      assertEquals(3, rig.stream.counters.passes);
      assertEquals(WHITE, rig.pixel(2, 0));
    }
  }

  @OnEveryDevice
  void aDestroyedTextureThatIsStillBoundReadsAsZero(Kind kind) {
    try (Rig rig = kind.rig()) {
      Image texture = rig.image(1);
      rig.setTexel(texture, GREEN);
      rig.sample(texture);
      rig.color(RED);
      rig.rectangle(0, 0, 1, 1);
      texture.release();
      rig.stream.finish();
      rig.rectangle(1, 0, 1, 1);
      assertEquals(RED | GREEN, rig.pixel(0, 0));
      assertEquals(RED, rig.pixel(1, 0));
    }
  }

  @OnEveryDevice
  void multisampledColourAndDepthResolve(Kind kind) {
    try (Rig rig = kind.rig()) {
      Image color = rig.device.createImage(ImageDesc.plane(Format.R8G8B8A8_UNORM, SIZE, SIZE, 4));
      Image depth =
          rig.device.createImage(ImageDesc.plane(Format.D32_SFLOAT_S8_UINT, SIZE, SIZE, 4));
      Image plainDepth =
          rig.device.createImage(ImageDesc.plane(Format.D32_SFLOAT_S8_UINT, SIZE, SIZE, 1));
      rig.drawInto(color);
      rig.stream.target.setDepthStencil(depth.attachment(depth.desc.format(), 0, 0, 1));
      rig.stream.target.clearDepthStencil(Aspect.DEPTH_STENCIL, 0, 0, SIZE, SIZE, 1, 7);
      rig.stream.depthStencil.setDepth(true, true, Comparison.LESS);
      rig.color(RED);
      rig.rectangle(0, 0, 1, 1);
      rig.color(GREEN);
      rig.rectangle(0, 0, 2, 1);
      rig.stream.transfers.resolve(
          new Region().setLevel(color, 0), new Region().setLevel(rig.target, 0));
      rig.stream.transfers.resolve(
          new Region().setLevel(depth, 0), new Region().setLevel(plainDepth, 0));
      assertEquals(RED, rig.pixel(0, 0));
      assertEquals(GREEN, rig.pixel(1, 0));
      assertEquals(0.5f, Float.intBitsToFloat(rig.texel(plainDepth, Aspect.DEPTH, 0, 0, 0)));
      assertEquals(7, rig.texel(plainDepth, Aspect.STENCIL, 0, 0, 0));
    }
  }

  @OnEveryDevice
  void dispatchesSeeEachOthersWrites(Kind kind) {
    try (Rig rig = kind.rig()) {
      ShaderCode code =
          compile(
              ShaderStage.COMPUTE,
              "layout(set = 3, binding = 0) buffer B { uint n; }; void main() { n = 2u * n + 1u; }");
      Buffer buffer = rig.device.createBuffer(4, BufferKind.DEVICE);
      rig.stream.setProgram(
          rig.device.createProgram(
              List.of(code),
              List.of(
                  Descriptor.buffer(
                      3, 0, DescriptorType.STORAGE_BUFFER, 1, ShaderStage.COMPUTE, true))));
      rig.stream.bindings.setBuffer(3, 0, 0, buffer, 0, 4);
      for (int i = 0; i < 3; i++) {
        rig.stream.dispatch(1, 1, 1);
      }
      rig.stream.setProgram(rig.program);
      rig.color(RED);
      rig.rectangle(0, 0, 1, 1);
      assertEquals(7, rig.word(buffer, 0));
      assertEquals(RED, rig.pixel(0, 0));
    }
  }

  @OnEveryDevice
  void aQuerySpansPassesAndSubmissionsAndSkipsSuspendedDraws(Kind kind) {
    try (Rig rig = kind.rig()) {
      Query samples = new Query();
      Query primitives = new Query();
      rig.stream.queries.begin(samples, QueryKind.SAMPLES, 0);
      rig.stream.queries.begin(primitives, QueryKind.PRIMITIVES_GENERATED, 0);
      rig.rectangle(0, 0, 2, 2);
      rig.stream.flush();
      int before = rig.stream.suspend(CommandStream.SAMPLE_QUERIES | CommandStream.PRIMITIVES);
      rig.rectangle(0, 0, SIZE, SIZE);
      rig.stream.suspend(before);
      rig.rectangle(0, 0, 3, 1);
      rig.stream.raster.setDiscard(true);
      rig.rectangle(0, 0, 3, 1);
      rig.stream.queries.end(samples);
      rig.stream.queries.end(primitives);
      assertEquals(7, rig.stream.queries.result(samples));
      assertEquals(6, rig.stream.queries.result(primitives));
    }
  }

  @OnEveryDevice
  void aFailedConditionDropsDrawsAndClears(Kind kind) {
    try (Rig rig = kind.rig()) {
      Query query = new Query();
      rig.stream.queries.begin(query, QueryKind.ANY_SAMPLES, 0);
      rig.rectangle(-4, -4, 1, 1);
      rig.stream.queries.end(query);
      rig.color(RED);
      rig.stream.queries.beginCondition(query, false);
      rig.clear(0, 0, SIZE, SIZE, GREEN);
      rig.rectangle(0, 0, 1, 1);
      rig.stream.queries.beginCondition(query, true);
      rig.rectangle(1, 0, 1, 1);
      rig.stream.queries.endCondition();
      assertEquals(BLACK, rig.pixel(0, 0));
      assertEquals(RED, rig.pixel(1, 0));
    }
  }

  @Test
  void aCaptureGoesOnAfterAFlush() {
    try (Rig rig = Kind.DISCRETE.rig()) {
      ShaderCode code =
          compile(
              ShaderStage.VERTEX,
              "layout(location = 0, xfb_offset = 0) out int n; void main() { n = gl_VertexIndex; gl_PointSize = 1.0; }");
      Buffer buffer = rig.device.createBuffer(64, BufferKind.DEVICE);
      Capture capture = new Capture();
      capture.setBuffer(0, buffer, 8, 56);
      rig.stream.setProgram(
          rig.device.createProgram(
              List.of(code, compile(ShaderStage.FRAGMENT, "void main() {}")), List.of()));
      rig.stream.vertexInput.setAttributeCount(0);
      rig.stream.raster.setTopology(Topology.POINT_LIST);
      rig.stream.raster.setDiscard(true);
      rig.stream.setCapture(capture);
      rig.stream.draw(2, 1, 10, 0);
      rig.stream.flush();
      rig.stream.draw(1, 1, 20, 0);
      rig.stream.setCapture(null);
      assertArrayEquals(
          new int[] {10, 11, 20, 0},
          new int[] {
            rig.word(buffer, 8), rig.word(buffer, 12), rig.word(buffer, 16), rig.word(buffer, 20)
          });
    }
  }
}
