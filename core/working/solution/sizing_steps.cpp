
#include "core/working/solution/sizing_steps.h"

#include "core/edits/rolled_edits.h"
#include "core/formula/reading.h"
#include "core/sizing/lightest.h"
#include "core/support/number_text.h"
#include "core/working/letters/unknowns.h"
#include "core/working/solution/printed_numbers.h"
#include "core/working/typesetting/math_text.h"
#include "core/working/typesetting/unit_math.h"

namespace gyradius {
namespace {

/// In numbers, letters and signs. Nobody carries a longer formula through a working, or writes out a longer root.
constexpr double longestCarried = 70;
constexpr double longestRoot = 45;
/// The rows of the table of candidates, before the lightest size that passes and from it on.
constexpr std::size_t failingRows = 3;
constexpr std::size_t passingRows = 2;

Block equationBlock(std::vector<std::string> equations) {
    const std::size_t count = equations.size();
    return {.kind = Block::Kind::Equations, .equations = std::move(equations), .keys = std::vector<std::string>(count)};
}

Block solvedBlock(const Quantity& unknown, const std::string& solution) {
    return {.kind = Block::Kind::Equations,
            .equations = {unknown.symbol() + "=" + solution},
            .keys = {"parameters." + unknown.name}};
}

std::string boxed(const std::string& markup) {
    return "\\boxed{" + markup + "}";
}

std::vector<const Step*> conditionsOf(const Worksheet& sheet) {
    std::vector<const Step*> conditions;
    for (const Step& step : sheet.steps) {
        if (step.kind == Step::Kind::Condition) conditions.push_back(&step);
    }
    return conditions;
}

std::string statementOf(const Graph& graph, const Step& condition) {
    const std::string& sign = condition.note.argument;
    return math::typeset(graph[condition.quantities[0]].formula, graph) +
           (sign == "<="   ? "\\le "
            : sign == ">=" ? "\\ge "
            : sign == "!=" ? "≠"
                           : sign) +
           math::typeset(graph[condition.quantities[1]].formula, graph);
}

bool canBeCarried(const Letters& letters, const Graph& graph, const std::vector<std::size_t>& ends, bool anyLength) {
    const std::vector<bool> needed = graph.leadingTo(ends);
    const auto isShort = [&](std::size_t id) {
        const Expr* formula = letters.find(id);
        return !needed[id] || (formula != nullptr && (anyLength || formula->length() <= longestCarried));
    };
    return std::ranges::all_of(letters.open, isShort) && std::ranges::all_of(ends, isShort);
}

/// An unknown that is a multiple of another parameter is given as a ratio too.
std::string ratioLine(const Worksheet& sheet, const Expr& unknown, const Expr& root) {
    for (const auto& [name, other] : sheet.inputs.parameters()) {
        const std::optional<Expr> ratio = root.holds(other) ? algebra::simplified(root / other) : std::nullopt;
        if (ratio && !hasQuantities(*ratio))
            return math::typeset(unknown / other, sheet.graph) + "=" + math::typeset(*ratio, sheet.graph);
    }
    return {};
}

bool hasRoots(const Expr& e) {
    if (e.kind() != Expr::Kind::Operation) return false;
    return e.is(Op::Sqrt) || (e.is(Op::Power) && e.second().value() != std::floor(e.second().value())) ||
           hasRoots(e.first()) || hasRoots(e.second());
}

/// The algebra takes the root of each factor, where a person writes one root of a quotient.
Expr underOneRoot(const Expr& formula) {
    for (int degree = 2; degree <= 4 && hasRoots(formula) && formula.value() > 0; ++degree) {
        const std::optional<Expr> power = algebra::simplified(raised(formula, degree));
        if (power && !hasRoots(*power)) return degree == 2 ? squareRoot(*power) : raised(*power, Expr(1) / degree);
    }
    return formula;
}

/// A hogging moment or a limit in compression is negative. Its size leaves no minus under a root.
Expr withoutNegativeGivens(const Expr& formula) {
    const Expr sizes =
        formula.replaced([](const Expr& leaf) { return leaf.value() < 0 ? -Expr::of(Op::Abs, leaf) : leaf; });
    return hasRoots(formula) || formula.is(Op::Negate) ? sizes : formula;
}

/// With the value that the sizing found.
Block foundValue(const Worksheet& sheet, const LineWriter& writer, const Expr& unknown, bool isAnswer) {
    Quantity found = sheet.graph[unknown];
    found.kind = Quantity::Kind::Computed;
    found.typedUnit.reset();
    found.asPrinted.reset();
    return solvedBlock(found, isAnswer ? boxed(writer.valueOf(found)) : writer.valueOf(found));
}

/// The plain numbers in a formula of the unknowns are lengths in the file's unit. So a load or a limit that does not
/// fit that is converted first. Returns the formula in numbers and its value, or nothing if there was no need.
std::vector<std::string> convertedNumbers(std::vector<Block>& chapter, const Worksheet& sheet, const LineWriter& writer,
                                          const Expr& solved) {
    const units::CourseUnits& course = sheet.results.course;
    const bool inNewtons = !isCustomary(course.force) && course.file.length == Unit::Millimetre;
    const units::System fitting{course.file.length, inNewtons ? ForceUnit::Newton : course.force};
    const auto valueOf = [&](const Quantity& each) {
        return course.valueIn(units::heldIn(each.label.units, fitting), each.asPrinted.value_or(each.value()),
                              each.label.units);
    };
    const auto fits = [&](const Quantity& each) { return tidy(valueOf(each) / writer.shownValue(each)) == 1; };
    const auto amountOf = [&](const Quantity& each) {
        return math::withUnit(math::num(valueOf(each), 0, each.carriedFigures),
                              math::unit(units::heldIn(each.label.units, fitting).name));
    };
    const Quantity& root = sheet.graph[solved];
    std::set<std::size_t> converted;
    root.formula.forEachQuantity([&](std::size_t id) {
        const Quantity& given = sheet.graph[id];
        if (given.label.hasSymbol() && !fits(given) && converted.insert(id).second)
            chapter.push_back(
                equationBlock({math::equation({given.symbol(), writer.valueOf(given), amountOf(given)})}));
    });
    if (converted.empty() && fits(root)) return {};
    const auto numberOf = [&](std::size_t id) {
        return math::Text::ofNumber(valueOf(sheet.graph[id]), false, sheet.graph[id].carriedFigures);
    };
    return {math::inNumbers(root.formula, numberOf).markup, fits(root) ? "" : amountOf(root)};
}

void addSolving(SizingSteps& steps, const Letters& letters, Worksheet& sheet, const std::string& names,
                const SolutionOptions& options) {
    const LineWriter writer(sheet, nullptr, options);
    Graph& graph = sheet.graph;
    steps.chapter.push_back({.word = words::sizingSolved, .argument = names});
    for (const Step* condition : conditionsOf(sheet)) {
        const auto side = [&](std::size_t k) { return math::typeset(*letters.shown(condition->quantities[k]), graph); };
        const std::string statement = statementOf(graph, *condition);
        const std::string equation = side(0) + "=" + side(1);
        const bool plain = equation == statement || conditionsOf(sheet).size() == 1;
        steps.chapter.push_back(equationBlock({plain ? equation : statement + ":\\quad " + equation}));
    }
    const auto isShort = [](const auto& each) { return each.second.length() <= longestRoot; };
    if (letters.sized.empty() || (!options.letters && !std::ranges::all_of(letters.sized, isShort))) {
        steps.chapter.push_back({.word = words::solvedNumerically});
        for (const Expr& unknown : steps.unknowns) steps.chapter.push_back(foundValue(sheet, writer, unknown, true));
        return;
    }
    for (const auto& [unknown, found] : letters.sized) {
        const Expr root = withoutNegativeGivens(underOneRoot(found));
        const Expr solved = graph.define({"~root", graph[unknown].label.units}, root);
        workAsPrinted(graph, {solved.id()}, writer, options.figures);
        const std::string formula = math::typeset(root, graph);
        const std::string value = writer.valueOf(graph[solved]);
        const bool lettered = options.letters && hasQuantities(root);
        const std::vector<std::string> numbers =
            lettered ? std::vector<std::string>{} : convertedNumbers(steps.chapter, sheet, writer, solved);
        const std::string line = lettered          ? boxed(formula) + "=" + value
                                 : numbers.empty() ? writer.lineOf(solved.id(), true)
                                                   : math::equation({formula, numbers[0], numbers[1], boxed(value)});
        steps.chapter.push_back(solvedBlock(graph[unknown], line));
        if (const std::string ratio = ratioLine(sheet, unknown, found); !ratio.empty())
            steps.chapter.push_back(equationBlock({ratio}));
    }
    if (sheet.unprinted.empty()) return;
    steps.chapter.push_back({.word = words::printedDiffers});
    for (const Expr& unknown : steps.unknowns) steps.chapter.push_back(foundValue(sheet, writer, unknown, false));
}

bool planUnknowns(SizingSteps& steps, Worksheet& sheet, const Letters* asked, const SolutionOptions& options) {
    steps.unknowns = unknownsOf(sheet);
    if (steps.unknowns.empty()) return false;
    steps.open = dependingOn(sheet.graph, steps.unknowns);
    std::string names;
    for (const Expr& unknown : steps.unknowns) names += (names.empty() ? "" : ", ") + sheet.graph[unknown].name;
    steps.question.push_back({.word = words::sizeWanted, .argument = names});
    if (options.problemOnly) return true;
    Letters letters = asked != nullptr ? *asked : Letters{};
    letters.open = steps.open;
    const bool asAsked = asked != nullptr && canBeCarried(letters, sheet.graph, steps.ends, true);
    if (!asAsked) letters = inUnknowns(sheet, steps.ends);
    steps.chapter.push_back({Block::Kind::Heading, words::sizing});
    if (asAsked || canBeCarried(letters, sheet.graph, steps.ends, false)) {
        addSolving(steps, letters, sheet, names, options);
        steps.letters = std::move(letters);
        return true;
    }
    steps.chapter.push_back({.word = words::foundByTrial, .argument = names});
    for (const Expr& unknown : steps.unknowns)
        steps.chapter.push_back(foundValue(sheet, LineWriter(sheet, nullptr, options), unknown, true));
    return true;
}

std::string sizeName(const RolledSize& size) {
    std::string name = size.name;
    std::erase_if(name, [](char c) { return c == '{' || c == '}'; });
    return "\\mathrm{" + name + "}";
}

/// Each size with its weight, the properties that the conditions require, and the results that they limit.
Table candidatesOf(const Worksheet& sheet, const LineWriter& writer, std::span<const SizeTrial> trials) {
    const bool customary = isCustomary(sheet.document.unit);
    constexpr double poundsPerFoot = 0.3048 / 0.45359237;  // In 1 kg/m.
    Table table{.header = {"\n", customary ? "w\n\\mathrm{lb/ft}" : "m\n\\mathrm{kg/m}"}};
    for (const SizeTrial& trial : trials)
        table.rows.push_back(
            {{sizeName(trial.size), math::num(trial.size.kilogramsPerMetre() * (customary ? poundsPerFoot : 1), 3)}});
    std::vector<std::string> keys;
    const auto addColumn = [&](const std::string& key) {
        if (key.empty() || std::ranges::count(keys, key) > 0) return;
        keys.push_back(key);
        const Declaration& declared = *declarationOf(key);
        table.header.push_back(symbolOf(key, sheet.options.notation) + "\n" + writer.unitOf(declared.units));
        for (std::size_t i = 0; i < trials.size(); ++i) {
            const auto found = trials[i].scope.names.find(key);
            const double value =
                found == trials[i].scope.names.end() ? 0 : found->second * declared.signIn(sheet.options.notation);
            table.rows[i].cells.push_back(
                math::num(writer.shownValue({.label = {{}, declared.units}, .formula = value})));
        }
    };
    for (const Step* condition : conditionsOf(sheet)) {
        sheet.graph[condition->quantities[0]].formula.forEachQuantity([&](std::size_t id) {
            const std::string& key = sheet.graph[id].key;
            if (condition->quantities.size() > 2) addColumn(sheet.quotients.at(key).property);
            addColumn(key);
        });
    }
    return table;
}

bool planLightest(SizingSteps& steps, const Worksheet& sheet, const SolutionOptions& options) {
    const Document& document = sheet.document;
    const Sizing& sizing = document.questions.get<Sizing>();
    const auto part = std::ranges::find_if(
        document.parts, [&](const Part& each) { return each.rolled && each.rolled->name == sizing.lightest; });
    if (part == document.parts.end()) return false;
    std::vector<RolledSize> table = sizing.ownSizes;
    std::ranges::copy_if(standardSizes(), std::back_inserter(table), [&](const RolledSize& size) {
        return std::ranges::count(sizing.ownSizes, size.name, &RolledSize::name) == 0;
    });
    std::vector<SizeTrial> trials;
    try {
        std::vector<Comparison> conditions;
        for (const std::string& text : sizing.conditions) conditions.push_back(Comparison::parse(text));
        trials = sizeTrials(document, partsSizedLike(document, part->id), table, part->rolled->family(), conditions,
                            passingRows);
    } catch (const Refusal&) {
        return false;
    }
    const auto chosen = std::ranges::find(trials, true, &SizeTrial::passes);
    if (chosen == trials.end() || chosen->size.name != sizing.lightest) return false;
    steps.choosesRolledSize = true;
    steps.question.push_back({.word = words::lightestWanted, .argument = part->rolled->family()});
    const LineWriter writer(sheet, nullptr, options);
    steps.chapter.push_back({Block::Kind::Heading, words::sizeChoice});
    for (const Step* condition : conditionsOf(sheet)) {
        if (condition->quantities.size() < 3) continue;
        if (steps.chapter.size() == 1) steps.chapter.push_back({.word = words::requiredProperty});
        steps.chapter.push_back(equationBlock({writer.lineOf(condition->quantities[2])}));
    }
    const auto first = chosen - std::min<std::ptrdiff_t>(chosen - trials.begin(), failingRows);
    const auto last = chosen + std::min<std::ptrdiff_t>(trials.end() - chosen, passingRows);
    steps.chapter.push_back({.word = words::candidates});
    steps.chapter.push_back({.kind = Block::Kind::Table, .table = candidatesOf(sheet, writer, {first, last})});
    steps.chapter.push_back({.word = words::lightestFound});
    steps.chapter.push_back(equationBlock({boxed(sizeName(chosen->size))}));
    return true;
}

}  // namespace

std::optional<SizingSteps> SizingSteps::of(Worksheet& sheet, const Letters* asked, const SolutionOptions& options) {
    SizingSteps steps;
    std::vector<std::string> statements;
    for (const Step* condition : conditionsOf(sheet)) {
        steps.ends.insert(steps.ends.end(), condition->quantities.begin(), condition->quantities.end());
        statements.push_back(statementOf(sheet.graph, *condition));
    }
    const bool lightest = !sheet.document.questions.get<Sizing>().lightest.empty();
    if (statements.empty() ||
        !(lightest ? planLightest(steps, sheet, options) : planUnknowns(steps, sheet, asked, options)))
        return std::nullopt;
    steps.question.push_back(equationBlock(std::move(statements)));
    return steps;
}

}  // namespace gyradius
