import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.Locale;

/**
 * AlgoLab's boilerplate. It reads the input and writes the answer.
 * You never need to edit this file.
 */
public class Lab {
  /** Prints why the program cannot go on, and ends it. */
  private static void stop(String reason) {
    System.err.println(reason);
    System.exit(1);
  }

  // ---- Random numbers: one seed gives the same ones in every language (Mulberry32) ----

  private static int randomState = 1;

  /** A real number that is at least 0 and less than 1. */
  static double randomUnit() {
    randomState += 0x6D2B79F5;
    int z = randomState;
    z = (z ^ (z >>> 15)) * (z | 1);
    z ^= z + (z ^ (z >>> 7)) * (z | 61);
    return Integer.toUnsignedLong(z ^ (z >>> 14)) / 4294967296.0;
  }

  /** A whole number from 0 to limit - 1. */
  static int randomBelow(int limit) {
    return (int) (randomUnit() * limit);
  }

  /** Puts an array in a random order (Fisher-Yates). */
  static void shuffle(int[] list) {
    for (int j = list.length - 1; j > 0; j--) {
      int k = randomBelow(j + 1);
      int saved = list[j];
      list[j] = list[k];
      list[k] = saved;
    }
  }

  // ---- Parameters ----

  /** The word given for a parameter, or the fallback. Compare it with equals. */
  static String wordParameter(String name, String fallback) {
    String word = System.getenv("ALGOLAB_PARAM_".concat(name.toUpperCase(Locale.ROOT)));
    return word == null || word.isEmpty() ? fallback : word;
  }

  /** The number given for a parameter, or the fallback. */
  static double parameter(String name, double fallback) {
    String word = wordParameter(name, null);
    try {
      if (word != null) return Double.parseDouble(word);
    } catch (NumberFormatException error) {
      stop("This parameter must be a number: " + name);
    }
    return fallback;
  }

  // ---- Input and output ----

  private static InputStream input = System.in;
  private static PrintStream answer = System.out;

  // Reading a block at a time is many times faster than a Scanner.
  private static final byte[] block = new byte[65536];
  private static int blockLength;
  private static int blockPosition;

  /** The next byte of the input, or -1 at its end. */
  private static int readByte() throws IOException {
    if (blockPosition == blockLength) {
      blockLength = Math.max(0, input.read(block));
      blockPosition = 0;
    }
    return blockLength == 0 ? -1 : block[blockPosition++] & 0xFF;
  }

  private static String readWord() throws IOException {
    StringBuilder word = new StringBuilder();
    int letter = readByte();
    while (letter != -1 && letter <= ' ') letter = readByte();
    while (letter > ' ') {
      word.append((char) letter);
      letter = readByte();
    }
    if (word.length() == 0) stop("The input ends too early.");
    return word.toString();
  }

  private static int readInt() throws IOException {
    return Integer.parseInt(readWord());
  }

  private static double readDouble() throws IOException {
    return Double.parseDouble(readWord());
  }

  /** Adds a line to the answer file at once, so that it outlives a crash. */
  private static void report(String line) {
    answer.println(line);
    answer.flush();
  }

  // @parts

  // ---- The program ----

  /** Reads the input. Call it before solve(). */
  static void start() {
    String seed = System.getenv("ALGOLAB_SEED");
    if (seed != null && !seed.isEmpty()) randomState = (int) Long.parseLong(seed);
    String inputFile = System.getenv("ALGOLAB_IN");
    String answerFile = System.getenv("ALGOLAB_OUT");
    try {
      if (inputFile != null) input = new FileInputStream(inputFile);
      if (answerFile != null) {
        answer = new PrintStream(new BufferedOutputStream(new FileOutputStream(answerFile)));
        // Any text reaches the log, whatever the system's code page.
        System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, "UTF-8"));
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, "UTF-8"));
      }
      readInput();
    } catch (IOException | NumberFormatException error) {
      stop("Cannot start: " + error.getMessage());
    }
  }

  /** Writes the answer. Call it after solve(). */
  static void finish() {
    writeAnswer();
    answer.flush();
    if (answer.checkError()) stop("Cannot write the answer.");
  }
}
