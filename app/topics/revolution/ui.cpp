#include "app/topics/list.h"

#include "app/canvas/input/grips.h"
#include "app/drawing/flow/derivation.h"
#include "app/drawing/paint/marks.h"
#include "app/panels/topic_form.h"
#include "app/text/questions.h"
#include "app/text/tr.h"
#include "app/topics/revolution/solid.h"
#include "core/topics/revolution/revolution.h"

namespace gyradius::revolution {
namespace {

void paintRevolution(Pen& pen, const View& view, const Scene& scene, const Revolve& question) {
    const auto* revolution = scene.results.answers.find<Revolution>();
    const QColor& colour = revolution != nullptr ? pen.theme().topic : pen.theme().error;
    const Scope& scope = scene.results.layout.scope;
    const Point heading = direction(question.direction.in(scope, angleUnits));
    const Box box = sceneBounds(scene.document, scene.results).grown(2.6 * pen.em() / view.scale);
    if (const std::optional<QPointF> end = paintLineAcross(pen, view, question.at.in(scope), heading, box,
                                                           pen.stroke(colour, 1.6, Pen::Line::Chain))) {
        // A ring round the axis, seen at a slant.
        const Point at = view.toDrawing(*end - flipped(heading) * 0.8 * pen.em());
        const double radius = 0.95 * pen.em() / view.scale;
        Outline ring;
        appendEllipse(ring, {heading * (0.35 * radius), leftOf(heading) * radius, at}, 30, 320);
        weld(ring, false);
        pen.painter().strokePath(view.path(ring), pen.stroke(colour, 1.1));
        pen.arrowhead(view(ring.back().end) + flipped(ring.back().tangentAt(1)) * 0.45 * pen.em(),
                      flipped(ring.back().tangentAt(1)), colour);
        pen.reserve(view.path(ring).boundingRect());
        pen.label(pen.text(formatLength(question.sweep.in(scope, angleUnits)) + "°"),
                  view(at + leftOf(heading) * radius), flipped(leftOf(heading)), colour);
    }
    if (revolution != nullptr && revolution->solid && scene.overlays.shows("revolve.centroid."))
        paintCentre(pen, view, revolution->solid->centroid, "C_V", colour);
}

class RevolutionUi final : public TopicUi {
public:
    std::vector<std::pair<TopicWord, QString>> wording() const override {
        return {
            {words::pappus,
             Tr::tr("Second theorem of Pappus: the volume is the area times the distance that its centroid travels.")},
            {words::pappusSurface, Tr::tr("First theorem of Pappus: the surface is the length of each line times the "
                                          "distance that its centroid travels.")},
            {words::sweptSurface, Tr::tr("Surface of revolution")},
            {words::axisStation, Tr::tr("s is measured along the axis.")},
            {words::sweptWeights, Tr::tr("An element of the area sweeps more volume the farther it lies from the axis, "
                                         "so weight it by that distance:")},
            {words::centroidOnAxis, Tr::tr("By symmetry, the centroid of the solid lies on the axis.")},
            {words::partTurn, Tr::tr("The turn is not complete, so the centroid lies off the axis. Each element sweeps "
                                     "an arc, whose centroid is known:")},
            {words::volumeMoment,
             Tr::tr("Each element’s volume, times the position of its centroid, gives the first moment of the solid:")},
            {words::endFaces, Tr::tr("The turn is not complete, so the solid also has two flat ends.")},
            {words::solidCentroid, Tr::tr("Centroid of the solid")},
            {words::byShells, Tr::tr("Each strip sweeps a thin shell:")},
            {words::byDiscs, Tr::tr("Each strip sweeps a disc, or a washer between an outer and an inner radius:")},
            {words::revolution, Tr::tr("Solid of revolution")},
            {words::axisCoordinates, Tr::tr("%1 is the distance from the axis of revolution.")},
            {words::axisCutsArea, Tr::tr("The axis of revolution cuts the area. Move it to an edge or beyond.")},
            {words::axisCutsWire, Tr::tr("The axis of revolution cuts the wire. Move it to an end or beyond.")}};
    }

