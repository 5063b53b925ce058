package org.glazegl.frontend.draw.fixed;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.fixed.FixedState;
import org.glazegl.frontend.state.fixed.LightingParams;
import org.glazegl.shader.Stage;
import org.glazegl.shader.link.LinkedStage;
import org.glazegl.shader.merge.Varying;
import org.glazegl.shader.variant.VariantKey;
import org.jspecify.annotations.Nullable;

/**
 * Finds the generated stages for a context's state, allocating only for a combination that is new.
 */
public final class FixedStages {
  /** The dirty bits after which {@link #vertex} may give another answer. */
  public static final long VERTEX_KEY = Dirty.FIXED_VERTEX | Dirty.MATERIAL;

  /** The dirty bits after which {@link #fragment} may give another answer. */
  public static final long FRAGMENT_KEY = Dirty.FIXED_FRAGMENT;

  /** Games use some dozens. A program that gets past this many starts afresh. */
  private static final int MOST_SHADERS = 2048;

  private static final Map<StageKey, GeneratedShader> GENERATED = new ConcurrentHashMap<>();

  private final FixedState state;
  private final UnitTextures textures;
  private final VertexKey vertexKey = new VertexKey();
  private final FragmentKey fragmentKey = new FragmentKey();
  private @Nullable GeneratedShader lastVertex;
  private @Nullable GeneratedShader lastFragment;

  public FixedStages(FixedState state, UnitTextures textures) {
    this.state = state;
    this.textures = textures;
  }

  /**
   * The vertex stage.
   *
   * @param wanted the {@link Varyings} that the next stage reads
   * @param varyingSlots the attribute slots that have a value for each vertex; only materials
   *     matter
   * @param points whether points may be rasterised
   */
  public GeneratedShader vertex(int wanted, long varyingSlots, boolean points) {
    vertexKey.fill(state, wanted, varyingSlots, points);
    GeneratedShader shader = find(vertexKey.packed, lastVertex);
    if (shader == null) {
      shader = remember(new VertexGenerator(vertexKey).generate());
    }
    lastVertex = shader;
    return shader;
  }

  /**
   * The fragment stage.
   *
   * @param clampColors whether fragment colour clamping is in effect
   * @param fixedVertex whether {@link #vertex} will feed it
   */
  public GeneratedShader fragment(boolean clampColors, boolean fixedVertex) {
    fragmentKey.fill(state.values, textures, clampColors, fixedVertex);
    GeneratedShader shader = find(fragmentKey.packed, lastFragment);
    if (shader == null) {
      shader = remember(new FragmentGenerator(fragmentKey).generate());
    }
    lastFragment = shader;
    return shader;
  }

  /** Whether the generated vertex stage gives back faces colours of their own. */
  public boolean twoSided() {
    return state.values.on(LightingParams.LIGHTING) && state.values.on(LightingParams.TWO_SIDE);
  }

  /** The {@link Varyings} that a user's stage needs of the generated vertex stage. */
  public static int inputsOf(LinkedStage next) {
    if (next.stage() != Stage.FRAGMENT) {
      return Varyings.ALL;
    }
    int inputs = VariantKey.coordReplaceOf(next.relevantKeyBits());
    List<Varying> declared = next.code().inputs();
    for (int i = 0; i < declared.size(); i++) {
      if (next.code().usage().uses(declared.get(i).variable())) {
        inputs |=
            switch (declared.get(i).name()) {
              case "gl_Color" -> Varyings.COLOR;
              case "gl_SecondaryColor" -> Varyings.SECONDARY_COLOR;
              case "gl_FogFragCoord" -> Varyings.FOG;
              default -> 0;
            };
      }
    }
    return inputs;
  }

  private static @Nullable GeneratedShader find(StageKey key, @Nullable GeneratedShader last) {
    return last != null && last.key.equals(key) ? last : GENERATED.get(key);
  }

  private static GeneratedShader remember(GeneratedShader shader) {
    if (GENERATED.size() >= MOST_SHADERS) {
      for (Iterator<GeneratedShader> old = GENERATED.values().iterator(); old.hasNext(); ) {
        old.next().retire();
        old.remove();
      }
    }
    GeneratedShader rival = GENERATED.putIfAbsent(shader.key, shader);
    return rival != null ? rival : shader;
  }
}
