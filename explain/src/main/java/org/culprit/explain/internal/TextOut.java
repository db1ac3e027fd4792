package org.culprit.explain.internal;

import com.google.common.base.Strings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.culprit.CausalModel;
import org.culprit.Witness;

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

  /** Writes a line. */
  public void line(String text) {
    try {
      out.write(Phrases.printable(Phrases.opening(text)) + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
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

  void mention(Set<String> variables) {
    if (!labelled) {
      mentioned.addAll(variables);
    }
  }

  void mention(Witness witness) {
    mention(witness.setting().variables());
    mention(witness.contingency().variables());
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
