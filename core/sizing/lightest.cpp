#include "core/sizing/lightest.h"

#include "core/edits/rolled_edits.h"
#include "core/edits/settle.h"
#include "core/sizing/conditions.h"
#include "core/support/progress.h"
#include "core/support/text.h"

#include <algorithm>

namespace gyradius {
namespace {

std::vector<Code> contactWarningsOf(const Results& results) {
    std::vector<Code> codes;
    for (const Diagnostic& warning : results.warnings) {
        if (warning.code == Code::Overlap || warning.code == Code::Disconnected || warning.code == Code::HoleOutside)
            codes.push_back(warning.code);
    }
    return codes;
}

bool meets(const Results& results, const std::vector<Comparison>& conditions) {
    const Scope scope = scopeWithResults(results);
    return std::ranges::all_of(conditions, [&](const Comparison& condition) { return condition.holds(scope); });
}

}  // namespace

std::vector<SizeTrial> sizeTrials(const Document& document, const std::vector<PartId>& ids,
                                  const std::vector<RolledSize>& table, const std::string& family,
                                  const std::vector<Comparison>& conditions, std::size_t passing) {
    Scrutiny scrutiny = Scrutiny::AsAsked;
    for (const Comparison& condition : conditions) scrutiny = std::max(scrutiny, scrutinyFor(condition.text()));
    const Results present = evaluate(document, scrutiny);
    requireComplete(present);
    for (const Comparison& condition : conditions) meets(present, {condition});  // A misspelt key is no lack of sizes.
    std::vector<RolledSize> sizes;
    std::ranges::copy_if(table, std::back_inserter(sizes),
                         [&](const RolledSize& size) { return lowerCase(size.family()) == lowerCase(family); });
    if (sizes.empty()) {
        std::string known;
        for (const std::string& each : familiesOf(table)) known += (known.empty() ? "" : ", ") + each;
        refuse(Code::ExpectedOneOf, {excerpt(family), known});
    }
    std::ranges::stable_sort(sizes, {}, &RolledSize::kilogramsPerMetre);
    std::vector<SizeTrial> trials;
    for (const RolledSize& size : sizes) {
        checkCancelled();
        try {
            Document trial = document;
            setRolledSize(trial, present.layout, ids, size);
            settle(trial, document, present.layout);
            const Results results = evaluate(trial, scrutiny);
            if (!results.faults.empty() || contactWarningsOf(results) != contactWarningsOf(present)) continue;
            trials.push_back({size, scopeWithResults(results), meets(results, conditions)});
            if (trials.back().passes && --passing == 0) break;
        } catch (const Refusal&) {
            continue;
        }
    }
    return trials;
}

RolledSize lightestSize(const Document& document, const std::vector<PartId>& ids, const std::vector<RolledSize>& table,
                        const std::string& family, const std::vector<Comparison>& conditions) {
    const std::vector<SizeTrial> trials = sizeTrials(document, ids, table, family, conditions, 1);
    if (trials.empty() || !trials.back().passes) refuse(Code::NoSizeFits, {excerpt(family)});
    return trials.back().size;
}

Sizing sizingFor(const RolledSize& lightest, const std::vector<RolledSize>& table,
                 const std::vector<Comparison>& conditions) {
    Sizing sizing{.lightest = lightest.name};
    for (const Comparison& condition : conditions) sizing.conditions.push_back(condition.text());
    std::ranges::copy_if(table, std::back_inserter(sizing.ownSizes), [&](const RolledSize& size) {
        return size.family() == lightest.family() && std::ranges::count(standardSizes(), size) == 0;
    });
    return sizing;
}

}  // namespace gyradius
