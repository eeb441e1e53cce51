
// Finds the thin walls of a section from its outline, however it was drawn.

#include "core/topics/torsion/hand_methods.h"

#include "core/algebra/algebra.h"
#include "core/geometry/slicing.h"
#include "core/topics/torsion/torsion.h"
#include "core/working/chapters/integration.h"

namespace gyradius::torsion {
namespace {

/// Books take an open section as thin from about ten thicknesses of wall. At eight, the formula is 8 % off.
constexpr double leastSlenderness = 8;
/// A rectangle that is stubbier than this is no wall.
constexpr double leastWallAspect = 2.99;
/// The share of the area that fillets and stubs may take.
constexpr double mostUncovered = 0.12;
constexpr std::size_t mostWalls = 40;
/// Of a cell's least width along its centre line.
constexpr double thickestCellWall = 1.0 / 3;
/// A loop that fills this share of its bounding box is a rectangle with rounded corners.
constexpr double leastBoxFill = 0.94;
/// Radians. Corners that were typed with four figures leave the faces of a wall this far from parallel.
constexpr double parallelFaces = 2e-3;

struct Plate {
    Expr length{};
    Expr thickness{};
    Point centre{};
    Point along{};  ///< A unit vector.
};

/// A wall's centre line, halfway between its two faces.
struct Midline {
    ExactEdge edge{};
    Expr thickness{};
};

/// `walls` has the length (x) and the thickness (y) of each.
bool areSlender(const std::vector<Point>& walls) {
    double length = 0;
    double thickest = 0;
    for (const Point wall : walls) {
        length += wall.x;
        thickest = std::max(thickest, wall.y);
    }
    return !walls.empty() && walls.size() <= mostWalls && length >= leastSlenderness * thickest;
}

double lengthOfMidline(const Midline& line) {
    const ExactEdge& edge = line.edge;
    return edge.arc ? edge.arc->radius.value() * std::abs(toRadians(edge.arc->sweep.value()))
                    : distance(edge.start.value(), edge.end.value());
}

bool platesCover(const Worksheet& sheet, const std::vector<Plate>& plates) {
    double covered = 0;
    std::vector<Point> sizes;
    for (const Plate& plate : plates) {
        const Point size = sizes.emplace_back(Point{plate.length.value(), plate.thickness.value()});
        covered += size.x > leastWallAspect * size.y ? size.x * size.y : 0;
    }
    return std::abs(covered / areaOf(sheet.results).area - 1) <= mostUncovered && areSlender(sizes);
}

Plate plateOf(const Graph& graph, const Expr& b, const Expr& h, Point centre, const Frame& frame = {}) {
    const bool wide = b.value() > h.value();
    return {collected(inGivens(graph, wide ? b : h)), collected(inGivens(graph, wide ? h : b)), centre,
            wide ? frame.u : frame.v};
}

/// With a plain centre line, whose length is known.
Wall wallBetween(Worksheet& sheet, Point from, Point to, const Expr& length, const Expr& thickness, std::size_t index) {
    const std::size_t element =
        wallAlong(sheet, {{from.x, from.y}, {to.x, to.y}}, thickness, "w" + std::to_string(index + 1)).element;
    return {element, length, thickness};
}

void addRolledPlates(const Worksheet& sheet, const Element& whole, std::vector<Plate>& plates) {
    const RolledSize s = sheet.document.parts[whole.part].rolled->in(sheet.document.unit);
    // In the order of its walls: where each lies, and whether it stands upright.
    const std::vector<std::pair<Point, bool>> places =
        s.shape == "angle" ? std::vector{std::pair(Point{s.tf, s.d} / 2, true), {Point{s.b + s.tf, s.tf} / 2, false}}
                           : std::vector{std::pair(Point{s.b, s.tf} / 2, false),
                                         {Point{s.shape == "channel" ? s.tw : s.b, s.d} / 2, true},
                                         {Point{s.b / 2, s.d - s.tf / 2}, false}};
    const std::vector<std::pair<double, double>> sizes = s.walls(sheet.document.unit);
    for (std::size_t i = 0; i < sizes.size(); ++i)
        plates.push_back({sizes[i].first, sizes[i].second, whole.frame(places[i].first),
                          places[i].second ? whole.frame.v : whole.frame.u});
}

/// The rectangles and rolled sections among the pieces of the area.
std::vector<Plate> platesOfPieces(const Worksheet& sheet) {
    std::vector<Plate> plates;
    for (const WorkedPiece& piece : sheet.pieces) {
        const Element& element = sheet.elements[piece.element];
        if (element.method == Element::Method::Printed) addRolledPlates(sheet, element, plates);
        else if (element.method == Element::Method::Handbook && element.figure.shape->id == "rectangle" &&
                 element.sign > 0)
            plates.push_back(plateOf(sheet.graph, element.term.figure["b"], element.term.figure["h"],
                                     element.centroid(), element.frame));
    }
    return plates;
}

/// The section cut into rectangles, for one that was drawn by taking pieces away.
std::vector<Plate> platesOfBands(const Worksheet& sheet, const Outline& outline, Axis axis) {
    const auto isSquare = [&](const Curve& curve) {
        const Point run = curve.end - curve.start;
        return curve.isLine() && std::min(std::abs(run.x), std::abs(run.y)) <= sheet.tracing.tolerance();
    };
    std::vector<Plate> plates;
    if (!std::ranges::all_of(outline, isSquare)) return plates;
    for (const Band& band : bandsOf(outline, sheet.tracing, axis).value_or(std::vector<Band>{})) {
        ExactPoint size;
        size[axis] = band.to - band.from;
        size[across(axis)] = (band.high - band.low).at(band.from);
        plates.push_back(plateOf(sheet.graph, size.x, size.y, boundsOf(band.outline).centre()));
    }
    return plates;
}

/// Rectangles end at each other's faces, but a book may measure each wall to the centre line of the next.
ThinWalled alongCentreLines(const std::vector<Plate>& plates, double tolerance) {
    double constant = 0;
    double thickest = 0;
    for (const Plate& plate : plates) {
        const double t = plate.thickness.value();
        const double length = plate.length.value();
        constant += length * t * t * t / 3;
        thickest = std::max(thickest, t);
        for (const Plate& other : plates) {
            const double s = other.thickness.value();
            for (const double side : {-0.5, 0.5}) {
                const Point end = plate.centre + plate.along * (side * length) - other.centre;
                const double spare = other.length.value() / 2 - std::abs(dot(end, other.along));
                if (std::abs(dot(plate.along, other.along)) > parallelFaces || spare < 0 ||
                    std::abs(std::abs(cross(other.along, end)) - s / 2) > tolerance)
                    continue;
                constant += s / 2 * t * t * t / 3;
                if (std::abs(spare - t / 2) <= tolerance) constant -= t / 2 * s * s * s / 3;
            }
        }
    }
    return {constant, thickest};
}

/// The faces run against each other, each with the material on its left.
std::optional<Midline> midlineOf(const Worksheet& sheet, const TracedEdge& face, const TracedEdge& opposite) {
    if (!face.exact || !opposite.exact || face.exact->arc.has_value() != opposite.exact->arc.has_value())
        return std::nullopt;
    const ExactEdge& a = *face.exact;
    const ExactEdge b = opposite.exact->reversed();
    const auto plain = [&](const Expr& formula) { return collected(inGivens(sheet.graph, formula)); };
    const auto between = [&](const ExactPoint& p, const ExactPoint& q) {
        return ExactPoint{plain((p.x + q.x) / 2), plain((p.y + q.y) / 2)};
    };
    Midline line{{between(a.start, b.start), between(a.end, b.end)}};
    if (a.arc && b.arc) {
        if (distance(a.arc->centre.value(), b.arc->centre.value()) > sheet.tracing.tolerance()) return std::nullopt;
        const Expr sweep = same(a.arc->sweep, b.arc->sweep) ? a.arc->sweep : (a.arc->sweep + b.arc->sweep) / 2;
        line.edge.arc =
            ExactArc{a.arc->centre, plain((a.arc->radius + b.arc->radius) / 2), inGivens(sheet.graph, sweep)};
        line.thickness = plain((a.arc->sweep.value() > 0 ? 1 : -1) * (a.arc->radius - b.arc->radius));
    } else {
        const ExactPoint heading = a.start.runTo(a.end).unit();
        if (distance(heading.value(), normalised(b.end.value() - b.start.value())) > parallelFaces) return std::nullopt;
        line.thickness = plain(heading.cross(a.start.runTo(b.start)));
    }
    return line.thickness.value() > 0 ? std::optional(line) : std::nullopt;
}

/// Pairs `count` faces from `first` on with those from `second` backwards. None unless every pair is a wall.
std::vector<Midline> midlinesOf(const Worksheet& sheet, const TracedLoop& faces, std::size_t first,
                                const TracedLoop& opposite, std::size_t second, std::size_t count) {
    std::vector<Midline> lines;
    for (std::size_t i = 0; i < count; ++i) {
        const std::optional<Midline> line = midlineOf(sheet, faces[(first + i) % faces.size()],
                                                      opposite[(second + opposite.size() - i) % opposite.size()]);
        if (!line) return {};
        lines.push_back(*line);
    }
    return lines;
}

/// The corners of slanted or curved walls have long formulas, which no reader would follow.
std::vector<Midline> tidied(const Graph& graph, std::vector<Midline> lines) {
    const auto tidy = [&](Expr& formula) {
        formula = algebra::simplified(graph.inParameters(formula)).value_or(formula);
    };
    for (auto& [edge, thickness] : lines) {
        for (Expr* each : {&edge.start.x, &edge.start.y, &edge.end.x, &edge.end.y}) tidy(*each);
        if (!thickness.isQuantity()) tidy(thickness);
        if (!edge.arc) continue;
        for (Expr* each : {&edge.arc->centre.x, &edge.arc->centre.y, &edge.arc->radius}) tidy(*each);
    }
    return lines;
}

std::vector<Wall> wallsAlong(Worksheet& sheet, const std::vector<Midline>& lines) {
    std::vector<Wall> walls;
    for (const Midline& line : lines)
        walls.push_back(wallAlong(sheet, line.edge, line.thickness, "w" + std::to_string(walls.size() + 1)));
    return walls;
}

/// One strip that is folded or bent, such as a slit tube. Its outline is a tip, one side, a tip and the other side.
std::vector<Midline> midlinesOfStrip(const Worksheet& sheet, const TracedLoop& loop) {
    for (std::size_t tip = 0; loop.size() % 2 == 0 && loop.size() <= 2 * mostWalls && tip < loop.size() / 2; ++tip) {
        const std::vector<Midline> lines =
            midlinesOf(sheet, loop, tip + 1, loop, tip + loop.size() - 1, loop.size() / 2 - 1);
        std::vector<Point> sizes;
        for (const Midline& line : lines) sizes.push_back({lengthOfMidline(line), line.thickness.value()});
        if (areSlender(sizes)) return tidied(sheet.graph, lines);
    }
    return {};
}

std::optional<ThinWorking> workOpen(Worksheet& sheet, const Outline& outline, const std::vector<TracedLoop>& loops,
                                    const Conclusion& showConstant) {
    std::vector<Plate> plates = platesOfPieces(sheet);
    for (const Axis axis : {Axis::Y, Axis::X}) {
        if (!platesCover(sheet, plates)) plates = platesOfBands(sheet, outline, axis);
    }
    if (!platesCover(sheet, plates)) plates.clear();
    const std::vector<Midline> lines =
        plates.empty() && loops.size() == 1 ? midlinesOfStrip(sheet, loops[0]) : std::vector<Midline>{};
    if (plates.empty() && lines.empty()) return std::nullopt;
    const std::size_t rule = sheet.remark(openWallsNote());
    std::vector<Wall> walls = wallsAlong(sheet, lines);
    for (const Plate& plate : plates) {
        const Point half = plate.along * (plate.length.value() / 2);
        walls.push_back(
            wallBetween(sheet, plate.centre - half, plate.centre + half, plate.length, plate.thickness, walls.size()));
    }
    ThinWorking working{workOpenWalls(sheet, walls, showConstant)};
    sheet.serve(rule, {working.shown.constant});
    if (!plates.empty()) working.otherwise = alongCentreLines(plates, sheet.tracing.tolerance());
    return working;
}

Outline outlineOfLoop(const TracedLoop& loop) {
    Outline outline;
    for (const TracedEdge& edge : loop) outline.insert(outline.end(), edge.curves.begin(), edge.curves.end());
    return outline;
}

double areaOfLoop(const TracedLoop& loop) {
    const Outline outline = outlineOfLoop(loop);
    return static_cast<double>(momentsOf(transformed(outline, Frame::shift(-outline[0].start))).area);
}

/// The lower left and the upper right corner, if the loop is a rectangle but for rounded corners.
std::optional<std::array<ExactPoint, 2>> boxOfLoop(const Worksheet& sheet, const TracedLoop& loop) {
    const Outline outline = outlineOfLoop(loop);
    const Box box = boundsOf(outline);
    if (std::abs(areaOfLoop(loop)) < leastBoxFill * box.width() * box.height()) return std::nullopt;
    std::array<ExactPoint, 2> corners;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        for (const std::size_t side : {0, 1}) {
            const auto place =
                sheet.tracing.coordinateAt(farthest(outline, unitAlong(axis) * (side == 0 ? -1 : 1)), axis);
            if (!place) return std::nullopt;
            corners[side][axis] = inGivens(sheet.graph, *place);
        }
    }
    return corners;
}

ThinWalled workBox(Worksheet& sheet, const std::array<ExactPoint, 2>& outer, const std::array<ExactPoint, 2>& inner,
                   const Conclusion& showConstant) {
    const ExactPoint low = inner[0] - outer[0];
    const ExactPoint high = outer[1] - inner[1];
    const ExactPoint overall = outer[1] - outer[0];
    const ExactPoint bore = inner[1] - inner[0];
    ExactPoint size;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        // The overall size less a thickness where that is given, and otherwise the mean of the two sizes.
        const Expr lessened = collected(overall[axis] - (low[axis] + high[axis]) / 2);
        const Expr mean = (overall[axis] + bore[axis]) / 2;
        size[axis] = sheet.show({axis == Axis::X ? "b_m" : "h_m", units::length},
                                lessened.length() < mean.length() ? lessened : mean);
    }
    const Expr enclosed = sheet.show({"A_m", units::area}, size.x * size.y);
    const Point first = midpoint(outer[0].value(), inner[0].value());
    const Point last = midpoint(outer[1].value(), inner[1].value());
    const std::array<Point, 4> corners{first, {last.x, first.y}, last, {first.x, last.y}};
    const std::array thicknesses{low.y, high.x, high.y, low.x};
    std::vector<Wall> walls;
    for (std::size_t i = 0; i < 4; ++i)
        walls.push_back(
            wallBetween(sheet, corners[i], corners[(i + 1) % 4], i % 2 == 0 ? size.x : size.y, thicknesses[i], i));
    return workCell(sheet, enclosed, walls, showConstant);
}

