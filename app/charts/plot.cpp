#include "app/charts/plot.h"

#include "app/drawing/paint/view.h"

#include <QChart>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLegend>
#include <QLineSeries>
#include <QValueAxis>

namespace gyradius {

struct Plot::Chart {
    QGraphicsScene scene;
    QChart* chart = new QChart;
    QValueAxis* x = new QValueAxis;
    QValueAxis* y = new QValueAxis;
    std::vector<QLineSeries*> series;
    PlotContent content;
    PlotStyle style;
    QRectF area;
    Box range{{0, 0}, {1, 1}};

    Chart() {
        scene.setItemIndexMethod(QGraphicsScene::NoIndex);
        scene.addItem(chart);
        chart->legend()->hide();
        chart->setBackgroundVisible(false);
        chart->layout()->setContentsMargins(0, 0, 0, 0);
        // The axes only scale. Their rich-text labels would be laid out afresh on every move of a drag.
        x->hide();
        y->hide();
        x->setRange(0, 1);
        y->setRange(0, 1);
        chart->addAxis(x, Qt::AlignBottom);
        chart->addAxis(y, Qt::AlignLeft);
    }

    QPointF map(Point p) const {
        return {area.left() + (p.x - range.low.x) / range.width() * area.width(),
                area.bottom() - (p.y - range.low.y) / range.height() * area.height()};
    }

    void fit(const QRectF& rect) {
        const double em = style.textSize;
        area = rect.adjusted(3.1 * em, 1.9 * em, -0.7 * em, -1.6 * em);
        range = content.range;
        if (!content.equalScales) return;
        const double scale =
            View::fitting(range, area.adjusted(1.3 * em, 0, -1.3 * em, 0), (style.theme->isProjected ? 0.7 : 1.6) * em)
                .scale;
        const Point half = Point{area.width(), area.height()} / (2 * scale);
        range = {range.centre() - half, range.centre() + half};
    }

    void paintGrid(Pen& pen) const {
        const double em = pen.em();
        const Theme& theme = pen.theme();
        const double xStep = content.xStep > 0 ? content.xStep : roundStep(range.width() * 3.6 * em / area.width());
        const double yStep = content.equalScales ? xStep : roundStep(range.height() * 2 * em / area.height());
        for (const Axis axis : {Axis::X, Axis::Y}) {
            const double step = axis == Axis::X ? xStep : yStep;
            const double first = std::ceil(along(range.low, axis) / step);
            for (int i = 0; i < 60 && (first + i) * step <= along(range.high, axis); ++i) {
                const double value = (first + i) * step;
                const QPointF at = map({value, value});
                const QPen stroke = pen.stroke(value == 0 ? theme.faint : theme.majorGrid, 0.8);
                const MathBox label =
                    MathBox::plain(formatLength(axis == Axis::Y && content.yDown ? 0 - value : value), 0.88 * em);
                if (axis == Axis::X) {
                    pen.line({at.x(), area.top()}, {at.x(), area.bottom()}, stroke);
                    if (at.x() + label.width / 2 < area.right() + 0.7 * em)
                        label.paintCentred(pen.painter(), {at.x(), area.bottom() + 0.8 * em}, theme.faint);
                } else {
                    pen.line({area.left(), at.y()}, {area.right(), at.y()}, stroke);
                    const double middle = std::max(at.y(), area.top() + 0.35 * em);  // Clear of the axis title.
                    label.paintCentred(pen.painter(), {area.left() - 0.35 * em - label.width / 2, middle}, theme.faint);
                }
            }
        }
        pen.painter().setPen(pen.stroke(theme.rule, 0.8));
        pen.painter().drawRect(area);
    }

    void paintTitles(Pen& pen) const {
        const double baseline = area.top() - 0.65 * pen.em();
        const MathBox up = pen.math(content.yTitle).append(pen.text(content.yDown ? " ↓" : " ↑"));
        const MathBox right = pen.math(content.xTitle).append(pen.text(" →"));
        up.paint(pen.painter(), {area.left() - 2.2 * pen.em(), baseline}, pen.theme().faint);
        right.paint(pen.painter(), {area.right() - right.width, baseline}, pen.theme().faint);
        const MathBox caption = MathBox::plain(content.caption, 0.92 * pen.em());
        const double middle = (area.left() - 2.2 * pen.em() + up.width + area.right() - right.width) / 2;
        caption.paint(pen.painter(), {middle - caption.width / 2, baseline}, pen.theme().faint);
    }

    void updateSeries(const Pen& pen) {
        while (series.size() < content.series.size()) {
            chart->addSeries(series.emplace_back(new QLineSeries));
            series.back()->attachAxis(x);
            series.back()->attachAxis(y);
        }
        for (std::size_t i = 0; i < series.size(); ++i) {
            // As shares of the range: Qt Charts takes a range under 1e-12 for an empty one.
            QList<QPointF> points;
            if (i < content.series.size()) {
                for (const Point p : content.series[i].points)
                    points.emplace_back((p.x - range.low.x) / range.width(), (p.y - range.low.y) / range.height());
                series[i]->setPen(
                    pen.stroke(content.series[i].colour, content.series[i].weight, content.series[i].line));
            }
            series[i]->replace(points);
        }
    }
};

Plot::Plot() : chart_(std::make_unique<Chart>()) {}

Plot::~Plot() = default;

void Plot::setContent(PlotContent content, const PlotStyle& style) {
    chart_->content = std::move(content);
    chart_->style = style;
}

void Plot::paint(QPainter& painter, const QRectF& rect) {
    Chart& c = *chart_;
    if (!(c.content.range.width() > 0 && c.content.range.height() > 0) || rect.width() < 8 * c.style.textSize ||
        rect.height() < 6 * c.style.textSize)
        return;
    c.fit(rect);
    Pen pen(painter, *c.style.theme, c.style.textSize, c.style.display);
    pen.confine(c.area);
    c.paintGrid(pen);
    c.paintTitles(pen);
    const QRectF own({}, c.area.size());
    if (c.chart->plotArea() != own) {
        c.chart->resize(own.size());
        c.chart->setPlotArea(own);
        c.chart->layout()->activate();
    }
    c.updateSeries(pen);
    c.scene.render(&painter, c.area, own, Qt::IgnoreAspectRatio);
    if (c.content.annotate) c.content.annotate(pen, [&](Point p) { return c.map(p); });
    pen.finish();
}

QPointF Plot::toDevice(Point value) const {
    return chart_->map(value);
}

Point Plot::toValue(QPointF position) const {
    const Chart& c = *chart_;
    return c.range.low + Point{(position.x() - c.area.left()) / c.area.width() * c.range.width(),
                               (c.area.bottom() - position.y()) / c.area.height() * c.range.height()};
}

MathBox valued(const Pen& pen, const QString& symbol, double value, const PlotStyle& style, const QString& suffix) {
    return pen.math(symbol).append(pen.text(" = " + formatNumber(value, style.display.figures) + suffix));
}

Box withHeadroom(Box range) {
    const double margin = std::max(0.15 * range.height(), 1e-3 * std::max(std::abs(range.high.y), 1.0));
    return {{range.low.x, range.low.y - margin}, {range.high.x, range.high.y + margin}};
}

int axisExponent(double size) {
    return size > 0 ? 3 * static_cast<int>(std::floor(std::log10(size) / 3)) : 0;
}

QString scaledUnit(int exponent, const QString& unit) {
    return exponent == 0 ? unit : "10" + superscript(exponent) + " " + unit;
}

}  // namespace gyradius
