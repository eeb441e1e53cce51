// Works integrals by strips, rings or sectors. Each symbolic antiderivative is checked against tanh-sinh quadrature,
// whose value is shown instead if there is none or the two disagree.

#include "core/working/chapters/integration.h"

#include "core/algebra/algebra.h"
#include "core/support/text.h"
#include "core/working/typesetting/math_text.h"

namespace gyradius {
namespace {

/// How closely an antiderivative must match the quadrature, relative to the integral's size. It is loose, since it has
/// only to catch a wrong branch, and the quadrature loses digits at a singular end.
constexpr double quadratureAgreement = 1e-6;

/// By the tanh-sinh rule, which copes with a square-root singularity at either end.
double quadratureOf(const Integral& integral) {
    const double half = (integral.to.value() - integral.from.value()) / 2;
    const auto at = [&](double place) {
        const double value =
            integral.integrand.evaluated([&](const Expr& leaf) { return leaf.isQuantity() ? leaf.value() : place; });
        return std::isfinite(value) ? value : 0;
    };
    constexpr double step = 1.0 / 64;
    constexpr int stepsEachWay = 210;  // Beyond these, the nodes lie within rounding of the limits.
    double sum = 0;
    for (int i = -stepsEachWay; i <= stepsEachWay; ++i) {
        const double inner = pi / 2 * std::sinh(i * step);
        const double gap = 2 * half / (std::exp(2 * std::abs(inner)) + 1);
        sum += at(i < 0 ? integral.from.value() + gap : integral.to.value() - gap) * std::cosh(i * step) /
               std::pow(std::cosh(inner), 2);
    }
    return sum * half * step * pi / 2;
}

/// Whether rounding could take the formula outside its domain at a limit of integration, as for asin(1 + ε).
bool hasDomainEdge(const Expr& e) {
    if (e.kind() != Expr::Kind::Operation) return false;
    const bool root = e.is(Op::Sqrt) || (e.is(Op::Power) && e.second().value() != std::floor(e.second().value()));
    return e.is(Op::Asin) || e.is(Op::Acos) || (root && e.first().kind() == Expr::Kind::Operation) ||
           hasDomainEdge(e.first()) || hasDomainEdge(e.second());
}

Expr tidyCurve(const Graph& graph, const Expr& curve) {
    const Expr plain = graph.inParameters(curve);
    return algebra::simplified(plain).value_or(plain);
}

/// The algebra writes a negative variable through its magnitude, as in -sin(-x). The shorter form then stays.
Expr tidyBound(const Graph& graph, const Expr& curve, const Band& band) {
    const Expr plain = graph.inParameters(curve);
    const Expr simplified = tidyCurve(graph, curve);
    return band.variable.value() < 0 && plain.length() < simplified.length() ? plain : simplified;
}

/// With x and y exchanged for horizontal strips.
std::string alongAxis(std::string markup, Axis axis) {
    replaceAll(markup, "@", axis == Axis::X ? "x" : "y");
    replaceAll(markup, "&", axis == Axis::X ? "y" : "x");
    return markup;
}

std::array<Label, 6> integralLabels(const Worksheet& sheet, std::size_t element) {
    const std::string first = sheet.options.notation.firstMoment();
    const Label area = sheet.labelOf(element, "A_{#}", {2});
    return {area,
            area.with(first + "_{y,#}", {3}),
            area.with(first + "_{x,#}", {3}),
            area.with("I_{x,#}", {4}),
            area.with("I_{y,#}", {4}),
            area.with("I_{xy,#}", {4})};
}

/// Whether the problem leaves that limit to be found, and does not give it as a size or as the end of a range.
/// `toDrawing` is the frame of the bands.
bool isSolvedFor(const Worksheet& sheet, const Crossing& crossing, Axis axis, const Frame& toDrawing) {
    bool typedCurves = crossing.ofEquations;
    for (std::size_t i = 0; i < sheet.document.parts.size() && !crossing.ofEquations; ++i) {
        const Part& part = sheet.document.parts[i];
        if (!part.shape->hasGraphs() || part.hidden) continue;
        typedCurves = true;
        const PlacedPart& placed = sheet.results.layout.parts[i];
        const double place = along(placed.frame.inverse()(toDrawing(crossing.at.value())), part.variable);
        const bool sameWay = std::abs(cross(placed.frame.turn(unitAlong(part.variable)),
                                            toDrawing.turn(unitAlong(axis)))) < tolerances::sameValue;
        for (const char* key : {"from", "to"}) {
            if (sameWay && part.keys.contains(key) && std::abs(placed.figure[key] - place) <= sheet.tracing.tolerance())
                return false;
        }
    }
    return typedCurves;
}

bool hasVariable(const Expr& e) {
    return e.kind() == Expr::Kind::Operation ? hasVariable(e.first()) || hasVariable(e.second())
                                             : e.kind() == Expr::Kind::Variable;
}

bool hasRootOfVariable(const Expr& e) {
    if (e.kind() != Expr::Kind::Operation) return false;
    const bool isRoot = e.is(Op::Sqrt) || (e.is(Op::Power) && e.second().value() != std::floor(e.second().value()));
    return (isRoot && hasVariable(e.first())) || hasRootOfVariable(e.first()) || hasRootOfVariable(e.second());
}

/// From two curves that are equal to a product that is zero. A root is squared away first.
std::vector<Note> factoringNotes(const Graph& graph, std::array<Expr, 2> curves) {
    std::vector<Note> notes;
    if (std::ranges::any_of(curves, hasRootOfVariable)) {
        for (Expr& curve : curves) curve = algebra::simplified(squared(curve)).value_or(curve);
        if (std::ranges::any_of(curves, hasRootOfVariable)) return notes;
        notes.push_back(
            {words::squareBothSides, {}, {math::typeset(curves[0], graph) + "=" + math::typeset(curves[1], graph)}});
    }
    std::optional<Expr> zero = algebra::simplified(curves[0] - curves[1]);
    // A constant factor changes nothing.
    while (zero && (zero->is(Op::Negate) || (zero->is(Op::Divide) && !hasVariable(zero->second()))))
        zero = Expr(zero->first());
    if (zero) notes.push_back({{}, {}, {math::typeset(*zero, graph) + "=0"}});
    return notes;
}

/// Each pair of curves set equal, and the points that solve it. A note each keeps them on lines of their own.
std::vector<Note> crossingNotes(const Worksheet& sheet, const std::vector<Band>& bands, Axis axis,
                                const Frame& toDrawing) {
    const Graph& graph = sheet.graph;
    const auto solution = [&](const ExactPoint& at, Axis along) {
        const Expr exact = tidyCurve(graph, at[along]);
        const bool rounded =
            !exact.isNumber() && (!hasQuantities(exact) || (exact.isQuantity() && !graph[exact].isParameter));
        return alongAxis("@=", along) + math::typeset(exact, graph) +
               (rounded ? "\\approx " + math::num(exact.value()) : "");
    };
    struct Solved {
        std::array<std::string, 2> sides{};
        std::vector<std::string> points{};
        std::optional<std::array<Expr, 2>> curves{};  ///< If both vary.
    };
    std::vector<Solved> equations;
    for (const Band& band : bands) {
        for (const Crossing& crossing : band.crossings) {
            if (!isSolvedFor(sheet, crossing, axis, toDrawing)) continue;
            const std::array curves{tidyBound(graph, crossing.curves[0], band),
                                    tidyBound(graph, crossing.curves[1], band)};
            std::array sides{math::typeset(curves[0], graph), math::typeset(curves[1], graph)};
            if (!curves[0].holds(band.variable)) std::swap(sides[0], sides[1]);
            if (sides[0] == sides[1]) continue;
            auto known = std::ranges::find_if(
                equations, [&](const Solved& each) { return std::ranges::is_permutation(each.sides, sides); });
            if (known == equations.end()) known = equations.insert(known, {sides});
            if (curves[0].holds(band.variable) && curves[1].holds(band.variable)) known->curves = curves;
            const std::string point = solution(crossing.at, axis) + ",\\quad " + solution(crossing.at, across(axis));
            if (std::ranges::count(known->points, point) == 0) known->points.push_back(point);
        }
    }
    std::vector<Note> notes;
    for (const auto& [sides, points, curves] : equations) {
        const std::string equation = sides[0] + "=" + sides[1];
        if (points.size() == 1) {
            notes.push_back({{}, {}, {equation + ":\\quad " + points[0]}});
            continue;
        }
        notes.push_back({{}, {}, {equation}});
        if (curves) std::ranges::move(factoringNotes(graph, *curves), std::back_inserter(notes));
        for (const std::string& point : points) notes.push_back({{}, {}, {point}});
    }
    if (!notes.empty()) notes.insert(notes.begin(), {words::crossings});
    return notes;
}

/// The polar moment of each piece that was worked by rings, about their centre.
struct RingMoments {
    std::map<std::size_t, Expr> ofElement{};
};

AreaIntegrals workBand(Worksheet& sheet, std::size_t element, const Band& band, Axis axis,
                       const std::vector<Note>& crossings) {
    const auto text = [&](const std::string& markup) { return alongAxis(markup, axis); };
    const Expr& t = band.variable;
    const Expr sign = sheet.elements[element].sign;
    const std::string minus = sheet.elements[element].sign < 0 ? "-" : "";
    const auto difference = [&](double power) { return raised(band.high, power) - raised(band.low, power); };
    const std::array<Expr, 6> integrands{
        difference(1),     t * difference(1),          difference(2) / 2,
        difference(3) / 3, squared(t) * difference(1), sheet.productSign() * t * difference(2) / 2};
    const std::array<std::string, 6> definitions{"\\mathrm{d}A",
                                                 "@\\,\\mathrm{d}A",
                                                 "\\bar{&}_{\\mathrm{el}}\\,\\mathrm{d}A",
                                                 "\\mathrm{d}I_@",
                                                 "@^2\\,\\mathrm{d}A",
                                                 std::string(sheet.productSign() < 0 ? "-" : "") +
                                                     "@\\,\\bar{&}_{\\mathrm{el}}\\,\\mathrm{d}A"};
    const Note strip{words::stripElement, {}, {text("\\mathrm{d}A=\\left(&_2-&_1\\right)\\mathrm{d}@")}};
    const Note middle{{}, {}, {text("\\bar{&}_{\\mathrm{el}}=\\frac{&_2+&_1}{2}")}};
    const Note moment{{}, {}, {text("\\mathrm{d}I_@=\\frac{{&_2}^3-{&_1}^3}{3}\\,\\mathrm{d}@")}};
    const Note curves{
        {},
        {},
        {text("&_1=") + math::typeset(band.low, sheet.graph), text("&_2=") + math::typeset(band.high, sheet.graph)},
        false};
    const std::array labels = integralLabels(sheet, element);
    AreaIntegrals integrals;
    for (std::size_t k = 0; k < 6; ++k) {
        const std::size_t i = axis == Axis::X ? k : std::array<std::size_t, 6>{0, 2, 1, 4, 3, 5}[k];
        integrals[k] = workIntegral(sheet, labels[k], minus + "\\int " + text(definitions[i]),
                                    {sign * integrands[i], t, band.from, band.to});
        for (const Note& note : crossings) sheet.explain(integrals[k], note);
        for (const Note& note : {strip, i == 3 ? moment : i == 2 || i == 5 ? middle : strip, curves})
            sheet.explain(integrals[k], note);
    }
    return integrals;
}

}  // namespace

Expr workIntegral(Worksheet& sheet, const Label& label, const std::string& definition, Integral integral) {
    Graph& graph = sheet.graph;
    for (Expr* part : {&integral.integrand, &integral.from, &integral.to}) *part = graph.inParameters(*part);
    for (Expr* limit : {&integral.from, &integral.to}) *limit = limit->isNumber() ? *limit : tidyCurve(graph, *limit);
    const double size = std::abs(integral.integrand.value() * (integral.to.value() - integral.from.value()));
    const double numeric = quadratureOf(integral);
    std::optional<Expr> value;
    integral.antiderivative = algebra::antiderivative(integral.integrand, integral.variable);
    if (const std::optional<Expr>& primitive = integral.antiderivative) {
        value = primitive->at(integral.to) - primitive->at(integral.from);
        if (hasQuantities(*value) || hasDomainEdge(*primitive)) value = algebra::simplified(*value);
    }
    if (value && !(std::abs(value->value() - numeric) <= quadratureAgreement * (std::abs(numeric) + size)))
        value.reset();
    if (!value) integral.antiderivative.reset();
    Expr quantity = graph.add({.kind = value ? Quantity::Kind::Worked : Quantity::Kind::Computed,
                               .label = label,
                               .formula = value.value_or(numeric),
                               .definition = definition,
                               .integral = std::make_shared<const Integral>(std::move(integral))});
    sheet.line(quantity);
    return quantity;
}

std::vector<std::pair<std::size_t, AreaIntegrals>> workBands(Worksheet& sheet, const std::vector<Band>& bands,
                                                             Axis axis, const Element& like) {
    std::vector<std::pair<std::size_t, AreaIntegrals>> worked;
    std::vector<Band> tidied;
    std::vector<std::size_t> elements;
    for (Band band : bands) {
        for (Expr* curve : {&band.low, &band.high}) *curve = tidyBound(sheet.graph, *curve, band);
        const Moments moments = momentsOf(band.outline);
        elements.push_back(sheet.add({.role = Element::Role::Strip,
                                      .part = like.part,
                                      .label = like.label + "s" + std::to_string(elements.size() + 1),
                                      .outline = band.outline,
                                      .frame = like.frame,
                                      .sign = like.sign,
                                      .method = Element::Method::Strips,
                                      .ownCentroid = moments.centroid()}));
        sheet.elements.back().figure.variable = axis;
        tidied.push_back(std::move(band));
    }
    sheet.figure(Step::Picture::Strips, elements);
    const std::vector<Note> crossings = crossingNotes(sheet, bands, axis, like.frame);
    for (std::size_t i = 0; i < elements.size(); ++i) {
        worked.emplace_back(elements[i], workBand(sheet, elements[i], tidied[i], axis, crossings));
        if (like.label.empty()) sheet.shared.get<SectionBands>().bands.emplace_back(elements[i], tidied[i]);
    }
    if (!like.label.empty()) return worked;
    sheet.shared.get<SectionBands>().axis = axis;
    sheet.shared.get<SectionBands>().crossings = crossings;
    return worked;
}

std::optional<AreaIntegrals> workRound(Worksheet& sheet, std::size_t element, const ExactFigure& figure,
                                       const std::optional<Expr>& alpha) {
    const std::string_view opening = figure.shape->trace.opening;
    const bool rings = sheet.differential == Differential::Ring;
    if (opening.empty() || (!rings && sheet.differential != Differential::Sector)) return std::nullopt;
    const Expr from = figure.formula(opening.substr(0, opening.find(',')), alpha);
    const Expr to = figure.formula(opening.substr(opening.find(',') + 1), alpha);
    const Expr& r = figure["r"];
    const Expr angle = Expr::variable("\\phi ", from.value() * 0.587 + to.value() * 0.413);
    const Expr u = Expr::variable("u", 0.6 * r.value());
    const Expr c = Expr::of(Op::Cos, angle);
    const Expr s = Expr::of(Op::Sin, angle);
    const std::array<Expr, 6> around{1, c, s, squared(s), squared(c), sheet.productSign() * s * c};
    const std::array<Expr, 6> primitives{
        angle, s, -c, (angle - s * c) / 2, (angle + s * c) / 2, sheet.productSign() * squared(s) / 2};
    const std::array<std::string, 6> definitions{"\\mathrm{d}A",
                                                 "\\bar{x}_{\\mathrm{el}}\\,\\mathrm{d}A",
                                                 "\\bar{y}_{\\mathrm{el}}\\,\\mathrm{d}A",
                                                 "\\mathrm{d}I_x",
                                                 "\\mathrm{d}I_y",
                                                 "\\mathrm{d}I_{xy}"};
    const std::array labels = integralLabels(sheet, element);
    const Expr sign = sheet.elements[element].sign;
    AreaIntegrals integrals;
    const Expr arc = tidyCurve(sheet.graph, to - from);
    const Note ring{
        words::ringElement, {}, {"\\mathrm{d}A=" + math::typeset(arc * u, sheet.graph) + "\\,\\mathrm{d}u"}};
    const std::string minus = sheet.elements[element].sign < 0 ? "-" : "";
    const auto byRings = [&](const Label& label, const std::string& definition, double power) {
        Expr integral =
            workIntegral(sheet, label, minus + "\\int " + definition, {sign * arc * raised(u, power), u, 0, r});
        sheet.explain(integral, ring);
        return integral;
    };
    if (rings) {
        integrals[0] = byRings(labels[0], definitions[0], 1);
        const Expr polar = byRings(labels[0].with(sheet.options.notation.european ? "I_{p,#}" : "J_{#}", {4}),
                                   "u^2\\,\\mathrm{d}A", 3);
        sheet.explain(polar, {words::ringPolar});
        sheet.shared.get<RingMoments>().ofElement[element] = polar;
        if (same(arc, 2 * Expr::pi())) {
            for (const std::size_t k : {3, 4})
                sheet.explain(integrals[k] = sheet.show(labels[k], polar / 2), {words::ringHalves});
            return integrals;
        }
    }
    for (std::size_t k = rings ? 1 : 0; k < 6; ++k) {
        const double power = k == 0 ? 1 : k < 3 ? 2 : 3;
        Integral integral{sign * raised(r, power + 1) / (power + 1) * around[k], angle, from, to};
        if (rings) {
            const Expr& primitive = primitives[k];
            integral = {sign * tidyCurve(sheet.graph, primitive.at(to) - primitive.at(from)) * raised(u, power), u, 0,
                        r};
        }
        const Expr share = rings ? integral.integrand : sheet.graph.inParameters(integral.integrand);
        integrals[k] = workIntegral(sheet, labels[k], "\\int " + definitions[k], integral);
        sheet.explain(integrals[k], rings ? ring : Note{words::sectorElement});
        if (rings) sheet.explain(integrals[k], {words::ringAngle});
        const std::string rate = math::typeset(share, sheet.graph) + "\\,\\mathrm{d}" + integral.variable.text();
        sheet.explain(integrals[k], {{}, {}, {definitions[k] + "=" + rate}, false});
    }
    return integrals;
}

std::optional<Expr> polarByRings(const Worksheet& sheet, const ExactPoint& point) {
    const auto& known = sheet.shared.get<RingMoments>().ofElement;
    Expr polar;
    for (const WorkedPiece& piece : sheet.pieces) {
        const ExactPoint& centre = sheet.elements[piece.element].term.frame.origin;
        if (!known.contains(piece.element) || !same(centre.x, point.x, sheet.size()) ||
            !same(centre.y, point.y, sheet.size()))
            return std::nullopt;
        polar = polar + known.at(piece.element);
    }
    return polar;
}

}  // namespace gyradius
