#include "app/drawing/flow/derivation_figures.h"

#include "app/drawing/paint/marks.h"

namespace gyradius {
namespace {

class Sketcher {
public:
    Sketcher(Pen& pen, const QRectF& rect)
        : pen_(pen), theme_(pen.theme()), view_(View::fitting({{-1.2, -1.2}, {12, 8.4}}, rect, pen.em())) {}

    void paint(Sketch sketch) {
        if (sketch == Sketch::MohrCircle) return circle();
        if (sketch == Sketch::Bending) return beam();
        area();
        axis({}, 0, 11, "x", theme_.faint);
        axis({}, 90, 7.8, "y", theme_.faint);
        switch (sketch) {
        case Sketch::Moments:
            size({0, element.y}, element, "x", theme_.topic);
            size({0, centroid.y}, centroid, "\\bar{x}", theme_.centroid);
            break;
        case Sketch::Product:
            axis({centroid.x, 1}, 90, 6.6, "v", theme_.centroid);
            size({0, centroid.y}, centroid, "d_x", theme_.centroid);
            size({centroid.x, element.y}, element, "u", theme_.topic);
            [[fallthrough]];
        case Sketch::ParallelAxes:
            axis({sketch == Sketch::Product ? centroid.x : 2, centroid.y}, 0, sketch == Sketch::Product ? 4.6 : 8.6,
                 "u", theme_.centroid);
            size({centroid.x, 0}, centroid, sketch == Sketch::Product ? "d_y" : "d", theme_.centroid);
            size({element.x, centroid.y}, element, "v", theme_.topic);
            break;
        case Sketch::Polar:
            size({0, element.y}, element, "x", theme_.topic);
            size({element.x, 0}, element, "y", theme_.topic);
            size({}, element, "r", theme_.datum);
            break;
        case Sketch::TurnedAxes: turned(); break;
        default: revolved();
        }
        if (sketch != Sketch::Polar && sketch != Sketch::TurnedAxes)
            paintCentre(pen_, view_, centroid, "C", theme_.centroid);
    }

private:
    static constexpr Point centroid{6, 3.6};
    static constexpr Point element{7.9, 5.5};

    void area() {
        QPainterPath path;
        for (int degrees = 0; degrees < 360; degrees += 5) {
            const Point way = direction(degrees);
            const QPointF at = view_(centroid + Point{3.5 * way.x + 0.5 * way.y, 2.7 * way.y} *
                                                    (1 + 0.06 * direction(3 * degrees - 60).x));
            degrees == 0 ? path.moveTo(at) : path.lineTo(at);
        }
        path.closeSubpath();
        pen_.painter().fillPath(path, theme_.material);
        pen_.painter().strokePath(path, pen_.stroke(theme_.ink, 1.4));
        pen_.painter().fillRect(QRectF(view_(element + Point{-0.2, 0.2}), view_(element + Point{0.2, -0.2})),
                                theme_.topic);
        pen_.label(pen_.math("\\mathrm{d}A"), view_(element), {1, -1}, theme_.topic);
    }

    void axis(Point from, double degrees, double length, const QString& name, const QColor& colour) {
        const QPointF tip = view_(from + direction(degrees) * length);
        pen_.arrow(view_(from), tip, colour);
        pen_.label(pen_.math(name), tip, flipped(direction(degrees)), colour);
    }

    void size(Point from, Point to, const QString& name, const QColor& colour) {
        pen_.arrow(view_(from), view_(to), colour, 0.9);
        pen_.label(pen_.math(name), view_(from * 0.6 + to * 0.4), flipped(leftOf(to - from)), colour);
    }

    void turned() {
        constexpr double angle = 14;
        axis({}, angle, 11, "x'", theme_.datum);
        axis({}, angle + 90, 7.6, "y'", theme_.datum);
        pen_.arc(view_({}), 2.2 * view_.scale, 0, angle, pen_.stroke(theme_.datum));
        pen_.label(pen_.math("\\theta "), view_(direction(angle / 2) * 2.2), {1, -0.1}, theme_.datum);
        size(direction(angle) * dot(element, direction(angle)), element, "y'", theme_.datum);
        size({element.x, 0}, element, "y", theme_.topic);
    }

