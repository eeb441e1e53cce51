#include "app/topics/list.h"

#include "app/text/questions.h"
#include "app/text/tr.h"
#include "app/topics/thin/wall_painter.h"
#include "app/topics/thin/wording.h"
#include "app/topics/torsion/twist_painter.h"
#include "core/topics/torsion/torsion.h"

namespace gyradius::thin {
namespace {

/// Null unless the section is plainly thin-walled.
const ThinResults* listedWallsOf(const Results& results) {
    const auto* found = results.answers.find<ThinResults>();
    return found != nullptr && found->areListed ? found : nullptr;
}

/// Unless torsion marks the exact one.
std::optional<Point> markedCentreOf(const Results& results) {
    const ThinResults* found = listedWallsOf(results);
    if (found == nullptr || !(found->flow || found->section.walls.areDrawn) || results.answers.has<torsion::Torsion>())
        return std::nullopt;
    return found->shearCentre;
}

class ThinUi final : public TopicUi {
public:
    std::vector<std::pair<TopicWord, QString>> wording() const override { return wordingOfWalls(); }

    ResultWords resultWords() const override {
        return {
            {"thin", QT_TRANSLATE_NOOP("Tr", "Thin-wall theory")},
            {"thin.centroid", QT_TRANSLATE_NOOP("Tr", "Centroid")},
            {"thin.centroid?", QT_TRANSLATE_NOOP("Tr", "Each wall’s area is taken to lie on its centre line.")},
            {"thin.shear_centre", QT_TRANSLATE_NOOP("Tr", "Shear centre")},
            {"thin.flow", QT_TRANSLATE_NOOP("Tr", "Greatest shear flow")},
            {"thin.shear_stress", QT_TRANSLATE_NOOP("Tr", "Greatest shear stress along the walls")},
            {"thin.shear_stress?",
             QT_TRANSLATE_NOOP(
                 "Tr", "The shear flow over the thickness. In a thin flange it can exceed the stress in the web.")},
            {"thin.shear_offset", QT_TRANSLATE_NOOP("Tr", "Shear centre from the web")},
            {"thin.shear_offset?",
             QT_TRANSLATE_NOOP("Tr", "From the web’s centre line or, if the web is an arc, from that arc’s centre.")},
            {"thin.shear_centre?",
             QT_TRANSLATE_NOOP("Tr", "A shear force through this point bends the beam without twisting it.")},
            {"thin.flow?",
             QT_TRANSLATE_NOOP("Tr",
                               "The shear stress times the wall’s thickness, for a force through the shear centre.")}};
    }

    void addQuestions(std::vector<QuestionChoice>& choices) const override {
        choices.insert(choices.end(), {{Tr::tr("Second moments of the thin walls"), {"thin.ix", "thin.iy"}},
                                       {Tr::tr("Greatest shear flow"), {"thin.flow"}},
                                       {Tr::tr("Greatest shear stress along the walls"), {"thin.shear_stress"}},
                                       {Tr::tr("Shear centre of the thin walls"), {"thin.shear_centre"}},
                                       {Tr::tr("Distance of the shear centre from the web"), {"thin.shear_offset"}},
                                       {Tr::tr("Torsion constant of the thin walls"), {"thin.j"}}});
    }

    void addWorkingFigure(Flow& flow, TopicWord word, const Scene& scene) const override {
        addWallFigure(flow, word, scene);
    }

    void paint(Pen& pen, const View& view, const Scene& scene) const override {
        paintDrawnWalls(pen, view, scene);
        const ThinResults* found = listedWallsOf(scene.results);
        // On paper the dimensions stand where the diagram would, and the working has it in a figure of its own.
        if (found != nullptr && (scene.overlays.shows("thin.flow") || scene.overlays.shows("thin.shear_stress")))
            paintShearFlow(pen, view, scene.results.course, *found,
                           scene.overlays.linesOfSymmetry ? FlowDetail::Arrows : FlowDetail::Diagram);
        if (const std::optional<Point> centre = markedCentreOf(scene.results);
            centre && (scene.overlays.shows("thin.shear_centre") || scene.overlays.shows("thin.shear_offset")))
            torsion::paintShearCentre(pen, view(*centre));
    }

    std::vector<Point> landmarks(const Document& /*document*/, const Results& results) const override {
        const std::optional<Point> centre = markedCentreOf(results);
        return centre ? std::vector{*centre} : std::vector<Point>{};
    }
};

}  // namespace

const TopicUi& ui() {
    static const ThinUi ui;
    return ui;
}

}  // namespace gyradius::thin
