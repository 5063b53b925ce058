package org.glazegl.frontend.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.glazegl.frontend.report.Findings.Call;
import org.glazegl.frontend.state.core.Version;

/**
 * Writes findings as one page with no scripts and no outside files. All text passes through {@link
 * #tag}.
 */
final class HtmlReport {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <style>
      :root { color-scheme: light dark; --faint: #8882; --accent: #1f7f8c; --warn: #c2571a }
      body { font: 15px/1.5 system-ui, sans-serif; max-width: 64rem; margin: 2rem auto; padding: 0 1rem }
      h1 { margin-bottom: 0; overflow-wrap: anywhere }
      h2 { margin: 2.2rem 0 .4rem; font-size: 1.2rem }
      p { margin: .2rem 0; opacity: .75 }
      .figures { display: flex; flex-wrap: wrap; gap: .8rem; margin-top: 1.4rem }
      .figures div { flex: 1 1 9rem; padding: .7rem 1rem; border-radius: .5rem; background: var(--faint) }
      .figures b { display: block; font-size: 1.6rem; color: var(--accent) }
      table { width: 100%; border-collapse: collapse }
      th, td { padding: .35rem .6rem; text-align: left; vertical-align: top; border-bottom: 1px solid var(--faint) }
      th { font-size: .8rem; opacity: .7 }
      data { display: block; text-align: right; font-variant-numeric: tabular-nums }
      code, pre { font: .85rem ui-monospace, monospace; margin: 0; white-space: pre-wrap; overflow-wrap: anywhere }
      em { color: var(--warn); font-style: normal }
      .bar { width: 12rem } .bar div { height: .6rem; margin-top: .45rem; border-radius: .2rem; background: var(--accent) }
      </style>
      """;

  private final StringBuilder out = new StringBuilder(HEAD);

  private HtmlReport() {}

  static String render(Findings findings) {
    HtmlReport page = new HtmlReport();
    page.summary(findings);
    page.section(
        "Removed from the core profile",
        "The program calls nothing that the core profile removed.",
        List.of("Feature", "Calls", "Commands", "What replaces it"),
        findings.removed(),
        removed ->
            List.of(
                tag("b", removed.feature()),
                number(removed.count()),
                tag("code", String.join(", ", removed.commands())),
                tag("span", removed.replacement())));
    page.section(
        "GL errors",
        "None.",
        List.of("Error", "Times", "Called from"),
        findings.errors(),
        error ->
            List.of(
                tag("span", error.message()),
                number(error.count()),
                tag("code", error.caller().isEmpty() ? "native code" : error.caller())));
    page.section(
        "Shaders that a strict driver refuses",
        "None.",
        List.of("Shader", "Info log"),
        findings.lenientShaders(),
        shader -> List.of(tag("span", shader.shader()), tag("pre", shader.infoLog())));
    if (findings.omitted() > 0) {
      page.out.append(tag("p", findings.omitted() + " more errors and shaders are not listed."));
    }
    page.section(
        "What was slow",
        "Nothing stood out.",
        List.of("What happened", "Why it matters"),
        findings.slow(),
        slow -> List.of(tag("b", slow.what()), tag("span", slow.advice())));
    page.section(
        "Extensions",
        "No command or shader names one.",
        List.of("Name", "Seen as"),
        findings.extensions(),
        use -> List.of(tag("code", use.name()), tag("span", use.evidence())));
    page.calls(findings.calls());
    return page.out.append("</html>\n").toString();
  }

  private void summary(Findings findings) {
    long calls = findings.calls().stream().mapToLong(Call::count).sum();
    long removed = findings.calls().stream().filter(Call::removedFromCore).count();
    out.append(tag("title", findings.program() + ": OpenGL porting report"))
        .append(tag("h1", findings.program()));
    out.append(
        tag(
            "p",
            "OpenGL porting report, from Glaze on "
                + findings.device()
                + ", in the "
                + (findings.coreProfile() ? "core" : "compatibility")
                + " profile"));
    out.append("\n<div class=\"figures\">");
    figure("GL " + Version.text(findings.version()), "is the latest version called");
    figure(grouped(calls), "calls in " + grouped(findings.frames()) + " frames");
    figure(removed + " of " + findings.calls().size(), "commands are not in core");
    figure(
        grouped(findings.errors().stream().mapToLong(Findings.Failure::count).sum()), "GL errors");
    out.append("</div>\n");
  }

  private void calls(List<Call> calls) {
    Map<String, Long> byOrigin = new TreeMap<>();
    calls.forEach(call -> byOrigin.merge(call.origin(), call.count(), Long::sum));
    long total = calls.stream().mapToLong(Call::count).sum();
    section(
        "Calls by version",
        "None.",
        List.of("Since", "Calls", ""),
        List.copyOf(byOrigin.entrySet()),
        origin ->
            List.of(
                tag("span", origin.getKey()),
                number(origin.getValue()),
                bar(origin.getValue(), total)));
    section(
        "Calls by command",
        "None.",
        List.of("Command", "Since", "Core profile", "Calls", ""),
        calls,
        call ->
            List.of(
                tag("code", call.command()),
                tag("span", call.origin()),
                call.removedFromCore() ? tag("em", "removed") : "",
                number(call.count()),
                bar(call.count(), calls.get(0).count())));
  }

  private void figure(String value, String caption) {
    out.append("<div>").append(tag("b", value)).append(tag("span", caption)).append("</div>");
  }

  private <T> void section(
      String title,
      String ifEmpty,
      List<String> headings,
      List<T> rows,
      Function<T, List<String>> cells) {
    out.append(tag("h2", title));
    if (rows.isEmpty()) {
      out.append(tag("p", ifEmpty)).append('\n');
      return;
    }
    out.append("<table><tr>");
    for (String heading : headings) {
      boolean numeric = heading.equals("Calls") || heading.equals("Times");
      out.append("<th>").append(tag(numeric ? "data" : "span", heading)).append("</th>");
    }
    for (T row : rows) {
      out.append("\n<tr><td>").append(String.join("<td>", cells.apply(row)));
    }
    out.append("</table>\n");
  }

  private static String bar(long count, long most) {
    return "<div class=\"bar\"><div style=\"width: "
        + Math.max(1, 100 * count / most)
        + "%\"></div></div>";
  }

  private static String number(long count) {
    return tag("data", grouped(count));
  }

  private static String grouped(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  private static String tag(String name, String text) {
    return "<"
        + name
        + ">"
        + text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
        + "</"
        + name
        + ">";
  }
}
