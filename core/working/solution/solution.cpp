#include "core/working/solution/solution.h"

#include "core/results/question.h"
#include "core/working/solution/composer.h"
#include "core/working/solution/printed_numbers.h"
#include "core/working/solution/tidying.h"

namespace gyradius {
namespace {

/// The quantities that are asked for or, with nothing asked, the usual results.
std::vector<std::size_t> endsOf(const Worksheet& sheet) {
    std::vector<std::size_t> ends;
    const auto isUsual = [&](const std::string& key) {
        const auto starts = [&](const std::string& start) { return key.starts_with(start); };
        return key != "perimeter" && !declarationOf(key)->isReadOff && std::ranges::none_of(sheet.onRequest, starts);
    };
    // A sizing is a question of its own.
    if (sheet.options.find.empty() && std::ranges::count(sheet.steps, Step::Kind::Condition, &Step::kind) > 0)
        return ends;
    for (std::size_t id = 0; id < sheet.graph.size(); ++id) {
        const std::string& key = sheet.graph[id].key;
        if (!key.empty() && sheet.asks(key) && (!sheet.options.find.empty() || isUsual(key))) ends.push_back(id);
    }
    for (const auto& [result, aside] : sheet.asides) {
        if (std::ranges::count(ends, result) > 0) ends.push_back(aside);
    }
    return ends;
}

}  // namespace

Solution solutionOf(const Document& document, const Results& results, const SolutionOptions& options) {
    const algebra::Budget budget(algebra::mostSeconds);
    const bool sized = !document.questions.get<Sizing>().varied.empty();
    Worksheet sheet(document, results,
                    {.notation = options.notation,
                     .find = askedOf(document, results),
                     .forAnyValues = options.letters || sized,
                     .fromFigure = true});
    const std::vector<std::size_t> ends = endsOf(sheet);
    std::vector<std::size_t> all = ends;
    for (const Step& step : sheet.steps) {
        if (step.kind == Step::Kind::Condition) all.insert(all.end(), step.quantities.begin(), step.quantities.end());
    }
    if (!options.problemOnly) tidyLongFormulas(sheet.graph, all);
    const std::vector<bool> needed = sheet.graph.leadingTo(all);
    numberSlopes(sheet, needed);
    letterPortions(sheet, needed);
    spellOutShortSums(sheet, needed);
    sheet.graph.simplifySymbols(needed);
    std::optional<Letters> letters;
    if (options.letters && !options.problemOnly) letters = Letters::of(sheet, all, true);
    if (!options.problemOnly)
        workAsPrinted(sheet.graph, all, LineWriter(sheet, letters ? &*letters : nullptr, options), options.figures);
    const std::optional<SizingSteps> sizing = SizingSteps::of(sheet, letters ? &*letters : nullptr, options);
    Composer composer(sheet, sizing || ends.empty() ? all : ends, letters ? &*letters : nullptr,
                      sizing ? &*sizing : nullptr, options);
    composer.addProblem();
    if (!options.problemOnly) {
        composer.addSteps();
        composer.addExactValues(ends, options.figures);
    }
    std::vector<ListedQuantity> quantities = options.listed ? composer.listed() : std::vector<ListedQuantity>{};
    return {std::move(sheet.elements), composer.takeBlocks(), std::move(quantities), sheet.options.find,
            composer.captions()};
}

}  // namespace gyradius
