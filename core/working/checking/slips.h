#pragma once

#include "core/working/chapters/worksheet.h"
#include "core/working/checking/check.h"

namespace gyradius {

/// A slip, and what it gives for a result.
struct SlipOutcome {
    Mistake mistake{};
    int rarity = 0;                ///< From 0 for what many students do, to 3.
    std::vector<double> values{};  ///< At the present parameters, and then in each other scope.
    bool onOtherDivision = false;
    std::vector<double> rounded{};  ///< What it gives where values are rounded along the way.
};

/// Works the result through with each of the usual slips, on each natural division of the section. A slip
/// that comes near `answer` is also worked with rounded values.
std::vector<SlipOutcome> outcomesOf(const Document& document, const Results& results, const std::string& key,
                                    const std::vector<Scope>& others, std::optional<double> answer = {});

struct Sought {
    std::string key{};
    std::optional<double> answer{};
};
/// The same for several results, at little more than the cost of one: each slip is worked through once.
std::vector<std::vector<SlipOutcome>> outcomesOfEach(const Document& document, const Results& results,
                                                     const std::vector<Sought>& sought,
                                                     const std::vector<Scope>& others = {});

/// Those that give an answer, unless chance might. `typed` is its value in each of the outcomes' states.
std::vector<Mistake> mistakesBehind(std::vector<SlipOutcome> outcomes, const std::vector<double>& typed,
                                    double lastFigure, double exact);

/// The slips in the area, centroid and moments of each piece.
std::vector<SlipRule> pieceSlipsOf(const Worksheet& sheet);

}  // namespace gyradius
