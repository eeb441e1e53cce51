// The beam's givens. Each point along it has one letter and one distance, however many things stand there.
#include "core/topics/beam/working.h"

#include "core/algebra/algebra.h"
#include "core/formula/reading.h"
#include "core/geometry/numeric.h"
#include "core/support/number_text.h"
#include "core/working/chapters/integration.h"
#include "core/working/typesetting/math_text.h"

namespace gyradius::beam {
namespace {

/// The parameters that a given of the beam uses are shown in the span's units too.
void markAsOfSpan(Graph& graph, const Expr& formula) {
    formula.forEachQuantity([&](std::size_t id) {
        for (const Units units : {placeUnits, forceUnits, momentUnits, intensityUnits}) {
            if (graph[id].label.units == units) graph.setUnits(id, units);
        }
    });
}

/// A parameter keeps its own letter.
Expr givenOf(Worksheet& sheet, const Value& value, const Label& label) {
    if (value.is(0)) return 0;
    const Expr formula = sheet.inputs.formulaOf(value, {}, label.units);
    // Either way, a plain parameter takes its units from this use.
    const Expr own =
        formula.isQuantity() ? sheet.inputs.quantityOf(value, {"~same", label.units}) : sheet.state(value, label);
    markAsOfSpan(sheet.graph, formula);
    return formula.isQuantity() ? formula : own;
}

/// How many of the working's units one of the file's is.
double workedPerHeld(const units::CourseUnits& course, Units units) {
    return course.valueIn(course.forWorking(units), 1, units);
}

/// A line leaves out a factor between units. A formula of x has to show it, and as the simple fraction that it is.
Expr withFactorsShown(const Expr& formula) {
    if (formula.kind() == Expr::Kind::Conversion) return withFactorsShown(formula.first());
    if (formula.kind() != Expr::Kind::Operation) return formula;
    constexpr int largestDenominator = 144;  // Square inches in a square foot.
    const bool isRatio = formula.is(Op::Divide) && !hasQuantities(formula) && !formula.holds(alongX(0));
    for (int below = 1; isRatio && below <= largestDenominator; ++below) {
        const double above = formula.value() * below;
        if (std::abs(above - std::round(above)) <= tolerances::arithmeticNoise * std::abs(above))
            return Expr(std::round(above)) / below;
    }
    return Expr::of(formula.op(), withFactorsShown(formula.first()), withFactorsShown(formula.second()));
}

/// With the number that the working prints for each quantity.
Expr inPrintedNumbers(const Worksheet& sheet, const Expr& formula, double sample) {
    const units::CourseUnits& course = sheet.results.course;
    return formula.replaced([&](const Expr& leaf) {
        if (!leaf.isQuantity()) return alongX(sample);
        const Units units = sheet.graph[leaf].label.units.ofSpan();
        return Expr(course.valueIn(course.forWorking(units), leaf.value(), units));
    });
}

/// A typed load in plain numbers, with x and the load in the span's units. `held` has them in the file's.
Expr inSpanUnits(const Worksheet& sheet, const Value& typed, const Expr& held) {
    const units::CourseUnits& course = sheet.results.course;
    const double perLength = workedPerHeld(course, placeUnits);
    const double perForce = workedPerHeld(course, forceUnits);
    const double sample = sheet.results.answers.get<Span>().length * perLength / 2;
    const Expr x = alongX(sample) * tidy(1 / perLength);
    const auto inNumbers = [&](const Expr& formula) {
        return formula.replaced([&](const Expr& leaf) { return leaf.isQuantity() ? Expr(leaf.value()) : x; });
    };
    const Expr converted = inNumbers(held) * tidy(1 / perLength) / tidy(1 / perForce);
    // Converting pounds to newtons and back would leave long fractions, so two other ways are tried first.
    std::vector<Expr> ways{inPrintedNumbers(sheet, held, sample)};
    if (!hasQuantities(held) && perForce != 1) {
        Scope scope = sheet.results.layout.scope;
        scope.force = course.force;
        const Reading reading = Reading::of(*typed.formula(), scope, alongBeam, units::forcePerLength);
        ways.push_back(withFactorsShown(Expr::of(reading.formula, scope, [&](std::string_view) { return x; })) *
                       tidy(1 / perLength));
    }
    const auto agrees = [&](const Expr& way) {
        return std::ranges::all_of(std::array{0.37, 0.83, 1.61}, [&](double share) {
            const auto at = [&](const Expr& /*x*/) { return share * sample; };
            const double wanted = converted.evaluated(at);
            return std::abs(way.evaluated(at) - wanted) <= tolerances::roundingNoise * std::abs(wanted);
        });
    };
    const auto found = std::ranges::find_if(ways, agrees);
    const Expr& chosen = found != ways.end() ? *found : converted;
    return found == ways.begin() ? chosen : algebra::simplified(chosen).value_or(chosen);
}

bool holdsComputed(const Graph& graph, const Expr& formula) {
    bool found = false;
    graph.inParameters(formula).forEachQuantity(
        [&](std::size_t id) { found |= graph[id].kind == Quantity::Kind::Computed; });
    return found;
}

/// Over the panels of the exact load, on each of which it is smooth.
double integralOverPanels(const Diagram& panels, const Expr& integrand, double from, double to) {
    double sum = 0;
    for (std::size_t i = 0; i + 1 < panels.breaks.size(); ++i) {
        const double start = std::max(panels.breaks[i], from);
        const double width = std::min(panels.breaks[i + 1], to) - start;
        for (const GaussNode& node : width > 0 ? std::span<const GaussNode>(gaussRule()) : std::span<const GaussNode>())
            sum += node.weight * width * integrand.evaluated([&](const Expr& leaf) {
                return leaf.isQuantity() ? leaf.value() : start + node.at * width;
            });
    }
    return sum;
}

void stateFormula(Worksheet& sheet, WorkedLoad& load, const Value& formula, const Expr& length) {
    const double middle = (load.placed->from + load.placed->to) / 2;
    load.size = load.endSize =
        withFactorsShown(sheet.inputs.formulaOf(formula, alongBeam, intensityUnits).at(alongX(middle)));
    markAsOfSpan(sheet.graph, load.size);
    load.shown = inSpanUnits(sheet, formula, load.size);
    // Its parameters stay letters, unless numbers in the file's units stand beside them.
    const bool keepsLetters =
        hasQuantities(load.size) && load.shown.isIdentical(inPrintedNumbers(sheet, load.size, middle));
    const bool inLetters = hasQuantities(load.size) && sheet.options.forAnyValues && !keepsLetters;
    sheet.statedFunctions.push_back({Label{"w_{#}"}.symbolWith(load.index) + "\\left(" + xMarkup + "\\right)",
                                     keepsLetters || inLetters ? load.size : load.shown,
                                     inLetters ? Units(units::forcePerLength) : intensityUnits});
    const units::CourseUnits& course = sheet.results.course;
    sheet.explain(length, {words::xFromLeft, course.forWorking(inLetters ? Units(units::length) : placeUnits).name});
}

void statePlaces(WorkedBeam& beam, const Beam& given) {
    const Span& span = beam.span;
    const Expr length = givenOf(beam.sheet, given.length, {"L", placeUnits});
    beam.places = {0};
    for (std::size_t point = 1; point + 1 < span.points.size(); ++point)
        beam.places.push_back(
            givenOf(beam.sheet, valueOfPoint(given, span, point), {xMarkup + "_{#}", placeUnits, beam.letters[point]}));
    beam.places.push_back(length);
    if (given.station) beam.station = givenOf(beam.sheet, *given.station, {xMarkup + "_{\\mathrm{s}}", placeUnits});
}

}  // namespace

Expr alongX(double sample) {
    return Expr::variable(xMarkup, sample);
}

void stateBeam(WorkedBeam& beam) {
    Worksheet& sheet = beam.sheet;
    const Beam& given = sheet.document.questions.get<Beam>();
    beam.letters = beam.span.letters();
    statePlaces(beam, given);
    std::map<Load::Kind, int> counted;
    for (std::size_t i = 0; i < given.loads.size(); ++i) {
        const Load& load = given.loads[i];
        const PlacedLoad& placed = beam.span.loads[i];
        const int number = ++counted[load.kind];
        WorkedLoad& worked = beam.loads.emplace_back(WorkedLoad{
            &placed, std::ranges::count(given.loads, load.kind, &Load::kind) > 1 ? std::to_string(number) : "",
            beam.span.pointAt(placed.from), beam.span.pointAt(placed.to), load.isFormula()});
        worked.at = beam.places[worked.from];
        if (load.kind == Load::Kind::Force) {
            worked.force = worked.size = givenOf(sheet, load.size, {"P_{#}", forceUnits, worked.index});
        } else if (load.kind == Load::Kind::Couple) {
            worked.couple = worked.size = givenOf(sheet, load.size, {"M_{#}", momentUnits, std::to_string(number)});
        } else if (load.isFormula()) {
            stateFormula(sheet, worked, load.size, beam.length());
        } else if (!load.endSize || *load.endSize == load.size) {
            worked.endSize = worked.size = givenOf(sheet, load.size, {"w_{#}", intensityUnits, worked.index});
        } else {
            const std::string stem = worked.index.empty() ? "" : worked.index + ",";
            worked.size = givenOf(sheet, load.size, {"w_{#}", intensityUnits, stem + beam.letters[worked.from]});
            worked.endSize = givenOf(sheet, *load.endSize, {"w_{#}", intensityUnits, stem + beam.letters[worked.to]});
        }
    }
}

std::optional<TableCase> WorkedBeam::tableCase() const {
    const auto isEnd = [&](const PlacedSupport& support) { return support.at == 0 || support.at == span.length; };
    if (loads.size() != 1 || !std::ranges::all_of(span.supports, isEnd)) return std::nullopt;
    const WorkedLoad& load = loads[0];
    const bool cantilever = span.supports.size() == 1;
    if (load.isUniform() && load.from == 0 && load.to + 1 == span.points.size())
        return cantilever ? TableCase{1, 8, 4, 2} : TableCase{5, 384, 4, 8};
    if (load.isDistributed()) return std::nullopt;
    const bool force = load.placed->kind == Load::Kind::Force;
    if (cantilever && load.placed->from == span.length - span.supports[0].at)
        return force ? TableCase{1, 3, 3} : TableCase{1, 2, 2};
    if (!cantilever && force && same(load.at, length() / 2)) return TableCase{1, 48, 3, 4};
    return std::nullopt;
}

std::string WorkedBeam::inSymbols(const Expr& formula) const {
    return math::typeset(formula,
                         [&](std::size_t id) {
                             const Label& label = sheet.graph[id].label;
                             return label.plainSymbol.empty()
                                        ? math::inSymbols(sheet.graph.reference(id), sheet.graph)
                                        : math::Text(Label{label.plainSymbol}.symbolWith(label.index));
                         })
        .markup;
}

// The numbers within an integral carry no units, so its line has to be wholly in one system of them.
Expr WorkedBeam::integral(Label label, const Expr& weight, const CurvedLoad& load, const std::string& symbol,
                          const Expr& from, const Expr& to) const {
    Graph& graph = sheet.graph;
    const double middle = (from.value() + to.value()) / 2;
    const Expr integrand = weight * load.held;
    const Expr outline = weight * Expr::variable(symbol, 1);
    const std::string definition =
        "\\int " +
        (outline.is(Op::Multiply) || weight.is(1) ? inSymbols(outline) : math::bracketed(inSymbols(outline))) +
        "\\,\\mathrm{d}" + xMarkup;
    // A place that was found numerically would only swell the antiderivative.
    if (holdsComputed(graph, weight) || holdsComputed(graph, to)) {
        Expr quantity =
            graph.add({.kind = Quantity::Kind::Computed,
                       .label = label,
                       .formula = integralOverPanels(statics.shear, integrand, from.value(), to.value()),
                       .integral = std::make_shared<const Integral>(Integral{outline, alongX(middle), from, to})});
        sheet.line(quantity);
        return quantity;
    }
    const auto spelt = [&](const Expr& formula) { return graph.inParameters(formula).at(alongX(middle)); };
    const units::CourseUnits& course = sheet.results.course;
    const double sample = middle * workedPerHeld(course, placeUnits);
    const auto printed = [&](const Expr& formula) { return inPrintedNumbers(sheet, formula, sample); };
    const Integral whole{spelt(integrand), alongX(middle), spelt(from), spelt(to)};
    const bool lettered = sheet.options.forAnyValues &&
                          (hasQuantities(whole.integrand) || hasQuantities(whole.from) || hasQuantities(whole.to));
    const double perResult = lettered ? 1 : workedPerHeld(course, label.units);
    if (lettered) label.units.isOfSpan = false;
    // A limit that is a root keeps its exact form where it needs no converting.
    const auto limit = [&](const Expr& place) {
        return sample == middle && !hasQuantities(spelt(place)) ? spelt(place) : printed(place);
    };
    const std::size_t id =
        workIntegral(sheet, label, definition,
                     lettered ? whole
                              : Integral{printed(weight) * printed(load.shown), alongX(sample), limit(from), limit(to)})
            .id();
    // The panels follow a kink in the load, which one quadrature over all of it does not.
    if (graph[id].kind == Quantity::Kind::Computed)
        graph.rewrite(id, integralOverPanels(statics.shear, integrand, from.value(), to.value()));
    else if (perResult != 1) graph.rewrite(id, graph[id].formula * Expr::conversion(tidy(1 / perResult)));
    return graph.reference(id);
}

}  // namespace gyradius::beam
