#pragma once

#include "core/results/rows.h"

namespace gyradius {

/// A result as a problem asks for it.
struct AnswerBox {
    std::string key{};
    units::NamedUnit unit{};  ///< It stands beside the box.
    double factor = 1;        ///< From the result's value to the number in the box, with the problem's sign.

    static AnswerBox in(const units::NamedUnit& unit, const std::string& key, const Document& document);
};

/// As the document's sheet has them, by the conventions of its problem.
std::vector<AnswerBox> sheetBoxes(const Document& document, const Results& results);
/// As the key of a single problem has them. Only lengths and their powers are in the sheet's unit, since that of a
/// stress or a force follows each variant's numbers.
std::vector<AnswerBox> keyBoxes(const Document& document, const Results& results);

}  // namespace gyradius
