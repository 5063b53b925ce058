package org.glazegl.tests.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.opengl.GL11.GL_COMPILE;
import static org.lwjgl.opengl.GL11.GL_COMPILE_AND_EXECUTE;
import static org.lwjgl.opengl.GL11.GL_DONT_CARE;
import static org.lwjgl.opengl.GL11.GL_NO_ERROR;
import static org.lwjgl.opengl.GL11.GL_POLYGON;
import static org.lwjgl.opengl.GL11.glBegin;
import static org.lwjgl.opengl.GL11.glCallList;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glEnd;
import static org.lwjgl.opengl.GL11.glEndList;
import static org.lwjgl.opengl.GL11.glGetDoublev;
import static org.lwjgl.opengl.GL11.glGetError;
import static org.lwjgl.opengl.GL11.glGetInteger;
import static org.lwjgl.opengl.GL11.glGetIntegerv;
import static org.lwjgl.opengl.GL11.glNewList;
import static org.lwjgl.opengl.GL32.GL_CONTEXT_CORE_PROFILE_BIT;
import static org.lwjgl.opengl.GL32.GL_CONTEXT_PROFILE_MASK;
import static org.lwjgl.opengl.GL33.GL_TIMESTAMP;
import static org.lwjgl.opengl.GL43.GL_DEBUG_LOGGED_MESSAGES;
import static org.lwjgl.opengl.GL43.GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH;
import static org.lwjgl.opengl.GL43.GL_DEBUG_OUTPUT;
import static org.lwjgl.opengl.GL43.nglDebugMessageControl;
import static org.lwjgl.opengl.GL43.nglGetDebugMessageLog;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memUTF8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.lwjgl.BufferUtils;

/**
 * Makes calls, changing one argument at a time of those that were refused or have passed before.
 */
final class Fuzzer implements AutoCloseable {
  private static final int ATTEMPTS = 12;

  /** GL lets these take effect in part: they stand for several commands. */
  private static final Pattern COMPOUND =
      Pattern.compile(
          "glCallLists?|glBind\\w+s(Base|Range)?|glVertexArrayVertexBuffers|glEnd(List)?|glNewList");

  private final SplittableRandom random;
  private final Arguments arguments;
  private final List<Call> calls;
  private final ClientArrays clientArrays;
  private final Map<String, Object[]> passed = new HashMap<>();
  private final ByteBuffer sentence = BufferUtils.createByteBuffer(4096);
  private final List<Integer> stateNames = new ArrayList<>();
  private final boolean traces = System.getenv("FUZZ_TRACE") != null;
  private boolean core;
  private boolean compiling;
  private int made;

  Fuzzer(long seed) throws IOException, ReflectiveOperationException {
    random = new SplittableRandom(seed);
    arguments = new Arguments(random);
    calls = Call.all();
    clientArrays = new ClientArrays(random);
  }

  int commandCount() {
    return calls.size();
  }

  int callCount() {
    return made;
  }

  /** The commands that have been refused every time. */
  List<String> neverPassed() {
    return calls.stream().map(Call::name).filter(name -> !passed.containsKey(name)).toList();
  }

  int passedCount() {
    return passed.size();
  }

  /** Makes about this many calls in the current context, which must be new. */
  void run(int count) {
    core = (glGetInteger(GL_CONTEXT_PROFILE_MASK) & GL_CONTEXT_CORE_PROFILE_BIT) != 0;
    findStateNames();
    Scenery scenery = new Scenery(core);
    for (int end = made + count; made < end; ) {
      int turn = random.nextInt(core ? 400 : 426);
      if (turn < 12) {
        scenery.draw(random);
      } else if (turn < 400) {
        explore(anyCall());
      } else if (turn < 410) {
        scenery.rebind(random);
        glBegin(random.nextInt(GL_POLYGON + 1));
        burst(6);
        glEnd();
      } else if (turn < 420) {
        compileAndCall();
      } else {
        scenery.rebind(random);
        clientArrays.draw();
      }
      settle();
    }
  }

