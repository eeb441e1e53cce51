// Solves a sketch after an edit. The equations are split into groups of connected parts, and only groups with a
// residual are touched. Each is solved with its required equations first and the soft constraints after them, so a soft
// constraint holds only where the required ones leave room. If that fails, it is tried with minimum-norm steps, and
// then without soft constraints. What still has a residual is a conflict, and its weakest member gives way.

#include "core/sketch/solver/solver.h"

#include "core/geometry/box_tree.h"
#include "core/sketch/features/attachments.h"
#include "core/sketch/solver/newton.h"
#include "core/sketch/solver/options.h"
#include "core/sketch/solver/soft_constraints.h"
#include "core/support/number_text.h"

#include <utility>

namespace gyradius {
namespace {

using Manner = Change::Manner;

double sizeOfCoordinates(const Layout& layout) {
    double reach = 0;
    for (const PlacedPart& part : layout.parts) {
        double own = 0;
        for (const Curve& curve : part.outline) own = std::max({own, std::abs(curve.start.x), std::abs(curve.start.y)});
        reach = std::max(reach, own + norm(part.frame.origin));
    }
    return reach;
}

double residualOf(Unknowns& unknowns, const Equation& equation) {
    const Equation::Points points = unknowns.pointsOf(equation);
    return std::abs(unknowns.measure(equation, points, equation.goal) - equation.goal) *
           unknowns.weight(equation, points);
}

/// Parts that equations join, with those equations.
struct Group {
    std::vector<PartId> parts{};
    Equations equations{};
    Equations unmet{};
};

/// Why a group has no solution.
struct Failure {
    Code code = Code::DimensionsDisagree;
    std::vector<Source> sources{};
    bool certain = true;  ///< They are linearly dependent. Otherwise no figure was found, and they are only suspects.
};

bool tiesToAxes(const Relation& relation, PartId id) {
    return relation.hold != Relation::Hold::Firm && relation.points.front().part == id &&
           relation.points.back().part == noPart;
}

/// The sides of the part itself stay in line, as they stay square.
bool yieldsToDrag(const Relation& relation, PartId id) {
    return tiesToAxes(relation, id) ||
           (relation.hold == Relation::Hold::Guessed && relation.points.front().part == id &&
            !(relation.isAlignment() && relation.points.back().part == id));
}

class SketchSolver {
public:
    SketchSolver(Document& document, const Change& change)
        : document_(document), change_(change), layout_(layOut(document)), scale_(sizeOfCoordinates(layout_)) {
        if (change.dragged != noPart)
            releaseUnmet(document, layout_,
                         [&](const Relation& relation) { return yieldsToDrag(relation, change.dragged); });
        equations_ = gather();
    }

    /// Returns false if it released something. The equations must then be gathered again.
    bool run() {
        for (const Group& group : unmetGroups()) {
            const std::optional<Failure> failure = solveGroup(group);
            if (!failure) continue;
            if (giveWay(group, *failure)) return false;
            refuseSources(document_, layout_, failure->code, failure->sources);
        }
        if (leftAxes_)
            releaseUnmet(document_, layOut(document_),
                         [&](const Relation& relation) { return tiesToAxes(relation, change_.dragged); });
        return true;
    }

private:
    bool giveWay(const Group& group, const Failure& failure) {
        if (failure.certain) {
            const bool typed = std::ranges::count(failure.sources, Source::Kind::TypedSize, &Source::kind) > 0;
            return releaseWeakest(document_, layout_, failure.sources, typed ? Strength::TypedSize : change_.yields);
        }
        if (change_.yields == Strength::Guess)
            return failure.code != Code::InsideOut &&
                   releaseWeakest(document_, layout_, failure.sources, Strength::Guess);
        // Nothing shows which is at fault, so all the guesses are set aside, and those that still hold are kept.
        const Group bare{group.parts, withoutGuesses(document_, group.equations), group.unmet};
        if (bare.equations.size() == group.equations.size() || solveGroup(bare)) return false;
        const std::size_t count = document_.relations.size();
        releaseUnmet(document_, layOut(document_), [&](const Relation& relation) {
            return relation.hold == Relation::Hold::Guessed && holds(group.parts, relation.points.front().part);
        });
        return document_.relations.size() < count;
    }

    /// The part as it was before the edit. Null if it is new, or its key points have been renumbered.
    const Part* earlier(const Part& part) const {
        const Part* old = change_.before.find(part.id);
        return old != nullptr && old->shape == part.shape && old->corners.size() == part.corners.size() ? old : nullptr;
    }