    ResultWords resultWords() const override {
        return {
            {"revolution", QT_TRANSLATE_NOOP("Tr", "Solid of revolution")},
            {"revolve.surface!", QT_TRANSLATE_NOOP("Tr", "Area of the surface that the outline sweeps")},
            {"revolve.mass!", QT_TRANSLATE_NOOP("Tr", "Mass of the solid")},
            {"revolve.volume", QT_TRANSLATE_NOOP("Tr", "Volume")},
            {"revolve.surface", QT_TRANSLATE_NOOP("Tr", "Swept surface")},
            {"revolve.end_faces", QT_TRANSLATE_NOOP("Tr", "End faces")},
            {"revolve.total_surface", QT_TRANSLATE_NOOP("Tr", "Whole surface")},
            {"revolve.wire_surface", QT_TRANSLATE_NOOP("Tr", "Surface swept by wires")},
            {"revolve.centroid", QT_TRANSLATE_NOOP("Tr", "Centroid of the solid")},
            {"revolve.mass", QT_TRANSLATE_NOOP("Tr", "Mass")},
            {"revolve.mass_centre", QT_TRANSLATE_NOOP("Tr", "Centre of mass")},
            {"revolve.volume?", QT_TRANSLATE_NOOP("Tr", "The area times the path of its centroid.")},
            {"revolve.surface?", QT_TRANSLATE_NOOP("Tr", "The length of the outline times the path of its centroid.")},
            {"revolve.end_faces?", QT_TRANSLATE_NOOP("Tr", "The two flat faces of a sweep of less than a full turn.")},
            {"revolve.total_surface?", QT_TRANSLATE_NOOP("Tr", "The swept surface and the end faces together.")},
            {"revolve.wire_surface?",
             QT_TRANSLATE_NOOP("Tr", "The length of the wires times the path of their centroid.")},
            {"revolve.centroid?", QT_TRANSLATE_NOOP("Tr", "The centroid of the volume that is swept.")},
            {"revolve.mass?", QT_TRANSLATE_NOOP("Tr", "The mass of the solid that is swept.")},
            {"revolve.mass_centre?", QT_TRANSLATE_NOOP("Tr", "The point at which the weight of that solid acts.")}};
    }

    void addQuestions(std::vector<QuestionChoice>& choices) const override {
        choices.insert(choices.end(),
                       {{Tr::tr("Volume of the solid"), {"revolve.volume"}},
                        {Tr::tr("Whole surface of the solid"), {"revolve.total_surface"}},
                        {Tr::tr("Surface swept by wires"), {"revolve.wire_surface"}},
                        {Tr::tr("Centroid of the solid"), {"revolve.centroid"}},
                        {Tr::tr("Mass and centre of mass of the solid"), {"revolve.mass", "revolve.mass_centre"}}});
    }

    void addDerivations(std::vector<Derivation>& derivations) const override {
        derivations.push_back(
            {words::pappusSurface,
             Tr::tr("The first theorem of Pappus"),
             Sketch::Revolution,
             {{Tr::tr("An element of a line, at the distance r from the axis, travels along an arc and sweeps a narrow "
                      "band."),
               R"(\mathrm{d}S=\varphi \,r\,\mathrm{d}L)"},
              {Tr::tr("The angle is the same for all elements. The integral is the first moment about the axis."),
               R"(S=\varphi \int r\,\mathrm{d}L=\varphi \,\Sigma \bar{r}_i\,L_i)"},
              {Tr::tr("The line must not cross the axis."), "r\\ge 0"}}});
        derivations.push_back(
            {words::pappus,
             Tr::tr("The second theorem of Pappus"),
             Sketch::Revolution,
             {{Tr::tr("An element at the distance r from the axis travels along an arc, and sweeps a thin ring."),
               R"(\mathrm{d}V=\varphi \,r\,\mathrm{d}A)"},
              {Tr::tr("The angle is the same for all elements. The integral is the first moment about the axis."),
               R"(V=\varphi \int r\,\mathrm{d}A=\varphi \,\bar{r}\,A)"},
              {Tr::tr("The area must not cross the axis."), "r\\ge 0"}}});
    }

