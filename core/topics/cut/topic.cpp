#include "core/topics/cut/cut.h"

#include "core/files/members.h"
#include "core/formula/number_text.h"
#include "core/working/chapters.h"

namespace gyradius {
namespace {

/// Where the cut runs along a step, as under a flange, the width is that which joins its two sides.
ShearCut cutOf(const Cut& cut, const Scope& scope, const Region& region, const AreaProperties& area) {
    ShearCut result{cut.axis, cut.level.in(scope)};
    const double level = result.level - along(region.origin, cut.axis);
    const double tolerance = region.overlay.tolerance;
    if (level <= along(area.localBounds.low, cut.axis) + tolerance) {
        result.area = area.area;
    } else {
        const Moments beyond = momentsBeyond(region.overlay.boundary, cut.axis, level);
        result.area = static_cast<double>(beyond.area);
        result.q = beyond.first(cut.axis) + result.area * (level - along(area.localCentroid, cut.axis));
    }
    result.chords = chordsAt(region.overlay.boundary, cut.axis, level, tolerance, OnEdge::BothSides);
    const double shift = along(region.origin, across(cut.axis));
    for (Chord& chord : result.chords) {
        result.width += chord.high - chord.low;
        chord = {chord.low + shift, chord.high + shift};
    }
    return result;
}

std::optional<Expr> widthOfCut(const Worksheet& sheet, const ShearCut& cut, const Expr& level) {
    Tracing tracing = sheet.tracing;
    tracing.addLevel(cut.axis, level);
    const Axis other = across(cut.axis);
    Expr width;
    for (const Chord& chord : cut.chords) {
        const auto end = [&](double place) {
            return tracing.coordinateAt(unitAlong(cut.axis) * cut.level + unitAlong(other) * place, other);
        };
        const std::optional<Expr> low = end(chord.low);
        const std::optional<Expr> high = end(chord.high);
        if (!low || !high) return std::nullopt;
        width = width + (*high - *low);
    }
    return collected(width);
}

void workCut(Worksheet& sheet) {
    const auto* cut = sheet.results.answers.find<ShearCut>();
    if (cut == nullptr) return;
    sheet.heading(words::shearCut);
    const Expr level =
        sheet.state(sheet.document.questions.get<Cut>().level, {cut->axis == Axis::X ? "x_Q" : "y_Q", {1}});
    const Expr moment = workFirstMoment(sheet, piecesBeyond(sheet, cut->axis, level, "q"), cut->axis);
    sheet.explain(sheet.result("cut.q", moment), {words::beyondCut});
    sheet.result("cut.width", widthOfCut(sheet, *cut, level));
}

class CutTopic final : public Topic {
public:
    void read(Members& top, Document& document) const override {
        top.object("cut", [&](Members& members) {
            if (members.has("x") && members.has("y")) refuse(Code::ExpectedOneOf, {"x, y", "x, y"});
            Cut& cut = document.questions.put(Cut{members.has("x") ? Axis::X : Axis::Y});
            members.require(cut.axis == Axis::X ? "x" : "y", cut.level, from_json::valueOf);
        });
    }

    void write(const Document& document, MemberWriter& top) const override {
        if (const auto* cut = document.questions.find<Cut>())
            top.object("cut").value(cut->axis == Axis::X ? "x" : "y", cut->level);
    }

    void visitValues(Document& document, const Visit& visit) const override {
        if (auto* cut = document.questions.find<Cut>()) visit(cut->level, {1, cut->axis});
    }

    void answer(const Document& document, Results& results, Scrutiny /*scrutiny*/) const override {
        if (const auto* cut = document.questions.find<Cut>())
            tryToAnswer(results, "cut", [&] {
                results.answers.put(cutOf(*cut, results.layout.scope, results.region, areaOf(results)));
            });
    }

    void addRows(RowList rows, const Results& results) const override {
        const auto* cut = results.answers.find<ShearCut>();
        if (cut == nullptr) return;
        rows.goBefore("transformed.");
        rows.add("cut.q", cut->q, Measure::Volume);
        rows.add("cut.width", cut->width, Measure::Length);
    }

    Symbols symbols(const Notation& notation) const override {
        return {{"cut.q", notation.european ? "S'" : "Q"}, {"cut.width", "t"}};
    }

    void work(Worksheet& sheet) const override { workCut(sheet); }
};

}  // namespace

Cut startingCut(const Results& results) {
    return {Axis::Y, tidy(results.area.value_or(AreaProperties{}).centroid.y)};
}

const Topic& cutTopic() {
    static const CutTopic topic;
    return topic;
}

}  // namespace gyradius
