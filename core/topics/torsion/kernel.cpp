// Nyström discretisation of the Cauchy integral. Distant clusters are summed by the fast multipole method, and the
// panels of neighbouring ones directly, from their own Gauss nodes. Near panels are subdivided adaptively, and those
// matrix blocks are stored. A panel's integral on itself uses singularity subtraction.

#include "core/topics/torsion/kernel.h"

#include "core/support/parallel.h"
#include "core/topics/torsion/wide_vectors.h"

#include <algorithm>
#include <memory>
#include <numeric>

namespace gyradius::torsion {
namespace {

/// Added to a squared distance, so that a node's term on itself is zero and not 0/0. It changes no other term.
constexpr double leastSquaredDistance = 1e-290;
/// Relative to the body's size. It ends the halving where a target lies on the panel, as across a closed crack.
constexpr double shortestSubpanel = 1e-13;
/// Likewise relative. On a shorter subpanel, the rounding of the nodes outweighs the error of the quadrature.
constexpr double noisySubpanel = 1e-4;

/// The inner loop runs over the targets, so it has no sum to reorder and becomes vector instructions.
GYRADIUS_WIDE void addField(NodeValues& field, const Dipoles& target, const Dipoles* first, const Dipoles* last) {
    NodeValues sum = field;
    const NodeValues x = target.x;
    const NodeValues y = target.y;
    for (const Dipoles* source = first; source != last; ++source) {
        // Two sources share a division.
#pragma GCC unroll 4
        for (std::size_t j = 0; j < order; j += 2) {
            for (std::size_t i = 0; i < order; ++i) {
                const double ax = source->x[j] - x[i];
                const double ay = source->y[j] - y[i];
                const double bx = source->x[j + 1] - x[i];
                const double by = source->y[j + 1] - y[i];
                const double a = ax * ax + ay * ay;
                const double b = bx * bx + by * by;
                sum[i] += ((ax * source->towardsX[j] + ay * source->towardsY[j]) * b +
                           (bx * source->towardsX[j + 1] + by * source->towardsY[j + 1]) * a) /
                          (a * b);
            }
        }
    }
    field = sum;
}

/// The real and imaginary parts of dζ/(ζ - z) at each node.
[[gnu::always_inline]] inline std::array<NodeValues, 2> factorsOf(const Panel& source, Point z) {
    std::array<NodeValues, 2> factors;
    for (std::size_t j = 0; j < order; ++j) {
        const double rx = source.x[j] - z.x;
        const double ry = source.y[j] - z.y;
        const double inverse = 1 / (rx * rx + ry * ry + leastSquaredDistance);
        factors[0][j] = (rx * source.dx[j] + ry * source.dy[j]) * inverse;
        factors[1][j] = (rx * source.dy[j] - ry * source.dx[j]) * inverse;
    }
    return factors;
}

GYRADIUS_WIDE NodeMatrix farColumns(const Panel& source, const Panel& target) {
    NodeMatrix columns;
    for (std::size_t j = 0; j < order; ++j) {
        for (std::size_t i = 0; i < order; ++i) {
            const double rx = source.x[j] - target.x[i];
            const double ry = source.y[j] - target.y[i];
            columns[j][i] = (rx * source.dy[j] - ry * source.dx[j]) / (rx * rx + ry * ry);
        }
    }
    return columns;
}

GYRADIUS_WIDE void addProduct(NodeValues& sum, const NodeMatrix& columns, const NodeValues& values) {
    const NodeValues product = combinationOf(columns, values);
    for (std::size_t i = 0; i < order; ++i) sum[i] += product[i];
}

bool isFar(const Panel& source, Point z, double margin = 0) {
    const double reach = source.nearRadius() + margin;
    return dot(z - source.middle, z - source.middle) > reach * reach;
}

/// A panel, halved as often as the points near it have needed.
struct Subpanel {
    Panel panel;
    double from = 0;  ///< Within the whole panel.
    double to = 1;
    NodeMatrix fromWhole{};
    std::array<std::unique_ptr<Subpanel>, 2> halves{};

