
#pragma once

#include "app/drawing/flow/flow.h"
#include "app/editor/editor.h"
#include "core/working/checking/choices.h"

namespace gyradius {

/// A result that is held back, and put to the class among the values that slips give.
struct Poll {
    State state{};
    std::string key{};
    std::vector<Choice> choices{};
    bool isRevealed = false;

    /// For the first of these results that has enough choices to be worth a vote.
    static std::optional<Poll> of(const State& state, const QStringList& keys);

    Flow flowFor(double width, const Viewing& viewing) const;
};

}  // namespace gyradius
