#pragma once

#include "app/drawing/flow/derivation.h"
#include "app/drawing/flow/flow.h"

namespace gyradius {

/// Of the theorems that the working uses, in the order of a course.
std::vector<Derivation> derivations();
bool hasDerivation(TopicWord word);

/// Its title, a figure, and a step for each line.
void addDerivation(Flow& flow, TopicWord word);

}  // namespace gyradius
