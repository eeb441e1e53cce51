// Recursive skeletonisation. From the leaves of the cluster tree upwards, an interpolative decomposition finds the few
// unknowns of a cluster, its skeleton, through which it acts on all others and they on it. The rest are eliminated
// within the cluster. Harmonic polynomials stand in for everything beyond a circle, so each step is local.

#include "core/topics/torsion/skeleton.h"

#include "core/support/parallel.h"
#include "core/topics/torsion/wide_vectors.h"

#include <Eigen/LU>
#include <numeric>
#include <utility>

namespace gyradius::torsion {

using Matrix = Eigen::MatrixXd;
using Indices = std::vector<Eigen::Index>;

/// One Legendre term of one panel. It is scaled to a mean square of 1 over the panel's length, so that short panels
/// count for little.
struct Term {
    std::size_t place = 0;  ///< Of the panel, in the cluster tree.
    NodeValues shape{};     ///< Its values at the nodes.
    NodeValues measure{};   ///< The dot product with this takes it from node values.
    NodeValues source{};    ///< The shape, times the jump in modulus.
    NodeValues test{};      ///< The measure, times the equations' scale.
    double mean = 0;        ///< What it adds to the mean.
    double ofConstant = 0;  ///< The measure of the constant 1.
    bool keptWhole = false;
};

/// The columns `redundant` of a matrix are nearly its columns `skeleton` times `factors`.
struct Interpolation {
    Indices skeleton{};
    Indices redundant{};
    Matrix factors{};
};

/// One step of the factorisation.
struct Elimination {
    Interpolation split{};  ///< With indices into all the terms.
    Eigen::PartialPivLU<Matrix> pivot{};
    Matrix toSkeleton{};
    Matrix fromSkeleton{};  ///< With the pivot block's inverse applied.
};

namespace {

/// What an interpolative decomposition may leave out, against a matrix whose diagonal is about 1.
constexpr double skeletonTolerance = 2e-6;
/// The radius beyond which polynomials stand in, over the cluster's, and the degree that this needs.
constexpr double proxyRadius = 1.75;
constexpr Eigen::Index proxyDegree = 18;
/// A cluster with fewer unknowns would keep most of them, and so passes them all on.
constexpr std::size_t leastCompressed = 64;
/// A system up to this size is quicker to factorise whole.
constexpr std::size_t mostDense = 220;
/// A panel with a greater slit ratio keeps its terms to the end: the errors of a skeleton would swamp their coupling.
constexpr double narrowSlit = 3e3;
constexpr std::size_t mostKeptWhole = 1200;

/// Across a wall of thickness t, a wave of length l has an eigenvalue of about 2πt/l. Waves that are longer than a few
/// thicknesses are solved for.
std::size_t termCountOf(const Panel& panel) {
    const double ratio = std::max(panel.wallRatio, panel.slitRatio) * panel.speed / panel.length;
    return ratio > 60 ? order : ratio > 20 ? 4 : ratio > 1.5 ? 2 : 1;
}

/// Sets the entries between the terms of two panels. `stride` leads from one column of `entries` to the next.
GYRADIUS_WIDE void setEntries(double* entries, Eigen::Index stride, const NodeMatrix& columns, const Term* terms,
                              std::span<const Eigen::Index> rows, std::span<const Eigen::Index> sources) {
    for (const Eigen::Index source : sources) {
        const NodeValues image = combinationOf(columns, terms[source].source);
        for (std::size_t i = 0; i < rows.size(); ++i)
            entries[i] = terms[rows[i]].ofConstant * terms[source].mean - dotOf(terms[rows[i]].test, image);
        entries += stride;
    }
}

/// The matrix of the coarse system, any part of which is worked out on demand.
class CoarseMatrix {
public:
    CoarseMatrix(const CauchyKernel& kernel, const std::vector<Term>& terms) : kernel_(kernel), terms_(terms) {}

    /// Both lists are in ascending order.
    Matrix block(const Indices& rows, const Indices& columns) const {
        Matrix entries(rows.size(), columns.size());
        const auto rowRuns = byPanel(rows);
        for (const auto sources : byPanel(columns)) {
            for (const auto targets : rowRuns) {
                const Eigen::Index top = targets.data() - rows.data();
                const Eigen::Index left = sources.data() - columns.data();
                const std::size_t target = termAt(targets[0]).place;
                const std::size_t source = termAt(sources[0]).place;
                setEntries(&entries(top, left), entries.rows(), kernel_.columnsOf(target, source), terms_.data(),
                           targets, sources);
                if (target == source) addSelfTerms(&entries(top, left), entries.rows(), targets, sources);
            }
        }
        return entries;
    }