    std::vector<TopicCommand> commands() const override {
        TopicCommand toggle =
            TopicCommand::toggle("revolve", Tr::tr("Solid of Revolution"),
                                 Tr::tr("Volume and surface, by the theorems of Pappus"), startingRevolve);
        toggle.startsGroup = true;
        toggle.submenu = Tr::tr("Revolution");
        const auto setAxis = [](Document& document, const Results& /*results*/, const std::vector<Point>& points) {
            Revolve& question = document.questions.get<Revolve>();
            question = {ValuePoint::of(points[0]), degreesOf(points[1] - points[0]), question.sweep};
        };
        return {toggle,
                {.name = "drawAxis",
                 .text = Tr::tr("Draw the Axis of Revolution"),
                 .edit = setAxis,
                 .prompts = {Tr::tr("Click a point on the axis"), Tr::tr("Click a second point on the axis")},
                 .submenu = toggle.submenu}};
    }

    SearchWords searchWords() const override {
        return {{"revolve", Tr::tr("Pappus, Guldinus, volume, surface area, discs, shells, rotate about an axis")}};
    }

    QString tabTitle() const override { return Tr::tr("Revolution"); }

    std::vector<std::size_t> formState(const Document& document) const override {
        if (!document.questions.has<Revolve>()) return {};
        return {1};
    }

    void addFields(TopicForm& form) const override {
        form.addTitle<Revolve>(Tr::tr("Solid of revolution"));
        form.addPoint(Tr::tr("Axis"), &Revolve::at);
        form.addNumber("direction", Tr::tr("Direction"), {}, angleUnits, &Revolve::direction);
        form.addNumber("sweep", Tr::tr("Sweep"), "<i>φ</i>", angleUnits, &Revolve::sweep);
    }

    void addSliders(std::vector<Slider>& sliders, const Editor& editor) const override {
        sliders.push_back({Tr::tr("Sweep"), 1, 72,
                           [&editor] { return qRound(editor.results().answers.get<Revolution>().sweep / 5); },
                           [](Document& d, int steps) { d.questions.get<Revolve>().sweep = 5 * steps; }});
    }

    void addGrips(std::vector<Grip>& grips, const Scene& scene, const View& view) const override {
        const auto* question = scene.document.questions.find<Revolve>();
        if (question == nullptr) return;
        const Scope& scope = scene.results.layout.scope;
        const Point at = question->at.in(scope);
        grips.push_back(Grip::ofPoint(at, Tr::tr("Move axis of revolution"),
                                      [](Slots& q) -> ValuePoint& { return q.get<Revolve>().at; }));
        grips.push_back(Grip::ofAngle(at, question->direction.in(scope, angleUnits), 90 / view.scale,
                                      Tr::tr("Turn axis of revolution"),
                                      [](Slots& q) -> Value& { return q.get<Revolve>().direction; }));
    }

    void paint(Pen& pen, const View& view, const Scene& scene) const override {
        if (const auto* question = scene.document.questions.find<Revolve>())
            paintRevolution(pen, view, scene, *question);
    }

    std::vector<Point> landmarks(const Document& /*document*/, const Results& results) const override {
        const auto* revolution = results.answers.find<Revolution>();
        if (revolution == nullptr) return {};
        return {revolution->axis(Point{revolution->axis.inverse()(results.bounds().centre()).x, 0})};
    }

    void addCharts(std::vector<Chart>& charts, const Document& document) const override {
        if (document.questions.has<Revolve>())
            charts.push_back(
                {Tr::tr("Solid of revolution"), {}, paintSolid, Chart::Handling::TurnsView, "on", {}, {"revolution"}});
    }
};

}  // namespace

const TopicUi& ui() {
    static const RevolutionUi ui;
    return ui;
}

}  // namespace gyradius::revolution
