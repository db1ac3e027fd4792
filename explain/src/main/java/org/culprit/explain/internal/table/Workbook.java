package org.culprit.explain.internal.table;

import com.google.common.base.Ascii;
import com.google.common.xml.XmlEscapers;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Rows as an Office Open XML workbook (ECMA-376), the format of .xlsx files. A CSV file leaves a
 * spreadsheet to guess its encoding, its separator and the type of each cell, so that 0012 becomes
 * 12 and 1/2 a date. A workbook states all three.
 *
 * <p>A row is one line of XML that depends on no other, so rows can be made on many threads and
 * written here in order. They are compressed as they come, and a full sheet is followed by another.
 */
public final class Workbook extends Writer {
  /** The limits of Excel, and of Calc for the rows. */
  private static final int MOST_ROWS = 1 << 20;

  private static final int LONGEST_TEXT = 32_767;
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String MAIN = " xmlns='" + SCHEMAS + "spreadsheetml/2006/main'";
  private static final String RELATION = SCHEMAS + "officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-";

  // Excel reads _x0041_ as the letter A, unless its underscore is written in that way too.
  private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private final ZipOutputStream zip;
  private final Writer xml;
  private final List<String> titles;
  private final int mostRows;
  private int sheets;
  private int rows;
  private boolean closed;

  /** Starts a workbook. Closing it completes the file, and closes the stream. */
  public Workbook(OutputStream out, List<String> titles) throws IOException {
    this(out, titles, MOST_ROWS);
  }

  Workbook(OutputStream out, List<String> titles, int mostRows) throws IOException {
    this.titles = titles;
    this.mostRows = mostRows;
    zip = new ZipOutputStream(out);
    xml = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8));
    beginSheet();
  }

  /** A row of texts and numbers, with its line break. */
  public static String row(List<?> cells) {
    StringBuilder row = new StringBuilder("<row>");
    for (Object cell : cells) {
      if (cell instanceof BigDecimal number) {
        row.append("<c><v>").append(number.toPlainString()).append("</v></c>");
      } else if (cell.toString().isEmpty()) {
        row.append("<c/>");
      } else {
        String text = Ascii.truncate(cell.toString(), LONGEST_TEXT, "…");
        row.append("<c t='inlineStr'><is><t xml:space='preserve'>")
            .append(
                XmlEscapers.xmlContentEscaper().escape(ESCAPE.matcher(text).replaceAll("_x005F_")))
            .append("</t></is></c>");
      }
    }
    return row.append("</row>\n").toString();
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    int end = offset + length;
    for (int from = offset; from < end; ) {
      if (rows == mostRows) {
        endSheet();
        beginSheet();
      }
      int to = from;
      while (to < end && text[to] != '\n') {
        to++;
      }
      if (to < end) {
        to++;
        rows++;
      }
      xml.write(text, from, to - from);
      from = to;
    }
  }

  private void beginSheet() throws IOException {
    beginPart("xl/sheet" + ++sheets + ".xml");
    xml.write(
        "<worksheet"
            + MAIN
            + "><sheetViews><sheetView workbookViewId='0'>"
            + "<pane ySplit='1' topLeftCell='A2' state='frozen'/></sheetView></sheetViews>"
            + "<sheetFormatPr defaultColWidth='18' defaultRowHeight='15'/><sheetData>"
            + row(titles));
    rows = 1;
  }

  private void endSheet() throws IOException {
    xml.write("</sheetData></worksheet>");
  }

  private void beginPart(String name) throws IOException {
    xml.flush();
    zip.putNextEntry(new ZipEntry(name));
    xml.write("<?xml version='1.0' encoding='UTF-8' standalone='yes'?>");
  }

  /** Some XML for each sheet, with the sheet's number in place of #. */
  private String eachSheet(String template) {
    return IntStream.rangeClosed(1, sheets)
        .mapToObj(sheet -> template.replace("#", Integer.toString(sheet)))
        .collect(Collectors.joining());
  }

  private void relationships(String part, String entries) throws IOException {
    beginPart(part);
    xml.write(
        "<Relationships xmlns='"
            + SCHEMAS
            + "package/2006/relationships'>"
            + entries
            + "</Relationships>");
  }

  @Override
  public void flush() throws IOException {
    xml.flush();
  }

  @Override
  public void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    try (xml) {
      endSheet();
      beginPart("xl/workbook.xml");
      xml.write(
          "<workbook"
              + MAIN
              + " xmlns:r='"
              + RELATION
              + "'><bookViews><workbookView/></bookViews><sheets>"
              + eachSheet("<sheet name='Incidents #' sheetId='#' r:id='s#'/>")
              + "</sheets></workbook>");
      relationships(
          "xl/_rels/workbook.xml.rels",
          eachSheet(
              "<Relationship Id='s#' Type='" + RELATION + "/worksheet' Target='sheet#.xml'/>"));
      relationships(
          "_rels/.rels",
          "<Relationship Id='w' Type='" + RELATION + "/officeDocument' Target='xl/workbook.xml'/>");
      beginPart("[Content_Types].xml");
      xml.write(
          "<Types xmlns='"
              + SCHEMAS
              + "package/2006/content-types'>"
              + "<Default Extension='rels' ContentType='"
              + TYPE
              + "package.relationships+xml'/>"
              + "<Override PartName='/xl/workbook.xml' ContentType='"
              + TYPE
              + "officedocument.spreadsheetml.sheet.main+xml'/>"
              + eachSheet(
                  "<Override PartName='/xl/sheet#.xml' ContentType='"
                      + TYPE
                      + "officedocument.spreadsheetml.worksheet+xml'/>")
              + "</Types>");
    }
  }
}
