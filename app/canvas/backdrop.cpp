#include "app/canvas/backdrop.h"

namespace gyradius {
namespace {

/// Calls `visit` with the number and the device coordinate of each multiple of `step` in view.
template <class Visit>
void forEachStep(const View& view, Axis axis, double step, const Visit& visit) {
    const Box visible = view.visible();
    const double first = std::ceil(along(visible.low, axis) / step);
    for (int i = 0; i < 2000 && (first + i) * step <= along(visible.high, axis); ++i) {
        const QPointF at = view(Point{1, 1} * ((first + i) * step));
        visit(first + i, std::floor(axis == Axis::X ? at.x() : at.y()));
    }
}

bool leadsWithFive(double step) {
    return std::abs(step / std::pow(10.0, std::floor(std::log10(step) + 1e-9)) - 5) < 1e-6;
}

}  // namespace

double pitchFor(const View& view, double setPitch) {
    return setPitch * view.scale >= 4 ? setPitch : roundStep(13 / view.scale);
}

void paintGrid(QPainter& painter, const View& view, double pitch, const Theme& theme) {
    const QRectF& rect = view.rect;
    const double hairline =
        std::max(1.0, std::floor(painter.device()->devicePixelRatio())) / painter.device()->devicePixelRatio();
    const double period = leadsWithFive(pitch) ? 10 : 5;
    for (const bool major : {false, true}) {
        for (const Axis axis : {Axis::X, Axis::Y}) {
            forEachStep(view, axis, major ? period * pitch : pitch, [&](double number, double at) {
                const QColor& colour = number == 0 ? theme.rule : major ? theme.majorGrid : theme.minorGrid;
                painter.fillRect(axis == Axis::X ? QRectF(at, rect.top(), hairline, rect.height())
                                                 : QRectF(rect.left(), at, rect.width(), hairline),
                                 colour);
            });
        }
    }
}

void paintRulers(QPainter& painter, const View& view, std::optional<Point> cursor, const Theme& theme) {
    const QRectF& rect = view.rect;
    const double width = rect.left();
    if (width <= 0) return;
    const double step = roundStep(
        (30 + 6.0 * static_cast<double>(formatLength(roundStep(view.visible().reach())).size())) / view.scale);
    const int parts = leadsWithFive(step) ? 5 : 10;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const auto tick = [&](double at, double length, double thickness, const QColor& colour) {
            painter.fillRect(axis == Axis::X ? QRectF(at, width - length, thickness, length)
                                             : QRectF(width - length, at, length, thickness),
                             colour);
        };
        const double end = axis == Axis::X ? rect.right() : rect.bottom();
        tick(width, width, end, theme.panel);
        tick(width, 1, end, theme.rule);
        forEachStep(view, axis, step / parts, [&](double number, double at) {
            const bool labelled = std::fmod(number, parts) == 0;
            tick(at, labelled ? 0.55 * width : 3, 1, labelled ? theme.faint : withAlpha(theme.faint, 110));
            if (!labelled) return;
            painter.save();
            painter.translate(axis == Axis::X ? QPointF(at + 3, 0.62 * width) : QPointF(0.62 * width, at - 3));
            painter.rotate(axis == Axis::X ? 0 : -90);
            MathBox::plain(formatLength(number / parts * step), 10).paint(painter, {}, theme.faint);
            painter.restore();
        });
        if (cursor)
            tick(std::floor(axis == Axis::X ? view(*cursor).x() : view(*cursor).y()), width, 1, theme.selection);
    }
    painter.fillRect(QRectF(0, 0, width, width), theme.panel);
}

}  // namespace gyradius
