#include "app/topics/loads/load_marks.h"

#include "app/text/result_table.h"
#include "core/results/given_amount.h"
#include "core/results/rows.h"
#include "core/results/topic.h"

#include <QPaintEngine>

namespace gyradius {

QString stressText(double value, const Scene& scene, int mostFigures) {
    // All the stresses of a figure share the unit of the largest.
    double largest = std::abs(value);
    for (const Row& row : rowsOf(scene.results))
        largest = std::max(largest, row.units() == units::stress ? std::abs(row.value) : 0);
    const units::NamedUnit unit = scene.results.course.forResult(units::stress, largest);
    return formatAmount({scene.results.course.valueIn(unit, value, units::stress), unit},
                        std::min(scene.display.figures, mostFigures));
}

// On a screen, Qt takes milliseconds to smooth a long, shallow outline. So the stroke hides the rough edge of the fill,
// and is drawn as separate lines, which have a quicker way.
void paintDiagramCurve(Pen& pen, const QPolygonF& curve, const QPen& stroke, const QBrush& fill) {
    QPainter& painter = pen.painter();
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setPen(Qt::NoPen);
    painter.setBrush(fill);
    if (fill.style() != Qt::NoBrush) painter.drawPolygon(curve);
    painter.restore();
    painter.setPen(stroke);
    if (painter.paintEngine()->type() != QPaintEngine::Raster) return painter.drawPolyline(curve);
    for (qsizetype i = 1; i < curve.size(); ++i) {
        if (curve[i - 1] != curve[i]) painter.drawLine(curve[i - 1], curve[i]);
    }
}

void paintColourScale(Pen& pen, const View& view, const QGradientStops& stops, const MathBox& low,
                      const MathBox& high) {
    const double em = pen.em();
    const QRectF drawn = pen.extent();
    QRectF bar(drawn.center().x() - 6 * em, drawn.bottom() + em, 12 * em, 0.7 * em);
    bar.moveBottom(std::min(bar.bottom(), view.rect.bottom() - 0.8 * em));
    while (!pen.isFree(bar) && bar.top() > view.rect.bottom() - 5 * em) bar.translate(0, -0.8 * em);
    QLinearGradient gradient(bar.topLeft(), bar.topRight());
    gradient.setStops(stops);
    pen.painter().fillRect(bar, gradient);
    pen.painter().setPen(pen.stroke(pen.theme().faint, 0.7));
    pen.painter().drawRect(bar);
    pen.reserve(bar);
    pen.label(low, {bar.left(), bar.center().y()}, {-1, 0}, pen.theme().faint);
    pen.label(high, {bar.right(), bar.center().y()}, {1, 0}, pen.theme().faint);
}

LoadRow::LoadRow(Pen& pen, const View& view, const Scene& scene) : pen_(pen), scene_(scene) {
    const Box& box = areaOf(scene.results).bounds;
    const QRectF drawn = pen.extent() | QRectF(view(box.low), view(box.high)).normalized();
    middle_ = drawn.center().x();
    next_ = {
        std::max(drawn.left(), view.rect.left() + 3 * pen.em()),
        std::max(drawn.top() - 1.9 * pen.em(), view.rect.top() + (pen.theme().isProjected ? 0.6 : 3.4) * pen.em())};
}

QPointF LoadRow::add(const char* symbol, double value, bool isMoment, double width, const QString& sense) {
    const double em = pen_.em();
    const units::Amount amount =
        givenAmount(scene_.document, scene_.results, value, isMoment ? units::moment : units::force);
    // Its arrow points the way that it acts, so a minus would reverse it again.
    const QString name = value < 0 && *symbol != 0 ? QString(R"(\left|%1\right|)").arg(symbol) : QString(symbol);
    const MathBox label = pen_.math(name).append(pen_.text(
        (*symbol == 0 ? "" : " = ") + withUnit(formatLength(std::abs(amount.value)), unitText(amount.unit.name)) +
        (sense.isEmpty() ? "" : " (" + sense + ")")));
    const QSizeF size((width + 0.5) * em + label.width, 1.2 * em);
    // In a lecture's large type, the loads stand one above another.
    const bool stacked = pen_.theme().isProjected;
    if (stacked) next_.rx() = middle_ - size.width() / 2;
    for (int tries = 0; !stacked && tries < 40 && !pen_.isFree({next_ - QPointF(0, 0.6 * em), size}); ++tries)
        next_.rx() += em;
    const QPointF middle = next_ + QPointF(width * em / 2, 0);
    pen_.write(label, next_ + QPointF(size.width() - label.width / 2, 0), pen_.theme().topic);
    pen_.reserve({next_ - QPointF(0, 0.6 * em), size});
    next_ += stacked ? QPointF(0, -2.1 * em) : QPointF(size.width() + 1.5 * em, 0);
    return middle;
}

}  // namespace gyradius
