#include "core/topics/cut/cut.h"

#include "core/files/section/members.h"
#include "core/topics/bending/shear.h"
#include "core/topics/bending/working.h"
#include "core/working/chapters/chapters.h"

namespace gyradius::cut {
namespace {

/// Where the cut runs along a step, as under a flange, the width is that which joins its two sides.
ShearCut cutOf(const Cut& cut, const Scope& scope, const Region& region, const AreaProperties& area) {
    ShearCut result{cut.axis, cut.level ? cut.level->in(scope) : along(area.centroid, cut.axis)};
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

void workCut(Worksheet& sheet) {
    const auto* cut = sheet.results.answers.find<ShearCut>();
    if (cut == nullptr) return;
    sheet.heading(words::shearCut);
    const std::optional<Value>& given = sheet.document.questions.get<Cut>().level;
    const Expr level =
        given ? sheet.state(*given, {cut->axis == Axis::X ? "x_Q" : "y_Q", {1}}) : sheet.section.centroid[cut->axis];
    const std::size_t place = sheet.remark({words::cutAtCentroid});
    const std::vector<WorkedPiece> pieces = piecesBeyond(sheet, cut->axis, level, "q");
    const Expr moment = sheet.result("cut.q", workFirstMoment(sheet, pieces, cut->axis));
    sheet.explain(moment, {words::beyondCut});
    const Expr width = sheet.result("cut.width", bending::widthOf(sheet, cut->axis, level, cut->chords));
    bending::explainWidth(sheet, width, cut->axis, cut->level);
    if (!given) sheet.serve(place, {moment, width});
    if (!cut->flow) return;
    const Expr flow = sheet.result("cut.flow", bending::workFlow(sheet, cut->axis, level, "q", &pieces, moment));
    if (flow.value() < 0) sheet.explain(flow, {words::signOfFlow});
    if (cut->width > 0) bending::explainStressUnit(sheet, sheet.result("cut.stress", flow / width));
}

class CutTopic final : public Topic {
public:
    std::vector<const Topic*> needs() const override { return {&bending::topic()}; }

    void read(Members& top, Document& document) const override {
        top.object("cut", [&](Members& members) {
            if (members.has("x") && members.has("y")) refuse(Code::ExpectedOneOf, {"x, y", "x, y"});
            Cut& cut = document.questions.put(Cut{members.has("x") ? Axis::X : Axis::Y});
            members.require(cut.axis == Axis::X ? "x" : "y", cut.level, [&](const Json& json) {
                // In a file with a parameter of that name, the word has always meant the parameter.
                const bool follows =
                    from_json::isWord(json, "centroid") && document.findParameter("centroid") == nullptr;
                return follows ? std::nullopt : std::optional(from_json::valueOf(json));
            });
        });
    }

    void write(const Document& document, MemberWriter& top) const override {
        const auto* cut = document.questions.find<Cut>();
        if (cut == nullptr) return;
        const char* key = cut->axis == Axis::X ? "x" : "y";
        if (cut->level) top.object("cut").value(key, *cut->level);
        else top.object("cut").word(key, "centroid");
    }

    void visitValues(Document& document, const Visit& visit) const override {
        if (auto* cut = document.questions.find<Cut>(); cut != nullptr && cut->level)
            visit(*cut->level, {1, cut->axis});
    }

    void answer(const Document& document, Results& results, Scrutiny /*scrutiny*/) const override {
        if (const auto* cut = document.questions.find<Cut>())
            tryToAnswer(results, "cut", [&] {
                ShearCut& found =
                    results.answers.put(cutOf(*cut, results.layout.scope, results.region, areaOf(results)));
                if (const auto* shear = results.answers.find<bending::Shear>()) {
                    const double flow =
                        shear->flowAt(results, found.axis, found.level - along(results.region.origin, found.axis));
                    found.flow =
                        std::abs(flow) * results.bounds().size() < tolerances::roundingNoise * norm(shear->force)
                            ? 0
                            : flow;
                }
            });
    }

    void addRows(RowList rows, const Results& results) const override {
        const auto* cut = results.answers.find<ShearCut>();
        if (cut == nullptr) return;
        rows.goBefore("transformed.");
        rows.add("cut.q", cut->q);
        rows.add("cut.width", cut->width);
        if (!cut->flow) return;
        rows.newer().add("cut.flow", *cut->flow);
        rows.newer().add("cut.stress", *cut->flow / cut->width);
    }

    void declare(Declarations& list) const override {
        list.group("shear-cut");
        list.add("cut.q", units::volume, "Q", "S'").ofEitherSign();
        list.add("cut.width", units::length, "t");
        list.add("cut.flow", units::forcePerLength, "q").ofEitherSign();
        list.add("cut.stress", units::stress, "\\tau ").ofEitherSign();
    }

    void work(Worksheet& sheet) const override { workCut(sheet); }
};

}  // namespace

const Topic& topic() {
    static const CutTopic topic;
    return topic;
}

}  // namespace gyradius::cut
