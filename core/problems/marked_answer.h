#pragma once

#include "core/working/checking/check.h"

namespace gyradius {

struct MarkedAnswer {
    enum class State { Blank, Unreadable, Judged };

    State state = State::Blank;
    std::string typed{};
    Answer answer{};
    Verdict verdict{};
    Diagnostic cause{};  ///< Why it is unreadable.
    /// The wrong answers to the same problem from which this one follows rightly, by their keys.
    std::vector<std::string> follows{};

    /// A bare number is in `unit`, and a product of inertia has the problem's sign.
    static MarkedAnswer of(const std::string& typed, const std::string& key, const units::NamedUnit& unit,
                           char decimalMark, const Document& document, const Results& results);
    bool isCorrect() const { return state == State::Judged && verdict.correct; }
    bool isWrong() const { return state == State::Judged && !verdict.correct; }
};

/// Fills in `follows`. There is an answer for each key, in the order of the sheet.
void followThrough(const Document& document, const Results& results, const std::vector<std::string>& keys,
                   std::vector<MarkedAnswer>& answers);

/// How many students made each slip, the commonest first. An answer counts for its best match alone.
std::vector<std::pair<Slip, int>> slipsMade(const std::vector<const std::vector<MarkedAnswer>*>& students);

}  // namespace gyradius
