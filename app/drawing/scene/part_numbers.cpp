#include "app/drawing/scene/part_numbers.h"

#include "core/geometry/slicing.h"
#include "core/working/decomposition/elements.h"

namespace gyradius {
namespace {

/// Beyond these, the numbers would hide the drawing.
constexpr std::size_t mostNumbers = 200;
constexpr std::size_t mostPieces = 24;

struct Numbered {
    QString label;
    Outline outline;
    bool isPiece = false;
    QString name{};
};

std::vector<Numbered> numberedIn(const Scene& scene) {
    const std::vector<Part>& parts = scene.document.parts;
    std::vector<Numbered> numbered;
    const bool whole = scene.overlays.ofTopics.contains(wholePartsOverlay);
    if (parts.size() <= mostPieces && !whole) {
        for (const Element& element : elementsOf(scene.document, scene.results)) {
            if (element.isCorrection()) continue;
            numbered.push_back({QString::fromStdString(element.label), transformed(element.outline, element.frame),
                                !element.isWholePart()});
        }
        if (numbered.size() <= mostPieces) return numbered;
        numbered.clear();
    }
    for (std::size_t i = 0; i < parts.size() && parts.size() <= mostNumbers; ++i) {
        if (!parts[i].hidden && parts[i].hasArea())
            numbered.push_back({QString::number(i + 1), scene.results.layout.parts[i].worldOutline(), false,
                                whole ? QString::fromStdString(parts[i].name).simplified().left(20) : QString()});
    }
    return numbered;
}

/// Its centroid, or where that is not in it, the middle of the material that is level with it.
Point pointOn(const Outline& outline) {
    const Point centroid = momentsOf(outline).centroid();
    const std::vector<Chord> chords = chordsAt(monotone(outline), Axis::Y, centroid.y, 0, OnEdge::EitherSide);
    const auto holds = [&](const Chord& chord) { return chord.low <= centroid.x && centroid.x <= chord.high; };
    return chords.empty() || std::ranges::any_of(chords, holds)
               ? centroid
               : Point{(chords[0].low + chords[0].high) / 2, centroid.y};
}

/// Where the first of `rest` shows, as near its middle as the balloon fits without covering its edge.
std::optional<QPointF> placeWithin(const Pen& pen, const View& view, const MathBox& number,
                                   std::span<const Numbered> rest) {
    const Outline& outline = rest.front().outline;
    const Box box = boundsOf(outline);
    const Point middle = momentsOf(outline).centroid();
    const double reach = 0.8 * number.width / view.scale;
    for (int k = 0; k < 25; ++k) {
        const Point spoke = direction(45.0 * k + 90) * (0.14 * std::ceil(k / 8.0));
        const Point p = middle + Point{spoke.x * box.width(), spoke.y * box.height()};
        bool fits = pen.isFree(pen.rectOf(number, view(p)));
        for (int side = 0; side < 8 && fits; ++side) {
            const Point rim = p + direction(45.0 * side) * reach;
            const auto covers = [&](const Numbered& later) { return encloses(later.outline, rim); };
            fits =
                encloses(outline, rim) && (rest.size() > mostPieces || std::ranges::none_of(rest.subspan(1), covers));
        }
        if (fits) return view(p);
    }
    return std::nullopt;
}

/// For an outline too small or thin to hold its number: the nearest free place, clear of the section's edges if it can
/// be.
std::optional<QPointF> placeBeside(const Pen& pen, const View& view, const MathBox& number, const Outline& outline,
                                   const Region& region) {
    const Box box = boundsOf(outline);
    const Point middle = pointOn(outline);
    const double size = number.width / view.scale;
    const auto isClear = [&](Point p) {
        int inside = 0;
        for (int side = 0; side < 9; ++side)
            inside += encloses(region.overlay.boundary,
                               p - region.origin + direction(45.0 * side) * (side < 8 ? 0.7 * size : 0))
                          ? 1
                          : 0;
        return inside == 0 || inside == 9;
    };
    std::optional<QPointF> nearest;
    for (const double gap : {0.8, 1.4, 2.2}) {
        for (const double heading : {45, 135, 225, 315, 0, 90, 180, 270}) {
            const Point p = middle + direction(heading) * (0.5 * std::min(box.width(), box.height()) + gap * size);
            if (!pen.isFree(pen.rectOf(number, view(p)))) continue;
            if (region.overlay.boundary.size() > 4 * mostNumbers || isClear(p)) return view(p);
            if (!nearest) nearest = view(p);
        }
    }
    return nearest;
}

}  // namespace

MathBox balloon(const QString& label, double em) {
    const MathBox digits = MathBox::plain(label, 0.78 * em, MathBox::Face::Bold);
    const double radius = std::max(0.58 * em, digits.width / 2 + 0.16 * em);
    MathBox box{2 * radius, radius, radius};
    box.place(digits, {radius - digits.width / 2, 0.28 * em});
    box.strokes.push_back({{}, em / 16});
    box.strokes.back().path.addEllipse({radius, 0}, radius, radius);
    return box;
}

void paintPartNumbers(Pen& pen, const View& view, const Scene& scene) {
    const std::vector<Numbered> numbered = numberedIn(scene);
    if (numbered.size() < 2) return;
    const QColor colour = pen.theme().faint;
    for (std::size_t i = 0; i < numbered.size(); ++i) {
        const Numbered& item = numbered[i];
        if (item.isPiece)
            pen.painter().strokePath(view.path(item.outline), pen.stroke(pen.theme().ink, 0.5, Pen::Line::Dotted));
        const MathBox number = balloon(item.label, pen.em());
        const auto write = [&](QPointF place) {
            pen.write(number, place, colour);
            if (!item.name.isEmpty())
                pen.label(pen.text(item.name), place + QPointF(0.3 * pen.em(), 0), {1, 0}, colour);
        };
        if (const auto place = placeWithin(pen, view, number, std::span(numbered).subspan(i))) {
            write(*place);
            continue;
        }
        const QPointF middle = view(pointOn(item.outline));
        if (const auto place = placeBeside(pen, view, number, item.outline, scene.results.region)) {
            pen.line(middle, *place - unitOf(*place - middle) * (number.width / 2), pen.stroke(colour, 0.6));
            write(*place);
        }
    }
}

}  // namespace gyradius
