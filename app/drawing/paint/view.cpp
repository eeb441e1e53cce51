#include "app/drawing/paint/view.h"

#include "core/support/number_text.h"

namespace gyradius {
namespace {

void addCurve(QPainterPath& path, const View& view, const Curve& curve, int depth) {
    const double chord = distance(curve.start, curve.end);
    const bool wide = std::abs(curve.bulge) > 0.42;
    if (curve.isLine() || (!wide && (chord * view.scale < 1 ||
                                     !Box::around(curve.start, curve.end).grown(chord).meets(view.visible())))) {
        path.lineTo(view(curve.end));
        return;
    }
    // On a screen, a few chords are as good for a small arc, and much quicker to paint.
    if (view.coarse && !wide && !curve.span && chord * view.scale < 40) {
        const int steps = static_cast<int>(std::ceil(std::sqrt(std::abs(curve.bulge) * chord * view.scale / 0.4)));
        for (int i = 1; i <= steps; ++i) path.lineTo(view(curve.pointAt(static_cast<double>(i) / steps)));
        return;
    }
    const Point first = curve.tangentAt(0);
    const Point last = curve.tangentAt(1);
    // Handles of this length give the cubic nearest to a circular arc.
    const double handle = chord * 2 / 3 / (1 + norm(first + last) / 2);
    const Point a = curve.start + first * handle;
    const Point b = curve.end - last * handle;
    const auto off = [&](double t) {
        const double u = 1 - t;
        return nearest(curve,
                       curve.start * (u * u * u) + a * (3 * u * u * t) + b * (3 * u * t * t) + curve.end * (t * t * t))
                       .distance *
                   view.scale >
               0.05;
    };
    if (depth < 14 && (wide || ((curve.span || chord * view.scale > 200) && (off(0.2) || off(0.5) || off(0.8))))) {
        addCurve(path, view, curve.part(0, 0.5), depth + 1);
        addCurve(path, view, curve.part(0.5, 1), depth + 1);
        return;
    }
    path.cubicTo(view(a), view(b), view(curve.end));
}

Box roughBoundsOf(std::span<const Curve> chain) {
    Box box;
    for (const Curve& curve : chain) {
        const Box chord = Box::around(curve.start, curve.end);
        box.add(curve.isLine() ? chord : chord.grown(chord.size() * std::max(1.0, std::abs(curve.bulge))));
    }
    return box;
}

}  // namespace

View View::fitting(const Box& box, const QRectF& rect, double margin) {
    const double least = std::max(box.size() * 1e-3, 1e-100);
    const auto scaleFor = [&](double room, double extent) {
        return std::max(room - 2 * margin, 0.3 * room) / std::max(extent, least);
    };
    return {rect, box.centre(), std::min(scaleFor(rect.width(), box.width()), scaleFor(rect.height(), box.height()))};
}

QPainterPath View::path(const Outline& outline) const {
    QPainterPath result;
    result.setFillRule(Qt::WindingFill);
    for (const auto chain : chainsOf(outline)) {
        if (wanted && !roughBoundsOf(chain).meets(*wanted)) continue;
        result.moveTo((*this)(chain.front().start));
        for (const Curve& curve : chain) addCurve(result, *this, curve, 0);
        if (chain.front().start == chain.back().end) result.closeSubpath();
    }
    return result;
}

std::optional<std::array<Point, 2>> View::clip(Point through, Point heading, const Box& box) {
    double from = -infinity;
    double to = infinity;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const double low = along(box.low - through, axis);
        const double high = along(box.high - through, axis);
        const double rate = along(heading, axis);
        if (rate == 0 && (low > 0 || high < 0)) return std::nullopt;
        if (rate == 0) continue;
        from = std::max(from, std::min(low / rate, high / rate));
        to = std::min(to, std::max(low / rate, high / rate));
    }
    if (!(from < to)) return std::nullopt;
    return std::array{through + heading * from, through + heading * to};
}

double roundStep(double least) {
    const double decade = std::pow(10.0, std::floor(std::log10(least)));
    const double lead = least / decade;
    return tidy(decade * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10));
}

}  // namespace gyradius
