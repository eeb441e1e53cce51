#include "app/topics/list.h"

#include "app/canvas/input/grips.h"
#include "app/panels/materials.h"
#include "app/panels/topic_form.h"
#include "app/text/questions.h"
#include "app/text/tr.h"
#include "app/topics/mass/free_body.h"
#include "app/topics/mass/weight_painter.h"
#include "core/topics/mass/mass.h"

namespace gyradius::mass {
namespace {

template <class List>
void eraseFrom(Document& document, std::size_t index) {
    List& items = document.questions.get<List>();
    items.erase(items.begin() + static_cast<std::ptrdiff_t>(index));
    if (items.empty()) document.questions.remove<List>();
}

void addPointMassFields(TopicForm& form, std::size_t i) {
    const auto mass = [i](auto& q) -> auto& {
        return q.template get<PointMasses>()[i];
    };
    form.addTitle(Tr::tr("Point mass %1").arg(i + 1), [i](Document& d) { eraseFrom<PointMasses>(d, i); });
    form.addNumber(
        "masses", Tr::tr("Mass"), "<i>m</i>", units::mass, [mass](auto& q) -> auto& { return mass(q).mass; });
    form.addPoint(
        Tr::tr("Position"), [mass](auto& q) -> auto& { return mass(q).at; });
    form.addNumber(
        "z", {}, form.editor().viewing().display.lettersYZ ? "<i>x</i>" : "<i>z</i>",
        units::length, [mass](auto& q) -> auto& { return mass(q).at.z; });
}

class MassUi final : public TopicUi {
public:
    std::vector<std::pair<TopicWord, QString>> wording() const override {
        return {{words::reactions, Tr::tr("Reactions")},
                {words::momentsAboutPin, Tr::tr("Moments about the pin give the roller’s force:")},
                {words::freeBody, Tr::tr("Draw the free body, with its weight W at the centre of gravity. A force that "
                                         "comes out negative acts against its arrow.")},
                {words::hanging, Tr::tr("Hanging body")},
                {words::hangsPlumb,
                 Tr::tr("The body turns until its centre of gravity lies straight below the point it hangs from.")},
                {words::noMass, Tr::tr("The total mass is zero.")},
                {words::supportsUnstable,
                 Tr::tr("The roller pushes through the pin, so the supports cannot hold the body.")},
                {words::densityMissing, Tr::tr("No density is given for %1, which counts as weightless.")}};
    }

    ResultWords resultWords() const override {
        return {
            {"centre-of-mass", QT_TRANSLATE_NOOP("Tr", "Centre of mass")},
            {"mass.total", QT_TRANSLATE_NOOP("Tr", "Mass")},
            {"mass.weight", QT_TRANSLATE_NOOP("Tr", "Weight")},
            {"mass.centre", QT_TRANSLATE_NOOP("Tr", "Centre of mass")},
            {"reactions", QT_TRANSLATE_NOOP("Tr", "Reactions")},
            {"pin", QT_TRANSLATE_NOOP("Tr", "Pin")},
            {"pin-resultant", QT_TRANSLATE_NOOP("Tr", "Resultant at the pin")},
            {"supports.pin.angle", QT_TRANSLATE_NOOP("Tr", "Its direction")},
            {"roller", QT_TRANSLATE_NOOP("Tr", "Roller")},
            {"hanging", QT_TRANSLATE_NOOP("Tr", "Hanging body")},
            {"hang.angle.#", QT_TRANSLATE_NOOP("Tr", "Turn from point %1")},
            {"mass.total?", QT_TRANSLATE_NOOP("Tr", "The mass of all parts, wires and point masses together.")},
            {"mass.weight?", QT_TRANSLATE_NOOP("Tr", "The mass times g.")},
            {"mass.centre?", QT_TRANSLATE_NOOP("Tr", "The point at which the weight acts.")},
            {"supports.roller!", QT_TRANSLATE_NOOP("Tr", "Force of the roller, as a share of the weight")},
            {"supports.pin.magnitude!", QT_TRANSLATE_NOOP("Tr", "Whole force of the pin, as a share of the weight")},
            {"supports.pin.angle!", QT_TRANSLATE_NOOP("Tr", "Direction of the pin’s force")},
            {"pin!", QT_TRANSLATE_NOOP("Tr", "Component of the pin’s force")},
            {"pin-resultant!", QT_TRANSLATE_NOOP("Tr", "Whole force of the pin")},
            {"roller!", QT_TRANSLATE_NOOP("Tr", "Force of the roller")},
            {"mass.total!", QT_TRANSLATE_NOOP("Tr", "Mass")},
            {"mass.weight!", QT_TRANSLATE_NOOP("Tr", "Weight")},
            {"pin?",
             QT_TRANSLATE_NOOP(
                 "Tr", "The force of the pin on the body along that axis. Over W, it is a share of the weight.")},
            {"pin-resultant?",
             QT_TRANSLATE_NOOP("Tr", "The size of the whole force of the pin. Over W, it is a share of the weight.")},
            {"supports.pin.angle?",
             QT_TRANSLATE_NOOP("Tr", "The direction of the pin’s force, counter-clockwise from the horizontal.")},
            {"roller?", QT_TRANSLATE_NOOP(
                            "Tr", "The force of the roller along its direction. Over W, it is a share of the weight.")},
            {"hang.angle.#?",
             QT_TRANSLATE_NOOP("Tr", "How far the body turns counter-clockwise when it hangs from that point.")}};
    }

