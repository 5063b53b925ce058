import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.post.filters.BloomFilter;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import com.jme3.scene.shape.Torus;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import com.jme3.shadow.EdgeFilteringMode;
import com.jme3.system.AppSettings;
import java.nio.ByteBuffer;
import org.lwjgl.opengl.GL11;

/** Lit materials under two lights, shadow maps, and a bloom filter, in an sRGB core context. */
public final class MonkeyGame extends SimpleApplication {
  private static final int FRAMES = 3;

  private int frame;

  private MonkeyGame() {
    super(new AppState[0]);
  }

  public static void main(String[] arguments) {
    AppSettings settings = new AppSettings(true);
    settings.setResolution(Snapshot.WIDTH, Snapshot.HEIGHT);
    settings.setAudioRenderer(null);
    MonkeyGame game = new MonkeyGame();
    game.setSettings(settings);
    game.setShowSettings(false);
    game.setPauseOnLostFocus(false);
    game.start();
  }

  @Override
  public void simpleInitApp() {
    cam.setLocation(new Vector3f(0, 4, 7));
    cam.lookAt(Vector3f.ZERO, Vector3f.UNIT_Y);
    viewPort.setBackgroundColor(new ColorRGBA(0.05f, 0.08f, 0.15f, 1));
    add(new Box(4, 0.1f, 3), ColorRGBA.LightGray, 0, -1, 0);
    add(new Sphere(24, 32, 1), ColorRGBA.Red, -1.5f, 0.3f, 0);
    add(new Torus(32, 16, 0.3f, 1), ColorRGBA.Cyan, 1.4f, 0.6f, 0.5f);

    DirectionalLight sun = new DirectionalLight(new Vector3f(-0.5f, -1, -0.6f).normalize());
    rootNode.addLight(sun);
    rootNode.addLight(new PointLight(new Vector3f(-3, 1, 3), ColorRGBA.Orange, 8));
    rootNode.addLight(new AmbientLight(ColorRGBA.DarkGray));
    rootNode.setShadowMode(ShadowMode.CastAndReceive);

    DirectionalLightShadowRenderer shadows =
        new DirectionalLightShadowRenderer(assetManager, 512, 2);
    shadows.setLight(sun);
    shadows.setEdgeFilteringMode(EdgeFilteringMode.PCF4);
    viewPort.addProcessor(shadows);
    FilterPostProcessor filters = new FilterPostProcessor(assetManager);
    BloomFilter bloom = new BloomFilter();
    bloom.setBloomIntensity(0.5f);
    filters.addFilter(bloom);
    viewPort.addProcessor(filters);
  }

  @Override
  public void update() {
    super.update();
    if (++frame == FRAMES) {
      ByteBuffer pixels = Snapshot.newPixels();
      renderer.setViewPort(0, 0, Snapshot.WIDTH, Snapshot.HEIGHT);
      renderer.readFrameBuffer(null, pixels);
      Snapshot.save(pixels, GL11.glGetString(GL11.GL_RENDERER));
      stop();
    }
  }

  /** The engine would show a dialog and wait. */
  @Override
  public void handleError(String message, Throwable cause) {
    new IllegalStateException(message, cause).printStackTrace();
    System.exit(1);
  }

  private void add(Mesh mesh, ColorRGBA colour, float x, float y, float z) {
    Material material = new Material(assetManager, "Common/MatDefs/Light/Lighting.j3md");
    material.setBoolean("UseMaterialColors", true);
    material.setColor("Diffuse", colour.mult(0.6f));
    material.setColor("Ambient", colour.mult(0.4f));
    material.setColor("Specular", ColorRGBA.White);
    material.setFloat("Shininess", 48);
    Geometry geometry = new Geometry("shape", mesh);
    geometry.setMaterial(material);
    geometry.setLocalTranslation(x, y, z);
    rootNode.attachChild(geometry);
  }
}
