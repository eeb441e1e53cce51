// The fast multipole method for Laplace's equation in the plane, with a dual traversal of the cluster tree. A cluster's
// multipole expansion is a₀ log(z - c) + Σ aₖ (r/(z - c))ᵏ, and its local expansion is Σ bₖ ((z - c)/r)ᵏ.

#include "core/topics/torsion/multipole.h"

#include "core/support/parallel.h"
#include "core/topics/torsion/wide_vectors.h"

namespace gyradius::torsion {
namespace {

constexpr std::size_t mostTerms = 5 * order;
/// Where a series is cut off, relative to its first term.
constexpr double truncation = 1e-14;
/// The ratio of successive terms at which `mostTerms` reach that.
constexpr double slowestDecay = 0.44;
/// With fewer pairs of panels between two leaves, the direct sum is the quicker.
constexpr std::size_t leastTranslatedPairs = 24;
/// With fewer panels in all, so is the direct sum of everything.
constexpr std::size_t leastExpandedPanels = 64;

using SeriesTerms = std::array<double, mostTerms>;

struct Expansion {
    SeriesTerms real{};
    SeriesTerms imaginary{};
};

using Table = std::array<SeriesTerms, mostTerms>;

/// What term k of one expansion gives to term l of another, but for powers of their radii and their distance.
struct Binomials {
    Table upwards{};    ///< From a multipole expansion to its parent's.
    Table across{};     ///< From a multipole expansion to a local one.
    Table downwards{};  ///< From a local expansion to a half's.
};

const Binomials& binomials() {
    static const Binomials tables = [] {
        Binomials made;
        auto& [upwards, across, downwards] = made;
        upwards[0][0] = downwards[0][0] = 1;
        for (std::size_t l = 1; l < mostTerms; ++l) upwards[0][l] = across[0][l] = -1 / static_cast<double>(l);
        for (std::size_t k = 1; k < mostTerms; ++k) {
            across[k][0] = downwards[k][0] = 1;
            for (std::size_t l = 1; l < mostTerms; ++l) {
                across[k][l] = k == 1 ? 1 : across[k - 1][l] + across[k][l - 1];
                downwards[k][l] = downwards[k - 1][l] + downwards[k - 1][l - 1];
                upwards[l][k] = downwards[k - 1][l - 1];
            }
        }
        return made;
    }();
    return tables;
}

[[gnu::always_inline]] inline Point productOf(Point a, Point b) {
    return {a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x};
}

/// A complex number at each node of a panel.
struct NodeNumbers {
    NodeValues real;
    NodeValues imaginary;

