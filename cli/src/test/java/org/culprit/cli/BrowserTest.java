package org.culprit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Opens reports in headless Chromium, and has a script at the page's end say what a reader would
 * see.
 */
class BrowserTest {
  private static final String SURVEY =
      """
      <script>
      const seen = e => e.getClientRects().length > 0;
      const proofs = () => [...document.querySelectorAll('.proof')].filter(seen).map(e => e.id).join();
      const facts = ['first ' + proofs()];
      document.querySelectorAll('input')[1]?.click();
      facts.push('then ' + proofs());
      const [left, right] = [...document.querySelectorAll('figure')].filter(seen).map(e => e.getBoundingClientRect());
      facts.push('side by side ' + (left.top === right.top && left.right <= right.left));
      const nodes = [...document.querySelectorAll('figure .node')].filter(seen);
      facts.push('boxes ' + nodes.length);
      const spills = n => [...n.querySelectorAll('text')].some(t => t.getBBox().width > n.querySelector('rect,path').getBBox().width);
      facts.push('spilling ' + nodes.filter(spills).length);
      const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      const boxes = nodes.map(n => n.getBoundingClientRect());
      facts.push('overlapping ' + boxes.filter(a => boxes.some(b => a !== b && overlap(a, b))).length);
      facts.push('scrolls sideways ' + (document.documentElement.scrollWidth > innerWidth));
      facts.push('foreign ' + (document.querySelectorAll('img,script,link,iframe').length - 1));
      facts.push('requests ' + performance.getEntriesByType('resource').length);
      document.body.textContent = 'SURVEY ' + facts.join('; ') + ';';
      </script>
      """;

  @TempDir Path folder;

  private String report(String... command) throws IOException {
    Path page = folder.resolve("page.html");
    Run run =
        Run.culprit(
            Stream.concat(Stream.of(command), Stream.of("--report", page.toString()))
                .toArray(String[]::new));
    assertThat(run.err()).isEmpty();
    return Files.readString(page);
  }

  private String chromium(String html, String task) throws Exception {
    Run.needs("chromium");
    Path page = Files.writeString(folder.resolve("opened.html"), html);
    List<String> command =
        Lists.newArrayList(
            "chromium",
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--window-size=1280,900",
            "--user-data-dir=" + folder.resolve("profile"),
            task,
            page.toUri().toString());
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    return Run.process(folder, Map.of(), command.toArray(String[]::new)).out();
  }

  private long sheets(String html, String paper) throws Exception {
    Path pdf = folder.resolve("page.pdf");
    chromium(
        html.replace("</style>", "@page { size: " + paper + " }</style>"), "--print-to-pdf=" + pdf);
    return Pattern.compile("/Type /Page\\b")
        .matcher(Files.readString(pdf, StandardCharsets.ISO_8859_1))
        .results()
        .count();
  }

  private String survey(String html) throws Exception {
    String dom = chromium(html.replace("</body>", SURVEY + "</body>"), "--dump-dom");
    String survey = dom.substring(dom.indexOf("<body>SURVEY"));
    assertThat(survey)
        .contains(
            "side by side true;",
            "spilling 0;",
            "overlapping 0;",
            "scrolls sideways false;",
            "foreign 0;",
            "requests 0;");
    return survey;
  }

  @Test
  void aCheckShowsBothWorldsWithRolesInWords() throws Exception {
    String html = report("check", Run.ROCKS, "--context", "*=1", "--cause", "ST=1");
    assertThat(html)
        .contains(
            "Did “Suzy throws” (ST=1) cause “The bottle shatters” (BS=1)?",
            ">CAUSE<",
            ">HELD<",
            ">CHANGES<",
            ">EFFECT<",
            "BS = 1 → 0");
    assertThat(survey(html)).contains("boxes 10;");
  }

  @Tag("slow")
  @Test
  void theListSwitchesThePicture() throws Exception {
    assertThat(
            survey(
                report(
                    "causes",
                    Run.example("key-theft.causal"),
                    "--context",
                    "*=1",
                    "--among",
                    "inputs")))
        .contains("first proof0;", "then proof1;");
  }

