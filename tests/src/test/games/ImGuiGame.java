import static org.lwjgl.opengl.GL11.glClearColor;

import imgui.ImGui;
import imgui.flag.ImGuiConfigFlags;
import imgui.gl3.ImGuiImplGl3;
import imgui.glfw.ImGuiImplGlfw;
import org.lwjgl.glfw.GLFW;

/**
 * A panel of widgets, and a second one that lies outside the window and so gets its own context.
 */
public final class ImGuiGame {
  private ImGuiGame() {}

  public static void main(String[] arguments) {
    long window = GlfwLoop.open(3, 0);
    ImGui.createContext();
    ImGui.getIO().setIniFilename(null);
    ImGui.getIO().addConfigFlags(ImGuiConfigFlags.ViewportsEnable | ImGuiConfigFlags.NoMouse);
    ImGuiImplGlfw platform = new ImGuiImplGlfw();
    ImGuiImplGl3 renderer = new ImGuiImplGl3();
    platform.init(window, true);
    renderer.init("#version 130");
    glClearColor(0.3f, 0.4f, 0.5f, 1);
    GlfwLoop.run(
        window,
        () -> {
          renderer.newFrame();
          platform.newFrame();
          ImGui.newFrame();
          widgets();
          ImGui.render();
          renderer.renderDrawData(ImGui.getDrawData());
          ImGui.updatePlatformWindows();
          ImGui.renderPlatformWindowsDefault();
          GLFW.glfwMakeContextCurrent(window);
        });
  }

  private static void widgets() {
    float left = ImGui.getMainViewport().getPosX();
    float top = ImGui.getMainViewport().getPosY();
    ImGui.setNextWindowPos(left + Snapshot.WIDTH + 20, top);
    ImGui.setNextWindowSize(120, 80);
    ImGui.begin("Outside");
    ImGui.text("Another context");
    ImGui.end();

    ImGui.setNextWindowPos(left + 10, top + 10);
    ImGui.setNextWindowSize(Snapshot.WIDTH - 20, Snapshot.HEIGHT - 20);
    ImGui.begin("Inside");
    ImGui.text("The quick brown fox jumps over the lazy dog");
    ImGui.button("Button");
    ImGui.sliderFloat("Slider", new float[] {0.3f}, 0, 1);
    ImGui.plotHistogram("Plot", new float[] {1, 3, 2, 5, 4}, 5);
    ImGui.colorPicker3("Colour", new float[] {0.9f, 0.4f, 0.1f});
    ImGui.end();
  }
}
