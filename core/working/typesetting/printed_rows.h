#pragma once

#include <string>
#include <vector>

#include "core/results/results.h"

namespace gyradius {

/// What a hand calculation looks up for a rolled section, as its table draws it, upright.
struct PrintedValues {
    double area = 0;
    Point centroid{};  ///< From the lower left corner. A coordinate that symmetry gives is zero.
    Inertia moments{};

    /// In the size's own unit. What its table lacks, such as an angle's product, is the outline's to four figures.
    static PrintedValues of(const RolledSize& size);
};

/// The indices of the rolled parts that nothing cuts or overlaps. Printed values hold for these only.
std::vector<std::size_t> wholeRolledParts(const Document& document, const Results& results);

/// For each rolled size in use, what a reader would look up, as mathematics: its parts, its name, its sizes and, for
/// a whole part, its printed values. Its radii and its taper are left out, unless it is cut or they are wanted
/// `inDetail`.
std::vector<std::vector<std::string>> printedRowsOf(const Document& document, const Results& results, bool inDetail);

}  // namespace gyradius