    /// Whether sides and branches may be read from the layout before the edit: not if the part was turned or placed.
    bool liesAsBefore(PartId id) const {
        if (id == noPart) return true;
        const Part& part = *document_.find(id);
        const Part* old = earlier(part);
        return old != nullptr && old->mirror == part.mirror && old->rotation == part.rotation &&
               (old->at == part.at || change_.manner != Manner::Typed);
    }

    Equations gather() const {
        System system(document_, layout_, [this](const std::vector<Anchor>& anchors) -> const Layout& {
            return std::ranges::all_of(anchors, [this](const Anchor& anchor) { return liesAsBefore(anchor.part); })
                       ? change_.layout
                       : layout_;
        });
        for (Equation& held : system.held) {
            if (change_.manner != Manner::Typed && earlier(*document_.find(held.number.part)) != nullptr)
                held.goal = change_.layout[held.number.part].figure.values[held.number.index];
        }
        Equations all = system.all();
        if (change_.newest.kind != Source::Kind::Nothing)
            std::stable_partition(all.begin(), all.end(),
                                  [&](const Equation& e) { return e.source != change_.newest; });
        return all;
    }

    std::vector<Group> unmetGroups() {
        Unknowns present(document_, layout_, Unknowns::Reach::Plain, {});
        UnionFind joined(document_.parts.size() + 1);
        std::vector<UnionFind::Index> homes;
        for (const Equation& equation : equations_) {
            homes.push_back(static_cast<UnionFind::Index>(document_.parts.size()));
            bool first = true;
            for (const PartId id : equation.parts()) {
                const auto index = static_cast<UnionFind::Index>(document_.indexOf(id));
                if (!std::exchange(first, false)) joined.unite(homes.back(), index);
                homes.back() = index;
            }
        }
        std::map<UnionFind::Index, Group> groups;
        for (std::size_t i = 0; i < equations_.size(); ++i) {
            if (!(residualOf(present, equations_[i]) <= solverOptions.untouchedResidual * scale_))
                groups[joined.find(homes[i])].unmet.push_back(equations_[i]);
        }
        for (std::size_t i = 0; i < equations_.size() && !groups.empty(); ++i) {
            if (const auto group = groups.find(joined.find(homes[i])); group != groups.end())
                group->second.equations.push_back(equations_[i]);
        }
        for (UnionFind::Index i = 0; i < document_.parts.size() && !groups.empty(); ++i) {
            if (const auto group = groups.find(joined.find(i)); group != groups.end())
                group->second.parts.push_back(document_.parts[i].id);
        }
        std::vector<Group> list;
        for (auto& [home, group] : groups) {
            std::ranges::sort(group.parts, {}, [&](PartId id) { return followingOrder(*document_.find(id)); });
            list.push_back(std::move(group));
        }
        return list;
    }

    /// Equations that keep the numbers which the edit set. A move keeps every place, in this order of priority: the
    /// solids that were not moved, the parts that were, and the other holes.
    Equations pinsOf(const Group& group, const Unknowns& unknowns) const {
        std::array<Equations, 3> tiers;
        for (const PartId id : group.parts) {
            const Part& part = *document_.find(id);
            const Part* old = earlier(part);
            if (old == nullptr || (change_.manner != Manner::Moved && *old == part)) continue;
            for (const Number& number : numbersOf(part)) {
                const bool attached = number.kind == Number::Kind::Place && part.attachments[number.index];
                if (attached || !unknowns.mayChange(number)) continue;
                const bool changed = number.in(*old) == nullptr || *number.in(*old) != *number.in(part);
                if (!changed && change_.manner != Manner::Moved) continue;
                Equation pin = Equation::of(number, number.in(part)->number());
                pin.soft = change_.manner != Manner::Typed;
                const bool left = old->at == part.at && change_.manner == Manner::Moved;
                tiers[!left ? 1 : part.hole ? 2 : 0].push_back(pin);
            }
        }
        for (const std::size_t i : {1, 2}) tiers[0].insert(tiers[0].end(), tiers[i].begin(), tiers[i].end());
        return tiers[0];
    }

    /// The least ratio of a goal to what it measures now, and at most 1.
    static double shrinkage(Unknowns& unknowns, const Equations& unmet) {
        double ratio = 1;
        for (const Equation& equation : unmet) {
            const double share = equation.goal / unknowns.measure(equation, unknowns.pointsOf(equation), 0);
            if (!equation.isAngular() && share > 0) ratio = std::min(ratio, share);
        }
        return ratio;
    }

