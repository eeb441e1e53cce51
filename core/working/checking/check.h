#pragma once

#include "core/working/checking/answer.h"
#include "core/working/graph/slip.h"

namespace gyradius {

inline std::string_view nameOf(Slip slip) {
    return slip.word.name;
}

/// One of the pieces into which a part, or the section, is divided.
struct PieceRef {
    std::string label{};  ///< In the steps. Empty if they divide the section another way.
    std::string shape{};
    Box bounds{};
};

struct Mistake {
    Slip slip{};
    std::optional<PartRef> part{};  ///< Empty if the slip is in every part, or in no part.
    double value = 0;               ///< What the solution gives with it.
    std::string otherKey{};         ///< The result that was found instead, if it is one.
    std::optional<PieceRef> piece{};
};

struct Verdict {
    bool correct = false;
    double exact = 0;
    double read = 0;                  ///< The answer, in the unit that it was read in.
    std::vector<Mistake> mistakes{};  ///< Best match first. Empty if no slip gives the answer, or chance might.
};

/// Judges an answer by the result's Standard, and looks for the slip behind a wrong one. A formula must be right at
/// other values of the parameters too. Refuses a key that is not a result.
Verdict checkAnswer(const Document& document, const Results& results, const std::string& key, const Answer& answer);
/// Likewise for several answers with their keys, which share one search for slips.
std::vector<Verdict> checkAnswers(const Document& document, const Results& results,
                                  const std::vector<std::pair<std::string, Answer>>& answers);

}  // namespace gyradius
