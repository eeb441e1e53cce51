#include "app/drawing/scene/scene_dimensions.h"

#include "core/working/typesetting/math_text.h"

#include "core/results/question.h"
#include "core/sketch/relations/equal_radii.h"
#include "core/working/decomposition/symmetry.h"
#include <set>

namespace gyradius {
namespace {

void paintCross(Pen& pen, QPointF centre, double arm) {
    for (const QPointF way : {QPointF(arm, 0), QPointF(0, arm)})
        pen.line(centre - way, centre + way, pen.stroke(pen.theme().dimension, 0.7));
}

/// Of round holes, of the circles that dimensions refer to, and of a polygon's arcs of half a turn or more.
void paintCentreMarks(Pen& pen, const View& view, const Scene& scene) {
    const Document& document = scene.document;
    std::set<PartId> ids;
    for (const Dimension& dimension : document.dimensions) {
        for (const Anchor& anchor : dimension.anchors()) ids.insert(anchor.part);
    }
    const bool all = !ids.empty() && document.parts.size() <= 24;
    for (std::size_t i = 0; i < document.parts.size() && !ids.empty(); ++i) {
        const Part& part = document.parts[i];
        if (part.hidden || !((all && part.hole) || ids.contains(part.id))) continue;
        const PlacedPart& placed = scene.results.layout.parts[i];
        for (const Side& side : isSketchedPolygon(placed) ? sidesOf(placed) : std::vector<Side>{}) {
            if (std::abs(side.curve.bulge) > 0.9) paintCross(pen, view(side.curve.centre()), 0.6 * pen.em());
        }
        if (part.shape->id != "circle") continue;
        const double radius = placed.figure["r"] * view.scale;
        paintCross(pen, view(placed.frame.origin), radius < 1.5 * pen.em() ? radius + 0.3 * pen.em() : 0.6 * pen.em());
    }
}

/// Whether it keeps something in the middle of the section along the axis.
bool keepsCentred(const Relation& relation, const Results& results, Axis axis) {
    const bool midway = relation.kind == Relation::Kind::Midpoint;
    if (!midway && relation.kind != Relation::centred(axis)) return false;
    const auto at = [&](std::size_t i) {
        return along(results.layout.pointOf(relation.points[i]).value_or(Point{}), axis);
    };
    const Box box = results.bounds();
    const double slack = tolerances::samePlace * box.size();
    if (midway && std::abs(at(1) - at(2)) <= slack) return false;
    return std::abs((at(midway ? 2 : 0) + at(1)) / 2 - along(box.centre(), axis)) <= slack;
}

MathBox labelOf(const Pen& pen, const Scene& scene, std::size_t index, const Measurement& m) {
    std::string letters = index < scene.dimensionLetters.size() ? scene.dimensionLetters[index] : "";
    // A size that a sizing is to find must not be given away.
    const bool unsolved =
        !scene.document.questions.get<Sizing>().varied.empty() && !scene.overlays.shows("parameters.");
    if (letters.empty() && (scene.display.inLetters || unsolved) && !m.formula.empty()) {
        const Formula formula(m.formula, scene.results.layout.scope, {});
        if (!formula.names().empty()) letters = math::typeset(formula);
    }
    if (letters.empty()) return pen.text(dimensionText(m));
    const MathBox value = pen.math(qs(m.reference ? math::bracketed(letters) : letters));
    if (m.kind == Dimension::Kind::Diameter) return pen.text("Ø").append(value);
    return m.kind == Dimension::Kind::Radius && letters.find("\\name") == std::string::npos
               ? pen.text("R ").append(value)
               : value;
}

/// Of holes that look the same, a finished figure dimensions one. Returns how many a radius or a diameter stands for.
int holesSizedBy(const Scene& scene, const Dimension& dimension) {
    const Document& document = scene.document;
    const Part* own = dimension.isRadial() ? document.find(dimension.from.part) : nullptr;
    if (own == nullptr || !own->hole || own->shape->source == Shape::Source::Corners) return 1;
    const auto isSized = [&](PartId id) {
        const auto sizes = [&](const Dimension& each) { return each.isRadial() && each.from.part == id; };
        return std::ranges::any_of(document.dimensions, sizes) || std::ranges::any_of(scene.extraDimensions, sizes);
    };
    const Layout& layout = scene.results.layout;
    return 1 + static_cast<int>(std::ranges::count_if(document.parts, [&](const Part& other) {
               return other.hole && !other.hidden && other.shape == own->shape &&
                      layout[other.id].figure.values == layout[own->id].figure.values && !isSized(other.id);
           }));
}

void avoidLinesOf(Pen& pen, const View& view, const Measurement& m) {
    if (!m.isStraight()) return;
    const auto [first, last] = m.line();
    pen.avoid(view(first), view(last));
    pen.avoid(view(m.a), view(first));
    pen.avoid(view(m.b), view(last));
}

/// An arc and a segment have no edges along their radii, so their angle would stand between nothing.
void paintLegs(Pen& pen, const View& view, const Measurement& m, const Part* part) {
    if (m.kind != Dimension::Kind::Angle || part == nullptr) return;
    if (part->shape->id != "arc" && part->shape->id != "segment") return;
    for (const Point end : {m.a, m.b}) {
        pen.line(view(m.apex), view(end), pen.stroke(pen.theme().dimension, 0.7));
        pen.avoid(view(m.apex), view(end));
    }
}

}  // namespace

std::vector<CentreLine> centreLinesOf(const Scene& scene, double em) {
    std::vector<CentreLine> lines;
    if (!scene.overlays.dimensions || !(scene.document.isDimensioned() || scene.overlays.linesOfSymmetry)) return lines;
    const Results& results = scene.results;
    const Box box = results.bounds().grown(0.8 * em);
    for (const Axis axis : {Axis::X, Axis::Y}) {
        // Where a principal axis is drawn along it, that serves.
        const bool covered =
            scene.overlays.shows("principal.angle") && scene.overlays.principalAxes && results.area &&
            results.area->centroidal.ixy == 0 &&
            std::abs(along(results.area->centroid - box.centre(), axis)) <= tolerances::samePlace * box.size();
        const Point half = unitAlong(across(axis)) * along(box.high - box.centre(), across(axis));
        CentreLine centre{axis, {box.centre() - half, box.centre() + half}};
        for (std::size_t i = 0; !covered && i < scene.document.relations.size(); ++i) {
            if (keepsCentred(scene.document.relations[i], results, axis)) centre.relations.push_back(i);
        }
        const bool onAnAxis =
            std::abs(along(box.centre(), axis)) <= tolerances::samePlace * box.size() && asksAboutOwnAxes(scene);
        const bool wanted = scene.overlays.linesOfSymmetry
                                ? !covered && !onAnAxis && lineOfSymmetry(scene.document, results, axis)
                                : !centre.relations.empty();
        if (!wanted) continue;
        // As the handle of relations it spans only their parts, or it would claim a symmetry of the whole.
        Box held;
        for (const std::size_t i : scene.overlays.linesOfSymmetry ? std::vector<std::size_t>{} : centre.relations) {
            for (const Anchor& anchor : scene.document.relations[i].points) {
                if (anchor.part != noPart)
                    held.add(boundsOf(results.layout[anchor.part].worldOutline()).grown(0.8 * em));
            }
        }
        const auto levelWith = [&](Point p) {
            return box.centre() + unitAlong(across(axis)) * along(p - box.centre(), across(axis));
        };
        if (!held.empty()) centre.line = {levelWith(held.low), levelWith(held.high)};
        lines.push_back(std::move(centre));
    }
    return lines;
}

std::vector<DimensionLabel> paintDimensions(Pen& pen, const View& view, const Scene& scene) {
    const std::vector<Dimension>& own = scene.document.dimensions;
    const auto isHidden = [&](const Anchor& anchor) {
        return anchor.part != noPart && scene.document.find(anchor.part)->hidden;
    };
    if (scene.overlays.dimensions) paintCentreMarks(pen, view, scene);
    for (const CentreLine& centre : centreLinesOf(scene, pen.em() / view.scale)) {
        const bool selected = centre.axis == scene.selectedCentreLine;
        pen.line(
            view(centre.line.start), view(centre.line.end),
            pen.stroke(selected ? pen.theme().selection : pen.theme().dimension, selected ? 2 : 0.7, Pen::Line::Chain));
    }
    const Box near = view.visible().grown(2 * view.visible().size());
    std::vector<std::pair<std::size_t, Measurement>> shown;
    for (std::size_t i = scene.overlays.dimensions ? 0 : own.size(); i < own.size() + scene.extraDimensions.size();
         ++i) {
        const Dimension& dimension = i < own.size() ? own[i] : scene.extraDimensions[i - own.size()];
        std::optional<Measurement> m = measure(scene.document, scene.results.layout, dimension);
        if (!m || isHidden(dimension.from) || isHidden(dimension.to) || !near.contains(m->labelPoint())) continue;
        m->reference = i < own.size() && scene.results.freedom.isReference(i);
        avoidLinesOf(pen, view, *m);
        paintLegs(pen, view, *m, scene.document.find(dimension.from.part));
        shown.emplace_back(i, *m);
    }
    const Region& region = scene.results.region;
    for (std::size_t i = 0; i < region.overlay.boundary.size() && i < 200; ++i) {
        const Curve& edge = region.overlay.boundary[i];
        pen.avoid(view(edge.start + region.origin), view(edge.end + region.origin));
    }
    if (const std::optional<AreaProperties>& area = scene.results.area;
        area && scene.overlays.shows("principal.angle") && scene.overlays.principalAxes) {
        for (const double turn : {0, 90}) {
            if (const auto ends = View::clip(area->centroid, direction(area->principal.angle + turn),
                                             area->bounds.grown(1.6 * pen.em() / view.scale)))
                pen.avoid(view(ends->front()), view(ends->back()));
        }
    }
    const std::vector<int> arcs = arcsSizedByEach(scene.document, scene.results.layout);
    std::vector<DimensionLabel> labels;
    for (const auto& [i, m] : shown) {
        const Theme& theme = pen.theme();
        const bool selected = (i >= own.size() && !scene.annotated) || i == scene.selectedDimension;
        const bool lit = std::ranges::count(scene.litDimensions, i) > 0;
        MathBox label = labelOf(pen, scene, i, m);
        const Dimension& dimension = i < own.size() ? own[i] : scene.extraDimensions[i - own.size()];
        const bool onPaper = scene.annotated || scene.overlays.linesOfSymmetry;
        const int count = std::max(i < own.size() ? arcs[i] : 1, onPaper ? holesSizedBy(scene, dimension) : 1);
        if (count > 1 && !m.reference) label = pen.text(QString::number(count) + " × ").append(label);
        labels.push_back({i, paintDimension(pen, view, m, label,
                                            selected ? theme.selection
                                            : lit    ? theme.error
                                                     : theme.dimension)});
        if (m.isStraight()) labels.back().line = Curve{m.line()[0], m.line()[1]};
    }
    return labels;
}

}  // namespace gyradius
