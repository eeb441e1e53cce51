#include "app/topics/list.h"

#include "app/drawing/paint/marks.h"
#include "app/drawing/scene/scene.h"
#include "app/text/questions.h"
#include "app/text/tr.h"
#include "core/topics/wires/wires.h"

namespace gyradius::wires {
namespace {

class WiresUi final : public TopicUi {
public:
    std::vector<std::pair<TopicWord, QString>> wording() const override {
        return {{words::wires, Tr::tr("Wires")}, {words::outlineCentroid, Tr::tr("Centroid of the outline")}};
    }

    ResultWords resultWords() const override {
        return {{"wires", QT_TRANSLATE_NOOP("Tr", "Wires")},
                {"wire.centroid!", QT_TRANSLATE_NOOP("Tr", "Centroid of the wire")},
                {"wire.length", QT_TRANSLATE_NOOP("Tr", "Length")},
                {"wire.centroid", QT_TRANSLATE_NOOP("Tr", "Centroid")},
                {"outline", QT_TRANSLATE_NOOP("Tr", "Centroid of the outline")},
                {"outline.length", QT_TRANSLATE_NOOP("Tr", "Length")},
                {"outline.centroid", QT_TRANSLATE_NOOP("Tr", "Centroid")},
                {"wire.length?", QT_TRANSLATE_NOOP("Tr", "The length of all the wires together.")},
                {"wire.centroid?", QT_TRANSLATE_NOOP("Tr", "The point at which the wires would balance.")},
                {"outline.length?", QT_TRANSLATE_NOOP("Tr", "The length of the outline, with that of the holes.")},
                {"outline.centroid?",
                 QT_TRANSLATE_NOOP("Tr", "The point at which a wire bent along the outline would balance.")}};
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
        outline.submenu = Tr::tr("Wires");
        return {outline,
                {.name = "drawWire",
                 .text = Tr::tr("Draw a Wire"),
                 .tip = Tr::tr("A bent rod, with its length and centroid"),
                 .tool = "path",
                 .submenu = outline.submenu}};
    }

    SearchWords searchWords() const override {
        return {{"drawWire", Tr::tr("bent rod, bar, centroid of a line, arc length")},
                {"outlineCentroid", Tr::tr("centroid of a line, perimeter, frame")}};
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
