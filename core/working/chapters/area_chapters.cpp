#include "core/working/chapters/chapters.h"

#include "core/geometry/slicing.h"
#include "core/results/topic.h"
#include "core/working/chapters/base_moments.h"
#include "core/working/chapters/integration.h"

#include "core/working/decomposition/symmetry.h"
#include "core/working/typesetting/math_text.h"
#include <numeric>

namespace gyradius {
namespace {

constexpr std::array<const char*, 3> momentKeys{"ix", "iy", "ixy"};

/// The line of symmetry on which that coordinate is constant: through a piece, or halfway between two.
std::optional<Expr> centroidBySymmetry(Worksheet& sheet, Axis axis, const Expr& centroid) {
    if (!sheet.options.shortcuts || sheet.pieces.size() < 2 || sheet.pieces.size() > 60 ||
        !(isAreaMirrored(sheet.results, axis) || isAreaTurnedOnItself(sheet.results)))
        return std::nullopt;
    for (const WorkedPiece& piece : sheet.pieces) {
        if (same(piece.centroid[axis], centroid, sheet.size())) return piece.centroid[axis];
    }
    for (const WorkedPiece& piece : sheet.pieces) {
        const Expr middle = (sheet.pieces[0].centroid[axis] + piece.centroid[axis]) / 2;
        if (same(middle, centroid, sheet.size())) return middle;
    }
    return std::nullopt;
}

/// Returns whether the section is symmetric.
bool workCentroid(Worksheet& sheet) {
    Measures& section = sheet.section;
    const Totals totals = workTotals(sheet, weighedOf(sheet.pieces));
    section.area = sheet.adopt("area", totals.weight);
    bool symmetric = false;
    std::array<Expr, 2> first;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const auto k = static_cast<std::size_t>(axis);
        const std::string letter = axis == Axis::X ? "x" : "y";
        const Expr formula = totals.moments[k] / section.area;
        const std::optional<Expr> line = centroidBySymmetry(sheet, axis, formula);
        section.centroid[axis] = totals.only.empty() ? sheet.result("centroid." + letter, line.value_or(formula))
                                                     : sheet.adopt("centroid." + letter, totals.only[k]);
        const bool mirrored = line && isAreaMirrored(sheet.results, axis);
        if (line) sheet.explain(section.centroid[axis], {mirrored ? words::symmetricAbout : words::centreOfSymmetry});
        symmetric |= mirrored;
        first[k] = line || !totals.only.empty() ? section.centroid[axis] * section.area : totals.moments[k];
    }
    sheet.result("qx", first[1]);
    sheet.result("qy", first[0]);
    return symmetric;
}

/// A handbook gives some moments of a lone figure about its base, and then nothing has to be carried there and back.
std::optional<Expr> momentAboutBase(const Worksheet& sheet, std::size_t k) {
    if (sheet.pieces.size() != 1 || !sheet.options.shortcuts) return std::nullopt;
    const WorkedPiece& piece = sheet.pieces[0];
    const Element& element = sheet.elements[piece.element];
    if (element.method == Element::Method::Boundary || !element.term.frame.isIdentity() ||
        (piece.aboutOrigin >> k & 1) == 0)
        return std::nullopt;
    return (k == 2 ? sheet.productSign() : 1) * piece.own.moments[k];
}

/// From the moments about the axes through the origin.
void workBackToCentroid(Worksheet& sheet, const std::array<Expr, 3>& origin, bool symmetric) {
    Measures& section = sheet.section;
    const auto& [x, y] = section.centroid;
    sheet.heading(words::transferToCentroid);
    const std::array shift{section.area * squared(y), section.area * squared(x),
                           sheet.productSign() * section.area * x * y};
    for (std::size_t k = 0; k < 3; ++k) {
        const bool vanishes =
            k == 2 && symmetric && same(origin[k], shift[k], 100 * areaOf(sheet.results).centroidal.polar());
        section.moments[k] =
            sheet.result(std::string("centroidal.") + momentKeys[k], vanishes ? 0 : origin[k] - shift[k]);
        sheet.explain(section.moments[k], {vanishes ? words::noProductBySymmetry : words::backToCentroid});
        sheet.slips.push_back({slips::transferOmitted, 1, {}, {{section.moments[k].id(), origin[k]}}});
    }
}

std::array<Expr, 3> workByPieces(Worksheet& sheet) {
    const bool symmetric = workCentroid(sheet);
    sheet.heading(sheet.pieces.size() > 1 ? words::ownMoments : words::secondMoments);
    workOwnMoments(sheet, sheet.pieces);
    // Where both are asked and the parts stand on the axes, the way leads from those axes to the centroid.
    const bool asksBoth =
        !sheet.options.find.empty() && (sheet.asks("origin.ix") || sheet.asks("origin.iy") || sheet.asks("origin.ixy"));
    if (asksBoth && standsOnAxes(sheet, {})) {
        sheet.heading(words::transferToOrigin);
        const std::array origin = workMomentsPartByPart(sheet, {}, [&](std::size_t k, const Expr& formula) {
            return sheet.adopt(std::string("origin.") + momentKeys[k], formula);
        });
        workBackToCentroid(sheet, origin, symmetric);
        return origin;
    }
    sheet.heading(words::transferToCentroid);
    sheet.section.moments =
        workTransfer(sheet, sheet.pieces, sheet.section.centroid, "d", [&](std::size_t k, const Expr& formula) {
            const std::string key = std::string("centroidal.") + momentKeys[k];
            if (k < 2 || !symmetric || !same(formula, 0, 100 * areaOf(sheet.results).centroidal.polar()))
                return sheet.adopt(key, formula);
            Expr zero = sheet.result(key, 0);
            sheet.explain(zero, {words::noProductBySymmetry});
            return zero;
        });
    sheet.heading(words::transferToOrigin);
    return workMomentsAbout(sheet, {}, {}, [&](std::size_t k, const Expr& formula) {
        const std::optional<Expr> listed = momentAboutBase(sheet, k);
        const bool isNew = listed && !formula.isQuantity();
        Expr moment = sheet.adopt(std::string("origin.") + momentKeys[k], isNew ? *listed : formula);
        if (isNew && !listed->isQuantity()) sheet.explain(moment, {words::aboutBase});
        return moment;
    });
}

/// The axis along which the whole section is cut into strips, if it is.
std::optional<Axis> stripAxisOf(const Worksheet& sheet) {
    if (sheet.differential == Differential::VerticalStrip) return Axis::X;
    if (sheet.differential == Differential::HorizontalStrip) return Axis::Y;
    const Element& first = sheet.elements[0];
    const bool typed =
        sheet.elements.size() == 1 && first.method == Element::Method::Strips && first.term.frame.isIdentity();
    return typed ? std::optional(first.figure.variable) : std::nullopt;
}

std::array<Expr, 3> workByStrips(Worksheet& sheet, const std::vector<Band>& bands, Axis axis) {
    sheet.heading(words::byIntegration);
    const auto worked = workBands(sheet, bands, axis, {});
    AreaIntegrals whole;
    for (std::size_t k = 0; k < whole.size(); ++k) {
        for (const auto& [element, integrals] : worked) whole[k] = whole[k] + integrals[k];
        whole[k] = sheet.adopt(std::array{"area", "qy", "qx", "origin.ix", "origin.iy", "origin.ixy"}[k], whole[k]);
    }
    Measures& section = sheet.section;
    sheet.heading(words::centroidFromIntegrals);
    section = {whole[0],
               {sheet.result("centroid.x", whole[1] / whole[0]), sheet.result("centroid.y", whole[2] / whole[0])}};
    const auto& [x, y] = section.centroid;
    for (const Expr& coordinate : {x, y}) sheet.explain(coordinate, {words::momentOverArea});
    workBackToCentroid(sheet, {whole[3], whole[4], whole[5]}, false);
    return {whole[3], whole[4], whole[5]};
}

Expr workPrincipalAngle(Worksheet& sheet, const Principal& principal) {
    const auto& [ix, iy, ixy] = sheet.section.moments;
    const Expr rise = -sheet.productSign() * 2 * ixy;
    if (principal.everyAxis || same(ixy, 0, 100 * principal.i1)) {
        Expr angle = sheet.result("principal.angle", principal.angle);
        sheet.explain(angle, {principal.everyAxis ? words::everyAxisPrincipal : words::alreadyPrincipal});
        return angle;
    }
    const bool equalMoments = same(ix, iy);
    const Expr twice =
        sheet.show({"2\\theta _1", angleUnits}, equalMoments ? std::copysign(90.0, principal.angle)
                                                             : angleOfTangent(rise, ix - iy, 2 * principal.angle));
    const bool xIsLarger = ix.value() > iy.value();
    sheet.explain(twice, {equalMoments ? words::rightAngle
                          : xIsLarger  ? words::nearHorizontal
                                       : words::nearVertical,
                          {},
                          {math::typeset(ix, sheet.graph) +
                           (equalMoments ? "="
                            : xIsLarger  ? ">"
                                         : "<") +
                           math::typeset(iy, sheet.graph)}});
    Expr angle = sheet.result("principal.angle", twice / 2);
    sheet.explain(angle, {words::mohrTurn});
    return angle;
}

void workPrincipal(Worksheet& sheet) {
    sheet.heading(words::principalAxes);
    const MohrQuantities mohr = workMohr(
        sheet, Step::Picture::Mohr, sheet.section.moments,
        [&](std::size_t k, const Expr& formula) {
            return sheet.result(std::array{"mohr.centre", "mohr.radius", "principal.i1", "principal.i2"}[k], formula);
        },
        [&] { return workPrincipalAngle(sheet, areaOf(sheet.results).principal); });
    sheet.result("principal.k1", squareRoot(mohr.i1 / sheet.section.area));
    sheet.result("principal.k2", squareRoot(mohr.i2 / sheet.section.area));
}

void workExtent(Worksheet& sheet) {
    sheet.heading(words::extent);
    const Region& region = sheet.results.region;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        for (const double side : {-1, 1}) {
            const Point extreme = farthest(region.overlay.boundary, unitAlong(axis) * side) + region.origin;
            sheet.result(std::string("bounds.") + (axis == Axis::X ? "x" : "y") + (side < 0 ? "min" : "max"),
                         sheet.tracing.coordinateAt(extreme, axis));
        }
    }
}

