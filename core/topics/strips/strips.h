#pragma once

#include "core/geometry/slicing.h"
#include "core/results/topic.h"

namespace gyradius::strips {

inline constexpr int mostStrips = 10'000;

struct Strips {
    Value count{8};
    bool vertical = true;
    bool operator==(const Strips&) const = default;
};

struct StripSum {
    struct Strip {
        double middle = 0;
        std::vector<Chord> chords{};  ///< Along its middle line.
        double area = 0;
        Point centroid{};
    };
    Axis axis = Axis::X;  ///< The strips stand side by side along this.
    double width = 0;
    std::vector<Strip> strips{};
    double area = 0;
    Point centroid{};
    double ix = 0;  ///< About the origin.
    double iy = 0;
};

namespace words {
inline constexpr TopicWord stripSum{"strip-sum"};
inline constexpr TopicWord discsOrShells{"discs-or-shells"};
}  // namespace words

StripSum sumStrips(const Region& region, const AreaProperties& area, Axis axis, int count);
StripSum sumStrips(const Region& region, const AreaProperties& area, const Strips& question, const Scope& scope);

void workStrips(Worksheet& sheet);
const Topic& topic();

}  // namespace gyradius::strips
