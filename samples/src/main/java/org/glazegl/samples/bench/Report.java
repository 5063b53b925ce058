package org.glazegl.samples.bench;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.glazegl.samples.bench.scene.Catalogue;
import org.glazegl.samples.kit.Picture;
import org.jspecify.annotations.Nullable;

/**
 * Prints each scene's figures as they arrive, and Glaze's frame rate over its peers' at the end.
 */
final class Report {
  private static final String COLUMNS = "%-13s %-9s %9s %8s %8s %8s %8s %8s %7s %7s  %s";

  private final PrintStream out;
  private final List<Row> rows = new ArrayList<>();
  private boolean picturesAgree = true;

  /** One driver's figures and picture. */
  record Result(Measurement measurement, Picture picture) {}

  /** A scene's results, which lack the drivers that did not run. */
  record Row(String label, Catalogue scene, Map<Contender, Result> results) {
    double speedOver(Contender peer) {
      Result glaze = results.get(Contender.GLAZE);
      Result other = results.get(peer);
      return glaze == null || other == null
          ? Double.NaN
          : other.measurement().frame() / glaze.measurement().frame();
    }

    /** The native driver's picture if it ran, else Zink's. */
    @Nullable Result reference() {
      return results.getOrDefault(Contender.LLVMPIPE, results.get(Contender.ZINK));
    }
  }

  Report(PrintStream out) {
    this.out = out;
    columns(
        "scene", "driver", "frame", "99th %", "worst", "GL CPU", "heap", "first", "RSS", "Glaze",
        "picture");
    columns("", "", "ms", "ms", "ms", "ms", "B/frame", "frame ms", "MB", "speed", "");
  }

  void add(Row row) {
    rows.add(row);
    row.results().forEach((driver, result) -> print(row, driver, result));
  }

  boolean picturesAgree() {
    return picturesAgree;
  }

  void summarise() {
    out.println();
    ratios("Glaze's frame rate over", "Zink's", "llvmpipe's");
    mean("scenes 1-3, geometric mean", row -> row.scene().compareTo(Catalogue.ARRAYS) <= 0, 3);
    mean("scenes 1-9, geometric mean", row -> row.scene().compareTo(Catalogue.FILL) <= 0, 9);
    mean("all run, geometric mean", row -> true, rows.size());
    out.println(picturesAgree ? "No pictures differ." : "Some pictures DIFFER.");
  }

  private void print(Row row, Contender driver, Result result) {
    Measurement measured = result.measurement();
    columns(
        row.label(),
        driver,
        number("%.2f", measured.frame()),
        number("%.1f", measured.slowFrame()),
        number("%.1f", measured.worstFrame()),
        number("%.2f", measured.threadCpu()),
        number("%.0f", measured.allocatedBytes()),
        number("%.0f", measured.firstFrame()),
        number("%.0f", measured.residentMegabytes()),
        driver == Contender.GLAZE ? "" : number("%.2fx", row.speedOver(driver)),
        compare(result, row.reference()));
  }

  private String compare(Result result, @Nullable Result reference) {
    if (reference == null) {
      return "not compared";
    }
    if (reference.equals(result)) {
      return "reference";
    }
    boolean matches = result.picture().matches(reference.picture());
    picturesAgree &= matches;
    double share = result.picture().shareDiffering(reference.picture());
    return (matches ? "agrees" : "DIFFERS") + number(" (%.2f%% off)", 100 * share);
  }

  private void mean(String label, Predicate<Row> member, int size) {
    List<Row> group = rows.stream().filter(member).toList();
    if (group.size() == size) {
      ratios(label, meanSpeed(group, Contender.ZINK), meanSpeed(group, Contender.LLVMPIPE));
    }
  }

  private static String meanSpeed(List<Row> group, Contender peer) {
    double logs = group.stream().mapToDouble(row -> Math.log(row.speedOver(peer))).sum();
    return number("%.2fx", Math.exp(logs / group.size()));
  }

  private static String number(String pattern, double value) {
    return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, pattern, value);
  }

  private void columns(Object... cells) {
    out.println(COLUMNS.formatted(cells).stripTrailing());
  }

  private void ratios(String label, String overZink, String overLlvmpipe) {
    out.printf("%-28s %8s %12s%n", label, overZink, overLlvmpipe);
  }
}