    /// Rows that span the cluster's effect beyond the circle, and the effect on it from there.
    Matrix proxies(const Indices& columns, Point centre, double radius) const {
        Matrix rows = Matrix::Zero(4 * proxyDegree + 1, std::ssize(columns));
        const double root = std::sqrt(radius);
        for (Eigen::Index c = 0; c < rows.cols(); ++c) {
            const Term& term = termAt(columns[static_cast<std::size_t>(c)]);
            const Panel& panel = panelOf(term);
            for (std::size_t j = 0; j < order; ++j) {
                const Point arm = (panel.point(j) - centre) / radius;
                Point outgoing = panel.step(j) * (term.shape[j] / pi / root);
                Point incoming{term.measure[j] / pi / root, 0};
                for (Eigen::Index k = 0; k < proxyDegree; ++k) {
                    rows.col(c).segment<4>(4 * k) += Eigen::Vector4d(outgoing.x, outgoing.y, incoming.x, incoming.y);
                    outgoing = outgoing * arm.x + leftOf(outgoing) * arm.y;
                    incoming = incoming * arm.x + leftOf(incoming) * arm.y;
                }
            }
            rows(4 * proxyDegree, c) = term.mean;
        }
        return rows;
    }

    const Term& termAt(Eigen::Index index) const { return terms_[static_cast<std::size_t>(index)]; }
    const Panel& panelOf(const Term& term) const { return kernel_.panels()[kernel_.tree().panelAt[term.place]]; }

private:
    std::vector<std::span<const Eigen::Index>> byPanel(const Indices& indices) const {
        std::vector<std::span<const Eigen::Index>> runs;
        for (std::size_t first = 0, last = 0; first < indices.size(); first = last) {
            while (last < indices.size() && termAt(indices[last]).place == termAt(indices[first]).place) ++last;
            runs.emplace_back(&indices[first], last - first);
        }
        return runs;
    }

    void addSelfTerms(double* entries, Eigen::Index stride, std::span<const Eigen::Index> rows,
                      std::span<const Eigen::Index> sources) const {
        const std::size_t panel = kernel_.tree().panelAt[termAt(rows[0]).place];
        for (const Eigen::Index source : sources) {
            NodeValues image = kernel_.selfTerms(CauchyKernel::Part::Imaginary)[panel];
            for (std::size_t j = 0; j < order; ++j) image[j] *= termAt(source).shape[j];
            for (std::size_t i = 0; i < rows.size(); ++i) entries[i] += dotOf(termAt(rows[i]).test, image);
            entries += stride;
        }
    }

