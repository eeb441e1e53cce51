#pragma once

#include "core/diagnostics/diagnostic.h"
#include "core/working/graph/graph.h"

namespace gyradius {

/// A kind of mistake. A topic defines its own, and has words for them in the application.
struct Slip {
    TopicWord word{};       ///< Its name is the code in the JSON.
    int rank = 0;           ///< Of two slips that give the same answer, the lower is named first.
    bool isCommon = false;  ///< So many students make it that a looser match is believed.

    bool operator==(const Slip& other) const { return word == other.word; }
    auto operator<=>(const Slip& other) const {
        return std::pair(rank, word.name) <=> std::pair(other.rank, other.word.name);
    }
};

/// Those of the area, and those that any result can have.
namespace slips {
inline constexpr Slip transferOmitted{{"transfer-omitted"}, 10, true};
inline constexpr Slip wrongAxis{{"wrong-axis"}, 20};
inline constexpr Slip baseFormula{{"base-formula"}, 30, true};
inline constexpr Slip sidesSwapped{{"sides-swapped"}, 40, true};
inline constexpr Slip holeAdded{{"hole-added"}, 50, true};
inline constexpr Slip holeIgnored{{"hole-ignored"}, 60, true};
inline constexpr Slip overlapCountedTwice{{"overlap-counted-twice"}, 70, true};
inline constexpr Slip partCentroid{{"part-centroid"}, 80};
inline constexpr Slip productSign{{"product-sign"}, 90};
inline constexpr Slip doubleAngle{{"double-angle"}, 100};
inline constexpr Slip minorAxis{{"minor-axis"}, 110};
inline constexpr Slip diameterAsRadius{{"diameter-as-radius"}, 120};
inline constexpr Slip wrongFormula{{"wrong-formula"}, 130};
/// The topics' own slips rank from here.
inline constexpr int firstOfTopics = 200;
inline constexpr Slip wrongSign{{"wrong-sign"}, 900};
inline constexpr Slip otherResult{{"other-result"}, 910};
inline constexpr Slip unitFactor{{"unit-factor"}, 920};
inline constexpr Slip tooCoarse{{"too-coarse"}, 930};
inline constexpr Slip onlyAtTheseSizes{{"only-at-these-sizes"}, 940};
}  // namespace slips

/// A slip is the graph with some formulas changed.
struct SlipRule {
    Slip slip{};
    int variant = 0;  ///< Those of one slip and variant are the same mistake, made in different elements.
    std::optional<std::size_t> element{};
    Overrides overrides{};
};

}  // namespace gyradius
