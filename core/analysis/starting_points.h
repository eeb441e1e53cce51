#pragma once

#include "core/analysis/results.h"

/// The first form of each question, chosen so that it has an answer at once.
namespace gyradius {

Revolve startingRevolve(const Results& results);
Loads startingLoads(const Results& results);
Cut startingCut(const Results& results);
Supports startingSupports(const Results& results);

}  // namespace gyradius
