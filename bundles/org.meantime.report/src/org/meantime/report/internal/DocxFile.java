package org.meantime.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.meantime.analysis.internal.Version;
import org.meantime.report.Document;

/** The parts of a docx file around its text: styles, head, foot and pictures. */
final class DocxFile {
  private static final String FORMATS = "http://schemas.openxmlformats.org/";
  private static final String RELATIONS = FORMATS + "officeDocument/2006/relationships";
  private static final String NAMESPACES = " xmlns:w=\"" + FORMATS + "wordprocessingml/2006/main\""
      + " xmlns:r=\"" + RELATIONS + "\""
      + " xmlns:wp=\"" + FORMATS + "drawingml/2006/wordprocessingDrawing\""
      + " xmlns:a=\"" + FORMATS + "drawingml/2006/main\""
      + " xmlns:pic=\"" + FORMATS + "drawingml/2006/picture\"";

  /** Each is the name of a part, of its kind and of the relation to it. */
  private static final List<String> PARTS = List.of("styles", "settings", "header", "footer");

  private final ZipOutputStream zip;

  private DocxFile(OutputStream out) {
    zip = new ZipOutputStream(out);
  }

  static void write(Document document, OutputStream out) throws IOException {
    DocxBody body = new DocxBody();
    Outline.write(document, body);
    DocxFile file = new DocxFile(out);
    file.describe(document);
    file.word("document", "document", "<w:body>" + body.xml() + page() + "</w:body>");
    file.word("styles", "styles", Markup.resource("docx-styles.xml"));
    // Without this, Word opens the file in its mode for old documents.
    file.word(
        "settings",
        "settings",
        "<w:compat><w:compatSetting w:name=\"compatibilityMode\""
            + " w:uri=\"http://schemas.microsoft.com/office/word\" w:val=\"15\"/></w:compat>");
    file.margins(document);
    file.relate(body.pictures());
    file.zip.finish();
  }

  /** US Letter where that is the paper, and else A4. The text is as wide on both. */
  private static String page() {
    boolean letter = List.of("US", "CA").contains(Locale.getDefault().getCountry());
    long width = letter ? 12_240 : 11_906;
    long side = (width - DocxBody.twips(DocxBody.WIDTH)) / 2;
    return "<w:sectPr><w:headerReference w:type=\"default\" r:id=\"header\"/>"
        + "<w:footerReference w:type=\"default\" r:id=\"footer\"/>"
        + "<w:pgSz w:w=\"" + width + "\" w:h=\"" + (letter ? 15_840 : 16_838) + "\"/>"
        + "<w:pgMar w:top=\"1100\" w:right=\"" + side + "\" w:bottom=\"1200\" w:left=\"" + side
        + "\" w:header=\"560\" w:footer=\"500\" w:gutter=\"0\"/></w:sectPr>";
  }

  private void margins(Document document) throws IOException {
    String marking = DocxBody.paragraph("Header", "", DocxBody.run(document.marking()));
    String title = PdfPages.firstLine(document.title(), PdfPages.SMALL, DocxBody.WIDTH - 90);
    String number = DocxBody.run(title) + "<w:r><w:tab/></w:r>" + DocxBody.run("Page ")
        + DocxBody.field("PAGE", 1) + DocxBody.run(" of ") + DocxBody.field("NUMPAGES", 1);
    word("header", "hdr", marking);
    word(
        "footer",
        "ftr",
        DocxBody.paragraph("Footer", "", number) + (document.marking().isEmpty() ? "" : marking));
  }

  private void describe(Document document) throws IOException {
    StringBuilder types = new StringBuilder("<Types xmlns=\"" + FORMATS
        + "package/2006/content-types\"><Default Extension=\"png\" ContentType=\"image/png\"/>"
        + "<Default Extension=\"xml\" ContentType=\"application/xml\"/><Default Extension=\"rels\""
        + " ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>");
    String word = "officedocument.wordprocessingml.";
    types.append(type("/word/document.xml", word + "document.main"));
    PARTS.forEach(part -> types.append(type("/word/" + part + ".xml", word + part)));
    types.append(type("/docProps/core.xml", "package.core-properties"));
    xml("[Content_Types].xml", types + "</Types>");
    relations(
        "_rels/.rels",
        relation("document", RELATIONS + "/officeDocument", "word/document.xml")
            + relation(
                "core",
                FORMATS + "package/2006/relationships/metadata/core-properties",
                "docProps/core.xml"));
    xml(
        "docProps/core.xml",
        "<cp:coreProperties xmlns:cp=\"" + FORMATS + "package/2006/metadata/core-properties\""
            + " xmlns:dc=\"http://purl.org/dc/elements/1.1/\"><dc:title>"
            + Markup.escape(document.title()) + "</dc:title><dc:creator>Meantime " + Version.NUMBER
            + "</dc:creator></cp:coreProperties>");
  }

  private void relate(List<byte[]> pictures) throws IOException {
    StringBuilder all = new StringBuilder();
    PARTS.forEach(part -> all.append(relation(part, RELATIONS + "/" + part, part + ".xml")));
    for (int number = 1; number <= pictures.size(); number++) {
      String name = "media/figure" + number + ".png";
      all.append(relation("figure" + number, RELATIONS + "/image", name));
      put("word/" + name, pictures.get(number - 1));
    }
    relations("word/_rels/document.xml.rels", all.toString());
  }

  private static String type(String part, String kind) {
    return "<Override PartName=\"" + part + "\" ContentType=\"application/vnd.openxmlformats-"
        + kind + "+xml\"/>";
  }

  private static String relation(String id, String type, String target) {
    return "<Relationship Id=\"" + id + "\" Type=\"" + type + "\" Target=\"" + target + "\"/>";
  }

  private void relations(String name, String content) throws IOException {
    xml(
        name,
        "<Relationships xmlns=\"" + FORMATS + "package/2006/relationships\">" + content
            + "</Relationships>");
  }

  private void word(String part, String root, String content) throws IOException {
    xml("word/" + part + ".xml", "<w:" + root + NAMESPACES + ">" + content + "</w:" + root + ">");
  }

  private void xml(String name, String content) throws IOException {
    put(
        name,
        ("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n" + content)
            .getBytes(StandardCharsets.UTF_8));
  }

  private void put(String name, byte[] bytes) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(bytes);
    zip.closeEntry();
  }
}
