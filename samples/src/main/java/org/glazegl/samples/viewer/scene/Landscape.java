package org.glazegl.samples.viewer.scene;

import static org.glazegl.samples.kit.Curves.TAU;
import static org.glazegl.samples.kit.Curves.cos;
import static org.glazegl.samples.kit.Curves.noise;
import static org.glazegl.samples.kit.Curves.sin;
import static org.glazegl.samples.kit.Curves.smoothStep;
import static org.lwjgl.opengl.GL13.*;

import java.util.Random;
import org.glazegl.samples.kit.Mesh;
import org.glazegl.samples.kit.Textures;
import org.joml.Vector3f;
import org.joml.Vector4f;

/** A wooded island in a hazy sea: a colour map under a detail map, blended water, and fog. */
final class Landscape implements Scene {
  private static final float ISLAND_SIZE = 12;
  private static final float SEA_LEVEL = -0.8f;
  private static final float HORIZON = 90;
  private static final int TREE_SITES = 2500;
  private static final float[] HAZE = {0.8f, 0.86f, 0.92f, 1};
  private static final Vector4f DEEP_WATER = new Vector4f(0.04f, 0.24f, 0.42f, 1);

  private final Mesh island = new Mesh(160, 160, Landscape::ground);
  private final Mesh sea =
      new Mesh(48, 24, (u, v) -> new Vector3f(cos(TAU * u), 0, sin(TAU * u)).mul(HORIZON * v * v));
  private final Mesh dome = Mesh.sphere(32, 16);
  private final int colours = Textures.mipmapped(512, Landscape::paintGround);
  private final int detail =
      Textures.mipmapped(
          128, (s, t, colour) -> colour.set(0.5f + 0.16f * noise(s, t, 8, 4)).setComponent(3, 1));
  private final int waves = Textures.mipmapped(256, Landscape::paintWaves);
  private final int sky = Textures.mipmapped(512, Landscape::paintSky);
  private final int forest = plantForest();

  @Override
  public void draw(Frame frame) {
    glRotatef(-14, cos(0.5f), 0, -sin(0.5f));
    glRotatef(4 * frame.seconds(), 0, 1, 0);
    glEnable(GL_TEXTURE_2D);
    glBindTexture(GL_TEXTURE_2D, sky);
    glPushMatrix();
    glScalef(HORIZON, HORIZON, HORIZON);
    dome.draw();
    glPopMatrix();

    glTranslatef(0, SEA_LEVEL, 0);
    glFogi(GL_FOG_MODE, GL_EXP2);
    glFogf(GL_FOG_DENSITY, 0.038f);
    glFogfv(GL_FOG_COLOR, HAZE);
    glEnable(GL_FOG);
    glDisable(GL_TEXTURE_2D);
    glColor3f(DEEP_WATER.x, DEEP_WATER.y, DEEP_WATER.z);
    sea.draw();
    glEnable(GL_DEPTH_TEST);
    drawLand();
    drawWater(frame.seconds());
  }

  private void drawLand() {
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glLightfv(GL_LIGHT0, GL_POSITION, new float[] {-0.6f, 0.65f, 0.5f, 0});
    glLightfv(GL_LIGHT0, GL_DIFFUSE, new float[] {1, 0.92f, 0.76f, 1});
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, new float[] {0.35f, 0.4f, 0.52f, 1});
    glCallList(forest);

