#include "core/topics/axes/axes.h"

#include "core/files/section/members.h"
#include "core/results/rows.h"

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
        visit(axes->angle, anAngle);
    }

    void answer(const Document& document, Results& results, Scrutiny /*scrutiny*/) const override {
        const auto* axes = document.questions.find<UserAxes>();
        if (axes == nullptr) return;
        tryToAnswer(results, "axes", [&] {
            const AreaProperties& area = areaOf(results);
            const Scope& scope = results.layout.scope;
            results.datum = {"axes.", words::transferToAxes, axes->at.value_or(ValuePoint{}).in(scope),
                             axes->angle.in(scope, angleUnits), !axes->at};
            results.datum->measure(area);
        });
    }

    void addRows(RowList rows, const Results& results) const override {
        if (!results.datum || !results.area) return;
        rows.goBefore("bounds.");
        rows.addInertia("axes.", results.datum->inertia, results.area->area);
        rows.add("axes.i1", results.datum->principal.i1);
        rows.add("axes.i2", results.datum->principal.i2);
    }

    void declare(Declarations& list) const override {
        list.group("about-axes");
        list.addInertia("axes.", "", "'", "O'");
        list.add("axes.i1", units::secondMoment, "I_{1,O'}").inFamily("principal-moment", 1).onNewLine();
        list.add("axes.i2", units::secondMoment, "I_{2,O'}").inFamily("principal-moment", 2);
    }

    void work(Worksheet& sheet) const override { workAxes(sheet); }
};

}  // namespace

const Topic& topic() {
    static const AxesTopic topic;
    return topic;
}

}  // namespace gyradius::axes
