#include "app/topics/list.h"

#include "app/drawing/flow/flow.h"
#include "app/drawing/scene/elevation.h"
#include "app/text/questions.h"
#include "app/topics/beam/fields.h"
#include "app/topics/beam/figure.h"
#include "app/topics/beam/pane.h"
#include "app/topics/beam/words.h"
#include "core/topics/beam/response.h"
#include "core/topics/beam/working.h"

namespace gyradius::beam {
namespace {

/// Nothing for a word that names none of the beam's figures.
std::optional<Contents> workingContents(TopicWord word) {
    if (word == words::freeBody) return Contents{.freeBody = true};
    if (word == words::diagrams) return Contents{.reactions = true, .forces = true};
    if (word == words::elasticCurve) return Contents{.loading = false, .deflection = true};
    return std::nullopt;
}

class BeamUi final : public TopicUi {
public:
    std::vector<std::pair<TopicWord, QString>> wording() const override { return beamWording(); }
    ResultWords resultWords() const override { return beamResultWords(); }

    void addQuestions(std::vector<QuestionChoice>& choices) const override {
        choices.insert(
            choices.end(),
            {{Tr::tr("Resultants of the distributed loads"), {"beam.resultants"}},
             {Tr::tr("Reactions of the beam"), {"beam.reactions"}},
             {Tr::tr("Greatest shear force"), {"beam.shear"}},
             {Tr::tr("Highest and lowest bending moment"), {"beam.moment.max", "beam.moment.min"}},
             {Tr::tr("Shear force and moment at the station"), {"beam.station.shear", "beam.station.moment"}},
             {Tr::tr("Where the stresses are worst"), {"beam.tension_at", "beam.compression_at"}},
             {Tr::tr("Greatest deflection"), {"beam.deflection"}}});
    }

    std::vector<std::string> conventions(const Results& results) const override {
        if (!results.answers.has<Statics>()) return {};
        return {R"(\frac{\mathrm{d}V}{\mathrm{d}\name{x}}=-w)", R"(\frac{\mathrm{d}M}{\mathrm{d}\name{x}}=V)"};
    }

    std::vector<TopicCommand> commands() const override {
        TopicCommand toggle = TopicCommand::toggle<Beam>(
            "beam", Tr::tr("Beam"),
            Tr::tr("Supports and loads on a span: reactions, diagrams, stresses and deflection"));
        toggle.edit = [](Document& document, const Results& results, const std::vector<Point>& /*points*/) {
            if (document.questions.has<Beam>()) document.questions.remove<Beam>();
            else startBeam(document, results);
        };
        toggle.enabled = [](const Document& /*document*/) { return true; };
        return {toggle};
    }

    SearchWords searchWords() const override {
        return {
            {"beam", Tr::tr("span, simply supported, cantilever, overhang, distributed load, reactions, shear force "
                            "diagram, bending moment diagram, deflection, joist")}};
    }

    QString tabTitle() const override { return Tr::tr("Loads"); }
    std::vector<std::size_t> formState(const Document& document) const override { return formStateOf(document); }
    void addFields(TopicForm& form) const override { addBeamFields(form); }

    /// Says which section along the beam the stresses belong to.
    void paint(Pen& pen, const View& view, const Scene& scene) const override {
        if (scene.document.parts.empty() && scene.results.answers.has<Span>() && !scene.overlays.elevations &&
            !pen.theme().isProjected)
            pen.write(pen.text(Tr::tr("Draw the beam’s section here to get its stresses.")),
                      {view.rect.center().x(), view.rect.top() + 1.5 * pen.em()}, pen.theme().faint);
        const std::optional<double> place = placeOfSection(scene.results);
        if (!place || !scene.results.area || !scene.overlays.shows("stress.")) return;
        const QString text =
            scene.results.answers.get<Span>().station ? Tr::tr("At the station, x = %1").arg(placeText(*place, scene))
            : scene.overlays.shows("shear.") ? Tr::tr("σ at the largest moment, τ at the largest shear force")
                                             : Tr::tr("At the largest moment, x = %1").arg(placeText(*place, scene));
        const QRectF drawn = pen.extent();
        const double top = std::max(drawn.top(), view.rect.top() + 3 * pen.em());
        pen.label(pen.text(text), {view(scene.results.area->bounds.centre()).x(), top}, {0, -1}, pen.theme().faint);
    }

    void addWorkingFigure(Flow& flow, TopicWord word, const Scene& scene) const override {
        const std::optional<Contents> contents = workingContents(word);
        if (!contents) return;
        const double em = std::min(0.87 * flow.em(), flow.width() / 34);
        const double width = std::min(flow.width(), 56 * em);
        const QRectF room((flow.width() - width) / 2, 0.3 * em, width, contents->height() * em);
        // The flow may be painted when the scene is gone.
        const auto own = std::make_shared<const std::pair<Document, Results>>(scene.document, scene.results);
        flow.add({room.bottom(), [=, theme = &flow.theme(), display = scene.display](QPainter& painter) {
                      Pen pen(painter, *theme, em, display);
                      paintBeam(pen, room, {own->first, own->second, display}, *contents);
                      pen.finish();
                  }});
    }

    void addElevations(std::vector<Elevation>& elevations, const Scene& scene) const override {
        if (!scene.results.answers.has<Span>()) return;
        const Contents contents = Contents::of(scene);
        elevations.push_back({contents.height(), [&scene, contents](Pen& pen, const QRectF& rect) {
                                  paintBeam(pen, rect, scene, contents);
                              }});
    }

    QWidget* paneBeneathCanvas(Editor& editor) const override { return newPane(editor); }
};

}  // namespace

const TopicUi& ui() {
    static const BeamUi ui;
    return ui;
}

}  // namespace gyradius::beam