    void addQuestions(std::vector<QuestionChoice>& choices) const override {
        choices.insert(
            choices.end(),
            {{Tr::tr("Mass and weight"), {"mass.total", "mass.weight"}},
             {Tr::tr("Centre of mass"), {"mass.centre"}},
             {Tr::tr("Reactions, as shares of the weight"), {"supports.pin.x", "supports.pin.y", "supports.roller"}},
             {Tr::tr("Reactions"), {"reactions.pin.x", "reactions.pin.y", "reactions.roller"}},
             {Tr::tr("Resultant at the pin"),
              {"supports.pin.magnitude", "supports.pin.angle", "reactions.pin.magnitude"}},
             {Tr::tr("Angle of the hanging body"), {"hang"}}});
    }

    std::vector<TopicCommand> commands() const override {
        const auto weigh = [](Document& document, const Results& /*results*/, const std::vector<Point>& /*points*/) {
            hasMasses(document) ? removeMasses(document) : giveDensities(document);
        };
        const auto addMass = [](Document& document, const Results& /*results*/, const std::vector<Point>& points) {
            if (!hasMasses(document)) giveDensities(document);
            document.questions.get<PointMasses>().push_back({1, {ValuePoint::of(points[0])}});
        };
        const auto hang = [](Document& document, const Results& /*results*/, const std::vector<Point>& points) {
            document.questions.get<HangPoints>().push_back({ValuePoint::of(points[0])});
        };
        std::vector<TopicCommand> list{
            {.name = "mass",
             .text = Tr::tr("Centre of Mass"),
             .tip = Tr::tr("Gives each part a density and a thickness, starting with steel"),
             .edit = weigh,
             .checked = hasMasses,
             .enabled = [](const Document& document) { return !document.parts.empty() || hasMasses(document); }},
            {"addMass",
             Tr::tr("Add Point Mass"),
             {},
             addMass,
             {Tr::tr("Click where the mass is")},
             {},
             [](const Document& /*document*/) { return true; }},
            {"hang",
             Tr::tr("Hang from a Point"),
             Tr::tr("The plumb lines from several points cross at the centre of gravity"),
             hang,
             {Tr::tr("Click the point to hang the body from")}},
            TopicCommand::toggle("supports", Tr::tr("Reactions to Own Weight"),
                                 Tr::tr("The reactions of a pin and a roller to the weight"), startingSupports)};
        for (TopicCommand& command : list) command.submenu = Tr::tr("Mass and Weight");
        return list;
    }

    SearchWords searchWords() const override {
        return {{"mass", Tr::tr("centre of gravity, center of mass, density, weight, composite body")},
                {"addMass", Tr::tr("particle, concentrated mass, weight")},
                {"hang", Tr::tr("suspended, plumb line, pendulum")},
                {"supports", Tr::tr("supports, pin, roller, equilibrium, free body")}};
    }

    QString tabTitle() const override { return Tr::tr("Weight"); }

    std::vector<std::size_t> formState(const Document& document) const override {
        const Slots& questions = document.questions;
        std::vector<std::size_t> state{hasMasses(document) ? 1U : 0U, questions.get<PointMasses>().size(),
                                       questions.get<HangPoints>().size(), questions.has<Supports>() ? 1U : 0U};
        if (std::ranges::max(state) == 0) state.clear();
        return state;
    }

