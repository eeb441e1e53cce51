// Nyström discretisation of the Cauchy integral. Far panels use their own Gauss nodes and are summed directly. Near
// panels are subdivided adaptively, and those matrix blocks are stored. A panel's integral on itself uses singularity
// subtraction.

#include "core/topics/torsion/kernel.h"

#include "core/support/progress.h"

#include <algorithm>
#include <atomic>
#include <memory>
#include <numeric>
#include <thread>

namespace gyradius::torsion {
namespace {

/// Added to a squared distance, so that a node's term on itself is zero and not 0/0. It changes no other term.
constexpr double leastSquaredDistance = 1e-290;
/// Relative to the body's size. It ends the halving where a target lies on the panel, as across a closed crack.
constexpr double shortestSubpanel = 1e-13;
/// In nanoseconds. Less work than this does not repay starting a thread.
constexpr double leastParallelCost = 4e5;

// The loader picks the widest version that the processor has. Elsewhere the compiler's baseline serves.
#if defined(__x86_64__) && defined(__GLIBC__) && defined(__GNUC__) && !defined(__clang__)
#define GYRADIUS_WIDE __attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")))
#else
#define GYRADIUS_WIDE
#endif

/// Beyond this many of its lengths from a panel's middle, its own nodes give about twelve digits.
constexpr double farBeyond = 1.5;

/// The nodes of a panel, each with a strength and a direction.
struct Dipoles {
    NodeValues x, y, towardsX, towardsY;
};

/// The inner loop runs over the targets, so it has no sum to reorder and becomes vector instructions.
GYRADIUS_WIDE void addField(NodeValues& field, const Panel& target, const Dipoles* first, const Dipoles* last) {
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

GYRADIUS_WIDE void setFarBlock(NodeMatrix& block, const Panel& source, const Panel& target) {
    for (std::size_t i = 0; i < order; ++i) block[i] = factorsOf(source, target.point(i))[1];
}

GYRADIUS_WIDE void addProduct(NodeValues& sum, const NodeMatrix& block, const NodeValues& values) {
    const NodeValues product = times(block, values);
    for (std::size_t i = 0; i < order; ++i) sum[i] += product[i];
}

bool isFar(const Panel& source, Point z, double margin = 0) {
    const double reach = farBeyond * source.speed + margin;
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

    void add(const Panel& whole, Point z, NodeValues& real, NodeValues& imaginary) {
        if (isFar(panel, z) || panel.length < shortestSubpanel) return addOwn(z, real, imaginary);
        for (const std::size_t side : {0, 1}) {
            if (!halves[side])
                halves[side] = std::make_unique<Subpanel>(whole, side == 0 ? from : (from + to) / 2,
                                                          side == 0 ? (from + to) / 2 : to);
            halves[side]->add(whole, z, real, imaginary);
        }
    }
};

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

double pairsAmong(const Panels& panels) {
    return std::pow(static_cast<double>(panels.size() * order), 2);
}

}  // namespace

void inParallel(std::size_t count, double cost, const std::function<void(std::size_t)>& work) {
    checkCancelled();
    std::atomic<std::size_t> next = 0;
    const auto run = [&] {
        for (std::size_t i = next++; i < count; i = next++) work(i);
    };
    std::thread second =
        cost > leastParallelCost && std::thread::hardware_concurrency() > 1 ? std::thread(run) : std::thread();
    run();
    if (second.joinable()) second.join();
}

CauchyKernel::CauchyKernel(const Panels& panels) : panels_(panels), near_(panels.size()) {
    std::vector<std::vector<std::pair<std::size_t, std::size_t>>> places(panels.size());
    for (std::size_t t = 0; t < panels.size(); ++t) {
        const Panel& target = panels[t];
        for (std::size_t s = 0; s < panels.size(); ++s) {
            if (isFar(panels[s], target.middle, target.speed)) continue;
            bool far = true;
            for (std::size_t i = 0; i < order; ++i) far = far && isFar(panels[s], target.point(i));
            if (!far) places[s].emplace_back(t, near_[t].size());
            if (!far) near_[t].push_back({s});
        }
    }
    inParallel(panels.size(), 3e4 * static_cast<double>(panels.size()), [&](std::size_t s) {
        Subpanel subpanel(panels[s], 0, 1);
        for (const auto& [t, place] : places[s]) {
            std::array<NodeMatrix, 2>& parts = near_[t][place].parts;
            if (t == s) parts = ownBlocks(panels[s]);
            for (std::size_t i = 0; i < order && t != s; ++i)
                subpanel.add(panels[s], panels[t].point(i), parts[0][i], parts[1][i]);
        }
    });
    BoundaryValues jumps(panels.size());
    for (std::size_t s = 0; s < panels.size(); ++s) jumps[s].fill(panels[s].border->jump());
    selfTerms_ = {integralOf(jumps, Part::Real), integralOf(jumps, Part::Imaginary)};
}

BoundaryValues CauchyKernel::integralOf(const BoundaryValues& u, Part part) const {
    std::vector<Dipoles> dipoles(panels_.size());
    for (std::size_t s = 0; s < panels_.size(); ++s) {
        const Panel& source = panels_[s];
        dipoles[s].x = source.x;
        dipoles[s].y = source.y;
        for (std::size_t j = 0; j < order; ++j) {
            dipoles[s].towardsX[j] = u[s][j] * (part == Part::Real ? source.dx[j] : source.dy[j]);
            dipoles[s].towardsY[j] = u[s][j] * (part == Part::Real ? source.dy[j] : -source.dx[j]);
        }
    }
    BoundaryValues result(panels_.size());
    inParallel(panels_.size(), pairsAmong(panels_), [&](std::size_t t) {
        NodeValues sum{};
        const Dipoles* next = dipoles.data();
        for (const Near& near : near_[t]) {
            if (next != &dipoles[near.source]) addField(sum, panels_[t], next, &dipoles[near.source]);
            next = &dipoles[near.source] + 1;
            addProduct(sum, near.parts[static_cast<std::size_t>(part)], u[near.source]);
        }
        addField(sum, panels_[t], next, dipoles.data() + dipoles.size());
        result[t] = sum;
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
        potentials.push_back(integralOf(primitives.back(), Part::Real));
    }
    const auto logarithm = [](Point a, Point b) { return std::log(dot(a - b, a - b)) / 2; };
    inParallel(panels_.size(), 2 * pairsAmong(panels_), [&](std::size_t t) {
        const Panel& target = panels_[t];
        std::vector<double> logarithms(panels_.size());
        for (std::size_t i = 0; i < order; ++i) {
            for (std::size_t s = 0; s < panels_.size(); ++s) logarithms[s] = logarithm(panels_[s].end, target.point(i));
            const double across = logarithm(target.start, target.point(i)) - logarithms[t];
            for (std::size_t k = 0; k < densities.size(); ++k)
                potentials[k][t][i] = std::inner_product(logarithms.begin(), logarithms.end(), totals[k].begin(),
                                                         primitives[k][t][i] * across - potentials[k][t][i]);
        }
    });
    return potentials;
}

void CauchyKernel::forEachBlock(std::size_t target,
                                const std::function<void(std::size_t, const NodeMatrix&)>& use) const {
    auto near = near_[target].begin();
    NodeMatrix block;
    for (std::size_t s = 0; s < panels_.size(); ++s) {
        if (near != near_[target].end() && near->source == s) {
            use(s, near++->parts[1]);
            continue;
        }
        setFarBlock(block, panels_[s], panels_[target]);
        use(s, block);
    }
}

}  // namespace gyradius::torsion
