#include "app/topics/plastic/yield_painter.h"

#include "app/drawing/paint/marks.h"
#include "app/topics/bending/stress_painter.h"
#include "app/topics/loads/load_marks.h"
#include "core/results/question.h"
#include "core/topics/plastic/plastic.h"

#include <QLinearGradient>

namespace gyradius::plastic {
namespace {

/// The coordinate that is constant along the neutral axis in the figure. It bends about x unless only y is asked.
Axis shownAxis(const Document& document) {
    const auto asks = [&](const char* key) { return std::ranges::count(document.questions.get<Find>().keys, key) > 0; };
    return asks("plastic.my") && !asks("plastic.mx") ? Axis::X : Axis::Y;
}

/// Null where the figure must not show the yielded section, or shows the elastic stresses of a load.
const Capacity* shownCapacity(const Scene& scene) {
    const auto* stress = scene.results.answers.find<bending::Stress>();
    const bool loaded = stress != nullptr && (stress->bends() || stress->n != 0);
    return !loaded && scene.overlays.shows("plastic.") ? scene.results.answers.find<Capacity>() : nullptr;
}

/// Compression beyond the neutral axis and tension short of it, as under a sagging moment.
QBrush yieldedBrush(const View& view, const Theme& theme, Axis axis, double level) {
    const QPointF middle = view(unitAlong(axis) * level + unitAlong(across(axis)) * along(view.centre, across(axis)));
    const QPointF half = flipped(unitAlong(axis)) * 0.5;
    QLinearGradient gradient(middle + half, middle - half);
    const QGradientStops stops = bending::stressStops(theme);
    constexpr int opacity = 190;  // The marks on the section must stay legible.
    gradient.setStops({{0, withAlpha(stops.front().second, opacity)}, {1, withAlpha(stops.back().second, opacity)}});
    return gradient;
}

/// Beside the section: each solid's yield stress, over the depth that it covers on each side of the neutral axis.
void paintStressBlocks(Pen& pen, const View& view, const Scene& scene, const Capacity& capacity, Axis axis) {
    const Box& bounds = areaOf(scene.results).bounds;
    const QRectF drawn = pen.extent() | QRectF(view(bounds.low), view(bounds.high)).normalized();
    const double reach = (pen.theme().isProjected ? 1.6 : 2.8) * pen.em();
    const bool level = axis == Axis::Y;
    const double base = (level ? drawn.right() : drawn.bottom()) + 1.2 * pen.em() + reach;
    const double peak = std::ranges::max(capacity.solids, {}, &Capacity::Solid::yield).yield;
    const auto at = [&](double place, double stress) {
        const QPointF foot = view(unitAlong(axis) * place);
        return level ? QPointF(base + reach * stress / peak, foot.y())
                     : QPointF(foot.x(), base + reach * stress / peak);
    };
    const double neutral = capacity.across(axis).level;
    std::vector<const Capacity::Solid*> solids;
    for (const Capacity::Solid& solid : capacity.solids) solids.push_back(&solid);
    // A weaker solid beside a stronger one must not be hidden by it.
    std::ranges::stable_sort(solids, std::greater(), &Capacity::Solid::yield);
    std::map<double, QRectF> blocks;  // By the stress, with its sign.
    for (const Capacity::Solid* solid : solids) {
        const Box box = boundsOf(solid->outline).moved(scene.results.region.origin);
        for (const double sign : {-1, 1}) {
            const double from = sign < 0 ? std::max(neutral, along(box.low, axis)) : along(box.low, axis);
            const double to = sign < 0 ? along(box.high, axis) : std::min(neutral, along(box.high, axis));
            if ((to - from) * view.scale < 0.01) continue;
            const QRectF block = QRectF(at(from, 0), at(to, sign * solid->yield)).normalized();
            pen.painter().setPen(pen.stroke(pen.theme().dimension, 0.9));
            pen.painter().setBrush(yieldedBrush(view, pen.theme(), axis, neutral));
            pen.painter().drawRect(block);
            pen.reserve(block);
            blocks.emplace(sign * solid->yield, block);
        }
    }
    pen.painter().setBrush(Qt::NoBrush);
    for (const auto& [stress, block] : blocks) {
        // Compression lies to one side of the base line, so the other side is free for its label.
        const QPointF place = level ? QPointF(stress < 0 ? base : block.right(), block.center().y())
                                    : QPointF(block.center().x(), stress < 0 ? base : block.bottom());
        pen.label(pen.text(stressText(stress, scene)), place, level ? QPointF(1, 0) : QPointF(0, 1), pen.theme().ink);
    }
}

}  // namespace

void addYieldedFill(std::vector<Fill>& fills, const Pen& pen, const View& view, const Scene& scene) {
    const Capacity* capacity = shownCapacity(scene);
    if (capacity == nullptr || !fills.empty()) return;
    const Axis axis = shownAxis(scene.document);
    fills.push_back(
        {&scene.results.region.overlay.boundary, yieldedBrush(view, pen.theme(), axis, capacity->across(axis).level)});
}

void paintYielded(Pen& pen, const View& view, const Scene& scene) {
    const auto* capacity = scene.results.answers.find<Capacity>();
    if (capacity == nullptr || !scene.overlays.shows("plastic.")) return;
    const Axis axis = shownAxis(scene.document);
    const QColor& colour = pen.theme().topic;
    const Point heading = axis == Axis::Y ? Point{-1, 0} : Point{0, 1};
    const Box box = areaOf(scene.results).bounds.grown(1.3 * pen.em() / view.scale);
    if (const auto end = paintLineAcross(pen, view, unitAlong(axis) * capacity->across(axis).level, heading, box,
                                         pen.stroke(colour, 1.6, Pen::Line::Dashed)))
        pen.label(pen.text(Tr::tr("P.N.A.")), *end, flipped(heading), colour);
    if (shownCapacity(scene) != nullptr) paintStressBlocks(pen, view, scene, *capacity, axis);
}

}  // namespace gyradius::plastic