    void addFields(TopicForm& form) const override {
        const Slots& questions = form.document().questions;
        if (hasMasses(form.document())) {
            form.addTitle(Tr::tr("Centre of mass"), removeMasses);
            form.addNote(Tr::tr("Select a part to set its material, density and thickness."));
        }
        for (std::size_t i = 0; i < std::min(questions.get<PointMasses>().size(), TopicForm::mostListed); ++i)
            addPointMassFields(form, i);
        for (std::size_t i = 0; i < std::min(questions.get<HangPoints>().size(), TopicForm::mostListed); ++i) {
            form.addTitle(Tr::tr("Hanging point %1").arg(i + 1), [i](Document& d) { eraseFrom<HangPoints>(d, i); });
            form.addPoint(
                Tr::tr("Position"), [i](auto& q) -> auto& { return q.template get<HangPoints>()[i].at; });
        }
        if (!questions.has<Supports>()) return;
        form.addTitle<Supports>(Tr::tr("Pin and roller"));
        form.addPoint(Tr::tr("Pin"), &Supports::pin);
        form.addPoint(Tr::tr("Roller"), &Supports::roller);
        form.addNumber("direction", Tr::tr("Direction"), {}, angleUnits, &Supports::direction);
    }

    void addMaterialFields(std::vector<MaterialField>& fields, const Scene& scene, const Part& part) const override {
        if (!hasMasses(scene.document)) return;
        fields.push_back({density::densityKey, Tr::tr("Density"), "<i>ρ</i>", density::unitsOf(part),
                          &Material::density, Tr::tr("A number, or a formula of x and y")});

        if (part.hasArea())
            fields.push_back({thicknessKey, Tr::tr("Thickness"), "<i>t</i>", units::length, nullptr, {}, "1"});
        fields.push_back({heightKey, Tr::tr("Level"), "<i>" + QString(scene.display.letter('z')) + "</i>",
                          units::length, nullptr, Tr::tr("Of its middle plane, in front of the drawing"), "0"});
    }

    void addGrips(std::vector<Grip>& grips, const Scene& scene, const View& view) const override {
        const Slots& questions = scene.document.questions;
        const Scope& scope = scene.results.layout.scope;
        if (const auto* supports = questions.find<Supports>()) {
            const Point roller = supports->roller.in(scope);
            grips.push_back(Grip::ofPoint(supports->pin.in(scope), Tr::tr("Move support"),
                                          [](Slots& q) -> ValuePoint& { return q.get<Supports>().pin; }));
            grips.push_back(Grip::ofPoint(roller, Tr::tr("Move support"),
                                          [](Slots& q) -> ValuePoint& { return q.get<Supports>().roller; }));
            grips.push_back(Grip::ofAngle(roller, supports->direction.in(scope, angleUnits), 45 / view.scale,
                                          Tr::tr("Turn roller"),
                                          [](Slots& q) -> Value& { return q.get<Supports>().direction; }));
        }
        const auto& masses = questions.get<PointMasses>();
        for (std::size_t i = 0; i < masses.size(); ++i)
            grips.push_back(Grip::ofPoint(masses[i].at.in(scope), Tr::tr("Move point mass"),
                                          [i](Slots& q) -> ValuePoint& { return q.get<PointMasses>()[i].at; }));
        const auto& points = questions.get<HangPoints>();
        for (std::size_t i = 0; i < points.size(); ++i)
            grips.push_back(Grip::ofPoint(points[i].at.in(scope), Tr::tr("Move hanging point"),
                                          [i](Slots& q) -> ValuePoint& { return q.get<HangPoints>()[i].at; }));
    }

    void paint(Pen& pen, const View& view, const Scene& scene) const override { paintWeight(pen, view, scene); }

    void addWorkingFigure(Flow& flow, TopicWord word, const Scene& scene) const override {
        if (word == words::freeBody) addFreeBody(flow, scene);
    }

    std::vector<Point> landmarks(const Document& document, const Results& results) const override {
        std::vector<Point> points;
        if (const auto* reactions = results.answers.find<Reactions>()) points = {reactions->pinAt, reactions->rollerAt};
        for (const PointMass& mass : document.questions.get<PointMasses>())
            points.push_back(mass.at.in(results.layout.scope));
        return points;
    }

    void addCharts(std::vector<Chart>& charts, const Document& document) const override {
        QString places;
        for (const HangPoint& point : document.questions.get<HangPoints>())
            places += qs(point.at.x.text() + " " + point.at.y.text() + ";");
        if (!places.isEmpty())
            charts.push_back(
                {Tr::tr("Hanging body"), {}, paintHanging, Chart::Handling::Swings, places, {}, {"hanging"}});
    }
};

}  // namespace

const TopicUi& ui() {
    static const MassUi ui;
    return ui;
}

}  // namespace gyradius::mass
