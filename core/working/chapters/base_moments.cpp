// Moments about axes that run along the bases of some pieces. The handbook has those, so nothing is carried to a
// piece's centroid and back.
#include "core/working/chapters/base_moments.h"

#include "core/working/decomposition/symmetry.h"

namespace gyradius {
namespace {

/// With more, a table is easier to read.
constexpr std::size_t mostListedPieces = 5;

Expr parallelAxisMoment(const Worksheet& sheet, const WorkedPiece& piece, std::size_t k, const ExactPoint& arm) {
    return piece.moments[k] +
           (k == 2 ? sheet.productSign() * piece.area * arm.x * arm.y : piece.area * squared(k == 0 ? arm.y : arm.x));
}

/// What the handbook gives about the axes of a piece's own frame, or about any side of a rectangle. It has no sign.
std::optional<Expr> baseFormulaOf(const Element& element, const WorkedPiece& piece, std::size_t own) {
    if ((piece.aboutOrigin >> own & 1) != 0) return magnitude(piece.own.moments[own]);
    const std::string_view shape = piece.figure.shape->id;
    constexpr std::array ofRectangle{"b*h^3/3", "h*b^3/3", "b^2*h^2/4"};
    constexpr std::array ofTriangle{"b*h^3/12", "h*b^3/12", "b^2*h^2/24"};
    if (element.method != Element::Method::Handbook) return std::nullopt;
    if (shape == "rectangle") return piece.figure.formula(ofRectangle[own]);
    if (shape == "right-triangle" || (own == 0 && shape.ends_with("triangle")))
        return piece.figure.formula(ofTriangle[own]);
    return std::nullopt;
}

std::optional<Expr> momentAboutBaseAt(const Worksheet& sheet, const WorkedPiece& piece, std::size_t k,
                                      const ExactPoint& point) {
    const Element& element = sheet.elements[piece.element];
    const ExactFrame& frame = element.term.frame;
    if (piece.figure.shape == nullptr || element.method == Element::Method::Boundary || !frame.isSquare())
        return std::nullopt;
    const std::optional<Expr> listed = baseFormulaOf(element, piece, frame.u.x.is(0) && k < 2 ? 1 - k : k);
    if (!listed) return std::nullopt;
    // The base must lie on the axis. The mirror image of the base in the centroid would give the same moment.
    const bool isRectangle = piece.figure.shape->id == "rectangle";
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const bool matters = k == 2 || (k == 0) == (axis == Axis::Y);
        if (matters && !isRectangle && !same(frame.origin[axis], point[axis], sheet.size())) return std::nullopt;
    }
    const ExactPoint arm = piece.centroid - point;
    if (isRectangle && k == 2 &&
        (!momentAboutBaseAt(sheet, piece, 0, point) || !momentAboutBaseAt(sheet, piece, 1, point)))
        return std::nullopt;
    const Expr carried = parallelAxisMoment(sheet, piece, k, arm);
    const Expr moment = (carried.value() < 0 ? -1 : 1) * *listed;
    return same(moment, carried) ? std::optional(moment) : std::nullopt;
}

bool liesOnLineOfSymmetry(const Worksheet& sheet, const ExactPoint& point) {
    return std::ranges::any_of(std::array{Axis::X, Axis::Y}, [&](Axis axis) {
        return same(sheet.section.centroid[axis], point[axis], sheet.size()) && isAreaMirrored(sheet.results, axis);
    });
}

}  // namespace

bool standsOnAxes(const Worksheet& sheet, const ExactPoint& point) {
    const WorkOptions& options = sheet.options;
    if (!options.shortcuts || options.resultsOnly || sheet.pieces.size() > mostListedPieces) return false;
    return std::ranges::any_of(sheet.pieces, [&](const WorkedPiece& piece) {
        return momentAboutBaseAt(sheet, piece, 0, point) || momentAboutBaseAt(sheet, piece, 1, point);
    });
}

std::array<Expr, 3> workMomentsPartByPart(Worksheet& sheet, const ExactPoint& point, const Finish& finish) {
    std::vector<ExactPoint> arms;
    for (const WorkedPiece& piece : sheet.pieces) {
        ExactPoint& arm = arms.emplace_back(piece.centroid);
        for (const Axis axis : {Axis::X, Axis::Y}) {
            const Label label = sheet.labelOf(piece.element, axis == Axis::X ? "d_{x,#}" : "d_{y,#}", {1});
            if (!point[axis].is(0)) arm[axis] = sheet.graph.define(label, piece.centroid[axis] - point[axis]);
        }
    }
    std::array<Expr, 3> moments;
    for (std::size_t k = 0; k < 3; ++k) {
        if (k == 2 && liesOnLineOfSymmetry(sheet, point)) {
            moments[k] = finish(k, 0);
            sheet.explain(moments[k], {words::noProductBySymmetry});
            continue;
        }
        Expr sum;
        bool centred = false;
        for (std::size_t i = 0; i < sheet.pieces.size(); ++i) {
            const WorkedPiece& piece = sheet.pieces[i];
            const std::optional<Expr> listed = momentAboutBaseAt(sheet, piece, k, point);
            const auto isOnAxis = [&](Axis axis) { return same(piece.centroid[axis], point[axis], sheet.size()); };
            if (!listed && ((k != 1 && isOnAxis(Axis::Y)) || (k != 0 && isOnAxis(Axis::X)))) {
                sum = sum + piece.moments[k];
                centred = true;
                continue;
            }
            std::vector<std::size_t> distances;
            for (const Axis axis : {Axis::X, Axis::Y}) {
                if (listed || point[axis].is(0) || (k < 2 && (k == 0) != (axis == Axis::Y))) continue;
                distances.push_back(sheet.steps.size());
                sheet.line(arms[i][axis]);
            }
            const Expr share =
                sheet.show(sheet.labelOf(piece.element, std::array{"I_{x,#}", "I_{y,#}", "I_{xy,#}"}[k], {4}),
                           listed.value_or(parallelAxisMoment(sheet, piece, k, arms[i])));
            for (const std::size_t step : distances) sheet.serve(step, {share});
            sheet.explain(share, {.word = listed  ? words::onAxis
                                          : k < 2 ? words::parallelAxes
                                                  : words::productOfInertia,
                                  .once = false});
            sum = sum + share;
        }
        moments[k] = finish(k, sum);
        if (centred && sheet.pieces.size() > 1)
            sheet.explain(moments[k], {k < 2 ? words::noTransfer : words::noProductTransfer});
    }
    return moments;
}

}  // namespace gyradius
