#pragma once

#include "core/results/topic.h"

namespace gyradius::integrate {

/// Asks for the working by integration.
struct Integrate {
    enum class Element { Vertical, Horizontal, Ring, Sector };
    Element element = Element::Vertical;
    Value place{0.4};  ///< Where the element is drawn, from 0 at one side of the section to 1 at the other.
    bool operator==(const Integrate&) const = default;
};

namespace words {
inline constexpr TopicWord nothingRound{"nothing-round"};
}  // namespace words

/// A circle, a ring or a sector, between two angles in degrees of its own frame.
struct RoundPart {
    Frame frame{};
    double radius = 0;
    double from = 0;
    double to = 360;
};
std::optional<RoundPart> firstRoundPart(const Document& document, const Layout& layout);

const Topic& topic();

}  // namespace gyradius::integrate
