#include "core/topics/strips/strips.h"

#include "core/files/section/members.h"
#include "core/topics/revolution/revolution.h"

namespace gyradius::strips {
namespace {

class StripsTopic final : public Topic {
public:
    std::vector<const Topic*> needs() const override { return {&revolution::topic()}; }

    void read(Members& top, Document& document) const override {
        top.object("strips", [&](Members& members) {
            Strips& strips = document.questions.get<Strips>();
            members.require("count", strips.count, from_json::valueOf);
            members.read("direction", strips.vertical, [](const Json& json) {
                return from_json::choiceOf(json, {"vertical", "horizontal"}) == 0;
            });
        });
    }

    void write(const Document& document, MemberWriter& top) const override {
        const auto* strips = document.questions.find<Strips>();
        if (strips == nullptr) return;
        MemberWriter members = top.object("strips");
        members.value("count", strips->count);
        members.word("direction", strips->vertical ? "vertical" : "horizontal");
    }

    void visitValues(Document& document, const Visit& visit) const override {
        if (auto* strips = document.questions.find<Strips>()) visit(strips->count, plainNumber);
    }

    void answer(const Document& document, Results& results, Scrutiny /*scrutiny*/) const override {
        if (const auto* strips = document.questions.find<Strips>())
            tryToAnswer(results, "strips", [&] {
                results.answers.put(sumStrips(results.region, areaOf(results), *strips, results.layout.scope));
            });
    }

    void addRows(RowList rows, const Results& results) const override {
        const auto* sum = results.answers.find<StripSum>();
        if (sum == nullptr) return;
        rows.goBefore("revolve.");
        rows.add("strips.area", sum->area);
        rows.addPoint("strips.centroid.", sum->centroid);
        rows.add("strips.ix", sum->ix);
        rows.add("strips.iy", sum->iy);
        const auto* revolution = results.answers.find<revolution::Revolution>();
        if (revolution == nullptr) return;
        double volume = 0;
        for (const StripSum::Strip& strip : sum->strips) volume += revolution->volumeOf(strip.area, strip.centroid);
        rows.add("strips.volume", volume);
    }

    void declare(Declarations& list) const override {
        list.group("strips");
        list.add("strips.area", units::area, "A_s").named("area");
        list.add("strips.volume", units::volume, "V_s");
        list.addPoint("strips.centroid", "\\bar{@}_s");
        list.add("strips.ix", units::secondMoment, "I_{x,s}")
            .named("second-moment")
            .inFamily("second-moment")
            .onNewLine();
        list.add("strips.iy", units::secondMoment, "I_{y,s}").named("second-moment").inFamily("second-moment");
    }

    void work(Worksheet& sheet) const override { workStrips(sheet); }
};

}  // namespace

const Topic& topic() {
    static const StripsTopic topic;
    return topic;
}

}  // namespace gyradius::strips