    const Layout& drawn(PartId id) const { return liesAsBefore(id) ? change_.layout : layout_; }

    /// Solves. If sides or walls turn over, solves again with those held at a smaller size, until no more do.
    /// The equations that hold them are appended.
    std::optional<double> attempt(Unknowns& unknowns, const Group& group, Equations& equations, const Equations& soft,
                                  StepRule step) const {
        unknowns.restore({});
        const double ratio = shrinkage(unknowns, group.unmet);
        std::optional<double> scale;
        std::vector<double> reached;
        for (int round = 0; round < solverOptions.mostReversalRounds; ++round) {
            Equations all = equations;
            all.insert(all.end(), soft.begin(), soft.end());
            unknowns.restore({});
            const std::optional<double> found = solveByContinuation(unknowns, all, step);
            if (!found) break;
            scale = found;
            const std::size_t known = equations.size();
            if (std::exchange(reached, unknowns.values()) == unknowns.values() || change_.manner == Manner::Moved)
                break;
            for (const PartId id : group.parts) {
                for (const Equation& reversal : reversalsOf(drawn(id), unknowns, id, ratio))
                    equations.push_back(reversal);
            }
            if (equations.size() == known) break;
        }
        unknowns.restore(reached);
        return scale;
    }

    /// The first equation that does not hold, with those that keep it from holding.
    static std::optional<std::vector<Source>> conflictIn(Unknowns& unknowns, const Equations& equations, double scale) {
        const auto unmet = std::ranges::find_if(equations, [&](const Equation& e) {
            return !e.soft && !(residualOf(unknowns, e) <= solverOptions.conflictResidual * scale);
        });
        if (unmet == equations.end()) return std::nullopt;
        Echelon echelon(unknowns.readiness());
        for (auto equation = equations.begin(); equation != unmet; ++equation)
            echelon.add(unknowns.jacobianRowOf(*equation));
        std::vector<Source> sources{unmet->source};
        for (const std::size_t index : echelon.dependenciesOf(unknowns.jacobianRowOf(*unmet)))
            sources.push_back(equations[index].source);
        return sources;
    }

    bool isInsideOut(Unknowns& unknowns, PartId id) const {
        const PlacedPart& was = drawn(id)[id];
        return was.figure.shape->source == Shape::Source::Corners && !was.figure.shape->mayBeOpen() &&
               signedArea(was.figure.corners) * signedArea(unknowns.partOf(id).figure.corners) <= 0;
    }

    /// A polygon that has been reshaped keeps its place, so that its table still shows the drawing's coordinates.
    void write(const Unknowns& unknowns, const Group& group, double scale) {
        unknowns.writeTo(document_, scale);
        for (const PartId id : change_.manner == Manner::Moved ? std::vector<PartId>{} : group.parts) {
            Part& part = *document_.find(id);
            const Frame& frame = layout_[id].frame;
            for (const Axis axis : {Axis::X, Axis::Y}) {
                const double shift = part.at[axis].number();
                const auto isPlain = [axis](const Corner& corner) { return corner.at[axis].formula() == nullptr; };
                if (part.corners.empty() || shift == 0 || along(frame.origin, axis) != 0 || frame.u != Point{1, 0} ||
                    part.mirror || !std::ranges::all_of(part.corners, isPlain))
                    continue;
                for (Corner& corner : part.corners) corner.at[axis] = cleaned(corner.at[axis].number() + shift, scale);
                part.at[axis] = 0;
            }
        }
    }

    /// The guesses that force a side, a wall or a size to turn over.
    std::vector<Source> guessesBehindReversals(Unknowns& unknowns, const Group& group,
                                               const Equations& required) const {
        std::vector<Source> guesses;
        if (change_.manner != Manner::Typed || change_.yields == Strength::Guess) return guesses;
        Equations reversals;
        for (const PartId id : group.parts)
            std::ranges::copy(reversalsOf(drawn(id), unknowns, id, 1), std::back_inserter(reversals));
        if (reversals.empty()) return guesses;
        Echelon echelon(unknowns.readiness());
        for (const Equation& equation : required) echelon.add(unknowns.jacobianRowOf(equation));
        for (const Equation& reversal : reversals) {
            const JacobianRow row = unknowns.jacobianRowOf(reversal);
            for (const std::size_t i : echelon.spans(row) ? echelon.dependenciesOf(row) : std::vector<std::size_t>{}) {
                if (strengthOf(document_, required[i].source) == Strength::Guess) guesses.push_back(required[i].source);
            }
        }
        return guesses;
    }

