#pragma once

#include "app/text/display.h"
#include "core/problems/assignment.h"

namespace gyradius {

struct Block;

/// How a problem is shown. No setting of the window has a part in it.
Display displayOf(const Assignment& assignment, const Document& problem);

/// What a sheet or a quiz must state for some results to have one right answer each.
struct Conventions {
    QStringList sentences{};               ///< The tolerance, the axes, the signs, and how each angle is measured.
    std::vector<std::string> equations{};  ///< Mathematics.

    static Conventions of(const Document& document, const Results& results, const std::vector<AnswerBox>& boxes,
                          const Display& display);
};

/// Whether that block of a problem is a remark on its givens, without which it may not be solved.
bool explainsGivens(const Block& block);

}  // namespace gyradius
