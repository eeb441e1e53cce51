// The degrees of freedom are the unknowns less the rank of the Jacobian, and the free motions are its null space. A
// dimension whose row depends on earlier rows is a reference dimension.

#include "core/sketch/solver/freedom.h"

#include "core/sketch/features/attachments.h"
#include "core/sketch/features/measurement.h"
#include "core/sketch/solver/options.h"
#include "core/sketch/solver/rank.h"

namespace gyradius {
namespace {

using Reach = Unknowns::Reach;

int waysOf(const Part& part, const Unknowns& unknowns) {
    int ways = 0;
    std::array<bool, 2> cornersFree{!part.corners.empty(), !part.corners.empty()};
    for (const Number& number : numbersOf(part)) {
        const bool free = unknowns.mayChange(number);
        if (!free && (number.kind == Number::Kind::CornerX || number.kind == Number::Kind::CornerY)) {
            if (!part.rotation.is(0)) cornersFree = {};
            cornersFree[number.kind == Number::Kind::CornerX ? 0 : 1] = false;
        }
        // Where all its corners can move, moving the part is nothing more.
        if (free && !(number.kind == Number::Kind::Place && cornersFree[number.index])) ++ways;
    }
    return ways;
}

/// The motions of the whole section that nothing prevents.
struct Drift {
    std::array<bool, 2> slides{true, true};
    bool turns = true;

