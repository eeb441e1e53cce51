#pragma once

#include "core/problems/assignment.h"
#include "core/working/checking/check.h"
#include "core/working/checking/standard.h"

namespace gyradius {

/// With its part or piece given by where it lies, since a student's figure need not number them as the solution does.
Mistake byPlace(Mistake mistake, const Document& document, const Results& results);

struct LikelySlip {
    Mistake mistake{};
    double margin = 0;  ///< Within it, an answer shows that slip.
};

/// The wrong answers that a quiz should recognise, the likeliest first. None meets a right answer or another. The quiz
/// shows each value `perUnit` times as large.
std::vector<LikelySlip> likelySlips(const Document& document, const Results& results, const std::string& key,
                                    const Standard& standard, double perUnit = 1);

/// A common slip that the tolerance lets through.
struct PassingSlip {
    std::string key{};
    Slip slip{};
    std::size_t passes = 0;  ///< In so many variants,
    std::size_t tried = 0;   ///< out of these.
};

/// Whether that variant lets one through.
bool isWeak(const SetProblem& problem, const Document& variant);
/// Of the problem's first 200 variants, the most frequent first.
std::vector<PassingSlip> passingSlips(const SetProblem& problem);

}  // namespace gyradius