/// None unless the faces pair off, and every arc meets its neighbours at the same angle inside and out.
std::vector<Midline> midlinesOfCell(const Worksheet& sheet, const TracedLoop& outer, const TracedLoop& inner) {
    const auto isTrue = [&](const Midline& line) {
        const std::optional<ExactArc>& arc = line.edge.arc;
        return !arc || std::abs(distance(line.edge.start.value(), arc->centre.value()) - arc->radius.value()) <=
                           parallelFaces * line.thickness.value();
    };
    for (std::size_t i = 0; outer.size() == inner.size() && outer.size() <= mostWalls && i < inner.size(); ++i) {
        const std::vector<Midline> lines = midlinesOf(sheet, outer, 0, inner, i, outer.size());
        if (!lines.empty() && std::ranges::all_of(lines, isTrue)) return lines;
    }
    return {};
}

/// Bredt's formula in plain numbers.
ThinWalled cellAlong(const std::vector<Midline>& lines) {
    double area = 0;
    double around = 0;
    double thinnest = infinity;
    const Point from = lines[0].edge.start.value();
    for (const Midline& line : lines) {
        const auto& [edge, thickness] = line;
        const double sweep = edge.arc ? toRadians(edge.arc->sweep.value()) : 0;
        const double radius = edge.arc ? edge.arc->radius.value() : 0;
        area +=
            (cross(edge.start.value() - from, edge.end.value() - from) + radius * radius * (sweep - std::sin(sweep))) /
            2;
        around += lengthOfMidline(line) / thickness.value();
        thinnest = std::min(thinnest, thickness.value());
    }
    return {4 * area * area / around, thinnest, area};
}