void workPerimeter(Worksheet& sheet) {
    std::vector<Expr> lengths;
    for (const Stretch& stretch : outlineStretches(sheet)) lengths.push_back(stretch.length);
    const WorkedPiece& first = sheet.pieces[0];
    const bool inHandbook = sheet.pieces.size() == 1 &&
                            sheet.elements[first.element].method == Element::Method::Handbook &&
                            !first.figure.shape->handbook.perimeter.empty();
    sheet.adopt("perimeter",
                inHandbook ? first.figure.formula(first.figure.shape->handbook.perimeter) : sheet.sum(lengths));
}

}  // namespace

void workRadii(Worksheet& sheet, const std::string& group, const std::array<Expr, 3>& moments,
               const std::optional<Expr>& direct) {
    const std::string polarKey = group + "j";
    const bool wanted = sheet.asks(polarKey) || sheet.asks(group + "ko");
    const Expr polar = direct && wanted ? sheet.adopt(polarKey, *direct)
                                        : sheet.result(polarKey, direct.value_or(moments[0] + moments[1]));
    if (!direct) sheet.explain(polar, {words::perpendicularAxes});
    for (const auto& [key, moment] : {std::pair("kx", moments[0]), {"ky", moments[1]}, {"ko", polar}})
        sheet.result(group + key, squareRoot(moment / sheet.section.area));
}

