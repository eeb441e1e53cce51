#pragma once

#include "core/results/topic.h"

namespace gyradius::axes {

/// The user's own axes. Its answer is the results' datum.
struct UserAxes {
    std::optional<ValuePoint> at{};  ///< The centroid if empty.
    Value angle{};
    bool operator==(const UserAxes&) const = default;
};

namespace words {
inline constexpr TopicWord transferToAxes{"transfer-to-axes"};
inline constexpr TopicWord turningAxes{"turning-axes"};
}  // namespace words

void workAxes(Worksheet& sheet);
const Topic& topic();

}  // namespace gyradius::axes
