#pragma once

#include <array>
#include <cstddef>
#include <vector>

namespace gyradius::torsion {

inline constexpr std::size_t order = 8;

/// The values of a function at the Gauss nodes of one panel, whose parameter runs from 0 to 1.
using Lane = std::array<double, order>;
using Lanes = std::vector<Lane>;
/// By rows.
using LaneMatrix = std::array<Lane, order>;

struct GaussPanel {
    Lane nodes{};
    Lane weights{};
    LaneMatrix toLegendre{};
    LaneMatrix fromLegendre{};
    LaneMatrix derivative{};
    /// From the panel's start, of values that carry their weights. It drops their highest degree, which has no
    /// primitive on these nodes.
    LaneMatrix primitive{};
};

const GaussPanel& gaussPanel();
/// The factors by which the values at the nodes give the value at s.
Lane interpolationAt(double s);

/// In pairs that do not wait for each other.
[[gnu::always_inline]] inline double dotOf(const Lane& a, const Lane& b) {
    const auto pair = [&](std::size_t i) { return a[i] * b[i] + a[i + 4] * b[i + 4]; };
    return (pair(0) + pair(2)) + (pair(1) + pair(3));
}

[[gnu::always_inline]] inline Lane times(const LaneMatrix& matrix, const Lane& lane) {
    Lane product;
    for (std::size_t i = 0; i < order; ++i) product[i] = dotOf(matrix[i], lane);
    return product;
}

}  // namespace gyradius::torsion
