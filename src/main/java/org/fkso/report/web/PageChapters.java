package org.fkso.report.web;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.fkso.report.canvas.ReadingOrder;
import org.fkso.report.canvas.SvgCanvas;
import org.fkso.report.content.Chapter;
import org.fkso.report.content.ReportBlock;
import org.fkso.report.content.ReportBlock.Illustration;
import org.fkso.report.content.ReportBlock.LabelledText;
import org.fkso.report.content.ReportBlock.LabelledTexts;
import org.fkso.report.content.ReportBlock.Prose;
import org.fkso.report.content.ReportBlock.ReportTable;
import org.fkso.report.content.ReportBlock.TableColumn;
import org.fkso.report.content.ReportContent;

/** Writes the report's content into the page's data. Maps and charts go as SVG. */
final class PageChapters {
  /** In points: the width of a printed page's text, and what a map may take of its height. */
  private static final double WIDTH = 510;

  private static final double TALLEST = 440;

  private final PageJson json;

  PageChapters(PageJson json) {
    this.json = json;
  }

  void write(ReportContent content) throws IOException {
    json.text("subtitle", content.wording().subtitle());
    labelled("facts", content.wording().keyFigures());
    labelled("answer", content.wording().answer());
    json.number("mostPrinted", ReportTable.MOST_PRINTED);
    Optional<Illustration> map = content.planMap();
    if (map.isPresent()) {
      json.object("printedMap", () -> illustration(map.get(), "plan"));
    }
    json.objects("chapters", content.chapters(), this::chapter);
  }

  private void chapter(Chapter chapter) throws IOException {
    json.text("id", chapter.id());
    json.text("heading", chapter.heading());
    json.objects("blocks", chapter.blocks(), block -> block(block, chapter.id()));
  }

  private void block(ReportBlock block, String chapter) throws IOException {
    if (block instanceof Prose prose) {
      json.text("text", ReadingOrder.kept(prose.text()));
      json.flag("note", prose.note());
    } else if (block instanceof LabelledTexts list) {
      labelled("entries", list.entries());
    } else if (block instanceof Illustration illustration) {
      illustration(illustration, chapter);
    } else if (block instanceof ReportTable table) {
      json.text("cutNote", table.cutNote());
      json.numbers("sites", table.sites().size(), table.sites()::get);
      json.objects("columns", table.columns(), this::column);
    }
  }

  private void column(TableColumn column) throws IOException {
    json.text("title", column.title());
    json.texts("cells", column.cells());
    json.numbers("order", column.order().size(), column.order()::get);
  }

  private void labelled(String name, List<LabelledText> entries) throws IOException {
    json.objects(
        name,
        entries,
        entry -> {
          json.text("label", entry.label());
          json.text("text", ReadingOrder.kept(entry.text()));
        });
  }

  private void illustration(Illustration illustration, String name) throws IOException {
    double height = illustration.drawing().height(WIDTH - 2, TALLEST);
    var canvas = new SvgCanvas(WIDTH, height + 2, illustration.description(), name);
    illustration.drawing().draw(canvas, new Rectangle2D.Double(1, 1, WIDTH - 2, height));
    json.text("svg", canvas.markup());
  }
}
