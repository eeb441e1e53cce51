#include "app/dialogs/help/help.h"
#include "app/panels/flow_view.h"
#include "app/text/names.h"
#include "core/sketch/dimensions/dimension_layout.h"
#include "core/working/typesetting/math_text.h"

#include <QDialog>
#include <QVBoxLayout>

namespace gyradius {
namespace {

constexpr double em = 14;
constexpr double pictureWidth = 250;

/// The shape at its sample size, with its keys as its dimensions.
void paintSketch(QPainter& painter, const QRectF& rect, const Shape& shape, const Display& display) {
    Part part{1, &shape};
    for (const Key& key : shape.keys) part.keys.emplace(key.name, Value::parse(key.sample));
    const Document document{.parts = {part}};
    const Results results = evaluate(document);
    const View view = View::fitting(sceneBounds(document, results), rect, 3 * em);
    Pen pen(painter, currentTheme(), 11, display);
    const Scene scene{document, results, display, {.principalAxes = false}};
    paintMaterial(pen, view, scene);
    for (const Dimension& size : shownSizes(document, results.layout, 1, 0.95 * pen.em() / view.scale)) {
        if (const std::optional<Measurement> m = measure(document, results.layout, size))
            paintDimension(pen, view, *m, pen.math(size.key == "angle" ? "2\\alpha " : "\\name{" + qs(size.key) + "}"),
                           pen.theme().dimension);
    }
    paintMarks(pen, view, scene);
    pen.finish();
}

Flow sheetFlow(double width, const Display& display) {
    Flow flow(width, em, currentTheme(), display, Unit::Millimetre);
    flow.space(0.6);
    flow.paragraph(Tr::tr("A barred moment is about the centroid C, and a plain one about the axes drawn."),
                   currentTheme().faint);
    for (const Shape& shape : catalogue()) {
        const Handbook& book = shape.handbook;
        if (book.area.empty()) continue;
        const auto formula = [](std::string_view text) { return math::typeset(Formula(std::string(text))); };
        const auto moment = [&](int bit, const char* index, const std::string& text) {
            return ((book.reference & bit) != 0 ? "I_" : "\\bar{I}_") + std::string(index) + "=" + formula(text);
        };
        const std::string product(book.ixy);
        const std::string negated = product == "0"             ? product
                                    : product.starts_with('-') ? product.substr(1)
                                                               : "-" + product;
        Flow formulas(width - pictureWidth, em, currentTheme(), display, Unit::Millimetre);
        formulas.equations({"A=" + formula(book.area), "\\bar{x}=" + formula(book.x), "\\bar{y}=" + formula(book.y)});
        formulas.equations({moment(1, "x", std::string(book.ix)), moment(2, "y", std::string(book.iy)),
                            moment(4, "{xy}", display.productSign > 0 ? product : negated)});
        const double height = std::max(formulas.height(), 12.5 * em);
        flow.heading(shapeName(shape.id));
        flow.add({height, [&shape, formulas, height, display](QPainter& painter) {
                      paintSketch(painter, {0, 0, pictureWidth - em, height}, shape, display);
                      painter.translate(pictureWidth, (height - formulas.height()) / 2);
                      for (const Flow::Item& item : formulas.items()) {
                          item.paint(painter);
                          painter.translate(0, item.height);
                      }
                  }});
    }
    return flow;
}

}  // namespace

void showReferenceSheet(QWidget* parent, const Display& display) {
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Shapes and Formulas"));
    auto* view = new FlowView([display](double width) { return sheetFlow(width, display); });
    view->setAccessibleName(dialog->windowTitle());
    auto* layout = new QVBoxLayout(dialog);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(view);
    dialog->setMinimumWidth(560);
    dialog->resize(QSize(820, 900).boundedTo(parent->size() - QSize(40, 40)));
    dialog->show();
}

}  // namespace gyradius
