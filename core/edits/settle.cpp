#include "core/edits/settle.h"

#include "core/edits/values.h"
#include "core/results/topic.h"
#include "core/sketch/features/measurement.h"
#include "core/sketch/features/tolerances.h"
#include "core/sketch/solver/solver.h"
#include "core/support/number_text.h"

#include "core/sketch/dimensions/dimension_layout.h"
#include <utility>

namespace gyradius {
namespace {

/// A point of a question, or a line on which one coordinate is given.
struct QuestionPlace {
    std::array<Value*, 2> coordinates{};

    std::optional<Axis> constant() const {
        if (coordinates[0] != nullptr && coordinates[1] != nullptr) return std::nullopt;
        return coordinates[0] != nullptr ? Axis::X : Axis::Y;
    }
    ValuePoint at() const {
        return {coordinates[0] != nullptr ? *coordinates[0] : Value(),
                coordinates[1] != nullptr ? *coordinates[1] : Value()};
    }
    bool follows(const Tie& tie) const {
        return tie.constant == constant() &&
               (tie.constant ? tie.at[*tie.constant] == at()[*tie.constant] : tie.at == at());
    }
};

std::vector<QuestionPlace> placesIn(Document& document) {
    std::vector<QuestionPlace> places;
    for (const Topic* topic : topics()) {
        bool afterX = false;
        topic->visitValues(document, [&](Value& value, const Meaning& meaning) {
            const bool completes =
                std::exchange(afterX, meaning.coordinate == Axis::X) && meaning.coordinate == Axis::Y;
            if (!meaning.coordinate || !meaning.mayFollow) return;
            if (!completes) places.emplace_back();
            places.back().coordinates[static_cast<std::size_t>(*meaning.coordinate)] = &value;
        });
    }
    return places;
}

/// To a key point, or else to a straight edge.
std::optional<Tie> tieFor(const Document& document, const Layout& layout, const QuestionPlace& place) {
    const ValuePoint at = place.at();
    if (at.x.formula() != nullptr || at.y.formula() != nullptr) return std::nullopt;
    const Point p = at.in({});
    const std::optional<Axis> constant = place.constant();
    std::optional<Tie> tie;
    KeyPoint::Kind best = KeyPoint::Kind::Unused;
    for (const PlacedPart& part : layout.parts) {
        if (document.find(part.id)->hidden) continue;
        const Outline outline = part.worldOutline();
        const double slack = slackOf(boundsOf(outline));
        for (const Spot& spot : spotsOf(part)) {
            const double gap = constant ? std::abs(along(spot.at - p, *constant)) : distance(spot.at, p);
            if (gap > slack || (best != KeyPoint::Kind::Unused && best <= spot.kind)) continue;
            tie = {at, spot.anchor, spot.anchor, 0, constant};
            best = spot.kind;
        }
        for (const Curve& edge : outline) {
            if (tie || constant || !edge.isLine() || nearest(edge, p).distance > slack) continue;
            const auto [from, to] = endsOf(part, edge);
            const Point start = layout.pointOf(from).value_or(Point{});
            const Point run = layout.pointOf(to).value_or(Point{}) - start;
            if (from != to) tie = {at, from, to, dot(p - start, run) / dot(run, run)};
        }
    }
    return tie;
}

/// Where no drawing lights them, dimensions that conflict are named by their places in the file's list.
void asInAFile(const std::function<void()>& work) {
    try {
        work();
    } catch (Refusal& refusal) {
        if (!refusal.diagnostic.dimensions.empty() || !refusal.diagnostic.relations.empty())
            refusal.diagnostic.key = "dimensions";
        throw;
    }
}

void followTies(Document& document) {
    if (document.ties.empty()) return;
    const Layout layout = layOut(document);
    const std::vector<Tie> old = document.ties;
    for (Tie& tie : document.ties) {
        const std::optional<Point> from = layout.pointOf(tie.from);
        const std::optional<Point> to = layout.pointOf(tie.to);
        if (!from || !to) refuseKey("ties", Code::BadReference);
        const Point now = *from + (*to - *from) * tie.share;
        for (const Axis axis : {Axis::X, Axis::Y}) {
            const double scale = norm(*from) + norm(*to);
            if (std::abs(along(now, axis) - tie.at[axis].number()) > sketch_tolerance::lastDigits * scale)
                tie.at[axis] = tidy(along(now, axis), scale);
        }
    }
    for (const QuestionPlace& place : placesIn(document)) {
        const auto tie = std::ranges::find_if(old, [&](const Tie& each) { return place.follows(each); });
        for (std::size_t i = 0; i < 2 && tie != old.end(); ++i) {
            if (place.coordinates[i] != nullptr)
                *place.coordinates[i] = document.ties[tie - old.begin()].at[static_cast<Axis>(i)];
        }
    }
}

}  // namespace

void settle(Document& document, const Document& before, const Layout& layout, Strength yields) {
    resolveNames(document);
    refuseNewMisfits(document, before, layout.scope);
    solve(document, {.before = before, .layout = layout, .yields = yields});
    keepDimensionsBeside(document, before, layout);
    followTies(document);
}

void settle(Document& document) {
    resolveNames(document);
    asInAFile([&] { solve(document); });
    followTies(document);
}

void setParameter(Document& document, std::string_view name, const Value& value) {
    Parameter* parameter = document.findParameter(name);
    if (parameter == nullptr) refuse(Code::UnknownName, {std::string(name)});
    parameter->value = value;
}

void setParameters(Document& document, const std::vector<Parameter>& settings) {
    const Scope scope = scopeOf(document);
    for (const Parameter& setting : settings) {
        const Parameter* old = document.findParameter(setting.name);
        const bool plain = old != nullptr && setting.value.formula() == nullptr;
        setParameter(document, setting.name,
                     plain ? keepingUnitOf(*old, setting.value.number(), scope) : setting.value);
    }
}

Document withParameters(const Document& document, const std::vector<Parameter>& settings) {
    Document changed = document;
    setParameters(changed, settings);
    if (document.isConstrained()) asInAFile([&] { settle(changed, document, layOut(document)); });
    else settle(changed);
    return changed;
}

void tieQuestions(Document& document, const Document& before) {
    if (document.questions == before.questions) return;
    Document old{.questions = before.questions};
    const std::vector<QuestionPlace> earlier = placesIn(old);
    const std::vector<QuestionPlace> places = placesIn(document);
    std::erase_if(document.ties, [&](const Tie& tie) {
        return std::ranges::none_of(places, [&](const QuestionPlace& place) { return place.follows(tie); });
    });
    std::optional<Layout> layout;
    for (const QuestionPlace& place : places) {
        const auto isSame = [&](const QuestionPlace& other) {
            return other.constant() == place.constant() && other.at() == place.at();
        };
        if (std::ranges::any_of(earlier, isSame) ||
            std::ranges::any_of(document.ties, [&](const Tie& tie) { return place.follows(tie); }))
            continue;
        if (!layout) layout = layOut(document);
        if (const std::optional<Tie> tie = tieFor(document, *layout, place)) document.ties.push_back(*tie);
    }
}

}  // namespace gyradius
