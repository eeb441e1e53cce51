#pragma once

#include "app/drawing/math/math_box.h"
#include "app/drawing/style/theme.h"

#include <QPainter>

namespace gyradius {

/// Draws the marks of a technical figure in device coordinates, and keeps its labels apart.
class Pen {
public:
    enum class Line { Solid, Dashed, Chain, Dotted };

    /// `textSize` is in pixels. Lines and arrowheads grow with it.
    Pen(QPainter& painter, const Theme& theme, double textSize, const Display& display);

    QPainter& painter() const { return painter_; }
    const Theme& theme() const { return theme_; }
    const Display& display() const { return style_.display; }
    double em() const { return style_.size; }
    /// All that has been drawn.
    QRectF extent() const { return extent_; }

    QPen stroke(const QColor& colour, double weight = 1, Line line = Line::Solid) const;
    void line(QPointF from, QPointF to, const QPen& pen);
    void arrowhead(QPointF tip, QPointF heading, const QColor& colour);
    void arrow(QPointF from, QPointF to, const QColor& colour, double weight = 1);
    void dot(QPointF at, const QColor& colour, bool filled = true, double radius = 0.27);
    /// The quartered circle that marks a centroid.
    void target(QPointF at, const QColor& colour);
    /// Counter-clockwise as seen, in degrees.
    void arc(QPointF centre, double radius, double from, double sweep, const QPen& pen);

    MathBox text(const QString& plain) const { return MathBox::plain(plain, em()); }
    MathBox math(const QString& markup) const;

    /// Labels stay within this, if it is set.
    void confine(const QRectF& room) { room_ = room; }
    const QRectF& room() const { return room_; }
    /// The colour of what lies under a label, if that is not the paper.
    void setGround(std::function<QColor(QPointF)> ground) { ground_ = std::move(ground); }
    void reserve(const QRectF& rect);
    bool isFree(const QRectF& rect) const;
    /// A line that labels should stand off where they can.
    void avoid(QPointF from, QPointF to);
    /// Free, and off those lines.
    bool isClear(const QRectF& rect) const;
    QRectF rectOf(const MathBox& box, QPointF centre, double degrees = 0) const;
    /// Reserves the label's place. It is drawn by finish(), above every line.
    QRectF write(const MathBox& box, QPointF centre, const QColor& colour, double degrees = 0);
    /// Writes a label at the first free place beside a point, trying `heading` first. Returns whether there was one.
    bool label(const MathBox& box, QPointF point, QPointF heading, const QColor& colour, bool mayCoverLines = true);
    void finish();

private:
    struct Label {
        MathBox box;
        QPointF centre;
        QColor colour;
        double degrees;
    };

    QPainter& painter_;
    const Theme& theme_;
    MathStyle style_;
    std::function<QColor(QPointF)> ground_;
    QRectF room_;
    QRectF extent_;
    std::vector<QRectF> taken_;
    std::vector<QLineF> avoided_;
    std::vector<Label> labels_;
};

inline QPointF unitOf(QPointF p) {
    const double length = std::hypot(p.x(), p.y());
    return length > 0 ? p / length : QPointF(1, 0);
}

inline double lengthOf(QPointF p) {
    return std::hypot(p.x(), p.y());
}

}  // namespace gyradius
