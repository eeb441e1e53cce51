#pragma once

#include <algorithm>
#include <cmath>

#include "core/results/question.h"
#include "core/working/checking/standard.h"
#include "core/working/solution/solution.h"
#include "tests/support/sections.h"

namespace gyradius::test {

/// The solution of one question.
struct Answered {
    Document document;
    Results results;
    Solution solution;

    Answered(Document given, const std::vector<std::string>& keys, SolutionOptions options = {.listed = true})
        : document(std::move(given)) {
        if (!keys.empty()) document.questions.put(Find{keys});
        results = evaluate(document, Scrutiny::Full);
        solution = solutionOf(document, results, options);
    }
    Answered(const std::string& members, const std::vector<std::string>& keys)
        : Answered(documentWith(members), keys) {}

    std::ptrdiff_t placeOf(TopicWord word) const {
        return std::ranges::find(solution.blocks, word, &Block::word) - solution.blocks.begin();
    }
    bool says(TopicWord word) const { return placeOf(word) < std::ssize(solution.blocks); }
    std::vector<std::string> lines(bool ofProblem = false) const {
        std::vector<std::string> all;
        for (const Block& block : solution.blocks) {
            if (block.isProblem == ofProblem) all.insert(all.end(), block.equations.begin(), block.equations.end());
        }
        return all;
    }
    std::string lineFrom(const std::string& start) const {
        const std::vector<std::string> all = lines();
        const auto found = std::ranges::find_if(all, [&](const std::string& line) { return line.starts_with(start); });
        return found == all.end() ? "" : *found;
    }
    double operator[](const std::string& name) const {
        const auto found = std::ranges::find_if(
            solution.quantities, [&](const ListedQuantity& each) { return each.name == name || each.key == name; });
        return found == solution.quantities.end() ? std::nan("") : found->value;
    }
    bool isByHand() const {
        return std::ranges::count(solution.quantities, Quantity::Kind::Computed, &ListedQuantity::kind) == 0;
    }
    bool accepts(const std::string& key, double value) const {
        return Standard::of(document, results, *findRow(rowsOf(results), key)).judge(value) == Standard::Fit::Right;
    }
};

}  // namespace gyradius::test
