#pragma once

#include "core/problems/variants.h"
#include "core/working/checking/check.h"
#include "core/working/checking/standard.h"

namespace gyradius {

struct MarkedAnswer {
    enum class State { Blank, Unreadable, Judged };

    State state = State::Blank;
    std::string typed{};
    Answer answer{};
    Verdict verdict{};
    Diagnostic cause{};  ///< Why it is unreadable.

    bool isCorrect() const { return state == State::Judged && verdict.correct; }
};

struct MarkedRow {
    int line = 0;
    std::string name{};
    std::size_t variant = 0;              ///< Zero if it is not known, and then there are no answers.
    std::vector<MarkedAnswer> answers{};  ///< One for each of the problem's keys.
    std::vector<Diagnostic> remarks{};
};

/// Marks a table with a variant or a name in each row, and a column for each key. A fault in a row stays in that row.
/// `roster` may be empty.
std::vector<MarkedRow> markTable(Variants& variants, std::string_view bytes, const std::vector<std::string>& roster);

/// How many students made each slip, the commonest first. An answer counts for its best match alone.
std::vector<std::pair<Slip, int>> slipsMade(const std::vector<MarkedRow>& rows);

struct LikelySlip {
    Mistake mistake{};
    double margin = 0;  ///< Within it, an answer shows that slip.
};

/// The wrong answers that a quiz should recognise, the likeliest first. None meets a right answer or another. The quiz
/// shows each value `perUnit` times as large.
std::vector<LikelySlip> likelySlips(const Document& document, const Results& results, const std::string& key,
                                    const Standard& standard, double perUnit = 1);

}  // namespace gyradius
