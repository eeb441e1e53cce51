#pragma once

#include "core/topics/thin/wall_finding.h"

namespace gyradius::thin {

/// A straight or circular stretch of the outline, with the material on its left.
struct Face {
    Track track{};
    std::size_t loop = 0;
};

/// The material between two faces, as far as they run side by side.
struct FacePair {
    Strip strip{};
    std::size_t right = 0;  ///< The face that runs the same way as the centre line.
    std::size_t left = 0;
};

/// In order round each loop. None if the outline has other curves, or too many.
std::vector<Face> facesOf(const Outline& boundary);
/// No two overlap. They stand from the top down, and from left to right.
std::vector<FacePair> pairsOf(const std::vector<Face>& faces, const Outline& boundary, Bends bends);

}  // namespace gyradius::thin
