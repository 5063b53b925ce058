package org.glazegl.vk;

import static org.glazegl.vk.Rig.GREEN;
import static org.glazegl.vk.Rig.RED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import org.glazegl.vk.Rig.Kind;
import org.glazegl.vk.command.Fence;
import org.glazegl.vk.command.Query;
import org.glazegl.vk.command.QueryKind;
import org.glazegl.vk.device.Capabilities;
import org.glazegl.vk.device.DeviceOptions;
import org.glazegl.vk.device.Feature;
import org.glazegl.vk.device.FormatUse;
import org.glazegl.vk.device.NoDeviceException;
import org.glazegl.vk.device.OutOfDeviceMemoryException;
import org.glazegl.vk.device.Validation;
import org.glazegl.vk.resource.Image;
import org.glazegl.vk.resource.ImageDesc;
import org.glazegl.vk.type.Format;
import org.junit.jupiter.api.Test;

class DeviceTest {
  @Test
  void anUnknownDeviceNameGetsTheListOfRealOnes() throws NoDeviceException {
    String first = Device.list(DeviceOptions.defaults()).get(0).name;
    NoDeviceException refusal =
        assertThrows(
            NoDeviceException.class,
            () -> Device.open(new DeviceOptions("Voodoo", Set.of(), false)));
    assertTrue(refusal.getMessage().contains("0 = " + first), refusal.getMessage());
  }

  @Test
  void aDeviceWithoutARequiredFeatureIsRefusedByName() {
    NoDeviceException refusal =
        assertThrows(
            NoDeviceException.class,
            () -> Device.open(new DeviceOptions("", Set.of("dynamicRendering"), false)));
    assertTrue(refusal.getMessage().contains("dynamicRendering"), refusal.getMessage());
  }

  @Test
  void disablingAnExtensionDisablesWhatDependsOnIt() throws NoDeviceException {
    Capabilities device =
        Device.list(
                new DeviceOptions(
                    "", Set.of("VK_EXT_transform_feedback", "VK_FORMAT_R8_UNORM"), false))
            .get(0);
    assertFalse(device.has(Feature.PRIMITIVES_GENERATED_QUERY));
    assertEquals(0, device.limits.maxTransformFeedbackBuffers);
    assertFalse(device.supports(Format.R8_UNORM, FormatUse.SAMPLED));
    assertTrue(device.supports(Format.R8G8_UNORM, FormatUse.SAMPLED));
  }

  @Test
  void fullDeviceMemorySpillsToSystemMemoryAndThenFails() {
    Device device = Kind.DISCRETE.open();
    try (Rig rig = new Rig(device)) {
      device.faults().fillDeviceMemory(true);
      Image spilled = rig.image(1);
      rig.setTexel(spilled, GREEN);
      device.faults().limitAllocations(0);
      assertThrows(OutOfDeviceMemoryException.class, () -> rig.image(1));
      device.faults().limitAllocations(-1);
      rig.sample(spilled);
      rig.rectangle(0, 0, 1, 1);
      assertEquals(GREEN, rig.pixel(0, 0));
    }
    closeCleanly(device);
  }

  @Test
  void drawingGoesOnAfterAnyAllocationFails() {
    Device device = Kind.BARE.open();
    int failures = 0;
    for (int allowed = 0; failures == allowed; allowed++) {
      try (Rig rig = new Rig(device)) {
        Runnable scene =
            () -> {
              Image texture =
                  rig.device.createImage(ImageDesc.plane(Format.BC1_RGB_UNORM_BLOCK, 4, 4, 1));
              rig.sample(texture);
              rig.color(RED);
              rig.rectangle(0, 0, 1, 1);
              rig.stream.bindings.setImage(2, 0, null, null);
              rig.rectangle(1, 0, 1, 1);
              assertEquals(RED, rig.pixel(1, 0));
            };
        device.faults().limitAllocations(allowed);
        try {
          scene.run();
        } catch (OutOfDeviceMemoryException e) {
          failures++;
          device.faults().limitAllocations(-1);
          scene.run();
        }
        device.faults().limitAllocations(-1);
      }
    }
    assertTrue(failures >= 5, "only " + failures + " allocations failed");
    closeCleanly(device);
  }

  @Test
  void nothingWaitsForALostDevice() {
    Device device = Kind.NATIVE.open();
    try (Rig rig = new Rig(device)) {
      Query query = new Query();
      rig.stream.queries.begin(query, QueryKind.SAMPLES, 0);
      rig.rectangle(0, 0, 1, 1);
      rig.stream.queries.end(query);
      Fence fence = rig.stream.fence();
      device.faults().loseDevice();
      rig.stream.finish();
      assertTrue(device.isLost());
      assertTrue(fence.await(-1));
      assertEquals(0, rig.stream.queries.result(query));
      for (int i = 0; i < 20; i++) {
        rig.rectangle(0, 0, 1, 1);
        rig.stream.flush();
      }
      assertFalse(rig.target.isBusy());
    }
    closeCleanly(device);
  }

  @Test
  void exitHandlersThatFlushAfterShutDownSubmitNothing() {
    Device device = Kind.NATIVE.open();
    try (Rig rig = new Rig(device)) {
      rig.rectangle(0, 0, 1, 1);
      device.shutDown();
      rig.stream.finish();
      assertEquals(0, rig.stream.counters.submissions);
    }
  }

  /** The layer reports whatever is left when a device is destroyed. */
  private static void closeCleanly(Device device) {
    int before = Validation.messageCount();
    device.close();
    assertEquals(before, Validation.messageCount());
  }
}
