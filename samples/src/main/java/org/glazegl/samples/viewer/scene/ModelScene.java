package org.glazegl.samples.viewer.scene;

import static org.lwjgl.opengl.GL21.*;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import org.glazegl.samples.kit.Shaders;
import org.glazegl.samples.kit.Textures;
import org.glazegl.samples.viewer.model.Model;

/** A model from a file, fitted to the view and lit by fixed function or by shaders. */
public final class ModelScene implements Scene, AutoCloseable {
  private static final float FITTED_RADIUS = 3;
  private static final int[] MODE_BY_CORNERS = {GL_NONE, GL_POINTS, GL_LINES, GL_TRIANGLES};

  private final Model model;
  private final List<Batch> batches = new ArrayList<>();
  private final IdentityHashMap<Model.Image, Integer> textures = new IdentityHashMap<>();
  private final int white = Textures.plain(1, GL_NEAREST, (s, t, colour) -> colour.set(1));
  private final int program = Shaders.program(ModelScene.class, "model.vert", "model.frag");
  private boolean zUp;
  private boolean wireframe;
  private boolean shaders = true;

  private record Batch(int mode, int count, int vertices, int indices, int texture) {}

  public ModelScene(Model model) {
    this.model = model;
    zUp = model.zUp();
    for (Model.Part part : model.parts()) {
      Model.Image image = part.texture();
      int texture = image == null ? white : textures.computeIfAbsent(image, ModelScene::upload);
      Batch batch =
          new Batch(
              MODE_BY_CORNERS[part.corners()],
              part.indices().remaining(),
              glGenBuffers(),
              glGenBuffers(),
              texture);
      bind(batch.vertices(), batch.indices());
      glBufferData(GL_ARRAY_BUFFER, part.vertices(), GL_STATIC_DRAW);
      glBufferData(GL_ELEMENT_ARRAY_BUFFER, part.indices(), GL_STATIC_DRAW);
      batches.add(batch);
    }
    bind(0, 0);
  }

  public void toggleWireframe() {
    wireframe = !wireframe;
  }

  /** Most formats do not say whether y or z points up. */
  public void toggleUpAxis() {
    zUp = !zUp;
  }

  public void toggleShaders() {
    shaders = !shaders;
  }

  /** The file's name and size, and how it is being drawn. */
  public String description() {
    boolean solid = model.parts().stream().anyMatch(part -> part.corners() == 3);
    return String.format(
        Locale.ROOT,
        "%s: %,d %s, %s",
        model.name(),
        model.primitives(),
        solid ? "triangles" : "points and lines",
        wireframe ? "wireframe" : shaders && solid ? "shaders" : "fixed function");
  }

  @Override
  public void draw(Frame frame) {
    Studio.begin(frame);
    // The lights go with the camera, so that no side of the model is in the dark.
    glPushMatrix();
    glLoadIdentity();
    Studio.placeLights();
    glPopMatrix();
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
    glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, new float[] {0.2f, 0.2f, 0.2f, 1});
    glPolygonMode(GL_FRONT_AND_BACK, wireframe ? GL_LINE : GL_FILL);
    glPointSize(2);
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_GREATER, 0.5f);
    glEnable(GL_TEXTURE_2D);

    float scale = FITTED_RADIUS / model.radius();
    glRotatef(zUp ? -90 : 0, 1, 0, 0);
    glScalef(scale, scale, scale);
    glTranslatef(-model.centre().x(), -model.centre().y(), -model.centre().z());
    batches.forEach(this::draw);
    bind(0, 0);
    glUseProgram(0);
  }

  @Override
  public void close() {
    for (Batch batch : batches) {
      glDeleteBuffers(new int[] {batch.vertices(), batch.indices()});
    }
    textures.values().forEach(texture -> glDeleteTextures(texture));
    glDeleteTextures(white);
    glDeleteProgram(program);
  }

  private void draw(Batch batch) {
    boolean lit = batch.mode() == GL_TRIANGLES && !wireframe;
    glUseProgram(lit && shaders ? program : 0);
    if (lit) {
      glEnable(GL_LIGHTING);
    } else {
      glDisable(GL_LIGHTING);
    }
    glBindTexture(GL_TEXTURE_2D, wireframe ? white : batch.texture());
    bind(batch.vertices(), batch.indices());
    glInterleavedArrays(GL_T2F_C4F_N3F_V3F, 0, 0L);
    if (wireframe) {
      // Thin lines in the model's own colours would be lost against the backdrop.
      glDisableClientState(GL_COLOR_ARRAY);
      glColor3f(0.6f, 0.85f, 0.9f);
    }
    glDrawElements(batch.mode(), batch.count(), GL_UNSIGNED_INT, 0);
  }

  private static void bind(int vertices, int indices) {
    glBindBuffer(GL_ARRAY_BUFFER, vertices);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices);
  }

  private static int upload(Model.Image image) {
    int limit = glGetInteger(GL_MAX_TEXTURE_SIZE);
    if (Math.max(image.width(), image.height()) > limit) {
      System.err.println(
          "viewer: A texture is left out: it is larger than " + limit + " texels a side.");
      return 0;
    }
    return Textures.mipmapped(image.width(), image.height(), image.texels());
  }
}
