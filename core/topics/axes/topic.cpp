#include "core/topics/axes/axes.h"

#include "core/files/section/members.h"
#include "core/results/notation.h"

namespace gyradius::axes {
namespace {

class AxesTopic final : public Topic {
public:
    void read(Members& top, Document& document) const override {
        top.object("axes", [&](Members& members) {
            UserAxes& axes = document.questions.get<UserAxes>();
            members.read("at", axes.at, [](const Json& json) {
                return from_json::isWord(json, "centroid") ? std::nullopt : std::optional(from_json::pointOf(json));
            });
            if (!members.has("at")) axes.at.emplace();
            members.read("angle", axes.angle, from_json::valueOf);
        });
    }

    void write(const Document& document, MemberWriter& top) const override {
        const auto* axes = document.questions.find<UserAxes>();
        if (axes == nullptr) return;
        MemberWriter members = top.object("axes");
        if (axes->at) members.point("at", *axes->at);
        else members.word("at", "centroid");
        members.value("angle", axes->angle);
    }

    void visitValues(Document& document, const Visit& visit) const override {
        auto* axes = document.questions.find<UserAxes>();
        if (axes == nullptr) return;
        if (axes->at) visitPlace(*axes->at, visit);
        visit(axes->angle, plainNumber);
    }

    void answer(const Document& document, Results& results, Scrutiny /*scrutiny*/) const override {
        const auto* axes = document.questions.find<UserAxes>();
        if (axes == nullptr) return;
        tryToAnswer(results, "axes", [&] {
            const AreaProperties& area = areaOf(results);
            const Scope& scope = results.layout.scope;
            results.datum = {"axes.", words::transferToAxes, axes->at.value_or(ValuePoint{}).in(scope),
                             axes->angle.in(scope), !axes->at};
            results.datum->measure(area);
        });
    }

    void addRows(RowList rows, const Results& results) const override {
        if (!results.datum || !results.area) return;
        rows.goBefore("bounds.");
        rows.addInertia("axes.", results.datum->inertia, results.area->area);
        rows.add("axes.i1", results.datum->principal.i1, Measure::SecondMoment);
        rows.add("axes.i2", results.datum->principal.i2, Measure::SecondMoment);
    }

    Symbols symbols(const Notation& notation) const override {
        constexpr std::array<std::string_view, 7> keys{"axes.ix", "axes.iy", "axes.ixy", "axes.j",
                                                       "axes.kx", "axes.ky", "axes.ko"};
        Symbols symbols = notation.ofInertia(keys, "", "'", "O'");
        symbols.insert(symbols.end(), {{"axes.i1", "I_{1,O'}"}, {"axes.i2", "I_{2,O'}"}});
        return symbols;
    }

    void work(Worksheet& sheet) const override { workAxes(sheet); }
};

}  // namespace

const Topic& topic() {
    static const AxesTopic topic;
    return topic;
}

}  // namespace gyradius::axes
