package org.glazegl.frontend.draw.device;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import org.glazegl.frontend.config.Settings;
import org.glazegl.frontend.state.core.Extension;
import org.glazegl.frontend.state.core.Identity;
import org.glazegl.frontend.state.core.Profile;
import org.glazegl.frontend.state.format.DeviceFormats;
import org.glazegl.shader.cache.BlobCache;
import org.glazegl.shader.language.CompileOptions;
import org.glazegl.shader.spirv.SpirvCompiler;
import org.glazegl.shader.translate.Translator;
import org.glazegl.vk.Device;
import org.jspecify.annotations.Nullable;

/** A Vulkan device with all that its contexts have in common, whatever their share groups. */
public final class SharedDevice {
  private static final long CACHE_BYTES = 512L << 20;

  public final Device device;
  public final int version;
  public final DeviceLimits limits;
  public final DeviceFormats formats;
  public final SharedPrograms programs;
  public final SpirvCompiler spirv;
  public final Translator translator;
  public final GeneratedStages generated;

  private final Support support;
  private final BlobCache cache =
      new BlobCache(Settings.cacheDir().resolve("shaders"), CACHE_BYTES);
  private final byte[] pipelineCacheKey;
  private final int loadedPipelineBytes;
  private @Nullable Identity compatibility;
  private @Nullable Identity core;

  public SharedDevice(Device device) {
    this.device = device;
    support = new Support(device.capabilities(), Settings.disabled());
    version = Math.min(support.version, Settings.glVersion());
    limits = new DeviceLimits(device.capabilities());
    formats = new DeviceFormats(device.capabilities());
    programs = new SharedPrograms(device);
    spirv = new SpirvCompiler(cache);
    translator = new Translator(spirv);
    generated =
        new GeneratedStages(new CompileOptions(false, true, 430, Set.of(), limits.shader, true));
    pipelineCacheKey =
        ("pipelines " + device.capabilities().cacheKey).getBytes(StandardCharsets.UTF_8);
    byte[] pipelines = cache.get(pipelineCacheKey);
    loadedPipelineBytes = pipelines == null ? 0 : pipelines.length;
    if (pipelines != null) {
      device.pipelineCache().load(pipelines);
    }
  }

  public synchronized Identity identity(boolean coreProfile) {
    Identity identity = coreProfile ? core : compatibility;
    if (identity == null) {
      identity =
          new Identity(
              version,
              coreProfile,
              support.extensions(coreProfile),
              device.capabilities().name,
              Settings.extensionYear());
      core = coreProfile ? identity : core;
      compatibility = coreProfile ? compatibility : identity;
    }
    return identity;
  }

  /** What the shader compiler needs to know of a context. */
  public CompileOptions compileOptions(Profile profile) {
    Set<String> names = new HashSet<>();
    for (Extension extension : support.extensions(profile.core())) {
      names.add(extension.glName());
    }
    return new CompileOptions(
        profile.strict(),
        !profile.core(),
        identity(profile.core()).languageVersion(),
        names,
        limits.shader,
        false);
  }

  /** Stops all background work and saves the pipeline cache. */
  public void shutDown() {
    spirv.awaitIdle();
    device.shutDown();
    byte[] pipelines = device.pipelineCache().save();
    if (!cache.hasRoomFor(pipelineCacheKey, pipelines)) {
      // Drivers never evict: keeping the smaller one on disk would shut out all that is new.
      cache.put(pipelineCacheKey, new byte[0]);
    } else if (pipelines.length > loadedPipelineBytes) {
      cache.put(pipelineCacheKey, pipelines);
    }
  }
}