std::optional<ThinWorking> workClosed(Worksheet& sheet, const TracedLoop& outer, const TracedLoop& inner,
                                      const Conclusion& showConstant) {
    const Box outside = boundsOf(outlineOfLoop(outer));
    const Box inside = boundsOf(outlineOfLoop(inner));
    const auto isThin = [&](double overall, double bore) {
        return overall - bore <= thickestCellWall * (overall + bore);
    };
    if (!isThin(outside.width(), inside.width()) || !isThin(outside.height(), inside.height())) return std::nullopt;
    const std::array boxes{boxOfLoop(sheet, outer), boxOfLoop(sheet, inner)};
    const std::vector<Midline> lines = midlinesOfCell(sheet, outer, inner);
    if (lines.empty() && !(boxes[0] && boxes[1])) return std::nullopt;
    const std::size_t rule = sheet.remark(cellNote());
    ThinWorking working;
    if (boxes[0] && boxes[1]) {
        working.shown = workBox(sheet, *boxes[0], *boxes[1], showConstant);
        if (!lines.empty()) working.otherwise = cellAlong(lines);
    } else {
        std::vector<ExactEdge> edges;
        const std::vector<Midline> plain = tidied(sheet.graph, lines);
        for (const Midline& line : plain) edges.push_back(line.edge);
        const Expr enclosed = workEnclosedArea(sheet, edges);
        working.shown = workCell(sheet, enclosed, wallsAlong(sheet, plain), showConstant);
    }
    sheet.serve(rule, {working.shown.constant});
    return working;
}

}  // namespace

std::optional<ThinWorking> workThinSection(Worksheet& sheet, const Conclusion& showConstant) {
    const Region& region = sheet.results.region;
    const Outline outline = region.inWorld(region.overlay.boundary);
    const std::vector<TracedLoop> loops = sheet.tracing.loopsOf(outline);
    const auto cells = std::ranges::count_if(loops, [](const TracedLoop& loop) { return areaOfLoop(loop) < 0; });
    if (cells == 0 && !loops.empty()) return workOpen(sheet, outline, loops, showConstant);
    if (cells != 1 || loops.size() != 2) return std::nullopt;
    const std::size_t bore = areaOfLoop(loops[0]) < 0 ? 0 : 1;
    return workClosed(sheet, loops[1 - bore], loops[bore], showConstant);
}

}  // namespace gyradius::torsion
