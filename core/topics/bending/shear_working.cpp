#include "core/topics/bending/shear.h"

#include "core/topics/bending/working.h"
#include "core/working/chapters/chapters.h"

namespace gyradius::bending {
namespace {

using CountedPieces = std::vector<std::pair<WorkedPiece, Expr>>;

CountedPieces countedOnce(const std::vector<WorkedPiece>& pieces) {
    CountedPieces counted;
    for (const WorkedPiece& piece : pieces) counted.emplace_back(piece, 1);
    return counted;
}

/// Of each material on the high side of a cut, with its modular ratio.
CountedPieces piecesOfMaterials(Worksheet& sheet, Axis axis, const Expr& level, const std::string& letter) {
    const ShearTerms terms = sheet.shared.get<ShearTerms>();
    CountedPieces pieces;
    for (const Transformed::Material& material : sheet.results.answers.get<Transformed>().materials) {
        for (const WorkedPiece& piece :
             piecesBeyond(sheet, axis, level, letter + std::to_string(material.part + 1), &material.outline))
            pieces.emplace_back(piece, terms.ratios.at(material.part));
    }
    return pieces;
}

/// V·Q/I without its sign, for a force along a principal axis. Either side of the cut gives the same Q.
std::optional<Expr> workPlainFlow(Worksheet& sheet, Axis axis, const Expr& level, std::size_t sideRemark,
                                  const std::string& index) {
    const ShearTerms terms = sheet.shared.get<ShearTerms>();
    if (terms.ratios.size() != sheet.results.answers.get<Transformed>().materials.size()) return std::nullopt;
    const bool isUniform = std::ranges::all_of(terms.ratios, [](const auto& each) { return same(each.second, 1); });
    const std::optional<Outline> plates = isUniform ? outlineOfPlainPlates(sheet) : std::nullopt;
    const std::size_t approximation = sheet.remark({words::plainPlates});
    const auto [own, high] = isUniform ? piecesOnSimplerSide(sheet, axis, level, "v", plates ? &*plates : nullptr)
                                       : std::pair(std::vector<WorkedPiece>{}, true);
    const CountedPieces pieces = isUniform ? countedOnce(own) : piecesOfMaterials(sheet, axis, level, "v");
    sheet.steps[sideRemark].note.word =
        axis == Axis::Y ? (high ? words::areaAbove : words::areaBelow) : (high ? words::areaRight : words::areaLeft);
    const std::string first = sheet.options.notation.firstMoment();
    const Expr moment = sheet.show(Label{first + index, {3}}.orPlain(first),
                                   workFirstMoment(sheet, pieces, axis, terms.section.centroid[axis], high ? 1 : -1));
    if (plates) {
        const Shear& shear = sheet.results.answers.get<Shear>();
        const double flow = shear.flowAt(sheet.results, axis, shear.level - along(sheet.results.region.origin, axis));
        sheet.unprinted[moment.id()] = std::abs(flow / along(shear.rate, axis));
        sheet.serve(approximation, {moment});
    }
    return withoutSign(terms.force[axis]) * withoutSign(moment) / terms.section.moments[axis == Axis::Y ? 0 : 1];
}

}  // namespace

Expr withoutSign(const Expr& e) {
    return e.value() >= 0 ? e : e.is(Op::Negate) ? e.first() : Expr::of(Op::Abs, e);
}

bool ShearTerms::isPrincipal() const {
    const auto& [ix, iy, product] = section.moments;
    return same(product, 0, 100 * (ix.value() + iy.value()));
}

Expr ShearTerms::flowFor(const ExactPoint& moments, double productSign) const {
    const auto& [ix, iy, product] = section.moments;
    const auto& [vx, vy] = force;
    if (isPrincipal()) return vy * moments.y / ix + vx * moments.x / iy;
    const Expr ixy = productSign * product;
    return ((vy * iy - vx * ixy) * moments.y + (vx * ix - vy * ixy) * moments.x) / (ix * iy - squared(ixy));
}

void explainWidth(Worksheet& sheet, const Expr& width, Axis axis, double level) {
    const Region& region = sheet.results.region;
    double wider = 0;
    for (const Chord& chord : chordsAt(region.overlay.boundary, axis, level - along(region.origin, axis),
                                       region.overlay.tolerance, OnEdge::EitherSide))
        wider += chord.high - chord.low;
    if (width.value() > 0 && wider > width.value() + sheet.tracing.tolerance())
        sheet.explain(width, {words::narrowerWidth});
}

std::optional<Expr> widthOf(const Worksheet& sheet, Axis axis, const Expr& level, const std::vector<Chord>& chords) {
    Tracing tracing = sheet.tracing;
    tracing.addLevel(axis, level);
    const Axis other = across(axis);
    Expr width;
    for (const Chord& chord : chords) {
        const auto end = [&](double place) {
            return tracing.coordinateAt(unitAlong(axis) * level.value() + unitAlong(other) * place, other);
        };
        const std::optional<Expr> low = end(chord.low);
        const std::optional<Expr> high = end(chord.high);
        if (!low || !high) return std::nullopt;
        width = width + (*high - *low);
    }
    return collected(width);
}

std::optional<Expr> workFlow(Worksheet& sheet, Axis axis, const Expr& level, const std::string& letter,
                             const std::vector<WorkedPiece>* known, const std::optional<Expr>& moment) {
    const ShearTerms terms = sheet.shared.get<ShearTerms>();
    const std::vector<Transformed::Material>& materials = sheet.results.answers.get<Transformed>().materials;
    if (terms.ratios.size() != materials.size()) return std::nullopt;
    const CountedPieces pieces =
        !materials.empty() ? piecesOfMaterials(sheet, axis, level, letter)
                           : countedOnce(known != nullptr ? *known : piecesBeyond(sheet, axis, level, letter));
    const std::string first = sheet.options.notation.firstMoment();
    ExactPoint moments;
    for (const Axis each : {Axis::Y, Axis::X}) {
        if (terms.force[each].is(0) && terms.isPrincipal()) continue;
        const std::string index = each == Axis::Y ? "_{x" : "_{y";
        moments[each] = each == axis && moment && materials.empty()
                            ? *moment
                            : sheet.show(Label{first + index + ",#}", {3}, letter}.orPlain(first + index + "}"),
                                         workFirstMoment(sheet, pieces, each, terms.section.centroid[each]));
    }
    return terms.flowFor(moments, sheet.productSign());
}

void workShear(Worksheet& sheet, const Measures& section, const std::map<std::size_t, Expr>& ratios,
               const std::optional<Expr>& supplied) {
    const Shear& shear = sheet.results.answers.get<Shear>();
    const ValuePoint& given = sheet.document.questions.get<Loads>().shear;
    const auto state = [&](const Value& value, const char* symbol) {
        return value.is(0) ? 0 : sheet.state(value, {symbol, units::force});
    };
    const std::size_t heading = sheet.heading(words::shearStress);
    const ExactPoint force =
        supplied ? ExactPoint{0, *supplied} : ExactPoint{state(given.x, "V_x"), state(given.y, "V_y")};
    sheet.shared.put(ShearTerms{force, section, ratios});
    const Axis axis = shear.axis;
    const Point origin = sheet.results.region.origin;
    std::vector<Chord> chords = shear.chords;
    for (Chord& chord : chords)
        chord = {chord.low + along(origin, across(axis)), chord.high + along(origin, across(axis))};
    const auto* transformed = sheet.results.answers.find<Transformed>();
    const Point centroid = (transformed != nullptr ? transformed->properties : areaOf(sheet.results)).centroid;
    const bool central = std::abs(shear.level - along(centroid, axis)) <= sheet.tracing.tolerance();
    const bool skew = !same(section.moments[2], 0, 100 * (section.moments[0].value() + section.moments[1].value()));
    const bool plain = !skew && along(shear.force, across(axis)) == 0;
    const std::string first = sheet.options.notation.firstMoment();
    const std::size_t rule =
        sheet.remark(skew ? Note{words::skewShear}
                          : Note{words::shearFormula, {}, {"\\tau =\\frac{V\\," + first + "}{\\bar{I}\\,t}"}});
    const std::size_t place = sheet.remark({!central ? words::shearPeak
                                            : plain  ? words::shearAtNeutralAxis
                                                     : words::shearAtCentroid});
    const Expr peak =
        sheet.result("shear.level", central ? section.centroid[axis] : sheet.tracing.cornerLevel(axis, shear.level));
    const Expr level = central ? section.centroid[axis] : peak;
    if (central) sheet.onRequest.emplace_back("shear.level");
    const std::string index = central && plain ? "_{\\mathrm{NA}}" : "_v";
    const std::size_t side = sheet.remark({axis == Axis::Y ? words::areaAbove : words::areaRight});
    std::optional<Expr> flow =
        plain ? workPlainFlow(sheet, axis, level, side, index) : workFlow(sheet, axis, level, "v");
    double measured = 0;
    for (const Chord& chord : chords) measured += chord.high - chord.low;
    const Expr width = sheet.show(Label{"t" + index, {1}}.orPlain("t"), widthOf(sheet, axis, level, chords), measured);
    explainWidth(sheet, width, axis, shear.level);
    if (flow) flow = withoutSign(*flow);
    const Expr stress = sheet.result(
        "shear.max", plain && flow && flow->is(Op::Divide)
                         ? flow->first() / (flow->second() * width)
                         : sheet.show(Label{"q_v", units::forcePerLength}.orPlain("q"), flow,
                                      std::abs(shear.flowAt(sheet.results, axis, shear.level - along(origin, axis)))) /
                               width);
    sheet.serve(rule, {stress});
    if (flow) sheet.serve(side, {stress});
    sheet.serve(place, {stress, peak});
    sheet.serve(heading, {stress, peak});
    explainStressUnit(sheet, stress);
}

}  // namespace gyradius::bending
