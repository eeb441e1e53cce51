#include "core/topics/torsion/torsion.h"

#include "core/geometry/integrals.h"
#include "core/geometry/slicing.h"
#include "core/topics/bending/shear.h"
#include "core/working/chapters/chapters.h"

#include <algorithm>

namespace gyradius::torsion {
namespace {

/// A circle, or a tube with its bore in the middle.
bool isRoundShaft(const Worksheet& sheet) {
    const AreaProperties& area = areaOf(sheet.results);
    return sheet.results.region.overlay.bodies == 1 &&
           std::ranges::all_of(sheet.results.region.overlay.boundary, [&](const Curve& curve) {
               return curve.isArc() &&
                      distance(curve.centre(), area.localCentroid) < tolerances::samePlace * sheet.size();
           });
}

/// What a course's formula for thin walls gives.
struct ThinWalled {
    Expr constant;
    Expr modulus;  ///< The torque over the greatest stress.
};

/// The lengths and thicknesses of an open section's walls, if rectangles make up nearly all of it.
std::optional<ThinWalled> workThinWalls(Worksheet& sheet) {
    struct Wall {
        std::size_t element;
        Expr length;
        Expr thickness;
    };
    std::vector<Wall> walls;
    double covered = 0;
    for (const WorkedPiece& piece : sheet.pieces) {
        const Element element = sheet.elements[piece.element];
        if (element.method == Element::Method::Printed) {
            for (const auto& [length, thickness] :
                 sheet.document.parts[element.part].rolled->walls(sheet.document.unit)) {
                Element wall = element;
                wall.role = Element::Role::Portion;
                wall.label += static_cast<char>('a' + std::ranges::count_if(walls, [&](const Wall& each) {
                                                    return sheet.elements[each.element].part == element.part;
                                                }));
                walls.push_back({sheet.add(wall), length, thickness});
            }
        } else if (element.method == Element::Method::Handbook && element.figure.shape->id == "rectangle" &&
                   element.sign > 0) {
            const bool wide = piece.figure["b"].value() > piece.figure["h"].value();
            walls.push_back({piece.element, piece.figure[wide ? "b" : "h"], piece.figure[wide ? "h" : "b"]});
        }
    }
    for (const Wall& wall : walls)
        covered +=
            wall.length.value() > 2.99 * wall.thickness.value() ? wall.length.value() * wall.thickness.value() : 0;
    if (std::abs(covered / areaOf(sheet.results).area - 1) > 0.12 || walls.size() > 40) return std::nullopt;
    std::vector<std::size_t> rows;
    std::vector<Step::Column> columns(3);
    for (const Wall& wall : walls) {
        const auto cell = [&](std::size_t column, const char* symbol, int power, const Expr& formula) {
            return columns[column].cells.emplace_back(
                sheet.graph.define(sheet.labelOf(wall.element, symbol, {power}), formula));
        };
        rows.push_back(wall.element);
        const Expr length = cell(0, "l_{#}", 1, wall.length);
        cell(2, "~wall", 4, length * raised(cell(1, "s_{#}", 1, wall.thickness), 3) / 3);
    }
    const Expr sum = columns[2].total.emplace(sheet.sum(columns[2].cells));
    sheet.explain(columns[0].cells[0], {words::thinWalls});
    sheet.table(rows, columns);
    const Expr constant = sheet.show({"I_{T,\\mathrm{thin}}", {4}}, sum);
    return ThinWalled{constant, constant / *std::ranges::max_element(columns[1].cells, {}, &Expr::value)};
}

/// For one rectangular cell, whose corners may be a little rounded.
std::optional<ThinWalled> workBredt(Worksheet& sheet, std::vector<std::span<const Curve>> loops) {
    std::vector<std::array<ExactPoint, 2>> boxes;
    for (const std::span<const Curve> loop : loops) {
        const Outline outline = sheet.results.region.inWorld({loop.begin(), loop.end()});
        const Box box = boundsOf(outline);
        const auto area = static_cast<double>(momentsOf(Outline(loop.begin(), loop.end())).area);
        if (std::abs(area) < 0.94 * box.width() * box.height()) return std::nullopt;
        std::array<ExactPoint, 2> corners;
        for (const Axis axis : {Axis::X, Axis::Y}) {
            for (const std::size_t side : {0, 1}) {
                const auto place =
                    sheet.tracing.coordinateAt(farthest(outline, unitAlong(axis) * (side == 0 ? -1 : 1)), axis);
                if (!place) return std::nullopt;
                corners[side][axis] = *place;
            }
        }
        boxes.insert(area > 0 ? boxes.begin() : boxes.end(), corners);
    }
    const ExactPoint low = boxes[1][0] - boxes[0][0];
    const ExactPoint high = boxes[0][1] - boxes[1][1];
    const ExactPoint outer = boxes[0][1] - boxes[0][0];
    if (std::max((low + high).value().x / outer.x.value(), (low + high).value().y / outer.y.value()) > 0.5)
        return std::nullopt;
    const auto show = [&](const char* symbol, const Expr& formula) { return sheet.show({symbol, {1}}, formula); };
    const std::array walls{show("s_l", low.x), show("s_r", high.x), show("s_b", low.y), show("s_t", high.y)};
    sheet.explain(walls[0], {words::bredt});
    const Expr width = show("b_m", outer.x - (walls[0] + walls[1]) / 2);
    const Expr height = show("h_m", outer.y - (walls[2] + walls[3]) / 2);
    const Expr enclosed = sheet.show({"A_m", {2}}, width * height);
    const Expr constant = sheet.show({"I_{T,\\mathrm{thin}}", {4}},
                                     4 * squared(enclosed) /
                                         (height / walls[0] + height / walls[1] + width / walls[2] + width / walls[3]));
    return ThinWalled{constant, 2 * enclosed * *std::ranges::min_element(walls, {}, &Expr::value)};
}

}  // namespace

void workTorsion(Worksheet& sheet) {
    if (!sheet.results.answers.has<Torsion>()) return;
    sheet.heading(words::torsion);
    const Overlay& overlay = sheet.results.region.overlay;
    const bool uniform = std::ranges::all_of(sheet.results.answers.get<bending::Transformed>().materials,
                                             [](const auto& each) { return each.ratio == 1; });
    const bool round = uniform && isRoundShaft(sheet);
    const Expr polar = sheet.graph.result("centroidal.j").value_or(0);
    const Expr constant = sheet.result("torsion.j", round ? std::optional(polar) : std::nullopt);
    sheet.explain(constant, {round ? words::roundShaft : words::notPolar});
    if (!round)
        sheet.asides.emplace(constant.id(),
                             sheet.show({"\\frac{I_T}{" + sheet.graph[polar].symbol() + "}"}, constant / polar).id());
    for (const char* key : {"cw", "shear_centre.x", "shear_centre.y", "shear_area.x", "shear_area.y"})
        sheet.result(std::string("torsion.") + key, std::nullopt);
    const Outline ordered = chained(overlay.boundary);
    const std::vector<std::span<const Curve>> loops = chainsOf(ordered);
    std::optional<ThinWalled> thin;
    const bool open = std::ssize(loops) == overlay.bodies;
    if (uniform && !round && open) thin = workThinWalls(sheet);
    if (uniform && !round && loops.size() == 2 && overlay.bodies == 1) thin = workBredt(sheet, loops);
    if (thin) {
        const Expr share = sheet.show({"\\frac{I_{T,\\mathrm{thin}}}{I_T}"}, thin->constant / constant);
        sheet.asides.emplace(constant.id(), share.id());
        if (open && share.value() < 0.9) sheet.explain(share, {words::jointsStiffen});
    }
    std::optional<Expr> stress;
    if (const std::optional<Value>& given = sheet.document.questions.get<Twist>().torque) {
        const Expr torque = sheet.state(*given, {"T", units::moment});
        sheet.asides.emplace(constant.id(), torque.id());
        if (round)
            stress =
                magnitude(torque) *
                sheet.show({"r_T", {1}}, sheet.graph.result("bounds.xmax").value_or(0) - sheet.section.centroid.x) /
                constant;
        const Expr shown = sheet.result("torsion.stress", stress);
        if (shown.isQuantity()) sheet.asides.emplace(shown.id(), torque.id());
        if (thin) {
            const Expr estimate =
                sheet.show({"\\tau _{T,\\mathrm{thin}}", units::stress}, magnitude(torque) / thin->modulus);
            sheet.asides.emplace((shown.isQuantity() ? shown : constant).id(), estimate.id());
            bending::explainStressUnit(sheet, estimate);
        }
    }
}

}  // namespace gyradius::torsion
