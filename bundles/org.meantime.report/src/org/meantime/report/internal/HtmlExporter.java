package org.meantime.report.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.TableText;
import org.meantime.analysis.internal.NamedService;
import org.meantime.plot.Figure;
import org.meantime.plot.internal.Viewport;
import org.meantime.report.Document;
import org.meantime.report.Exporter;
import org.osgi.service.component.annotations.Component;

/** Writes one self-contained page, with figures as inline SVG and no script. */
@Component(service = Exporter.class)
public final class HtmlExporter extends NamedService implements Exporter {
  public HtmlExporter() {
    super("html", "Web page", 20);
  }

  @Override
  public void write(Document document, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    out.write(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n");
    out.write(element("title", document.title()));
    try (InputStream style = HtmlExporter.class.getResourceAsStream("report.css")) {
      out.write("<style>\n" + new String(style.readAllBytes(), StandardCharsets.UTF_8)
          + "</style>\n</head>\n<body>\n");
    }
    out.write(document.marking().isEmpty() ? "" : element("header", document.marking()));
    out.write("<main>\n" + element("h1", document.title()));
    List<Document.Section> sections = document.sections();
    if (sections.size() > 1) {
      out.write("<nav><ul>\n");
      for (int i = 0; i < sections.size(); i++) {
        out.write(
            "<li>" + element("a href=\"#s" + i + "\"", Reports.heading(document, i)) + "</li>\n");
      }
      out.write("</ul></nav>\n");
    }
    for (int i = 0; i < sections.size(); i++) {
      out.write("<section id=\"s" + i + "\">\n" + element("h2", Reports.heading(document, i)));
      write(sections.get(i), out);
    }
    out.write(
        "</main>\n" + (document.marking().isEmpty() ? "" : element("footer", document.marking()))
            + "</body>\n</html>\n");
    out.flush();
  }

  private static void write(Document.Section section, Writer out) throws IOException {
    Result result = section.result();

    for (String sentence : result.read()) {
      out.write(element("p class=\"note\"", sentence));
    }
    for (String finding : result.findings()) {
      out.write(element("p class=\"finding\"", finding));
    }
    for (String warning : result.warnings()) {
      out.write(element("p class=\"warning\"", "Warning: " + warning));
    }
    out.write("<dl>\n");
    for (Document.Fact fact : section.facts()) {
      out.write(element("dt", fact.label()) + element("dd", fact.text()));
    }
    out.write((section.method().isEmpty()
            ? ""
            : element("dt", "Method") + element("dd", section.method()))
        + "</dl>\n");
    for (Figure figure : result.figures()) {
      out.write("<figure>" + SvgSurface.draw(figure, Viewport.whole(figure), Images.USUAL)
          + "</figure>\n");
    }
    for (Table table : Reports.tables(result)) {
      write(table, out);
    }
    out.write("</section>\n");
  }

  private static void write(Table table, Writer out) throws IOException {
    TableText shown = TableText.of(table);
    List<String> styles = IntStream.range(0, table.columns().size())
        .mapToObj(column -> shown.isNumeric(column) ? " class=\"n\"" : "")
        .toList();
    out.write("<div class=\"table\"><table>\n" + element("caption", table.title()) + "<thead><tr>");
    for (int column = 0; column < styles.size(); column++) {
      out.write(element("th" + styles.get(column), shown.headings().get(column)));
    }
    out.write("</tr></thead>\n<tbody>\n");
    for (int row = 0; row < table.rows().size(); row++) {
      out.write("<tr>");
      for (int column = 0; column < styles.size(); column++) {
        String filler = shown.filler(row, column);
        String room = filler.isEmpty() ? "" : " data-room=\"" + filler + "\"";
        out.write(
            element("td" + styles.get(column) + room, shown.text(row, column)).strip());
      }
      out.write("</tr>\n");
    }
    out.write("</tbody></table></div>\n"
        + (table.note().isEmpty() ? "" : element("p class=\"note\"", table.note())));
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + Markup.escape(text) + "</" + tag.split(" ")[0] + ">\n";
  }
}
