package org.culprit.explain.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class WorkbookTest {
  private static Map<String, Document> parts(int mostRows, String rows) throws Exception {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (Writer workbook = new Workbook(file, RowRenderer.TITLES, mostRows)) {
      // A caller's buffer may end anywhere in a row.
      for (String piece : Splitter.fixedLength(7).split(rows)) {
        workbook.write(piece);
      }
    }
    Map<String, Document> parts = new HashMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file.toByteArray()))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        parts.put(
            entry.getName(),
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(zip.readAllBytes())));
      }
    }
    return parts;
  }

  private static List<Element> elements(Document part, String name) {
    NodeList all = part.getElementsByTagName(name);
    return IntStream.range(0, all.getLength()).mapToObj(i -> (Element) all.item(i)).toList();
  }

  @Test
  void textStaysTextAndNumbersAreNumbers() throws Exception {
    String row =
        Workbook.row(List.of("0031", "=1<2&3", "Lüfter", "_x0041_", "", new BigDecimal("0.25")));
    assertThat(
            elements(parts(10, row).get("xl/sheet1.xml"), "c").stream()
                .skip(RowRenderer.TITLES.size()))
        .map(cell -> cell.getAttribute("t") + " " + cell.getTextContent())
        .containsExactly(
            "inlineStr 0031",
            "inlineStr =1<2&3",
            "inlineStr Lüfter",
            "inlineStr _x005F_x0041_",
            " ",
            " 0.25");
  }

  @Test
  void aFullSheetIsFollowedByAnotherWithTheSameTitles() throws Exception {
    Map<String, Document> parts = parts(3, Workbook.row(List.of("x")).repeat(4));
    assertThat(elements(parts.get("xl/workbook.xml"), "sheet")).hasSize(2);
    for (Element sheet : elements(parts.get("xl/_rels/workbook.xml.rels"), "Relationship")) {
      assertThat(elements(parts.get("xl/" + sheet.getAttribute("Target")), "row"))
          .map(Element::getTextContent)
          .containsExactly(String.join("", RowRenderer.TITLES), "x", "x");
    }
  }
}
