package org.glazegl.vk;

import static org.glazegl.vk.Rig.GREEN;
import static org.glazegl.vk.Rig.RED;
import static org.glazegl.vk.Rig.SIZE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memSet;

import org.glazegl.vk.Rig.Kind;
import org.glazegl.vk.command.Fence;
import org.glazegl.vk.command.Region;
import org.glazegl.vk.resource.Buffer;
import org.glazegl.vk.resource.BufferKind;
import org.glazegl.vk.resource.BufferView;
import org.glazegl.vk.resource.Image;
import org.glazegl.vk.resource.ImageDesc;
import org.glazegl.vk.resource.ImageView;
import org.glazegl.vk.resource.SamplerDesc;
import org.glazegl.vk.type.Aspect;
import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.ImageType;
import org.glazegl.vk.type.Swizzle;
import org.glazegl.vk.type.ViewType;
import org.junit.jupiter.api.Test;

class ResourceTest {
  @OnEveryDevice
  void newResourcesNeverShowOldContents(Kind kind) {
    try (Rig rig = kind.rig()) {
      for (int round = 0; round < 2; round++) {
        Buffer buffer = rig.device.createBuffer(4096, BufferKind.DEVICE);
        Image plain = rig.image(SIZE);
        Image compressed =
            rig.device.createImage(ImageDesc.plane(Format.BC1_RGB_UNORM_BLOCK, SIZE, SIZE, 1));
        rig.setTexel(plain, RED);
        assertEquals(0, rig.word(buffer, 2048));
        assertEquals(0, rig.texel(plain, Aspect.COLOR, 0, 4, 4));
        assertEquals(0, rig.texel(compressed, Aspect.COLOR, 0, 4, 4));
        rig.stream.transfers.fill(buffer, 0, 4096, -1);
        memSet(
            rig.stream.transfers.stage(new Region().setLevel(plain, 0)), -1, plain.desc.bytes(0));
        memSet(
            rig.stream.transfers.stage(new Region().setLevel(compressed, 0)),
            -1,
            compressed.desc.bytes(0));
        buffer.release();
        plain.release();
        compressed.release();
        rig.stream.finish();
      }
    }
  }

  @OnEveryDevice
  void mipmapsAverageTheLevelAbove(Kind kind) {
    try (Rig rig = kind.rig()) {
      Image image =
          rig.device.createImage(
              new ImageDesc(ImageType.TYPE_2D, Format.R8G8B8A8_UNORM, 4, 4, 1, 1, 3, 1, 0));
      rig.setTexel(image, 0x80);
      rig.stream.transfers.generateMipmaps(image, 0, 2, 0, 1);
      assertEquals(0x08, rig.texel(image, Aspect.COLOR, 2, 0, 0));
    }
  }

  @OnEveryDevice
  void aResourceLivesUntilEveryStreamIsDoneWithIt(Kind kind) throws InterruptedException {
    try (Rig rig = kind.rig();
        Rig other = kind.rig()) {
      Image texture = other.image(1);
      Thread loader =
          new Thread(
              () -> {
                other.setTexel(texture, GREEN);
                other.stream.flush();
              });
      loader.start();
      loader.join();
      rig.sample(texture);
      rig.rectangle(0, 0, 1, 1);
      other.stream.finish();
      assertTrue(texture.isBusy());
      assertFalse(texture.isBeingWritten());
      int live = rig.device.resourceCount();
      texture.release();
      other.stream.finish();
      assertEquals(live, rig.device.resourceCount());
      rig.stream.finish();
      assertEquals(live - 1, rig.device.resourceCount());
      assertEquals(GREEN, rig.pixel(0, 0));
    }
  }

  @Test
  void aFenceIsReachedOnlyAfterItsWorkIsFlushed() {
    try (Rig rig = Kind.NATIVE.rig()) {
      rig.rectangle(0, 0, 1, 1);
      Fence fence = rig.stream.fence();
      assertFalse(fence.await(1000));
      rig.stream.flushFor(fence);
      assertTrue(fence.await(-1));
      assertTrue(fence.isReached());
    }
  }