    [[gnu::always_inline]] void multiply(const NodeNumbers& by) {
        for (std::size_t j = 0; j < order; ++j) {
            const double first = real[j] * by.real[j] - imaginary[j] * by.imaginary[j];
            imaginary[j] = real[j] * by.imaginary[j] + imaginary[j] * by.real[j];
            real[j] = first;
        }
    }
};

/// (ζ - c)/r
[[gnu::always_inline]] inline NodeNumbers armsOf(const Dipoles& nodes, const Cluster& cluster) {
    NodeNumbers arms;
    const Point centre = cluster.centre;
    const double scale = 1 / cluster.radius;
    for (std::size_t j = 0; j < order; ++j) {
        arms.real[j] = (nodes.x[j] - centre.x) * scale;
        arms.imaginary[j] = (nodes.y[j] - centre.y) * scale;
    }
    return arms;
}

GYRADIUS_WIDE Expansion multipoleOf(const Cluster& cluster, const Dipoles* dipoles) {
    std::array<NodeNumbers, mostTerms> sums{};
    for (std::size_t place = cluster.first; place < cluster.last; ++place) {
        const NodeNumbers arms = armsOf(dipoles[place], cluster);
        NodeNumbers term{dipoles[place].towardsX, dipoles[place].towardsY};
        for (std::size_t k = 1; k < mostTerms; ++k) {
            for (std::size_t j = 0; j < order; ++j) {
                sums[k].real[j] += term.real[j];
                sums[k].imaginary[j] += term.imaginary[j];
            }
            term.multiply(arms);
        }
    }
    NodeValues factors;
    factors.fill(-1 / cluster.radius);
    Expansion multipole;
    for (std::size_t k = 1; k < mostTerms; ++k) {
        multipole.real[k] = dotOf(sums[k].real, factors);
        multipole.imaginary[k] = dotOf(sums[k].imaginary, factors);
    }
    return multipole;
}

void addCharge(Expansion& multipole, Point arm, double charge) {
    const SeriesTerms& logarithm = binomials().across[0];
    multipole.real[0] += charge;
    Point power{charge, 0};
    for (std::size_t k = 1; k < mostTerms; ++k) {
        power = productOf(power, arm);
        multipole.real[k] += power.x * logarithm[k];
        multipole.imaginary[k] += power.y * logarithm[k];
    }
}

/// Adds to each term l of `to` the sum over k of outerˡ table[k][l] innerᵏ from[k]. Every shift has that form.
GYRADIUS_WIDE void addShifted(Expansion& to, const Expansion& from, const Table& table, Point inner, Point outer,
                              std::size_t terms) {
    std::array<Point, mostTerms> factors;
    std::array<Point, mostTerms> powers;
    Point innerPower{1, 0};
    Point outerPower{1, 0};
    for (std::size_t k = 0; k < terms; ++k) {
        factors[k] = productOf({from.real[k], from.imaginary[k]}, innerPower);
        powers[k] = outerPower;
        innerPower = productOf(innerPower, inner);
        outerPower = productOf(outerPower, outer);
    }
    for (std::size_t first = 0; first < terms; first += order) {
        NodeNumbers sum{};
        for (std::size_t k = 0; k < terms; ++k) {
            for (std::size_t l = 0; l < order; ++l) {
                sum.real[l] += factors[k].x * table[k][first + l];
                sum.imaginary[l] += factors[k].y * table[k][first + l];
            }
        }
        for (std::size_t l = first; l < std::min(first + order, terms); ++l) {
            const Point term = productOf({sum.real[l - first], sum.imaginary[l - first]}, powers[l]);
            to.real[l] += term.x;
            to.imaginary[l] += term.y;
        }
    }
}

Point reciprocalOf(Point z) {
    return Point{z.x, -z.y} / dot(z, z);
}

/// By Horner's rule in the square of the arm, for the even and the odd terms, which the processor can overlap.
GYRADIUS_WIDE void addLocal(NodeValues& potential, const Dipoles& nodes, const Cluster& cluster,
                            const Expansion& local) {
    const NodeNumbers arms = armsOf(nodes, cluster);
    NodeNumbers squares = arms;
    squares.multiply(arms);
    NodeNumbers even{};
    NodeNumbers odd{};
    for (std::size_t k = mostTerms; k > 0; k -= 2) {
        even.multiply(squares);
        odd.multiply(squares);
        for (std::size_t j = 0; j < order; ++j) {
            even.real[j] += local.real[k - 2];
            even.imaginary[j] += local.imaginary[k - 2];
            odd.real[j] += local.real[k - 1];
            odd.imaginary[j] += local.imaginary[k - 1];
        }
    }
    odd.multiply(arms);
    for (std::size_t j = 0; j < order; ++j) potential[j] += even.real[j] + odd.real[j];
}

}  // namespace

FarField::FarField(const Panels& panels, const ClusterTree& tree)
    : panels_(panels), tree_(tree), translations_(tree.clusters.size()), neighbours_(tree.clusters.size()) {
    pairUp(0, 0);
    for (std::size_t i = 0; i < tree.clusters.size(); ++i) {
        std::ranges::sort(neighbours_[i], {}, [&](std::size_t leaf) { return tree.clusters[leaf].first; });
        empty_ = empty_ && translations_[i].empty();
    }
}

void FarField::pairUp(std::size_t target, std::size_t source) {
    const Cluster& to = tree_.clusters[target];
    const Cluster& from = tree_.clusters[source];
    const double apart = distance(to.centre, from.centre);
    const double decay = apart > to.radius + from.nearRadius
                             ? std::max(from.radius / (apart - to.radius), to.radius / (apart - from.radius))
                             : 1;
    const bool leaves = to.halves == 0 && from.halves == 0;
    const bool few = panels_.size() < leastExpandedPanels || (leaves && to.size() * from.size() < leastTranslatedPairs);
    if (decay < slowestDecay && !few) {
        const auto terms = std::min(static_cast<std::size_t>(std::log(truncation) / std::log(decay)) + 3, mostTerms);
        translations_[target].push_back({source, terms});
    } else if (leaves) {
        neighbours_[target].push_back(source);
    } else if (from.halves == 0 || (to.halves != 0 && to.radius > from.radius)) {
        pairUp(to.halves, source);
        pairUp(to.halves + 1, source);
    } else {
        pairUp(target, from.halves);
        pairUp(target, from.halves + 1);
    }
}

BoundaryValues FarField::potentialOf(const std::vector<Dipoles>& dipoles, const std::vector<double>& charges) const {
    const std::vector<Cluster>& clusters = tree_.clusters;
    BoundaryValues potential(panels_.size());
    if (empty_) return potential;
    const double cost = 300 * static_cast<double>(panels_.size());
    std::vector<Expansion> multipoles(clusters.size());
    forEachInParallel(clusters.size(), cost, [&](std::size_t i) {
        const Cluster& leaf = clusters[i];
        if (leaf.halves != 0) return;
        multipoles[i] = multipoleOf(leaf, dipoles.data());
        for (std::size_t place = leaf.first; place < leaf.last && !charges.empty(); ++place) {
            const std::size_t p = tree_.panelAt[place];
            addCharge(multipoles[i], (panels_[p].end - leaf.centre) / leaf.radius, charges[p]);
        }
    });
    // With the half's centre in the whole's scaled coordinates, and the ratio of its radius to that.
    const auto forEachHalf = [&](std::size_t i, const auto& visit) {
        const Cluster& whole = clusters[i];
        for (std::size_t half = whole.halves; half != 0 && half < whole.halves + 2; ++half) {
            const Point offset = (clusters[half].centre - whole.centre) / whole.radius;
            visit(half, offset, reciprocalOf(offset) * (clusters[half].radius / whole.radius));
        }
    };
    for (std::size_t i = clusters.size(); --i > 0;) {
        forEachHalf(i, [&](std::size_t half, Point offset, Point ratio) {
            addShifted(multipoles[i], multipoles[half], binomials().upwards, ratio, offset, mostTerms);
        });
    }
    std::vector<Expansion> locals(clusters.size());
    forEachInParallel(clusters.size(), 2 * cost, [&](std::size_t i) {
        for (const auto& [source, terms] : translations_[i]) {
            const Point between = clusters[source].centre - clusters[i].centre;
            const Point inverse = reciprocalOf(between);
            addShifted(locals[i], multipoles[source], binomials().across, inverse * -clusters[source].radius,
                       inverse * clusters[i].radius, terms);
            if (!charges.empty()) locals[i].real[0] += multipoles[source].real[0] * std::log(norm(between));
        }
    });
    for (std::size_t i = 1; i < clusters.size(); ++i) {
        forEachHalf(i, [&](std::size_t half, Point offset, Point ratio) {
            addShifted(locals[half], locals[i], binomials().downwards, offset, ratio, mostTerms);
        });
    }
    forEachInParallel(clusters.size(), cost, [&](std::size_t i) {
        for (std::size_t place = clusters[i].first; place < clusters[i].last && clusters[i].halves == 0; ++place)
            addLocal(potential[tree_.panelAt[place]], dipoles[place], clusters[i], locals[i]);
    });
    return potential;
}

}  // namespace gyradius::torsion
