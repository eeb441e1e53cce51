#pragma once

#include "app/text/display.h"

#include <QPainterPath>

class QPainter;

namespace gyradius {

struct MathStyle {
    double size = 15;  ///< Pixels.
    Display display{};
    Unit unit = Unit::Millimetre;
};

/// Typeset mathematics or plain text. Its origin is the left end of its baseline, and y runs down.
struct MathBox {
    enum class Face { Roman, Italic, Text, Bold };
    struct Run {
        QString text;
        Face face;
        int size;
        QPointF at;
    };
    struct Stroke {
        QPainterPath path;
        double width;
    };

    double width = 0;
    double ascent = 0;
    double descent = 0;
    std::vector<Run> runs{};
    std::vector<Stroke> strokes{};

    static MathBox plain(const QString& text, double size, Face face = Face::Text);

    double height() const { return ascent + descent; }
    /// Takes in another box with its origin at `at`.
    void place(const MathBox& other, QPointF at);
    MathBox& append(const MathBox& other, double gap = 0);
    void paint(QPainter& painter, QPointF origin, const QColor& colour) const;
    void paintCentred(QPainter& painter, QPointF centre, const QColor& colour) const;
};

/// Sets the markup of core/working/typesetting/math_tree.h. Lines longer than `width` are broken before a sign.
MathBox typeset(const QString& markup, const MathStyle& style, double width = 1e9);

}  // namespace gyradius
