#include "core/topics/revolution/revolution.h"

#include "core/files/section/members.h"
#include "core/topics/density/density.h"
#include "core/topics/wires/wires.h"

namespace gyradius::revolution {
namespace {

class RevolutionTopic final : public Topic {
public:
    std::vector<const Topic*> needs() const override { return {&wires::topic(), &density::topic()}; }

    void read(Members& top, Document& document) const override {
        top.object("revolve", [&](Members& members) {
            Revolve& question = document.questions.get<Revolve>();
            members.read("at", question.at, from_json::pointOf);
            members.require("direction", question.direction, from_json::valueOf);
            members.read("sweep", question.sweep, from_json::valueOf);
        });
    }

    void write(const Document& document, MemberWriter& top) const override {
        const auto* question = document.questions.find<Revolve>();
        if (question == nullptr) return;
        MemberWriter members = top.object("revolve");
        members.point("at", question->at);
        members.value("direction", question->direction);
        members.value("sweep", question->sweep);
    }

    void visitValues(Document& document, const Visit& visit) const override {
        auto* question = document.questions.find<Revolve>();
        if (question == nullptr) return;
        visitPlace(question->at, visit, false);  // Moving the section away from the axis is the point of the exercise.
        visit(question->direction, anAngle);
        visit(question->sweep, anAngle);
    }

    void answer(const Document& document, Results& results, Scrutiny /*scrutiny*/) const override {
        if (const auto* question = document.questions.find<Revolve>())
            tryToAnswer(results, "revolve", [&] { results.answers.put(revolve(*question, document, results)); });
    }

    void addRows(RowList rows, const Results& results) const override {
        const Revolution& revolution = results.answers.get<Revolution>();
        if (const auto& solid = revolution.solid) {
            rows.add("revolve.volume", solid->volume);
            rows.add("revolve.surface", solid->surface);
            rows.add("revolve.end_faces", solid->endFaces);
            rows.newer().add("revolve.total_surface", solid->surface + solid->endFaces);
            rows.addPoint("revolve.centroid.", solid->centroid);
        }
        if (revolution.wireSurface) rows.add("revolve.wire_surface", *revolution.wireSurface);
        if (revolution.mass) {
            rows.add("revolve.mass", revolution.mass->total);
            rows.addPoint("revolve.mass_centre.", revolution.mass->centre);
        }
    }

    void declare(Declarations& list) const override {
        list.group("revolution");
        list.add("revolve.volume", units::volume, "V");
        list.add("revolve.surface", units::area, "S");
        list.add("revolve.end_faces", units::area, "S_e");
        list.add("revolve.total_surface", units::area, "S_{\\mathrm{tot}}");
        list.add("revolve.wire_surface", units::area, "S_w");
        list.addPoint("revolve.centroid", "@_V");
        list.add("revolve.mass", units::mass, "m_V");
        list.addPoint("revolve.mass_centre", "@_{G,V}");
    }

    void work(Worksheet& sheet) const override { workRevolution(sheet); }
};

}  // namespace

const Topic& topic() {
    static const RevolutionTopic topic;
    return topic;
}

}  // namespace gyradius::revolution