    Subpanel(const Panel& whole, double low, double high) : panel(whole.within(low, high)), from(low), to(high) {
        for (std::size_t j = 0; j < order; ++j)
            fromWhole[j] = interpolationAt(low + gaussPanel().nodes[j] * (high - low));
    }

    GYRADIUS_WIDE void addOwn(Point z, NodeValues& real, NodeValues& imaginary) const {
        const std::array<NodeValues, 2> factors = factorsOf(panel, z);
        std::array<NodeValues, 2> sums{real, imaginary};
        for (std::size_t j = 0; j < order; ++j) {
            for (std::size_t k = 0; k < order; ++k) {
                sums[0][k] += factors[0][j] * fromWhole[j][k];
                sums[1][k] += factors[1][j] * fromWhole[j][k];
            }
        }
        real = sums[0];
        imaginary = sums[1];
    }

    /// Returns the shortest subpanel that it used.
    const Subpanel& add(const Panel& whole, Point z, NodeValues& real, NodeValues& imaginary) {
        if (isFar(panel, z) || panel.length < shortestSubpanel) {
            addOwn(z, real, imaginary);
            return *this;
        }
        const Subpanel* shortest = this;
        for (const std::size_t side : {0, 1}) {
            if (!halves[side])
                halves[side] = std::make_unique<Subpanel>(whole, side == 0 ? from : (from + to) / 2,
                                                          side == 0 ? (from + to) / 2 : to);
            const Subpanel& used = halves[side]->add(whole, z, real, imaginary);
            if (used.to - used.from < shortest->to - shortest->from) shortest = &used;
        }
        return *shortest;
    }
};

/// Across a narrow slit, the rounding of the nodes is a large share of their distance from z. The integral of a
/// constant is a logarithm, so what the rows miss of it is put back at the parameter `s`, where it was lost.
void restoreSums(const Panel& source, Point z, double s, NodeValues& real, NodeValues& imaginary) {
    const Point a = source.start - z;
    const Point b = source.end - z;
    const auto sumOf = [](const NodeValues& row) { return std::accumulate(row.begin(), row.end(), 0.0); };
    const Point missing{std::log(dot(b, b) / dot(a, a)) / 2 - sumOf(real),
                        std::remainder(std::atan2(cross(a, b), dot(a, b)) - sumOf(imaginary), 2 * pi)};
    if (!isFinite(missing)) return;
    const NodeValues factors = interpolationAt(s);
    for (std::size_t j = 0; j < order; ++j) {
        real[j] += missing.x * factors[j];
        imaginary[j] += missing.y * factors[j];
    }
}

std::array<NodeMatrix, 2> nearBlocks(const Panel& source, Subpanel& whole, const Panel& target) {
    std::array<NodeMatrix, 2> blocks{};
    for (std::size_t i = 0; i < order; ++i) {
        if (isFar(source, target.point(i))) {
            const std::array<NodeValues, 2> factors = factorsOf(source, target.point(i));
            for (const std::size_t part : {0, 1}) blocks[part][i] = factors[part];
            continue;
        }
        const Subpanel& shortest = whole.add(source, target.point(i), blocks[0][i], blocks[1][i]);
        if (shortest.panel.length < noisySubpanel * std::min(1.0, 100 * source.length))
            restoreSums(source, target.point(i), (shortest.from + shortest.to) / 2, blocks[0][i], blocks[1][i]);
    }
    return blocks;
}

std::array<NodeMatrix, 2> ownBlocks(const Panel& panel) {
    const GaussPanel& rule = gaussPanel();
    std::array<NodeMatrix, 2> blocks;
    for (std::size_t i = 0; i < order; ++i) {
        std::array<NodeValues, 2> factors = factorsOf(panel, panel.point(i));
        for (const std::size_t part : {0, 1}) {
            double sum = 0;
            for (const double factor : factors[part]) sum += factor;
            factors[part][i] -= sum;
            blocks[part][i] = factors[part];
        }
        // At ζ = z, the limit of the real integrand is the derivative of u.
        for (std::size_t j = 0; j < order; ++j) blocks[0][i][j] += rule.weights[i] * rule.derivative[i][j];
    }
    return blocks;
}

NodeMatrix transposeOf(const NodeMatrix& rows) {
    NodeMatrix columns;
    for (std::size_t i = 0; i < order; ++i) {
        for (std::size_t j = 0; j < order; ++j) columns[j][i] = rows[i][j];
    }
    return columns;
}

}  // namespace

CauchyKernel::CauchyKernel(const Panels& panels)
    : panels_(panels), tree_(panels), far_(panels, tree_), leafAt_(panels.size()), near_(panels.size()) {
    for (std::size_t i = 0; i < tree_.clusters.size(); ++i) {
        const Cluster& cluster = tree_.clusters[i];
        if (cluster.halves == 0) std::fill_n(&leafAt_[cluster.first], cluster.size(), i);
    }
    findNearPanels();
    BoundaryValues jumps(panels.size());
    for (std::size_t s = 0; s < panels.size(); ++s) jumps[s].fill(panels[s].border->jump());
    selfTerms_ = {integralOf(jumps, Part::Real), integralOf(jumps, Part::Imaginary)};
}

void CauchyKernel::findNearPanels() {
    std::vector<std::vector<std::pair<std::size_t, std::size_t>>> targets(panels_.size());
    for (std::size_t t = 0; t < panels_.size(); ++t) {
        const Panel& target = panelAt(t);
        std::vector<std::size_t>& sources = near_[t].sources;
        for (const std::size_t leaf : far_.neighboursOf(leafAt_[t])) {
            for (std::size_t s = tree_.clusters[leaf].first; s < tree_.clusters[leaf].last; ++s) {
                if (isFar(panelAt(s), target.middle, target.speed)) continue;
                bool far = true;
                for (std::size_t i = 0; i < order; ++i) far = far && isFar(panelAt(s), target.point(i));
                if (!far) sources.push_back(s);
            }
        }
        for (std::size_t k = 0; k < sources.size(); ++k) targets[sources[k]].emplace_back(t, k);
    }
    for (const std::size_t part : {0, 1}) {
        for (Near& near : near_) near.blocks[part].resize(near.sources.size());
    }
    forEachInParallel(panels_.size(), 2e4 * static_cast<double>(panels_.size()), [&](std::size_t s) {
        Subpanel whole(panelAt(s), 0, 1);
        for (const auto& [t, k] : targets[s]) {
            const std::array blocks = t == s ? ownBlocks(panelAt(s)) : nearBlocks(panelAt(s), whole, panelAt(t));
            for (const std::size_t part : {0, 1}) near_[t].blocks[part][k] = transposeOf(blocks[part]);
        }
    });
}

BoundaryValues CauchyKernel::integralOf(const BoundaryValues& u, Part part, const std::vector<double>& charges) const {
    std::vector<Dipoles> dipoles(panels_.size());
    for (std::size_t s = 0; s < panels_.size(); ++s) {
        const Panel& source = panelAt(s);
        const NodeValues& values = u[tree_.panelAt[s]];
        dipoles[s].x = source.x;
        dipoles[s].y = source.y;
        for (std::size_t j = 0; j < order; ++j) {
            dipoles[s].towardsX[j] = values[j] * (part == Part::Real ? source.dx[j] : source.dy[j]);
            dipoles[s].towardsY[j] = values[j] * (part == Part::Real ? source.dy[j] : -source.dx[j]);
        }
    }
    BoundaryValues result = far_.potentialOf(dipoles, charges);
    forEachInParallel(panels_.size(), 2e3 * static_cast<double>(panels_.size()), [&](std::size_t t) {
        NodeValues sum = result[tree_.panelAt[t]];
        auto near = near_[t].sources.begin();
        auto block = near_[t].blocks[static_cast<std::size_t>(part)].begin();
        for (const std::size_t leaf : far_.neighboursOf(leafAt_[t])) {
            std::size_t next = tree_.clusters[leaf].first;
            const std::size_t last = tree_.clusters[leaf].last;
            for (; near != near_[t].sources.end() && *near < last; next = *near++ + 1) {
                if (next != *near) addField(sum, dipoles[t], &dipoles[next], &dipoles[*near]);
                addProduct(sum, *block++, u[tree_.panelAt[*near]]);
            }
            if (next != last) addField(sum, dipoles[t], &dipoles[next], dipoles.data() + last);
        }
        result[tree_.panelAt[t]] = sum;
    });
    return result;
}

BoundaryValues CauchyKernel::jumpIntegralOf(const BoundaryValues& u, Part part) const {
    BoundaryValues scaled = u;
    for (std::size_t s = 0; s < u.size(); ++s) {
        for (double& value : scaled[s]) value *= panels_[s].border->jump();
    }
    BoundaryValues result = integralOf(scaled, part);
    for (std::size_t t = 0; t < u.size(); ++t) {
        for (std::size_t i = 0; i < order; ++i) result[t][i] -= u[t][i] * selfTerms(part)[t][i];
    }
    return result;
}

std::vector<BoundaryValues> CauchyKernel::potentialsOf(const std::vector<BoundaryValues>& densities) const {
    // Integration by parts on each panel, which leaves the logarithm only at its ends.
    std::vector<BoundaryValues> primitives;
    std::vector<BoundaryValues> potentials;
    std::vector<std::vector<double>> totals;
    for (const BoundaryValues& density : densities) {
        primitives.emplace_back();
        totals.emplace_back();
        for (const NodeValues& nodeValues : density) {
            primitives.back().push_back(times(gaussPanel().primitive, nodeValues));
            totals.back().push_back(std::accumulate(nodeValues.begin(), nodeValues.end(), 0.0));
        }
        BoundaryValues negated = primitives.back();
        for (NodeValues& nodeValues : negated) std::ranges::transform(nodeValues, nodeValues.begin(), std::negate{});
        potentials.push_back(integralOf(negated, Part::Real, totals.back()));
    }
    const auto logarithm = [](Point a, Point b) { return std::log(dot(a - b, a - b) + leastSquaredDistance) / 2; };
    forEachInParallel(panels_.size(), 5e3 * static_cast<double>(panels_.size()), [&](std::size_t place) {
        const std::size_t t = tree_.panelAt[place];
        const Panel& target = panels_[t];
        for (const std::size_t leaf : far_.neighboursOf(leafAt_[place])) {
            for (std::size_t source = tree_.clusters[leaf].first; source < tree_.clusters[leaf].last; ++source) {
                const std::size_t s = tree_.panelAt[source];
                NodeValues logarithms;
                for (std::size_t i = 0; i < order; ++i) logarithms[i] = logarithm(panels_[s].end, target.point(i));
                for (std::size_t k = 0; k < densities.size(); ++k) {
                    for (std::size_t i = 0; i < order; ++i) potentials[k][t][i] += logarithms[i] * totals[k][s];
                }
            }
        }
        for (std::size_t i = 0; i < order; ++i) {
            const double across = logarithm(target.start, target.point(i)) - logarithm(target.end, target.point(i));
            for (std::size_t k = 0; k < densities.size(); ++k) potentials[k][t][i] += primitives[k][t][i] * across;
        }
    });
    return potentials;
}

NodeMatrix CauchyKernel::columnsOf(std::size_t target, std::size_t source) const {
    if (!isFar(panelAt(source), panelAt(target).middle, panelAt(target).speed)) {
        const auto& [sources, blocks] = near_[target];
        const auto near = std::ranges::lower_bound(sources, source);
        if (near != sources.end() && *near == source)
            return blocks[1][static_cast<std::size_t>(near - sources.begin())];
    }
    return farColumns(panelAt(source), panelAt(target));
}

}  // namespace gyradius::torsion
