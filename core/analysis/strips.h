#pragma once

#include "core/analysis/region.h"
#include "core/geometry/slicing.h"

namespace gyradius {

inline constexpr int mostStrips = 10'000;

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

StripSum sumStrips(const Region& region, const AreaProperties& area, Axis axis, int count);
StripSum sumStrips(const Region& region, const AreaProperties& area, const Strips& question, const Scope& scope);

}  // namespace gyradius