  private Call anyCall() {
    return calls.get(random.nextInt(calls.size()));
  }

  private void compileAndCall() {
    int list = 1 + random.nextInt(4);
    glNewList(list, random.nextBoolean() ? GL_COMPILE : GL_COMPILE_AND_EXECUTE);
    compiling = true;
    burst(10);
    compiling = false;
    glEnd();
    glEndList();
    glCallList(list);
  }

  private void burst(int count) {
    for (int i = 0; i < count; i++) {
      Call call = anyCall();
      // A list that calls itself twice would take 2^64 steps.
      if (!compiling || !call.name().startsWith("glCallList")) {
        invoke(call, starting(call));
      }
    }
  }

  private Object[] starting(Call call) {
    Object[] known = passed.get(call.name());
    if (known == null || known.length == 0) {
      return arguments.fresh(call);
    }
    Object[] values = known.clone();
    int index = random.nextInt(values.length);
    values[index] = arguments.make(call, index);
    return values;
  }

  private void explore(Call call) {
    Object[] values = starting(call);
    boolean watches = random.nextInt(8) == 0 && !COMPOUND.matcher(call.name()).matches();
    Map<Integer, String> before = watches ? state() : Map.of();
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      invoke(call, values);
      closeBrackets();
      String cause = takeSentence();
      int error = glGetError();
      if (cause.isEmpty() || !cause.contains(" in " + call.name() + ":")) {
        passed.put(call.name(), values);
        arguments.learn(call, values);
        return;
      }
      if (watches && attempt % 6 == 0) {
        Map<Integer, String> changed = state();
        changed.entrySet().removeAll(before.entrySet());
        assertEquals(
            Map.of(), changed, call.describe(values) + " changed state although refused: " + cause);
        watches = false;
      }
      if (values.length == 0) {
        return;
      }
      int index = arguments.culprit(call, error, cause);
      values[index] = arguments.make(call, index);
    }
  }

  private void invoke(Call call, Object[] values) {
    made++;
    if (traces) {
      System.out.println(call.describe(values));
    }
    if (call.hasPointer()) {
      arguments.refill();
    }
    if (call.name().contains("Indirect")) {
      IndirectRecords.invoke(call, values, random);
    } else {
      call.invoke(values);
    }
    if (call.name().startsWith("glDebugMessageControl")) {
      // The errors' sentences steer the search.
      nglDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 0, 0, true);
    }
  }

  /** Ends any primitive or list that a call began. The errors that this may cause come last. */
  private void closeBrackets() {
    if (!core) {
      glEnd();
      glEndList();
      glEnd();
    }
  }

  private void settle() {
    closeBrackets();
    glEnable(GL_DEBUG_OUTPUT);
    takeSentence();
    glGetError();
  }

  /** Empties the debug log, and returns its first message. */
  private String takeSentence() {
    String first = "";
    while (nglGetDebugMessageLog(1, sentence.capacity(), 0, 0, 0, 0, 0, memAddress(sentence))
        != 0) {
      first = first.isEmpty() ? memUTF8(memAddress(sentence)) : first;
    }
    return first;
  }

  private void findStateNames() {
    stateNames.clear();
    for (int name : arguments.enums()) {
      glGetDoublev(name, new double[256]);
      if (glGetError() == GL_NO_ERROR
          && name != GL_TIMESTAMP
          && name != GL_DEBUG_LOGGED_MESSAGES
          && name != GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH) {
        stateNames.add(name);
      }
    }
    settle();
  }

  private Map<Integer, String> state() {
    Map<Integer, String> state = new HashMap<>();
    int[] answer = new int[256];
    for (int name : stateNames) {
      Arrays.fill(answer, 0, 4, 0);
      glGetIntegerv(name, answer);
      state.put(name, answer[0] + " " + answer[1] + " " + answer[2] + " " + answer[3]);
    }
    takeSentence();
    glGetError();
    return state;
  }

  @Override
  public void close() {
    arguments.close();
    clientArrays.close();
  }
}
