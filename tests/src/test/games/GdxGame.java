import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.utils.ScreenUtils;

/** A lit, textured model drawn to the window and to a framebuffer, under sprites and text. */
public final class GdxGame extends ApplicationAdapter {
  private static final int FRAMES = 3;

  private final Environment lights = new Environment();
  private SpriteBatch sprites;
  private ModelBatch models;
  private BitmapFont font;
  private Texture tile;
  private FrameBuffer inset;
  private ModelInstance ball;
  private PerspectiveCamera camera;
  private int frame;

  public static void main(String[] arguments) {
    Lwjgl3ApplicationConfiguration configuration = new Lwjgl3ApplicationConfiguration();
    configuration.setWindowedMode(Snapshot.WIDTH, Snapshot.HEIGHT);
    configuration.disableAudio(true);
    new Lwjgl3Application(new GdxGame(), configuration);
  }

  @Override
  public void create() {
    Pixmap image = new Pixmap(64, 64, Pixmap.Format.RGBA8888);
    image.setColor(Color.ORANGE);
    image.fill();
    image.setColor(Color.TEAL);
    image.fillCircle(32, 32, 22);
    tile = new Texture(image, true);
    tile.setFilter(Texture.TextureFilter.MipMapLinearLinear, Texture.TextureFilter.Linear);
    tile.setAnisotropicFilter(4);

    Material material =
        new Material(
            TextureAttribute.createDiffuse(tile), ColorAttribute.createSpecular(Color.WHITE));
    long attributes = Usage.Position | Usage.Normal | Usage.TextureCoordinates;
    ball =
        new ModelInstance(new ModelBuilder().createSphere(3, 3, 3, 32, 24, material, attributes));
    lights.set(ColorAttribute.createAmbientLight(0.25f, 0.25f, 0.3f, 1));
    lights.add(new DirectionalLight().set(0.9f, 0.9f, 0.8f, -1, -0.8f, -0.4f));
    camera = new PerspectiveCamera(60, Snapshot.WIDTH, Snapshot.HEIGHT);
    camera.position.set(1, 1, 3.5f);
    camera.lookAt(0, 0, 0);
    camera.update();

    sprites = new SpriteBatch();
    models = new ModelBatch();
    font = new BitmapFont();
    inset = new FrameBuffer(Pixmap.Format.RGBA8888, 96, 72, true);
  }

  @Override
  public void render() {
    inset.begin();
    drawModel(Color.MAROON);
    inset.end();
    drawModel(Color.NAVY);

    sprites.begin();
    sprites.draw(inset.getColorBufferTexture(), 216, 160);
    for (int i = 0; i < 8; i++) {
      sprites.setColor(1, 1, 1, (i + 1) / 8f);
      sprites.draw(tile, 4 + 40 * i, 8, 32, 32);
    }
    font.draw(sprites, "Sprites, fonts,\na framebuffer\nand a lit model", 8, 230);
    sprites.end();

    if (++frame == FRAMES) {
      Snapshot.save(
          Pixmap.createFromFrameBuffer(0, 0, Snapshot.WIDTH, Snapshot.HEIGHT).getPixels(),
          Gdx.gl.glGetString(GL20.GL_RENDERER));
      Gdx.app.exit();
    }
  }

  private void drawModel(Color background) {
    ScreenUtils.clear(background, true);
    models.begin(camera);
    models.render(ball, lights);
    models.end();
  }
}
