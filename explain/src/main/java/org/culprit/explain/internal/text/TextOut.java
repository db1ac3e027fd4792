package org.culprit.explain.internal.text;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.culprit.CausalModel;
import org.culprit.Witness;
import org.culprit.explain.internal.answer.IncidentFacts;
import org.culprit.explain.internal.answer.Share;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Wording;

/** Lines and tables of text. It remembers the variables named, to give their labels at the end. */
public final class TextOut {
  private static final int WIDEST_COLUMN = 48;

  private final Writer out;
  private final boolean labelled;
  private final Set<String> mentioned = new LinkedHashSet<>();

  /** {@code labelled} puts the labels in the sentences, in place of a table at the end. */
  public TextOut(Writer out, boolean labelled) {
    this.out = out;
    this.labelled = labelled;
  }

  Wording words(CausalModel model) {
    return labelled ? Wording.withLabels(model).listingAll() : Wording.withNames(model);
  }

  void line(String text) {
    try {
      out.write(Phrases.printable(Phrases.opening(text)) + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a blank line and some lines, if there are any. */
  public void paragraph(List<String> lines) {
    if (!lines.isEmpty()) {
      line("");
      lines.forEach(this::line);
    }
  }

  /** Writes a title and some indented lines, if there are any. */
  void section(String title, List<String> lines) {
    if (!lines.isEmpty()) {
      line("\n" + title);
      lines.forEach(text -> line("  " + Phrases.opening(text)));
    }
  }

  void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void table(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], Math.min(WIDEST_COLUMN, row.get(i).length()));
      }
    }
    for (List<String> row : rows) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        text.append("  ").append(Strings.padEnd(row.get(i).replace('\n', ' '), widths[i], ' '));
      }
      line(text.toString().stripTrailing());
    }
  }

  /** A table with a row for each share: its figures, and last its name, which may be long. */
  void figures(List<Share> shares, Function<Share, String> name) {
    List<String> titles = Share.titles(shares);
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(titles.stream(), Stream.of("Event")).toList());
    for (Share share : shares) {
      rows.add(
          Stream.concat(titles.stream().map(share::cell), Stream.of(name.apply(share))).toList());
    }
    table(rows);
  }

  /** Counts the rows that a table leaves out, if there are any. */
  void more(int rows, String noun) {
    if (rows > 0) {
      line("  … and " + Phrases.count(rows, "more " + noun) + ", which the JSON lists.");
    }
  }

  void mention(Set<String> variables) {
    if (!labelled) {
      mentioned.addAll(variables);
    }
  }

  void mention(Witness witness) {
    mention(witness.setting().variables());
    mention(witness.contingency().variables());
  }

  /** Mentions the effect, and the unknowns that the notes name. */
  void mention(IncidentFacts incident) {
    mention(incident.effect().variables());
    mention(ImmutableSet.copyOf(Iterables.limit(incident.unknowns(), Wording.FEW + 1)));
    mention(incident.forced().variables());
  }

  void glossary(CausalModel model) {
    List<List<String>> rows = new ArrayList<>();
    for (String name : mentioned) {
      String meaning = Wording.meaning(model, name);
      if (!meaning.isEmpty()) {
        rows.add(List.of(Wording.name(name), meaning));
      }
    }
    if (!rows.isEmpty()) {
      line("\nwhere");
      table(rows);
    }
  }
}
