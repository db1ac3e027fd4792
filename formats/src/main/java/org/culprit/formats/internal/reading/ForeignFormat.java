package org.culprit.formats.internal.reading;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A kind of file that people bring and Culprit does not read. These are tried only after reading
 * has failed, so that none of them can stand in the way of a model that is readable.
 */
public record ForeignFormat(String title, String extensions, String signature) {
  private static final int HEAD = 1 << 16;
  private static final List<ForeignFormat> KNOWN =
      List.of(
          new ForeignFormat(
              "a fault tree in Storm's JSON",
              "",
              "(?s)\\A\\s*\\{(?=.*\"nodes\"\\s*:)(?=.*\"(toplevel|classes|group)\"\\s*:)"),
          new ForeignFormat(
              "a BioModelAnalyzer network",
              "",
              "(?s)\\A\\s*\\{\\s*\"Model\"\\s*:.*\"Variables\"\\s*:"),
          new ForeignFormat("a file of queries for the batch command", "jsonl ndjson", ""),
          new ForeignFormat("a table, as for ContextTable.builder()", "csv tsv", ""),
          new ForeignFormat("an FTAP fault tree", "ftp ftap", "^ENDTREE\\h*$"),
          new ForeignFormat("an OpenFTA fault tree", "fta", ""),
          new ForeignFormat("a SAPHIRE fault tree", "ftl", ""),
          new ForeignFormat("input for SAPHIRE's solver", "jsinp", "\"saphiresolveinput\"\\s*+:"),
          new ForeignFormat(
              "a PFTA or SFTA fault tree", "", "^(Gate|Event):\\h++\\S++\\h*+\\R-\\h"),
          new ForeignFormat(
              "a Deciduous attack tree", "", "^(attacks|mitigations):\\h*+\\R\\s*+-\\h"),
          new ForeignFormat("a YAML document", "yaml yml", ""),
          new ForeignFormat("an AltaRica model", "alt", ""),
          new ForeignFormat("a model in XFTA's S2ML+SBE text", "sbe", ""),
          new ForeignFormat("a file compressed with gzip", "", "\\A\\x1F\\x8B"),
          new ForeignFormat("a PDF document", "", "\\A%PDF-"),
          new ForeignFormat("a web page", "", "(?i)\\A\\s*+<(!DOCTYPE\\s++html|html[\\s>])"),
          new ForeignFormat("an OSATE fault tree", "faulttree", "<FaultTree:FaultTree\\b"),
          new ForeignFormat("an AADL model", "aadl", ""),
          new ForeignFormat(
              "a tree in ADTool's binary form, which ADTool can export as XML",
              "",
              "(?s)\\A\\xAC\\xED.*adtool"),
          new ForeignFormat("a BLIF circuit", "blif", "^\\.(model|names)\\h++[^=\\s]"),
          new ForeignFormat("a PLA circuit", "pla", "^\\.i\\h++\\d++\\h*$"),
          new ForeignFormat("an AIGER circuit", "aag aig", "\\Aa[ai]g( \\d++){5}"),
          new ForeignFormat("an EQN circuit", "eqn", "^INORDER\\h*+=[^;]*+;"),
          new ForeignFormat("a Verilog circuit", "v sv", "^\\h*+endmodule\\h*$"),
          new ForeignFormat("a DIMACS formula", "cnf wcnf dimacs", "^p\\h++w?cnf\\h++\\d"),
          new ForeignFormat("an SMT-LIB formula", "smt2", "^\\(set-logic\\h"),
          new ForeignFormat(
              "a BoolNet network", "bnet", "(?i)^targets\\h*+,\\h*+(factors|functions)"),
          new ForeignFormat("an SBML model", "sbml", "<sbml[\\s>]"),
          new ForeignFormat("a GINsim network", "ginml zginml", "<gxl[\\s>]"),
          new ForeignFormat(
              "a Bayesian network",
              "bif xmlbif xdsl",
              "<(BIF|smile)[\\s>]|^network\\h++\\S++\\s*+\\{"),
          new ForeignFormat(
              "a Graphviz drawing",
              "dot gv",
              "^\\h*+(strict\\h++)?digraph\\b[^=\\r\\n{]*+\\s*+\\{"),
          new ForeignFormat("a GraphML drawing", "graphml", "<graphml[\\s>]"),
          new ForeignFormat("a draw.io drawing", "drawio", "<(mxfile|mxGraphModel)[\\s>]"));

  /** What a text is, by how it starts. */
  public static Optional<ForeignFormat> ofContent(String text) {
    String head = text.substring(0, Math.min(HEAD, text.length()));
    return KNOWN.stream().filter(format -> format.isSignatureIn(head)).findFirst();
  }

  /** What a file is, by its extension. */
  public static Optional<ForeignFormat> ofExtension(Source source) {
    return KNOWN.stream().filter(format -> format.hasExtension(source)).findFirst();
  }

  /** What a file is that could not be decoded as text. Only its bytes count here. */
  public static Optional<ForeignFormat> ofBytes(Path file) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      return ofContent(new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1));
    } catch (IOException alreadyReported) {
      return Optional.empty();
    }
  }

  private boolean isSignatureIn(String head) {
    return !signature.isEmpty()
        && Pattern.compile(signature, Pattern.MULTILINE).matcher(head).find();
  }

  private boolean hasExtension(Source source) {
    return Splitter.on(' ').omitEmptyStrings().splitToList(extensions).contains(source.extension());
  }
}
