package org.meantime.report.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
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
    out.write("<style>\n" + Markup.resource("report.css") + "</style>\n</head>\n<body>\n");
    out.write(document.marking().isEmpty() ? "" : element("header", document.marking()));
    out.write("<main>\n<section>\n");
    Outline.write(document, new Body(out));
    out.write("</section>\n</main>\n");
    out.write(document.marking().isEmpty() ? "" : element("footer", document.marking()));
    out.write("</body>\n</html>\n");
    out.flush();
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + Markup.escape(text) + "</" + tag.split(" ")[0] + ">\n";
  }

  private record Body(Writer out) implements Pages {
    @Override
    public void paragraph(Voice voice, String text) throws IOException {
      String tag = switch (voice) {
        case TITLE -> "h1";
        case SUBHEADING -> "h3";
        case ANSWER -> "p class=\"answer\"";
        case CAUTION -> "p class=\"warning\"";
        case PLAIN -> "p";
        case ASIDE -> "p class=\"note\"";
      };
      out.write(element(tag, text));
    }

    @Override
    public void heading(int section, String text, boolean newPage) throws IOException {
      out.write("</section>\n<section id=\"s" + section + (newPage ? "\" class=\"page" : "")
          + "\">\n" + element("h2", text));
    }

    @Override
    public void entry(int section, String text) throws IOException {
      out.write("<p class=\"entry\">" + element("a href=\"#s" + section + "\"", text) + "</p>\n");
    }

    @Override
    public void figure(Figure figure, boolean leads) throws IOException {
      out.write("<figure>" + SvgSurface.draw(figure, Viewport.whole(figure), Images.USUAL)
          + "</figure>\n");
    }

    @Override
    public void facts(List<Document.Fact> facts) throws IOException {
      out.write("<dl>\n");
      for (Document.Fact fact : facts) {
        out.write(element("dt", fact.label()) + element("dd", fact.text()));
      }
      out.write("</dl>\n");
    }

    @Override
    public void table(Table table) throws IOException {
      TableText shown = TableText.of(table);
      List<String> styles = IntStream.range(0, table.columns().size())
          .mapToObj(column -> shown.isNumeric(column) ? " class=\"n\"" : "")
          .toList();
      out.write(
          "<div class=\"table\"><table>\n" + element("caption", table.title()) + "<thead><tr>");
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
      out.write("</tbody></table></div>\n");
      if (!table.note().isEmpty()) {
        paragraph(Voice.ASIDE, table.note());
      }
    }
  }
}
