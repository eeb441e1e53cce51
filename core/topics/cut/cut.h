#pragma once

#include "core/geometry/slicing.h"
#include "core/results/topic.h"

namespace gyradius::cut {

/// The line on which the coordinate `axis` equals `level`.
struct Cut {
    Axis axis = Axis::Y;
    std::optional<Value> level{};  ///< Without one, the cut follows the centroid.
    bool operator==(const Cut&) const = default;
};

struct ShearCut {
    Axis axis = Axis::Y;
    double level = 0;
    double area = 0;  ///< Beyond the cut.
    double q = 0;
    double width = 0;
    std::vector<Chord> chords{};
    std::optional<double> flow{};  ///< If there is a shear force.
};

namespace words {
inline constexpr TopicWord shearCut{"shear-cut"};
inline constexpr TopicWord cutAtCentroid{"cut-at-centroid"};
inline constexpr TopicWord signOfFlow{"sign-of-flow"};
inline constexpr TopicWord beyondCut{"beyond-cut"};
}  // namespace words

const Topic& topic();

}  // namespace gyradius::cut
