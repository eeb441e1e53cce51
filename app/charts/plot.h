#pragma once

#include "app/drawing/paint/pen.h"
#include "core/geometry/point.h"

#include <memory>

namespace gyradius {

/// What a chart shows. Qt Charts stays behind this, in plot.cpp.
struct PlotContent {
    struct Series {
        std::vector<Point> points;
        QColor colour;
        double weight = 1.6;
        Pen::Line line = Pen::Line::Solid;
    };
    using Map = std::function<QPointF(Point)>;

    Box range{};               ///< At least this is shown.
    bool equalScales = false;  ///< A circle stays round.
    bool yDown = false;        ///< Only the numbers on the upright axis change sign.
    double xStep = 0;          ///< Automatic if zero.
    QString xTitle{};          ///< Mathematics.
    QString yTitle{};
    QString caption{};  ///< Plain text, such as the unit.
    std::vector<Series> series{};
    std::function<void(Pen&, const Map&)> annotate{};
};

struct PlotStyle {
    const Theme* theme = &Theme::light();
    double textSize = 12;
    Display display{};
};

class Plot {
public:
    Plot();
    ~Plot();
    Plot(const Plot&) = delete;
    Plot& operator=(const Plot&) = delete;

    void setContent(PlotContent content, const PlotStyle& style);
    /// As vector graphics, on any painter.
    void paint(QPainter& painter, const QRectF& rect);
    /// Both refer to the last painting.
    QPointF toDevice(Point value) const;
    Point toValue(QPointF position) const;

private:
    struct Chart;
    std::unique_ptr<Chart> chart_;
};

/// "symbol = value".
MathBox valued(const Pen& pen, const QString& symbol, double value, const PlotStyle& style, const QString& suffix = {});
/// A range with room above and below it.
Box withHeadroom(Box range);
/// The power of a thousand by which to divide values of this size for an axis.
int axisExponent(double size);
/// "10⁶ mm⁴".
QString scaledUnit(int exponent, const QString& unit);

}  // namespace gyradius