  @Test
  void aStreamThatIsNeverFlushedStaysBounded() {
    try (Rig rig = Kind.DISCRETE.rig()) {
      long before = rig.device.memoryInUse();
      for (int i = 0; i < 200; i++) {
        Buffer buffer = rig.device.createUnfilledBuffer(4 << 20, BufferKind.DEVICE);
        rig.stream.transfers.fill(buffer, 0, buffer.size(), i);
        buffer.release();
        assertTrue(rig.device.memoryInUse() - before < 256 << 20);
      }
    }
  }

  @Test
  void anEvictedSamplerStillDraws() {
    try (Rig rig = Kind.NATIVE.rig()) {
      Image texture = rig.image(1);
      rig.setTexel(texture, GREEN);
      rig.sample(texture);
      int live = rig.device.resourceCount();
      SamplerDesc desc = new SamplerDesc();
      for (int i = 1; i < 5000; i++) {
        desc.lodBias = i / 1024f;
        rig.device.sampler(desc);
      }
      assertTrue(rig.device.resourceCount() - live < 2000);
      rig.rectangle(0, 0, 1, 1);
      assertEquals(GREEN, rig.pixel(0, 0));
    }
  }

  @Test
  void clearsAloneAreSubmittedInTime() {
    try (Rig rig = Kind.NATIVE.rig()) {
      for (int i = 0; i < 5000; i++) {
        rig.clear(0, 0, 1, 1, RED);
      }
      assertTrue(rig.stream.counters.submissions > 0);
    }
  }

  @Test
  void evictedSamplersDoNotPileUpInOneBatch() {
    try (Rig rig = Kind.NATIVE.rig()) {
      ImageView view =
          rig.image(1)
              .view(
                  ViewType.TYPE_2D, Format.R8G8B8A8_UNORM, Aspect.COLOR, 0, 1, 0, 1, Swizzle.NONE);
      SamplerDesc desc = new SamplerDesc();
      int others = rig.device.resourceCount();
      rig.stream.raster.setDiscard(true);
      for (int i = 0; i < 4090; i++) {
        desc.minLod = i;
        rig.stream.bindings.setImage(2, 0, view, rig.device.sampler(desc));
        rig.rectangle(0, 0, 1, 1);
        assertTrue(rig.device.resourceCount() - others < 4000, "more than every device allows");
      }
    }
  }

  @Test
  void aProgramKeepsOnlySoManyPipelines() {
    try (Rig rig = Kind.NATIVE.rig()) {
      int others = rig.device.resourceCount();
      rig.color(GREEN);
      rig.rectangle(0, 0, 1, 1);
      for (int i = 1; i <= 520; i++) {
        rig.stream.raster.setMultisample(false, false, -1, i / 1024f);
        rig.stream.draw(0, 0, 0, 0);
      }
      rig.stream.raster.setMultisample(false, false, -1, 0);
      rig.rectangle(1, 0, 1, 1);
      rig.stream.finish();
      assertTrue(rig.device.resourceCount() - others < 100);
      assertEquals(GREEN, rig.pixel(0, 0));
      assertEquals(GREEN, rig.pixel(1, 0));
    }
  }

  @Test
  void aBufferKeepsOnlySoManyViews() {
    try (Rig rig = Kind.NATIVE.rig()) {
      Buffer buffer = rig.device.createBuffer(4096, BufferKind.DEVICE);
      int others = rig.device.resourceCount();
      BufferView first = buffer.view(Format.R32_UINT, 0, 4);
      for (int texels = 2; texels < 1000; texels++) {
        buffer.view(Format.R32_UINT, 0, 4L * texels);
      }
      assertTrue(rig.device.resourceCount() - others < 300);
      assertNotEquals(first.id, first.revive().id);
      buffer.release();
      assertEquals(others - 1, rig.device.resourceCount());
    }
  }

  @Test
  void theDiscretePoseShowsNothingThatIsNotInvalidated() {
    try (Rig rig = Kind.DISCRETE.rig()) {
      Buffer buffer = rig.device.createBuffer(16, BufferKind.READBACK);
      rig.stream.transfers.fill(buffer, 0, 16, 7);
      rig.stream.awaitWrites(buffer);
      assertEquals(0, memGetInt(buffer.address()));
      buffer.invalidate(0, 4);
      assertEquals(7, memGetInt(buffer.address()));
      buffer.release();
    }
  }
}
