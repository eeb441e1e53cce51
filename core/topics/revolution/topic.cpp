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
        visit(question->direction, plainNumber);
        visit(question->sweep, plainNumber);
    }

    void answer(const Document& document, Results& results, Scrutiny /*scrutiny*/) const override {
        if (const auto* question = document.questions.find<Revolve>())
            tryToAnswer(results, "revolve", [&] { results.answers.put(revolve(*question, document, results)); });
    }

    void addRows(RowList rows, const Results& results) const override {
        const Revolution& revolution = results.answers.get<Revolution>();
        if (const auto& solid = revolution.solid) {
            rows.add("revolve.volume", solid->volume, Measure::Volume);
            rows.add("revolve.surface", solid->surface, Measure::Area);
            rows.add("revolve.end_faces", solid->endFaces, Measure::Area);
            rows.newer().add("revolve.total_surface", solid->surface + solid->endFaces, Measure::Area);
            rows.addPoint("revolve.centroid.", solid->centroid);
        }
        if (revolution.wireSurface) rows.add("revolve.wire_surface", *revolution.wireSurface, Measure::Area);
        if (revolution.mass) {
            rows.add("revolve.mass", revolution.mass->total, Measure::Mass);
            rows.addPoint("revolve.mass_centre.", revolution.mass->centre);
        }
    }

    Symbols symbols(const Notation& /*notation*/) const override {
        return {{"revolve.volume", "V"},
                {"revolve.surface", "S"},
                {"revolve.end_faces", "S_e"},
                {"revolve.total_surface", "S_{\\mathrm{tot}}"},
                {"revolve.wire_surface", "S_w"},
                {"revolve.centroid.x", "x_V"},
                {"revolve.centroid.y", "y_V"},
                {"revolve.mass", "m_V"},
                {"revolve.mass_centre.x", "x_{G,V}"},
                {"revolve.mass_centre.y", "y_{G,V}"}};
    }

    void work(Worksheet& sheet) const override { workRevolution(sheet); }
};

}  // namespace

const Topic& topic() {
    static const RevolutionTopic topic;
    return topic;
}

}  // namespace gyradius::revolution
