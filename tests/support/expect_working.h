#pragma once

#include "core/working/checking/check.h"
#include "core/working/letters/letters.h"
#include "tests/support/sections.h"

#include <gtest/gtest.h>

namespace gyradius::test {

/// The code of the slip that the checker names first for that answer, "correct", or nothing.
inline std::string slipBehind(const Document& document, const std::string& key, const std::string& typed) {
    const Results results = evaluate(document, Scrutiny::Full);
    const Verdict verdict = checkAnswer(document, results, key, readAnswer(typed, key, document, results));
    if (verdict.correct) return "correct";
    return verdict.mistakes.empty() ? "" : std::string(verdict.mistakes[0].slip.word.name);
}

/// Each of those results comes from a formula that the exact result has confirmed.
inline void expectWorkedByHand(const Document& document, const std::vector<std::string>& keys) {
    const Results results = evaluate(document, Scrutiny::Full);
    const Worksheet sheet(document, results, {.find = keys, .fromFigure = true});
    for (const std::string& key : keys) {
        const std::optional<Expr> result = sheet.graph.result(key);
        EXPECT_TRUE(result && sheet.graph[*result].kind == Quantity::Kind::Worked) << key;
    }
}

/// The result's formula in letters, evaluated at other values of the parameters.
inline double inLettersAt(const Document& document, const std::string& key,
                          const std::map<std::string, double>& values) {
    Scope scope;
    for (const auto& [name, value] : values) scope.names[name] = value;
    for (const ResultInLetters& result : resultsInLetters(document, evaluate(document, Scrutiny::Full))) {
        if (result.key == key) return Value::parse(result.text).in(scope);
    }
    throw std::out_of_range(key);
}

}  // namespace gyradius::test
