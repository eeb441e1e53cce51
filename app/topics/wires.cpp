#include "app/topics/list.h"

#include "app/drawing/paint/marks.h"
#include "app/drawing/scene/scene.h"
#include "app/text/questions.h"
#include "app/text/result_table.h"
#include "core/topics/wires/wires.h"

namespace gyradius::wires {
namespace {

class WiresUi final : public TopicUi {
public:
    std::vector<std::pair<TopicWord, QString>> wording() const override {
        return {{words::wires, Tr::tr("Wires")}, {words::outlineCentroid, Tr::tr("Centroid of the outline")}};
    }

    void listResults(ResultList& list, const Document& document, const Results& /*results*/) const override {
        list.group(Tr::tr("Wires"));
        list.add("wire.length", Tr::tr("Length"));
        list.addPoint("wire.centroid.", Tr::tr("Centroid"));
        list.group(Tr::tr("Centroid of the outline"));
        if (document.questions.has<OutlineCentroid>()) list.addPoint("outline.centroid.", Tr::tr("Centroid"));
    }

    void addQuestions(std::vector<QuestionChoice>& choices) const override {
        choices.insert(choices.end(), {{Tr::tr("Length of the wire"), {"wire.length"}},
                                       {Tr::tr("Centroid of the wire"), {"wire.centroid"}},
                                       {Tr::tr("Centroid of the outline"), {"outline.centroid"}}});
    }

    std::vector<TopicCommand> commands() const override {
        TopicCommand outline =
            TopicCommand::toggle<OutlineCentroid>("outlineCentroid", Tr::tr("Centroid of the Outline"), {});
        outline.fitsView = false;
        return {outline,
                {.name = "drawWire",
                 .text = Tr::tr("Draw a Wire"),
                 .tip = Tr::tr("A bent rod, with its length and centroid"),
                 .tool = "path"}};
    }

    void paint(Pen& pen, const View& view, const Scene& scene) const override {
        if (const auto* wires = scene.results.answers.find<WireProperties>();
            wires != nullptr && scene.overlays.shows("wire.centroid."))
            paintCentre(pen, view, wires->total.centroid(), "C_L", pen.theme().centroid);
        const auto* outline = scene.results.answers.find<OutlineProperties>();
        if (outline != nullptr && scene.overlays.shows("outline.centroid.") &&
            scene.document.questions.has<OutlineCentroid>())
            paintCentre(pen, view, outline->total.centroid(), "C_P", pen.theme().topic);
    }
};

}  // namespace

const TopicUi& ui() {
    static const WiresUi ui;
    return ui;
}

}  // namespace gyradius::wires
