#pragma once

#include "core/results/topic.h"

namespace gyradius::wires {

/// Asks for the centroid of the area's outline, taken as a wire.
struct OutlineCentroid {
    bool operator==(const OutlineCentroid&) const = default;
};

struct WireProperties {
    struct Item {
        std::size_t part = 0;
        LineMoments moments{};
    };
    std::vector<Item> items{};
    LineMoments total{};
};

struct OutlineProperties {
    LineMoments total{};
};

namespace words {
inline constexpr TopicWord wires{"wires"};
inline constexpr TopicWord outlineCentroid{"outline-centroid"};
}  // namespace words

void workWires(Worksheet& sheet);
const Topic& topic();

}  // namespace gyradius::wires
