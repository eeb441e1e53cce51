// The Gauss-Legendre nodes and weights, by Newton's method on the three-term recurrence of the Legendre polynomials.

#include "core/geometry/numeric.h"

#include "core/geometry/wide.h"

namespace gyradius {

const std::array<GaussNode, 12>& gaussRule() {
    static const auto rule = [] {
        std::array<GaussNode, 12> nodes{};
        constexpr int order = 12;
        constexpr int newtonSteps = 8;  // Each doubles the digits, and the guess has two or more.
        for (int i = 0; i < order; ++i) {
            // Newton's method on the Legendre polynomial, from the usual cosine guess.
            Wide x = std::cos(pi * (i + 0.75) / (order + 0.5));
            Wide slope = 1;
            for (int iteration = 0; iteration < newtonSteps; ++iteration) {
                Wide previous = 1;
                Wide value = x;
                for (int n = 2; n <= order; ++n) {
                    const Wide next = ((2 * n - 1) * x * value - (n - 1) * previous) / n;
                    previous = value;
                    value = next;
                }
                slope = order * (x * value - previous) / (x * x - 1);
                x -= value / slope;
            }
            nodes[i] = {static_cast<double>((1 - x) / 2), static_cast<double>(1 / ((1 - x * x) * slope * slope))};
        }
        return nodes;
    }();
    return rule;
}

}  // namespace gyradius