    /// The equations that must hold, and then those that hold where they can.
    std::array<Equations, 2> equationsFor(const Group& group, const Unknowns& unknowns, bool tidying) const {
        Equations required = group.equations;
        Equations soft = pinsOf(group, unknowns);
        if (change_.manner == Manner::Moved) return {required, soft};
        if (change_.manner == Manner::Typed) {
            required.insert(required.end(), soft.begin(), soft.end());
            soft = softConstraintsOf(layout_, group.parts, group.unmet, tidying);
            leaveRidersToArcs(soft, layout_, unknowns.riders());
        } else {
            const auto axes = std::stable_partition(required.begin(), required.end(), [&](const Equation& equation) {
                return equation.source.kind != Source::Kind::Relation ||
                       !tiesToAxes(document_.relations[equation.source.index], change_.dragged);
            });
            for (auto equation = axes; equation != required.end(); ++equation) soft.emplace_back(*equation).soft = true;
            required.erase(axes, required.end());
        }
        return {withTypedSizes(document_, layout_, required, group.parts), soft};
    }

    std::optional<Failure> solveGroup(const Group& group) {
        const auto reach = change_.manner == Manner::Moved ? Unknowns::Reach::Places : Unknowns::Reach::Plain;
        Unknowns unknowns(document_, layout_, reach, group.equations);
        // A new tangent or parallel within one part is shared among its corners. Between parts, one of them moves.
        const bool tidying = change_.newest.kind == Source::Kind::Relation && group.parts.size() == 1 &&
                             !std::ranges::all_of(group.unmet, &Equation::isLinear);
        const auto [required, soft] = equationsFor(group, unknowns, tidying);
        std::optional<std::vector<Source>> conflicts;
        bool insideOut = false;
        for (const auto& [withSoft, step] : {std::pair(true, tidying ? StepRule::Shortest : StepRule::Fewest),
                                             {true, StepRule::Shortest},
                                             {false, StepRule::Shortest}}) {
            Equations held = required;
            const std::optional<double> scale = attempt(unknowns, group, held, withSoft ? soft : Equations{}, step);
            if (!scale) continue;
            if (auto found = conflictIn(unknowns, required, *scale)) {
                if (!conflicts) conflicts = std::move(found);
            } else if (std::vector<Source> guesses = guessesBehindReversals(unknowns, group, held); !guesses.empty()) {
                return Failure{.sources = std::move(guesses)};
            } else if (std::ranges::any_of(group.parts, [&](PartId id) { return isInsideOut(unknowns, id); })) {
                insideOut = true;
            } else {
                for (const Equation& equation : soft)
                    leftAxes_ |= equation.source.kind == Source::Kind::Relation &&
                                 residualOf(unknowns, equation) > solverOptions.untouchedResidual * *scale;
                write(unknowns, group, *scale);
                return std::nullopt;
            }
        }
        if (conflicts && !insideOut) return Failure{.sources = *conflicts};
        // No figure has these sizes, as with a side longer than the other two.
        Failure failure{.code = insideOut ? Code::InsideOut : Code::DimensionsDisagree, .certain = false};
        for (const Equation& equation : group.equations) {
            if (equation.source.kind == Source::Kind::Dimension || !equation.isLinear())
                failure.sources.push_back(equation.source);
        }
        return failure;
    }

    Document& document_;
    const Change& change_;
    Layout layout_;
    double scale_;
    Equations equations_;
    bool leftAxes_ = false;  ///< The drag has taken its part off an axis.
};

}  // namespace

void solve(Document& document, const Change& change) {
    Change next = change;
    while (document.isConstrained() && !SketchSolver(document, next).run()) {
        // A relation was released. The newest is the last in the list, so its index may have dropped by one.
        if (next.newest.kind == Source::Kind::Relation) next.newest.index = document.relations.size() - 1;
    }
}

void solve(Document& document) {
    // A saved file is solved already, and opens with its numbers untouched.
    for (int round = 0; round < solverOptions.mostOpeningRounds && document.isConstrained(); ++round) {
        const Layout layout = layOut(document);
        if (isSolved(document, layout)) return;
        const Document rough = document;
        solve(document, {.before = rough, .layout = layout, .yields = Strength::Guess});
    }
}

bool isSolved(const Document& document, const Layout& layout) {
    Unknowns present(document, layout, Unknowns::Reach::Plain, {});
    const double slack = solverOptions.solvedResidual * sizeOfCoordinates(layout);
    return std::ranges::all_of(System(document, layout).firm,
                               [&](const Equation& equation) { return residualOf(present, equation) <= slack; });
}

}  // namespace gyradius