    void revolved() {
        size({0, element.y}, element, "r", theme_.topic);
        size({0, centroid.y}, centroid, "\\bar{r}", theme_.centroid);
        pen_.painter().setPen(pen_.stroke(theme_.topic, 1.1));
        pen_.painter().drawArc(QRectF(view_({-1, 7}), view_({1, 6.4})), 120 * 16, 300 * 16);
        pen_.label(pen_.math("\\varphi "), view_({1, 6.9}), {1, -0.3}, theme_.topic);
    }

    void circle() {
        constexpr Point centre{6, 3.6};
        axis({0, centre.y}, 0, 11, "I", theme_.faint);
        axis({}, 90, 7.8, "I_{xy}", theme_.faint);
        pen_.arc(view_(centre), 3.4 * view_.scale, 0, 360, pen_.stroke(theme_.principal, 1.6));
        const Point spoke = direction(40) * 3.4;
        pen_.line(view_(centre - spoke), view_(centre + spoke), pen_.stroke(theme_.ink));
        for (const auto& [at, name] : {std::pair(spoke, "\\mathrm{X}"),
                                       {-spoke, "\\mathrm{Y}"},
                                       {{3.4, 0}, "I_1"},
                                       {{-3.4, 0}, "I_2"},
                                       {{}, "I_m"}}) {
            pen_.dot(view_(centre + at), theme_.ink);
            pen_.label(pen_.math(name), view_(centre + at), flipped(at + Point{0.01, at.y == 0 ? -3.0 : 0.0}),
                       theme_.ink);
        }
        pen_.label(pen_.math("R"), view_(centre + spoke / 2), {-1, -1}, theme_.ink);
    }

    void beam() {
        constexpr Point centre{5.4, 15.6};
        const auto fibre = [&](double radius, const QPen& stroke) {
            pen_.arc(view_(centre), radius * view_.scale, -74, -32, stroke);
        };
        for (const double radius : {10.6, 15.4}) fibre(radius, pen_.stroke(theme_.ink, 1.4));
        fibre(13, pen_.stroke(theme_.centroid, 1, Pen::Line::Chain));
        fibre(11.5, pen_.stroke(theme_.topic, 2.5));
        for (const double side : {-74, -106}) {
            pen_.line(view_(centre + direction(side) * 10.6), view_(centre + direction(side) * 15.4),
                      pen_.stroke(theme_.ink, 1.4));
            pen_.line(view_(centre + direction(side) * 8.4), view_(centre + direction(side) * 10.6),
                      pen_.stroke(theme_.faint, 0.8, Pen::Line::Dashed));
            const Point end = centre + direction(side) * 13;
            const double way = side > -90 ? 1 : -1;
            pen_.arc(view_(end), 1.3 * view_.scale, side + way * 30, way * 120, pen_.stroke(theme_.topic, 1.4));
            pen_.arrowhead(view_(end + direction(side + way * 160) * 1.3), flipped(direction(side + way * 235)),
                           theme_.topic);
            pen_.label(pen_.math("M"), view_(end + direction(side + way * 90) * 1.3), {way, 0}, theme_.topic);
        }
        size(centre - Point{0, 13}, centre - Point{0, 11.5}, "y", theme_.topic);
        size(centre + direction(-83) * 8.4, centre + direction(-83) * 13, "\\rho ", theme_.centroid);
    }

    Pen& pen_;
    const Theme& theme_;
    View view_;
};

}  // namespace

void paintSketch(Pen& pen, const QRectF& rect, Sketch sketch) {
    Sketcher(pen, rect).paint(sketch);
    pen.finish();
}

}  // namespace gyradius
