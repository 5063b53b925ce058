package org.glazegl.tests.fuzz;

import static org.junit.jupiter.api.Assertions.fail;
import static org.lwjgl.opengl.ARBVertexProgram.GL_PROGRAM_ERROR_POSITION_ARB;
import static org.lwjgl.opengl.GL11.GL_COMPILE;
import static org.lwjgl.opengl.GL11.GL_COMPILE_AND_EXECUTE;
import static org.lwjgl.opengl.GL11.GL_DONT_CARE;
import static org.lwjgl.opengl.GL11.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL11.GL_NO_ERROR;
import static org.lwjgl.opengl.GL11.GL_POLYGON;
import static org.lwjgl.opengl.GL11.glBegin;
import static org.lwjgl.opengl.GL11.glCallList;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glEnd;
import static org.lwjgl.opengl.GL11.glEndList;
import static org.lwjgl.opengl.GL11.glGetError;
import static org.lwjgl.opengl.GL11.glGetInteger;
import static org.lwjgl.opengl.GL11.glGetIntegerv;
import static org.lwjgl.opengl.GL11.glNewList;
import static org.lwjgl.opengl.GL11.nglGetIntegerv;
import static org.lwjgl.opengl.GL32.GL_CONTEXT_CORE_PROFILE_BIT;
import static org.lwjgl.opengl.GL32.GL_CONTEXT_PROFILE_MASK;
import static org.lwjgl.opengl.GL33.GL_TIMESTAMP;
import static org.lwjgl.opengl.GL43.GL_DEBUG_LOGGED_MESSAGES;
import static org.lwjgl.opengl.GL43.GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH;
import static org.lwjgl.opengl.GL43.GL_DEBUG_OUTPUT;
import static org.lwjgl.opengl.GL43.nglDebugMessageControl;
import static org.lwjgl.opengl.GL43.nglGetDebugMessageLog;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memSet;
import static org.lwjgl.system.MemoryUtil.memUTF8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.lwjgl.BufferUtils;

/**
 * Makes calls, changing one argument at a time of those that were refused or have passed before.
 */
final class Fuzzer implements AutoCloseable {
  private static final int ATTEMPTS = 16;
  private static final int STATE_WORDS = 16;
  private static final int CALLS_PER_SWEEP = 400;

  /** GL lets these take effect in part: they stand for several commands. */
  private static final Pattern COMPOUND =
      Pattern.compile(
          "glCallLists?|glBind\\w+s(Base|Range)?|glVertexArrayVertexBuffers|glEnd(List)?|glNewList");

  private static final Set<String> OPENERS =
      Set.of("glBegin", "glNewList", "glCallList", "glCallLists");

  private final SplittableRandom random;
  private final Arguments arguments;
  private final List<Call> calls;
  private final ClientArrays clientArrays;
  private final Map<String, Object[]> passed = new HashMap<>();
  private final ByteBuffer sentence = BufferUtils.createByteBuffer(4096);
  private final IntBuffer answer = BufferUtils.createIntBuffer(256);
  private final List<Integer> stateNames = new ArrayList<>();
  private final boolean traces = System.getenv("FUZZ_TRACE") != null;
  private boolean core;
  private boolean compiling;
  private int made;
  private int sweeps;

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
    arguments.restock();
    findStateNames();
    Scenery scenery = new Scenery(core);
    if (!core && random.nextInt(8) == 0) {
      Scenery.mixFixedFunction(random);
    }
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
    int[] before = watches ? state() : new int[0];
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      invoke(call, values);
      if (OPENERS.contains(call.name())) {
        closeBrackets();
      }
      String cause = takeSentence();
      int error = glGetError();
      if (cause.isEmpty() || !cause.contains(" in " + call.name() + ":")) {
        passed.put(call.name(), values);

        return;
      }
      if (watches && attempt % 6 == 0) {
        int changed = Arrays.mismatch(before, state());
        if (changed >= 0) {
          fail(
              "%s changed 0x%X although refused: %s"
                  .formatted(call.describe(values), stateNames.get(changed / STATE_WORDS), cause));
        }
        watches = false;
      }
      if (values.length == 0) {
        return;
      }
      int index = culprit(call, values, cause);
      if (index < 0) {
        index = random.nextInt(values.length);
      } else if ((error == GL_INVALID_ENUM
              || call.parameters().get(index).equalsIgnoreCase("internalformat"))
          && (!arguments.knows(call, index) || random.nextInt(4000) == 0)
          && sweeps * CALLS_PER_SWEEP < made) {
        sweep(call, values, index);
        watches = false;
      }
      values[index] = arguments.make(call, index);
    }
  }

  /** The parameter that an error's sentence blames, by its name or else its value; -1 if none. */
  private static int culprit(Call call, Object[] values, String cause) {
    for (int i = 0; i < values.length; i++) {
      if (cause.contains(": " + call.parameters().get(i) + " ")) {
        return i;
      }
    }
    int start = cause.indexOf(" 0x") + " 0x".length();
    if (start < " 0x".length() || !cause.endsWith(" is not accepted.")) {
      return -1;
    }
    Integer value = Integer.parseUnsignedInt(cause, start, cause.indexOf(' ', start), 16);
    List<Object> given = Arrays.asList(values);
    return given.indexOf(value) == given.lastIndexOf(value) ? given.indexOf(value) : -1;
  }

  /**
   * Tries every enum in one parameter, to learn those that it takes. These calls are not counted.
   */
  private void sweep(Call call, Object[] values, int index) {
    if (!(values[index] instanceof Integer)) {
      return;
    }
    sweeps++;
    int counted = made;
    Object[] trial = values.clone();
    for (int value : arguments.enums()) {
      trial[index] = value;
      invoke(call, trial);
      String cause = takeSentence();
      if (cause.isEmpty() || culprit(call, trial, cause) != index) {
        arguments.learn(call, index, value);
        settle();
      }
    }
    settle();
    made = counted;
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
      glGetIntegerv(name, answer);
      if (glGetError() == GL_NO_ERROR
          && name != GL_TIMESTAMP
          && name != GL_PROGRAM_ERROR_POSITION_ARB
          && name != GL_DEBUG_LOGGED_MESSAGES
          && name != GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH) {
        stateNames.add(name);
      }
    }
    settle();
  }

  private int[] state() {
    int[] state = new int[STATE_WORDS * stateNames.size()];
    long address = memAddress(answer);
    for (int i = 0; i < stateNames.size(); i++) {
      memSet(address, 0, STATE_WORDS * Integer.BYTES);
      nglGetIntegerv(stateNames.get(i), address);
      answer.get(0, state, STATE_WORDS * i, STATE_WORDS);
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
