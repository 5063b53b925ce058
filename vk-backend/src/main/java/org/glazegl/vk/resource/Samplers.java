package org.glazegl.vk.resource;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The samplers of a device, by description. Past a bound, the one asked for longest ago is evicted.
 */
final class Samplers {
  /**
   * Well under the 4,000 that every device allows, since evicted ones linger until they are idle.
   */
  private static final int LIMIT = 1024;

  private final Resources owner;
  private final Map<SamplerDesc, Sampler> samplers = new LinkedHashMap<>(64, 0.75f, true);

  Samplers(Resources owner) {
    this.owner = owner;
  }

  synchronized Sampler get(SamplerDesc desc) {
    Sampler sampler = samplers.get(desc);
    if (sampler == null) {
      if (samplers.size() >= LIMIT) {
        Iterator<Sampler> oldest = samplers.values().iterator();
        oldest.next().object().release();
        oldest.remove();
      }
      sampler =
          new Sampler(this, desc.copy(), owner.lifetimes.adopt(new SamplerObject(owner, desc)));
      samplers.put(sampler.desc, sampler);
    }
    return sampler;
  }
}