    Drift(const Document& document, const Equations& equations) {
        for (const Part& part : document.parts) {
            turns &= !part.corners.empty() && std::ranges::none_of(part.corners, [](const Corner& corner) {
                return corner.at.x.formula() != nullptr || corner.at.y.formula() != nullptr;
            });
            for (const std::size_t axis : {0, 1}) slides[axis] &= part.at[static_cast<Axis>(axis)].formula() == nullptr;
        }
        for (const Equation& equation : equations) {
            // One corner on the origin leaves the section free to turn about it.
            const bool pivots = equation.source.kind == Source::Kind::Relation &&
                                document.relations[equation.source.index].kind == Relation::Kind::Coincident;
            turns &= !equation.isLinear() || pivots;
            if (equation.parts().size() >= equation.pointCount()) continue;
            if (equation.isLinear()) slides[static_cast<std::size_t>(equation.axis)] = false;
            else slides = {};
        }
    }
    int count() const { return (slides[0] ? 1 : 0) + (slides[1] ? 1 : 0) + (turns ? 1 : 0); }
};

/// All that a reader of the drawing is told, in order: the relations, the dimensions that drive, and the other
/// dimensions.
Equations drawnEquations(const Document& document, const Layout& layout, const System& system) {
    Equations equations = system.all();
    std::erase_if(equations, [&](const Equation& equation) {
        return equation.source.kind == Source::Kind::Attachment &&
               isDimensioned(document, document.parts[equation.source.index / 2], equation.axis);
    });
    for (std::size_t i = 0; i < document.dimensions.size(); ++i) {
        const Dimension& d = document.dimensions[i];
        if (d.drives() || !measure(document, layout, d)) continue;
        if (std::optional<Equation> equation = equationOf(d, layout, layout.scope)) {
            equation->source = {Source::Kind::Dimension, i};
            equation->soft = true;
            equations.push_back(*equation);
        }
    }
    return equations;
}

/// A generic vector of the null space: one motion with a share of every way in which the section can move.
std::vector<double> anyMotion(const Document& document, const Layout& layout, const Equations& equations, Rank& rank) {
    Unknowns& unknowns = rank.unknowns();
    if (Drift(document, equations).turns)
        rank.add(Equation{Equation::Form::Heading, {Anchor{layout.parts[0].id, 0}, Anchor{layout.parts[0].id, 3}}});
    for (const Part& part : document.parts) {
        for (const Number& number : numbersOf(part)) unknowns.unknownOf(number);
    }
    std::vector<double> motion(unknowns.size());
    // No two of these have a simple ratio, so that no motions cancel.
    for (std::size_t i = 0; i < motion.size(); ++i) motion[i] = std::sin(1 + 0.7 * static_cast<double>(i * i));
    rank.echelon().complete(motion);
    return motion;
}

/// Of pairs of a shift and an edge's length, the shift that the greatest total length has. It is taken as that of the
/// whole.
double commonShift(std::vector<std::pair<double, double>> shifts, double slack) {
    std::sort(shifts.begin(), shifts.end());
    std::pair<double, double> best{};
    std::pair<double, double> run{};
    for (const auto& [shift, length] : shifts) {
        if (std::abs(shift - run.second) > slack) run = {0, shift};
        run.first += length;
        best = std::max(best, run);
    }
    return best.second;
}

}  // namespace

Freedom freedomOf(const Document& document, const Layout& layout) {
    Freedom freedom;
    if (document.dimensions.empty() && document.relations.empty()) return freedom;
    const System system(document, layout);
    if (document.isConstrained()) {
        const Equations equations = withTypedSizes(document, layout, system.all());
        Rank rank(document, layout, Reach::Plain, equations);
        int ways = -static_cast<int>(rank.count());
        for (const Part& part : document.parts) ways += waysOf(part, rank.unknowns());
        freedom.ways = ways = std::max(ways, 0);
        freedom.sizes = std::max(ways - Drift(document, equations).count(), 0);
    }
    if (std::ranges::all_of(document.dimensions, [](const Dimension& d) { return d.value.has_value(); }))
        return freedom;
    freedom.references.resize(document.dimensions.size());
    const Equations drawn = drawnEquations(document, layout, system);
    Rank rank(document, layout, Reach::All, {}, drawn);
    for (const Equation& equation : drawn) {
        if (rank.add(equation) || !equation.soft) continue;
        // A key that is left to its default follows from nothing that the drawing shows.
        freedom.references[equation.source.index] = !rank.sourcesOf(equation).empty();
    }
    return freedom;
}

Constraints repeatedBy(const Document& document, const Layout& layout, std::size_t dimension) {
    const Equations drawn = drawnEquations(document, layout, System(document, layout));
    Rank rank(document, layout, Reach::All, {}, drawn);
    Constraints repeated;
    for (const Equation& equation : drawn) {
        if (rank.add(equation) || equation.source != Source{Source::Kind::Dimension, dimension}) continue;
        for (const auto& [kind, index] : rank.sourcesOf(equation)) {
            if (kind == Source::Kind::Dimension) repeated.dimensions.push_back(index);
            if (kind == Source::Kind::Relation) repeated.relations.push_back(index);
        }
    }
    return repeated;
}

Outline freeEdgesOf(const Document& document, const Layout& layout) {
    if (document.parts.empty()) return {};
    const Equations equations = withTypedSizes(document, layout, System(document, layout).all());
    Rank rank(document, layout, Reach::Plain, equations);
    std::vector<double> motion = anyMotion(document, layout, equations, rank);
    Box box;
    for (const PlacedPart& part : layout.parts) box.add(boundsOf(part.worldOutline()));

    const double step = solverOptions.motionStep * box.size();
    const double slack = solverOptions.stillShare * step;
    for (double& share : motion) share *= step;
    rank.unknowns().advance(motion);

    std::vector<std::array<Curve, 2>> edges;
    std::array<std::vector<std::pair<double, double>>, 2> shifts;
    for (const Part& part : document.parts) {
        if (part.hidden) continue;
        const Outline was = layout[part.id].worldOutline();
        const PlacedPart& moved = rank.unknowns().partOf(part.id);
        Outline now;
        try {
            now = transformed(outlineOf(moved.figure), moved.frame);
        } catch (const Refusal&) {
            now.clear();  // A key at its limit was free to go beyond it.
        }
        for (std::size_t i = 0; i < was.size(); ++i) {
            edges.push_back({was[i], now.size() == was.size() ? now[i] : Curve{}});
            for (const Axis axis : {Axis::X, Axis::Y}) {
                const double length = std::abs(along(was[i].end - was[i].start, across(axis)));
                shifts[static_cast<std::size_t>(axis)].emplace_back(along(edges.back()[1].start - was[i].start, axis),
                                                                    part.hole ? 0 : length);
            }
        }
    }
    const Drift drift(document, equations);
    const Point shift{drift.slides[0] ? commonShift(shifts[0], slack) : 0,
                      drift.slides[1] ? commonShift(shifts[1], slack) : 0};
    Outline free;
    for (const auto& [was, now] : edges) {
        const auto strays = [&, &was = was, &now = now](double s) {
            return std::abs(cross(was.tangentAt(s), now.pointAt(s) - shift - was.pointAt(s))) > slack;
        };
        if (strays(0) || strays(0.5) || strays(1)) free.push_back(was);
    }
    return free;
}

}  // namespace gyradius
