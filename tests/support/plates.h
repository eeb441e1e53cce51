#pragma once

#include "core/results/results.h"

namespace gyradius::test {

/// An item of the list of parts: the rectangle between two corners. `more` are further members, each after a comma.
std::string platePart(Point low, Point high, const std::string& more = {});
/// The document of these parts, asked about torsion.
Document twistedDocument(const std::string& parts, const std::string& question = "{}");

}  // namespace gyradius::test
