#pragma once

#include "core/problems/answer_box.h"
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
    /// By what share it is off, if that is at most three times the tolerance and no slip explains it.
    std::optional<double> nearMiss{};

    bool isCorrect() const { return state == State::Judged && verdict.correct; }
    bool isWrong() const { return state == State::Judged && !verdict.correct; }
    /// Both are wrong by the same slip, or both are near misses.
    bool isWrongLike(const MarkedAnswer& other) const;
};

/// What a student typed for a result. A bare number is in `unit`.
struct TypedAnswer {
    std::string text{};
    std::string key{};
    units::NamedUnit unit{};
    bool asksCompression = false;  ///< The form's question says so, and a number without a sign is then one.
};

/// Marks one student's answers to one problem. A product of inertia has the problem's sign.
std::vector<MarkedAnswer> markAnswers(const std::vector<TypedAnswer>& typed, char decimalMark, const Document& document,
                                      const Results& results);

/// For a problem without an assignment, where a bare stress or force may be in the unit on the sheet or in that of the
/// key. The nearest reading is the one meant.
units::NamedUnit likeliestUnit(const std::string& typed, const AnswerBox& box, char decimalMark,
                               const Document& document, const Results& results);

/// Fills in `follows`. There is an answer for each key, in the order of the sheet.
void followThrough(const Document& document, const Results& results, const std::vector<std::string>& keys,
                   std::vector<MarkedAnswer>& answers);

/// How many students made each slip, the commonest first. An answer counts for its best match alone.
std::vector<std::pair<Slip, int>> slipsMade(const std::vector<const std::vector<MarkedAnswer>*>& students);

}  // namespace gyradius
