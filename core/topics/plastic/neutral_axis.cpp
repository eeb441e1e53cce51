#include "core/topics/plastic/neutral_axis.h"

#include "core/algebra/algebra.h"
#include "core/working/chapters/chapters.h"
#include "core/working/chapters/integration.h"

namespace gyradius::plastic {
namespace {

/// The stretch of the section in which the line lies.
struct Stratum {
    Expr corner;  ///< The level of the next corner beyond the line.
    Expr width;   ///< As a formula of the level, each zone's times its yield stress.
};

/// Nothing unless straight sides bound it.
std::optional<Stratum> stratumAt(const Worksheet& sheet, const std::vector<Zone>& zones, Axis axis, double level) {
    const Region& region = sheet.results.region;
    const double slack = sheet.tracing.tolerance();
    const double local = level - along(region.origin, axis);
    const auto isStraightThere = [&](const Curve& curve) {
        return curve.isLine() || (along(curve.start, axis) - local) * (along(curve.end, axis) - local) > 0;
    };
    std::optional<Expr> corner;
    Expr width;
    for (const Zone& zone : zones) {
        if (!std::ranges::all_of(*zone.outline, isStraightThere)) return std::nullopt;
        const auto bands = bandsOf(region.inWorld(*zone.outline), sheet.tracing, axis);
        if (!bands) return std::nullopt;
        Expr own;
        for (const Band& band : *bands) {
            for (const Expr& limit : {band.from, band.to}) {
                if (limit.value() > level - slack && (!corner || limit.value() < corner->value())) corner = limit;
            }
            if (band.from.value() < level - slack && band.to.value() > level - slack)
                own = own + (band.high - band.low);
        }
        width = width + zone.yield * collected(own);
    }
    if (!corner || width.is(0)) return std::nullopt;
    return Stratum{*corner, width};
}

/// Back from the next corner beyond the line, through a width that is constant or changes evenly.
std::optional<Expr> halvingLine(Worksheet& sheet, const std::vector<Zone>& zones, const Expr& total, Axis axis,
                                double level) {
    const std::optional<Stratum> stratum = stratumAt(sheet, zones, axis, level);
    if (!stratum) return std::nullopt;
    const bool ofForces = !zones[0].yield.is(1);
    const Units amount = ofForces ? Units(units::force) : Units(units::area);
    const Units rate = ofForces ? Units(units::forcePerLength) : Units(units::length);
    const std::string t = axis == Axis::X ? "x" : "y";
    const std::string w = ofForces ? "p" : "w";
    const Expr corner = sheet.show({t + (ofForces ? "_m" : "_k"), units::length}, stratum->corner);
    Expr missing = total / 2;
    for (const Zone& zone : zones) {
        for (const YieldedPiece& piece : zone.piecesBeside(sheet, axis, true, corner, (ofForces ? "m" : "k") + t)) {
            sheet.line(piece.force);
            missing = missing - piece.force;
        }
    }
    const Expr wanted = sheet.show({(ofForces ? "\\Delta F_" : "\\Delta A_") + t, amount}, missing);
    const Expr& width = stratum->width;
    const Expr top = sheet.show({w + "_" + t, rate}, collected(width.at(corner)));
    sheet.explain(wanted, {words::stillMissing});
    sheet.explain(top, {words::perDepth});
    if (same(width.at(corner - sheet.size()), top)) return corner - wanted / top;
    const Expr change = width.at(0) - width.at(1);
    // An arc may end just at the line, and has no width far from it.
    if (!std::isfinite(change.value())) return std::nullopt;
    const Expr taper = sheet.show({w + "'_" + t, ofForces ? Units(units::stress) : Units{}},
                                  algebra::simplified(change).value_or(collected(change)));
    sheet.explain(taper, {words::tapering});
    return corner - (squareRoot(squared(top) + 2 * taper * wanted) - top) / taper;
}

}  // namespace

Expr workNeutralAxis(Worksheet& sheet, const std::vector<Zone>& zones, const Expr& total, Axis axis,
                     const std::string& key) {
    const double level = findRow(sheet.rows, key)->value;
    const Expr& centroid = sheet.section.centroid[axis];
    const bool central = std::abs(level - centroid.value()) <= sheet.tracing.tolerance() / 100;
    const bool ofForces = !zones[0].yield.is(1);
    const std::size_t rule = sheet.remark({ofForces ? words::equalForces : words::equalAreas});
    // In letters, a corner that lies at the line only by chance must not stand for it.
    const std::optional<Expr> corner =
        sheet.options.forAnyValues ? std::nullopt : sheet.tracing.cornerLevel(axis, level);
    const std::size_t method = sheet.remark({central           ? words::halvedByCentroid
                                             : corner          ? words::halvedAtCorner
                                             : axis == Axis::Y ? words::fromTop
                                                               : words::fromRight});
    std::optional<Expr> formula = central ? centroid : corner ? corner : halvingLine(sheet, zones, total, axis, level);
    if (formula && !(std::abs(formula->value() - level) <= sheet.tracing.tolerance() / 10)) formula.reset();
    Expr line = sheet.result(key, formula);
    sheet.serve(rule, {line});
    if (formula) sheet.serve(method, {line});
    return line;
}

YieldedPiece YieldedPiece::of(Worksheet& sheet, const WorkedPiece& piece, const Expr& yield) {
    if (yield.is(1)) return {piece, piece.area};
    return {piece, sheet.graph.define(sheet.labelOf(piece.element, "F_{#}", units::force), yield * piece.area)};
}

std::vector<YieldedPiece> Zone::piecesBeside(Worksheet& sheet, Axis axis, bool high, const Expr& line,
                                             const std::string& letter) const {
    const Box box = boundsOf(*outline).moved(sheet.results.region.origin);
    const double slack = sheet.tracing.tolerance();
    const bool allHigh = along(box.low, axis) > line.value() - slack;
    const bool allLow = along(box.high, axis) < line.value() + slack;
    if (!whole.empty() && (allHigh || allLow)) return allHigh == high ? whole : std::vector<YieldedPiece>{};
    std::vector<YieldedPiece> pieces;
    for (const WorkedPiece& piece : (high ? piecesBeyond : piecesShortOf)(sheet, axis, line, letter + label, outline))
        pieces.push_back(YieldedPiece::of(sheet, piece, yield));
    return pieces;
}

}  // namespace gyradius::plastic