    glEnable(GL_TEXTURE_2D);
    glBindTexture(GL_TEXTURE_2D, colours);
    glActiveTexture(GL_TEXTURE1);
    glEnable(GL_TEXTURE_2D);
    glBindTexture(GL_TEXTURE_2D, detail);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_MODULATE);
    glTexEnvi(GL_TEXTURE_ENV, GL_RGB_SCALE, 2);
    projectFromAbove(0.7f, 0);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glColor3f(1, 1, 1);
    island.draw();
    glDisable(GL_TEXTURE_2D);
    glActiveTexture(GL_TEXTURE0);
    glDisable(GL_LIGHTING);
  }

  private void drawWater(float seconds) {
    glBindTexture(GL_TEXTURE_2D, waves);
    glDepthMask(false);
    projectFromAbove(0.21f, 0.012f * seconds);
    sea.draw();
    projectFromAbove(0.34f, -0.017f * seconds);
    sea.draw();
  }

  private static void projectFromAbove(float repeatsPerUnit, float shift) {
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
    glTexGeni(GL_T, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
    glTexGenfv(GL_S, GL_OBJECT_PLANE, new float[] {repeatsPerUnit, 0, 0, shift});
    glTexGenfv(GL_T, GL_OBJECT_PLANE, new float[] {0, 0, repeatsPerUnit, shift});
    glEnable(GL_TEXTURE_GEN_S);
    glEnable(GL_TEXTURE_GEN_T);
  }

  private static Vector3f ground(float u, float v) {
    float inland = smoothStep(0.5f, 0, (float) Math.hypot(u - 0.5, v - 0.5));
    float ridges = 1 - Math.abs(noise(u, v, 4, 5));
    float height =
        inland * (0.9f + 0.7f * noise(v, u, 8, 2))
            + 2.1f * inland * inland * inland * ridges * ridges
            - 0.3f;
    return new Vector3f(ISLAND_SIZE * (u - 0.5f), height, ISLAND_SIZE * (0.5f - v));
  }

  private static void paintGround(float s, float t, Vector4f colour) {
    float height = ground(s, t).y;
    float uneven = height + 0.25f * height * noise(s, t, 32, 2);
    colour.set(0.1f, 0.7f, 0.68f, 1);
    colour.lerp(new Vector4f(0.9f, 0.82f, 0.6f, 1), smoothStep(-0.1f, 0.01f, height));
    colour.lerp(new Vector4f(0.36f, 0.55f, 0.2f, 1), smoothStep(0.05f, 0.12f, uneven));
    colour.lerp(new Vector4f(0.48f, 0.43f, 0.38f, 1), smoothStep(0.7f, 1.1f, uneven));
    colour.lerp(new Vector4f(1), smoothStep(1.6f, 1.8f, uneven));
    colour.w = smoothStep(-0.28f, -0.02f, height);
  }

  private static void paintWaves(float s, float t, Vector4f colour) {
    float crest = smoothStep(0.1f, 0.9f, noise(s, t, 16, 3));
    colour.set(
        0.2f + 0.7f * crest, 0.55f + 0.4f * crest, 0.7f + 0.3f * crest, 0.16f + 0.3f * crest);
  }

  private static void paintSky(float s, float t, Vector4f colour) {
    colour.set(HAZE).lerp(new Vector4f(0.25f, 0.48f, 0.85f, 1), smoothStep(0.5f, 0.6f, t));
    float cloud = smoothStep(0, 0.7f, noise(s, 4 * t, 16, 3)) * smoothStep(0.505f, 0.54f, t);
    colour.lerp(new Vector4f(1), 0.85f * cloud);
  }

  private static int plantForest() {
    Random random = new Random(1);
    int list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    for (int i = 0; i < TREE_SITES; i++) {
      Vector3f site = ground(random.nextFloat(), random.nextFloat());
      if (site.y > 0.12f && site.y < 0.75f) {
        glColor3f(random.nextFloat(0.08f, 0.22f), random.nextFloat(0.28f, 0.42f), 0.14f);
        fir(site, random.nextFloat(0.16f, 0.3f));
      }
    }
    glEndList();
    return list;
  }

  private static void fir(Vector3f foot, float height) {
    int sides = 6;
    glBegin(GL_TRIANGLE_FAN);
    glNormal3f(0, 1, 0);
    glVertex3f(foot.x, foot.y + height, foot.z);
    for (int i = 0; i <= sides; i++) {
      float x = sin(TAU * i / sides);
      float z = cos(TAU * i / sides);
      glNormal3f(x, 0, z);
      glVertex3f(foot.x + 0.3f * height * x, foot.y - 0.02f, foot.z + 0.3f * height * z);
    }
    glEnd();
  }
}