  @Tag("slow")
  @Test
  void responsibilityIsARankedBarChart() throws Exception {
    String html =
        report(
            "responsibility",
            Run.example("cooling.xml"),
            "--context",
            "*=0,Valve=1,Sensor1=1,Sensor2=1,Sensor3=1");
    assertThat(
            Pattern.compile("width:([\\d.]+)%")
                .matcher(html)
                .results()
                .map(match -> match.group(1)))
        .containsExactly("50.0", "50.0", "50.0", "33.3", "33.3", "33.3");
    assertThat(survey(html)).contains("first proof0;");
  }

  @Tag("slow")
  @Test
  void aLargeModelShowsWhatMattersAndCountsTheRest() throws Exception {
    StringBuilder text =
        new StringBuilder("exogenous u\nv0 = u\nbackup = !v0\nout = v4999 | backup\n");
    IntStream.range(1, 5000).forEach(i -> text.append("v" + i + " = v" + (i - 1) + "\n"));
    String html =
        report(
            "check",
            Files.writeString(folder.resolve("m.causal"), text).toString(),
            "--context",
            "u=1",
            "--cause",
            "v0=1");
    assertThat(html)
        .contains(
            "Not drawn: 4,989 others (changing: 4,989)", "arrow indirect carries", "backup = 0");
    assertThat(survey(html)).contains("boxes 26;");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "why loan.causal --contexts loan-decisions.csv",
        "why loan.causal --contexts loan-decisions.csv --row A-103",
        "why cooling.xml --context *=0,Grid=1,Diesel=1,Valve=?",
        "causes cooling.xml --context *=0,Grid=1,Diesel=1,Valve=?",
        "check cooling.xml --context *=0,Grid=1,Diesel=1,Valve=? --cause Grid",
        "check cooling.xml --contexts cooling-incidents.csv --row frost --cause Valve",
        "check cooling.xml --contexts cooling-incidents.csv --row frost --cause Valve --definition all"
      })
  void everyKindOfPageIsTidy(String command) throws Exception {
    String html =
        report(
            Splitter.on(' ')
                .splitToStream(command)
                .map(word -> word.contains(".") ? Run.example(word) : word)
                .toArray(String[]::new));
    assertThat(survey(html)).doesNotContain("boxes 0;");
  }

  @Tag("slow")
  @Test
  void namesAndLabelsStayText() throws Exception {
    String name = "\"</title></svg><img src=x> {} ' & 原因原因原因原因原因原因\"";
    String text =
        "model \"</style><script>\"\nexogenous u\nN = u\nout = N\n#@ label N N\n#@ description out N\n"
            .replace("N", name);
    String html =
        report(
            "causes",
            Files.writeString(folder.resolve("m.causal"), text).toString(),
            "--context",
            "u=1");
    assertThat(html).contains("&lt;img src=x&gt; {}").doesNotContain("<img", "<script");
    assertThat(survey(html)).contains("boxes 4;");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"A4", "letter"})
  void aSummaryWithEveryKindOfCaveatPrintsOnOneSheet(String paper) throws Exception {
    StringBuilder model = new StringBuilder("top = atleast(2, e0");
    StringBuilder rest = new StringBuilder();
    for (int i = 0; i < 30; i++) {
      model.append(i == 0 ? "" : ", e" + i);
      rest.append(
          "input e%s\n#@ label e%s \"The seal of feed pump %s leaks\"\n".formatted(i, i, i));
    }
    StringBuilder log = new StringBuilder("id,weight,failed,top,e29,Remark\n");
    for (int i = 0; i < 200; i++) {
      String failed = "e%s;e%s".formatted(i % 14, 14 + i % 15) + (i % 20 == 0 ? ";valv" : "");
      log.append(
          "r%s,2,%s,%s,%s,\n".formatted(i, failed, i % 20 == 1 ? 0 : 1, i % 20 == 2 ? "" : 0));
    }
    Path page = folder.resolve("page.html");
    Run.culprit(
        "why",
        Files.writeString(folder.resolve("m.causal"), model + ")\n" + rest).toString(),
        "--contexts",
        Files.writeString(folder.resolve("log.csv"), log).toString(),
        "--events-column",
        "failed",
        "--blank",
        "?",
        "--among",
        "primary",
        "--report",
        page.toString());
    String html = Files.readString(page);
    assertThat(html)
        .contains(
            "Warning: ", "Left out for an error: ", "With unknowns", "more events", "<figure>");
    assertThat(sheets(html, paper)).isEqualTo(1);
  }
}