    const CauchyKernel& kernel_;
    const std::vector<Term>& terms_;
};

/// By a pivoted Cholesky factorisation of the Gram matrix. Both lists come out in ascending order.
Interpolation interpolationOf(const Matrix& gram) {
    const Eigen::Index count = gram.rows();
    Matrix lower(count, count);
    Eigen::VectorXd left = gram.diagonal();
    Indices pivots;
    for (Eigen::Index pivot = 0; left.maxCoeff(&pivot) > skeletonTolerance * skeletonTolerance;) {
        const Eigen::Index k = std::ssize(pivots);
        lower.col(k) = gram.col(pivot);
        lower.col(k).noalias() -= lower.leftCols(k) * lower.row(pivot).head(k).transpose();
        lower.col(k) /= std::sqrt(left[pivot]);
        left -= lower.col(k).cwiseAbs2();
        left[pivot] = -infinity;
        pivots.push_back(pivot);
    }
    Interpolation found;
    for (Eigen::Index i = 0; i < count; ++i) (left[i] == -infinity ? found.skeleton : found.redundant).push_back(i);
    const auto used = Eigen::seqN(0, std::ssize(pivots));
    const Matrix upper = lower(pivots, used).transpose();
    Matrix factors = lower(found.redundant, used).transpose();
    if (factors.size() > 0) upper.triangularView<Eigen::Upper>().solveInPlace(factors);
    found.factors.resize(factors.rows(), factors.cols());
    for (Eigen::Index k = 0; k < factors.rows(); ++k)
        found.factors.row(std::ranges::lower_bound(found.skeleton, pivots[static_cast<std::size_t>(k)]) -
                          found.skeleton.begin()) = factors.row(k);
    return found;
}

/// The unknowns that are left of a cluster, and their block of the matrix after the eliminations within it.
struct Remainder {
    Indices terms{};
    Matrix diagonal{};
};

Elimination eliminate(Remainder& remainder, Interpolation split) {
    const Matrix& factors = split.factors;
    const Matrix& all = remainder.diagonal;
    Matrix kept = all(split.skeleton, split.skeleton);
    Elimination step{.toSkeleton = all(split.skeleton, split.redundant)};
    Matrix across = all(split.redundant, split.skeleton);
    Matrix own = all(split.redundant, split.redundant);
    const Matrix transposed = factors.transpose();
    step.toSkeleton.noalias() -= kept * factors;
    own.noalias() -= across * factors;
    own.noalias() -= transposed * step.toSkeleton;
    across.noalias() -= transposed * kept;
    step.pivot.compute(own);
    step.fromSkeleton = across.size() > 0 ? Matrix(step.pivot.solve(across)) : across;
    kept.noalias() -= step.toSkeleton * step.fromSkeleton;
    for (Indices* list : {&split.skeleton, &split.redundant}) {
        for (Eigen::Index& index : *list) index = remainder.terms[static_cast<std::size_t>(index)];
    }
    remainder = {split.skeleton, std::move(kept)};
    step.split = std::move(split);
    return step;
}

Remainder merged(const CoarseMatrix& matrix, const Remainder& a, const Remainder& b) {
    Remainder both{a.terms, Matrix(a.terms.size() + b.terms.size(), a.terms.size() + b.terms.size())};
    both.terms.insert(both.terms.end(), b.terms.begin(), b.terms.end());
    both.diagonal.topLeftCorner(a.diagonal.rows(), a.diagonal.rows()) = a.diagonal;
    both.diagonal.topRightCorner(a.diagonal.rows(), b.diagonal.rows()) = matrix.block(a.terms, b.terms);
    both.diagonal.bottomLeftCorner(b.diagonal.rows(), a.diagonal.rows()) = matrix.block(b.terms, a.terms);
    both.diagonal.bottomRightCorner(b.diagonal.rows(), b.diagonal.rows()) = b.diagonal;
    return both;
}

/// `active` has the terms of each place that are not eliminated yet.
Interpolation skeletonOf(const CoarseMatrix& matrix, const ClusterTree& tree, const Cluster& cluster,
                         const Indices& own, const std::vector<Indices>& active) {
    const double radius = proxyRadius * cluster.radius;
    Indices near;
    tree.forEachNear(cluster.centre, radius, [&](std::size_t place) {
        if ((place >= cluster.first && place < cluster.last) || active[place].empty()) return;
        const Panel& panel = matrix.panelOf(matrix.termAt(active[place][0]));
        if (distance(midpoint(panel.start, panel.end), cluster.centre) < radius + panel.length / 2)
            near.insert(near.end(), active[place].begin(), active[place].end());
    });
    Matrix couplings(own.size(), 2 * std::ssize(near) + 4 * proxyDegree + 1);
    couplings.leftCols(std::ssize(near)) = matrix.block(own, near);
    couplings.middleCols(std::ssize(near), std::ssize(near)) = matrix.block(near, own).transpose();
    couplings.rightCols(4 * proxyDegree + 1) = matrix.proxies(own, cluster.centre, radius).transpose();
    Matrix gram = Matrix::Zero(couplings.rows(), couplings.rows());
    gram.selfadjointView<Eigen::Lower>().rankUpdate(couplings);
    for (Eigen::Index i = 0; i < gram.rows(); ++i) {
        gram.row(i).tail(gram.rows() - i) = gram.col(i).tail(gram.rows() - i).transpose().eval();
        // As if it had a coupling of its own, which nothing else can stand in for.
        if (matrix.termAt(own[static_cast<std::size_t>(i)]).keptWhole) gram(i, i) += 1;
    }
    return interpolationOf(gram);
}

std::vector<Term> termsOf(const CauchyKernel& kernel, const BoundaryValues& scales, const BoundaryValues& mean) {
    const GaussPanel& rule = gaussPanel();
    std::vector<Term> terms;
    std::size_t keptWhole = 0;
    for (std::size_t place = 0; place < kernel.panels().size(); ++place) {
        const std::size_t p = kernel.tree().panelAt[place];
        const Panel& panel = kernel.panels()[p];
        for (std::size_t k = 0; k < termCountOf(panel); ++k) {
            Term& term = terms.emplace_back(Term{place});
            const double scale = std::sqrt(static_cast<double>(2 * k + 1) / panel.length);
            for (std::size_t j = 0; j < order; ++j) {
                term.shape[j] = rule.fromLegendre[j][k] * scale;
                term.measure[j] = rule.toLegendre[k][j] / scale;
                term.source[j] = term.shape[j] * panel.border->jump();
                term.test[j] = term.measure[j] * scales[p][j];
            }
            term.mean = dotOf(mean[p], term.shape);
            term.ofConstant = k == 0 ? 1 / scale : 0;
            term.keptWhole = panel.slitRatio > narrowSlit && ++keptWhole <= mostKeptWhole;
        }
    }
    return terms;
}

}  // namespace

struct CoarseSolver::Factors {
    const ClusterTree& tree;
    std::vector<Term> terms;
    std::vector<Elimination> steps{};  ///< For each cluster. Where it eliminates nothing, its lists are empty.
};

CoarseSolver::CoarseSolver(const CauchyKernel& kernel, const BoundaryValues& scales, const BoundaryValues& mean)
    : factors_(std::make_unique<Factors>(Factors{kernel.tree(), termsOf(kernel, scales, mean)})) {
    const ClusterTree& tree = kernel.tree();
    const std::vector<Term>& terms = factors_->terms;
    const CoarseMatrix matrix(kernel, terms);
    std::vector<Indices> active(tree.panelAt.size());
    for (Eigen::Index i = 0; i < std::ssize(terms); ++i) active[matrix.termAt(i).place].push_back(i);
    std::size_t left = terms.size();
    std::vector<Remainder> remainders(tree.clusters.size());
    factors_->steps.resize(tree.clusters.size());
    const auto reduce = [&](std::size_t i) {
        const Cluster& cluster = tree.clusters[i];
        Remainder& own = remainders[i];
        if (cluster.halves != 0) {
            own = merged(matrix, std::exchange(remainders[cluster.halves], {}),
                         std::exchange(remainders[cluster.halves + 1], {}));
        } else {
            for (std::size_t place = cluster.first; place < cluster.last; ++place)
                own.terms.insert(own.terms.end(), active[place].begin(), active[place].end());
            own.diagonal = matrix.block(own.terms, own.terms);
        }
        Interpolation split;
        if (i == 0) {
            split = {{}, Indices(own.terms.size()), Matrix(0, own.terms.size())};
            std::iota(split.redundant.begin(), split.redundant.end(), 0);
        } else if (left > mostDense && own.terms.size() >= leastCompressed) {
            split = skeletonOf(matrix, tree, cluster, own.terms, active);
        }
        if (!split.redundant.empty()) factors_->steps[i] = eliminate(own, std::move(split));
    };
    // Clusters of one height do not overlap, and so can be reduced at once.
    std::vector<std::vector<std::size_t>> levels(tree.clusters[0].height + 1);
    for (std::size_t i = 0; i < tree.clusters.size(); ++i) levels[tree.clusters[i].height].push_back(i);
    for (const std::vector<std::size_t>& level : levels) {
        forEachInParallel(level.size(), level.size() > 1 ? 2e3 * static_cast<double>(left) : 0,
                          [&](std::size_t k) { reduce(level[k]); });
        for (const std::size_t i : level) {
            for (const Eigen::Index gone : factors_->steps[i].split.redundant)
                left -= std::erase(active[matrix.termAt(gone).place], gone);
        }
    }
}

CoarseSolver::CoarseSolver(CoarseSolver&&) noexcept = default;
CoarseSolver::~CoarseSolver() = default;

BoundaryValues CoarseSolver::corrected(BoundaryValues residual) const {
    const auto& [tree, terms, steps] = *factors_;
    Eigen::VectorXd load(terms.size());
    for (std::size_t i = 0; i < terms.size(); ++i)
        load[static_cast<Eigen::Index>(i)] = dotOf(terms[i].measure, residual[tree.panelAt[terms[i].place]]);
    Eigen::VectorXd values = load;
    const auto gather = [&](const Indices& indices) {
        Eigen::VectorXd part(indices.size());
        std::ranges::transform(indices, part.data(), [&](Eigen::Index i) { return values[i]; });
        return part;
    };
    const auto scatter = [&](const Indices& indices, const Eigen::VectorXd& part) {
        for (std::size_t k = 0; k < indices.size(); ++k) values[indices[k]] = part[static_cast<Eigen::Index>(k)];
    };
    for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
        const auto& [skeleton, redundant, factors] = step->split;
        if (redundant.empty()) continue;
        const Eigen::VectorXd kept = gather(skeleton);
        const Eigen::VectorXd own = step->pivot.solve(gather(redundant) - factors.transpose() * kept);
        scatter(redundant, own);
        scatter(skeleton, kept - step->toSkeleton * own);
    }
    for (const Elimination& step : steps) {
        const auto& [skeleton, redundant, factors] = step.split;
        if (redundant.empty()) continue;
        const Eigen::VectorXd kept = gather(skeleton);
        const Eigen::VectorXd own = gather(redundant) - step.fromSkeleton * kept;
        scatter(redundant, own);
        scatter(skeleton, kept - factors * own);
    }
    for (std::size_t i = 0; i < terms.size(); ++i) {
        const double change = values[static_cast<Eigen::Index>(i)] - load[static_cast<Eigen::Index>(i)];
        for (std::size_t j = 0; j < order; ++j) residual[tree.panelAt[terms[i].place]][j] += change * terms[i].shape[j];
    }
    return residual;
}

}  // namespace gyradius::torsion