void workArea(Worksheet& sheet) {
    const Region& region = sheet.results.region;
    std::optional<std::vector<Band>> bands;
    const std::optional<Axis> axis = stripAxisOf(sheet);
    if (axis) bands = bandsOf(region.inWorld(region.overlay.boundary), sheet.tracing, *axis);
    std::vector<std::size_t> elements(sheet.elements.size());
    std::iota(elements.begin(), elements.end(), 0);
    const bool several = elements.size() > 1;
    sheet.heading(several ? words::parts : words::areaAlone);
    const std::size_t withCentroid = sheet.heading(several ? words::partsAndCentroid : words::centroidFromIntegrals);
    const std::size_t withArea = sheet.heading(several ? words::partsAndCentroid : words::areaAndCentroid);
    sheet.pieces = workPieces(sheet, elements);
    if (bands) workOwnMoments(sheet, sheet.pieces);
    const std::array origin = bands && axis ? workByStrips(sheet, *bands, *axis) : workByPieces(sheet);
    if (axis && !bands && sheet.differential != Differential::None)
        sheet.explain(sheet.pieces[0].area, {words::noStrips});
    sheet.serve(withCentroid, {sheet.section.centroid.x, sheet.section.centroid.y});
    const bool byArea = !several && !sheet.asksOnly({"area"});
    sheet.serve(withArea, {byArea ? sheet.section.area : sheet.section.centroid.x});
    const auto asksAny = [&](std::initializer_list<const char*> keys) {
        return std::ranges::any_of(keys, [&](const std::string& key) {
            return sheet.asks("origin." + key) || sheet.asks("centroidal." + key);
        });
    };
    sheet.heading(!asksAny({"kx", "ky", "ko"}) ? words::polarMoment
                  : asksAny({"j", "ko"})       ? words::polarAndRadii
                                               : words::radiusOfGyration);
    workRadii(sheet, "centroidal.", sheet.section.moments, polarByRings(sheet, sheet.section.centroid));
    workRadii(sheet, "origin.", origin, polarByRings(sheet, {}));
    workPrincipal(sheet);
    workExtent(sheet);
    workPerimeter(sheet);
}

}  // namespace gyradius
