// Interpolation, differentiation and integration on one panel, through the Legendre expansion of its node values.

#include "core/topics/torsion/gauss_panel.h"

#include <cmath>
#include <numbers>

namespace gyradius::torsion {
namespace {

/// For each root of the Legendre polynomial. A step doubles the digits, and the cosine guess has two or more.
constexpr int legendreNewtonSteps = 6;

/// The Legendre polynomials of every degree up to the order, at t in [-1, 1].
std::array<double, order + 1> legendreAt(double t) {
    std::array<double, order + 1> values{1, t};
    for (std::size_t k = 1; k < order; ++k) {
        const auto n = static_cast<double>(k);
        values[k + 1] = ((2 * n + 1) * t * values[k] - n * values[k - 1]) * (1 / (n + 1));
    }
    return values;
}

double legendreSlope(std::size_t degree, double t) {
    const auto values = legendreAt(t);
    return degree == 0 ? 0 : static_cast<double>(degree) * (t * values[degree] - values[degree - 1]) / (t * t - 1);
}

GaussPanel madePanel() {
    GaussPanel panel;
    for (std::size_t j = 0; j < order; ++j) {
        double t = -std::cos(std::numbers::pi * (static_cast<double>(j) + 0.75) / (order + 0.5));
        for (int step = 0; step < legendreNewtonSteps; ++step) t -= legendreAt(t)[order] / legendreSlope(order, t);
        panel.nodes[j] = (1 + t) / 2;
        panel.weights[j] = 1 / ((1 - t * t) * std::pow(legendreSlope(order, t), 2));
        for (std::size_t k = 0; k < order; ++k) {
            panel.fromLegendre[j][k] = legendreAt(t)[k];
            panel.toLegendre[k][j] = static_cast<double>(2 * k + 1) * panel.weights[j] * legendreAt(t)[k];
        }
    }
    for (std::size_t i = 0; i < order; ++i) {
        const double t = 2 * panel.nodes[i] - 1;
        const auto values = legendreAt(t);
        for (std::size_t k = 0; k < order; ++k) {
            const double integral =
                k == 0 ? panel.nodes[i] : (values[k + 1] - values[k - 1]) / static_cast<double>(4 * k + 2);
            for (std::size_t j = 0; j < order; ++j) {
                panel.derivative[i][j] += 2 * legendreSlope(k, t) * panel.toLegendre[k][j];
                if (k + 1 < order) panel.primitive[i][j] += integral * panel.toLegendre[k][j] / panel.weights[j];
            }
        }
    }
    return panel;
}

}  // namespace

const GaussPanel& gaussPanel() {
    static const GaussPanel panel = madePanel();
    return panel;
}

NodeValues interpolationAt(double s) {
    // Lagrange's products, from the left and from the right.
    static const NodeValues scales = [] {
        const NodeValues& nodes = gaussPanel().nodes;
        NodeValues products;
        for (std::size_t j = 0; j < order; ++j) {
            products[j] = 1;
            for (std::size_t k = 0; k < order; ++k) products[j] /= k == j ? 1 : nodes[j] - nodes[k];
        }
        return products;
    }();
    const NodeValues& nodes = gaussPanel().nodes;
    NodeValues factors = scales;
    double before = 1;
    double after = 1;
    for (std::size_t j = 0; j < order; ++j) {
        factors[j] *= before;
        factors[order - 1 - j] *= after;
        before *= s - nodes[j];
        after *= s - nodes[order - 1 - j];
    }
    return factors;
}

double squaredTailOf(const NodeValues& values, std::size_t degrees) {
    const NodeValues c = times(gaussPanel().toLegendre, values);
    const double last = c[order - 1] * c[order - 1] + c[order - 2] * c[order - 2];
    const double before = c[order - 3] * c[order - 3] + c[order - 4] * c[order - 4];
    return last < before ? last * std::pow(last / before, static_cast<double>(degrees) / 2) : last;
}

}  // namespace gyradius::torsion
