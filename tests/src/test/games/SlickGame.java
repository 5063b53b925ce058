import java.nio.ByteBuffer;
import org.lwjgl.opengl.GL11;
import org.newdawn.slick.AppGameContainer;
import org.newdawn.slick.BasicGame;
import org.newdawn.slick.Color;
import org.newdawn.slick.GameContainer;
import org.newdawn.slick.Graphics;
import org.newdawn.slick.Image;
import org.newdawn.slick.SlickException;
import org.newdawn.slick.fills.GradientFill;
import org.newdawn.slick.geom.Circle;

/** Shapes, text, a flashing sprite and drawing into an image, on LWJGL 2 and so through GLX. */
public final class SlickGame extends BasicGame {
  private static final int FRAMES = 3;

  private Image sprite;
  private int frame;

  private SlickGame() {
    super("game");
  }

  public static void main(String[] arguments) throws SlickException {
    AppGameContainer container =
        new AppGameContainer(new SlickGame(), Snapshot.WIDTH, Snapshot.HEIGHT, false);
    container.setShowFPS(false);
    container.setAlwaysRender(true);
    container.setForceExit(false);
    container.start();
  }

  @Override
  public void init(GameContainer container) throws SlickException {
    sprite = new Image(64, 64);
    Graphics canvas = sprite.getGraphics();
    canvas.setColor(Color.orange);
    canvas.fillRoundRect(4, 4, 56, 56, 12);
    canvas.setColor(Color.blue);
    canvas.fillOval(16, 16, 32, 24);
    canvas.flush();
  }

  @Override
  public void update(GameContainer container, int milliseconds) {}

  @Override
  public void render(GameContainer container, Graphics graphics) {
    graphics.setColor(Color.darkGray);
    graphics.fillRect(0, 0, Snapshot.WIDTH, Snapshot.HEIGHT);
    graphics.fill(
        new Circle(90, 140, 75), new GradientFill(20, 70, Color.red, 160, 210, Color.cyan));
    graphics.setColor(Color.white);
    graphics.drawString("Slick2D on LWJGL 2", 10, 10);
    graphics.setLineWidth(3);
    graphics.drawRect(180, 40, 125, 185);
    sprite.setRotation(0);
    sprite.drawFlash(210, 50, 64, 64, Color.green);
    sprite.setRotation(30);
    sprite.draw(195, 125, 1.4f);

    if (++frame == FRAMES) {
      ByteBuffer pixels = Snapshot.newPixels();
      GL11.glReadPixels(
          0, 0, Snapshot.WIDTH, Snapshot.HEIGHT, GL11.GL_RGBA, GL11.GL_UNSIGNED_BYTE, pixels);
      Snapshot.save(pixels, GL11.glGetString(GL11.GL_RENDERER));
      container.exit();
    }
  }
}
