#pragma once

#include <array>
#include <cstddef>
#include <vector>

namespace gyradius::torsion {

/// The number of Gauss-Legendre nodes on a panel.
inline constexpr std::size_t order = 8;

/// The values of a function at the Gauss nodes of one panel, whose parameter runs from 0 to 1.
using NodeValues = std::array<double, order>;
/// Those of every panel, in order.
using BoundaryValues = std::vector<NodeValues>;
/// A linear map of node values, stored by rows.
using NodeMatrix = std::array<NodeValues, order>;

/// The quadrature rule on [0, 1], and the matrices that act on the polynomial through the node values.
struct GaussPanel {
    NodeValues nodes{};
    NodeValues weights{};
    NodeMatrix toLegendre{};
    NodeMatrix fromLegendre{};
    NodeMatrix derivative{};
    /// The antiderivative from the panel's start, of values that are already multiplied by their weights. It drops
    /// their highest Legendre term, whose antiderivative these nodes cannot represent.
    NodeMatrix primitive{};
};

const GaussPanel& gaussPanel();
/// The Lagrange basis at s. Its dot product with the node values interpolates them.
NodeValues interpolationAt(double s);
/// The squares of two Legendre coefficients that the nodes cannot hold, `degrees` beyond the last two that they can. It
/// is a guess from the decay of the last four.
double squaredTailOf(const NodeValues& values, std::size_t degrees);

/// Summed pairwise, so that the processor can overlap the additions.
[[gnu::always_inline]] inline double dotOf(const NodeValues& a, const NodeValues& b) {
    const auto pair = [&](std::size_t i) { return a[i] * b[i] + a[i + 4] * b[i + 4]; };
    return (pair(0) + pair(2)) + (pair(1) + pair(3));
}

[[gnu::always_inline]] inline NodeValues times(const NodeMatrix& matrix, const NodeValues& nodeValues) {
    NodeValues product;
    for (std::size_t i = 0; i < order; ++i) product[i] = dotOf(matrix[i], nodeValues);
    return product;
}

/// The product of a matrix that is stored by columns. It has no sum across a vector register, and so is quicker.
[[gnu::always_inline]] inline NodeValues combinationOf(const NodeMatrix& columns, const NodeValues& factors) {
    NodeValues sum{};
#pragma GCC unroll 8
    for (std::size_t j = 0; j < order; ++j) {
        for (std::size_t i = 0; i < order; ++i) sum[i] += columns[j][i] * factors[j];
    }
    return sum;
}

}  // namespace gyradius::torsion
