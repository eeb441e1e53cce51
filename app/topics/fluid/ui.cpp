#include "app/topics/list.h"

#include "app/canvas/input/grips.h"
#include "app/panels/topic_form.h"
#include "app/text/questions.h"
#include "app/text/tr.h"
#include "app/topics/fluid/pressure_painter.h"
#include "core/support/number_text.h"

namespace gyradius::fluid {
namespace {

/// As the books round them.
struct KnownFluid {
    const char* untranslatedName;
    const char* weight;
    const char* customaryWeight;
    const char* density;
    const char* customaryDensity;

    Value valueFor(const Document& document) const {
        const bool customary = isCustomary(document.unit);
        if (document.questions.get<Fluid>().isDensity) return Value::parse(customary ? customaryDensity : density);
        return Value::parse(customary ? customaryWeight : weight);
    }
};

constexpr std::array<KnownFluid, 3> knownFluids{{
    {QT_TRANSLATE_NOOP("Tr", "Fresh water"), "9.81 kN/m³", "62.4 lb/ft³", "1000 kg/m³", "1.94 slug/ft³"},
    {QT_TRANSLATE_NOOP("Tr", "Sea water"), "10.05 kN/m³", "64 lb/ft³", "1025 kg/m³", "1.99 slug/ft³"},
    {QT_TRANSLATE_NOOP("Tr", "Oil"), "8.83 kN/m³", "56.2 lb/ft³", "900 kg/m³", "1.75 slug/ft³"},
}};

/// Among the known fluids, or after them.
std::size_t placeOfFluid(const Document& document) {
    const QString typed = qs(document.questions.get<Fluid>().weight.text()).replace("^3", "³");
    const auto isIt = [&](const KnownFluid& known) { return qs(known.valueFor(document).text()) == typed; };
    return static_cast<std::size_t>(std::ranges::find_if(knownFluids, isIt) - knownFluids.begin());
}

const char* weightUnitOf(const Document& document) {
    const bool customary = isCustomary(document.unit);
    if (document.questions.get<Fluid>().isDensity) return customary ? "slug/ft³" : "kg/m³";
    return customary ? "lb/ft³" : "kN/m³";
}

/// A plain number or parameter is in the file's units, and its field must say so.
bool hasWeightUnit(const Document& document) {
    const Formula* formula = document.questions.get<Fluid>().weight.formula();
    return formula != nullptr && !formula->units().empty();
}

/// It stays the same fluid.
void giveByDensity(Document& document, bool isDensity, const Results& results) {
    const std::size_t known = placeOfFluid(document);
    Fluid& fluid = document.questions.get<Fluid>();
    if (std::exchange(fluid.isDensity, isDensity) == isDensity) return;
    const auto* thrust = results.answers.find<Thrust>();
    if (known < knownFluids.size() || thrust == nullptr) {
        fluid.weight = knownFluids[known % knownFluids.size()].valueFor(document);
        return;
    }
    const units::WrittenUnit unit = units::parseUnit(weightUnitOf(document)).value_or(units::WrittenUnit{});
    const double held = thrust->weight / (isDensity ? weightPerDensity(results.course.file) : 1);
    fluid.weight =
        Value::parse(numberText(results.course.valueIn(unit, held, fluid.weightUnits()), 4) + " " + unit.name);
}

/// A second way to place the surface, as most books do. On a slope its level keeps the sum that gives it.
void addTopDepthField(TopicForm& form) {
    const Editor& editor = form.editor();
    const auto read = [&editor](const Document& /*document*/) -> std::optional<Value> {
        const auto* thrust = editor.results().answers.find<Thrust>();
        if (thrust == nullptr) return std::nullopt;
        const Box& plate = areaOf(editor.results()).bounds;
        return readNumber(numberText(tidy(thrust->depthAt(plate.high.y), plate.size()), 6)).value_or(0);
    };
    const auto write = [&editor](Document& document, const std::optional<Value>& depth) {
        const Results& results = *editor.committed().results;
        if (!depth) refuse(Code::FormulaEmpty);
        const double top = tidy(areaOf(results).bounds.high.y);
        const double tilt = results.answers.get<Thrust>().tilt;
        const std::string text = depth->formula() == nullptr ? depth->text() : "(" + depth->text() + ")";
        Value& surface = document.questions.get<Fluid>().surface;
        if (depth->is(0) || (depth->formula() == nullptr && tilt == 90)) surface = tidy(top + depth->number());
        else
            surface = Value::parse((top == 0 ? "" : numberText(top) + " + ") + text +
                                   (tilt == 90 ? "" : "/sind(" + numberText(tilt) + ")"));
    };
    ValueField* field = form.addOptionalValue(Tr::tr("Top edge"), "<i>d</i>", units::length, read, write);
    field->setObjectName("fluidTopDepth");
    field->setToolTip(Tr::tr("How deep the top of the plate lies, straight down from the surface"));
}

void addWeightFields(TopicForm& form) {
    QStringList names;
    for (const KnownFluid& known : knownFluids) names += Tr::tr(known.untranslatedName);
    form.addChoice(
        Tr::tr("Fluid"), names << Tr::tr("Another"),
        [&form] { return static_cast<int>(placeOfFluid(form.document())); },
        [&form](int index) {
            if (index == std::ssize(knownFluids)) {
                if (auto* field = form.findChild<QLineEdit*>("fluidWeight")) field->setFocus(Qt::TabFocusReason);
                return;
            }
            form.change(Tr::tr("Change: %1").arg(Tr::tr("Fluid")), [index](Document& document) {
                document.questions.get<Fluid>().weight =
                    knownFluids[static_cast<std::size_t>(index)].valueFor(document);
            });
        });
    const Document& document = form.document();
    const bool isDensity = document.questions.get<Fluid>().isDensity;
    form.addChoice(
        Tr::tr("Given by"), {Tr::tr("Specific weight"), Tr::tr("Density")}, [isDensity] { return isDensity ? 1 : 0; },
        [&form](int index) {
            const State state = form.editor().committed();
            form.change(Tr::tr("Change: %1").arg(Tr::tr("Fluid")),
                        [&](Document& edited) { giveByDensity(edited, index == 1, *state.results); });
        });
    const units::Dimension dimension = isDensity ? units::density : specificWeight;
    const auto write = [](Document& edited, const std::optional<Value>& value) {
        if (!value) refuse(Code::FormulaEmpty);
        Fluid& fluid = edited.questions.get<Fluid>();
        fluid.weight = *value;
        fluid.isDensity = fluid.isDensity || isDensityByUnits(*value, edited);
    };
    form.addOptionalValue(
            isDensity ? Tr::tr("Density") : Tr::tr("Weight"), isDensity ? "<i>ρ</i>" : "<i>γ</i>",
            hasWeightUnit(document) ? FieldUnit(dimension, weightUnitOf(document), true) : FieldUnit(dimension),
            [](const Document& present) { return present.questions.get<Fluid>().weight; }, write)
        ->setObjectName("fluidWeight");
}

class FluidUi final : public TopicUi {
public:
    std::vector<std::pair<TopicWord, QString>> wording() const override {
        return {
            {words::surfaceAt,
             Tr::tr(
                 "The plate is vertical. A fluid presses on one side of it, up to the surface that the figure marks.")},
            {words::tilted,
             Tr::tr("The plate is drawn square on, with y up its slope, which makes the angle θ with the horizontal. A "
                    "fluid presses on one side of it, up to the surface that the figure marks.")},
            {words::wetPart, Tr::tr("The wet part")},
            {words::onlyWetCounts, Tr::tr("The surface cuts the plate. Only the part below it carries pressure.")},
            {words::force, Tr::tr("Force of the fluid")},
            {words::depthOfCentroid, Tr::tr("The depth of the centroid below the surface:")},
            {words::downTheSlope,
             Tr::tr("The distance down the slope from the surface to the centroid, and then its depth:")},
            {words::firstMoment,
             Tr::tr("The pressure p grows in proportion to the depth, so the force is a first moment of the area. It "
                    "comes to the pressure at the centroid times the area:")},
            {words::wetMoments, Tr::tr("Second moments of the wet part")},
            {words::centre, Tr::tr("Centre of pressure")},
            {words::secondMoment,
             Tr::tr("About the line of the surface, the force has the same moment as the pressure. That is a second "
                    "moment of the area, and it puts the force a distance e below the centroid:")},
            {words::productMoment, Tr::tr("Moments about the line down the plate through the centroid bring in the "
                                          "product of inertia. It shifts the force sideways:")},
            {words::belowCentroid, Tr::tr("The wet area has no product of inertia, so the force acts straight down the "
                                          "plate from its centroid:")},
            {words::dry, Tr::tr("The whole plate is above the surface, so the fluid puts no force on it.")},
            {words::badWeight, Tr::tr("The fluid’s specific weight or density must be greater than zero.")},
            {words::badTilt,
             Tr::tr("The tilt must lie between 0° and 180°, since a horizontal plate never meets the surface.")},
            {atCentroid.word, Tr::tr("You put the force at the centroid. It acts at the centre of pressure, where the "
                                     "deeper part counts for more.")},
            {tiltIgnored.word,
             Tr::tr("You took a distance down the slope for a depth. Multiply it by the sine of the tilt.")},
            {depthForSlope.word, Tr::tr("You divided by the depth of the centroid. On a tilted plate, divide by its "
                                        "distance down the slope.")},
            {cosineForSine.word, Tr::tr("You used the cosine of the tilt. The tilt is measured from the horizontal, so "
                                        "the depth needs its sine.")},
            {depthFromTop.word, Tr::tr("You measured the depth from the top of the plate, and not from the surface.")},
            {otherDepth.word,
             Tr::tr(
                 "You took the depth of the bottom edge or of the mid-height. The force needs that of the centroid.")},
            {twoThirds.word, Tr::tr("You put the force two thirds of the way down. That holds only for a rectangle "
                                    "that reaches the surface.")},
            {aboveCentroid.word, Tr::tr("You put the centre of pressure above the centroid. It lies below.")},
            {gravityOmitted.word, Tr::tr("You used the density as the specific weight. Multiply it by g.")},
            {dryPartCounted.word,
             Tr::tr("You used the area of the whole plate. Only the part below the surface counts.")}};
    }

    ResultWords resultWords() const override {
        return {
            {"fluid", QT_TRANSLATE_NOOP("Tr", "Fluid pressure")},
            {"fluid.force", QT_TRANSLATE_NOOP("Tr", "Force of the fluid")},
            {"fluid.centroid_depth", QT_TRANSLATE_NOOP("Tr", "Depth of the centroid")},
            {"fluid.centre", QT_TRANSLATE_NOOP("Tr", "Centre of pressure")},
            {"fluid.depth", QT_TRANSLATE_NOOP("Tr", "Depth of the centre of pressure")},
            {"fluid.depth!",
             QT_TRANSLATE_NOOP("Tr", "Depth of the centre of pressure, straight down from the surface")},
            {"fluid.area", QT_TRANSLATE_NOOP("Tr", "Wet area")},
            {"fluid.force?",
             QT_TRANSLATE_NOOP(
                 "Tr", "The pressure at the centroid of the wet area, times that area. It acts square to the plate.")},
            {"fluid.centroid_depth?",
             QT_TRANSLATE_NOOP("Tr", "Straight down from the surface to the centroid of the wet area.")},
            {"fluid.centre?",
             QT_TRANSLATE_NOOP("Tr", "The point of the plate at which the force acts, in the drawing’s coordinates.")},
            {"fluid.depth?",
             QT_TRANSLATE_NOOP("Tr", "Straight down from the surface to the point at which the force acts.")},
            {"fluid.area?", QT_TRANSLATE_NOOP("Tr", "The part of the plate that lies below the surface.")}};
    }

    void addQuestions(std::vector<QuestionChoice>& choices) const override {
        choices.insert(choices.end(),
                       {{Tr::tr("Force of the fluid"), {"fluid.force"}},
                        {Tr::tr("Centre of pressure"), {"fluid.depth", "fluid.centre"}},
                        {Tr::tr("Coordinates of the centre of pressure"), {"fluid.centre"}},
                        {Tr::tr("Depth of the centre of pressure, straight down from the surface"), {"fluid.depth"}}});
    }

    std::vector<TopicCommand> commands() const override {
        return {TopicCommand::toggle("fluid", Tr::tr("Fluid Pressure"),
                                     Tr::tr("The force of a fluid on the plate, and its centre of pressure"),
                                     startingFluid)};
    }

    SearchWords searchWords() const override {
        return {{"fluid", Tr::tr("hydrostatic force, water, submerged surface, gate, dam, tank, centre of pressure")}};
    }

    QString tabTitle() const override { return Tr::tr("Fluid"); }

    std::vector<std::size_t> formState(const Document& document) const override {
        const auto* fluid = document.questions.find<Fluid>();
        if (fluid == nullptr) return {};
        return {fluid->isDensity, hasWeightUnit(document), isCustomary(document.unit)};
    }

    void addFields(TopicForm& form) const override {
        form.addTitle<Fluid>(Tr::tr("Fluid pressure"));
        form.addNumber("fluidSurface", Tr::tr("Surface"), "<i>" + form.letter('y') + "<sub>s</sub></i>", units::length,
                       &Fluid::surface);
        addTopDepthField(form);
        addWeightFields(form);
        form.addNumber("fluidTilt", Tr::tr("Tilt"), "<i>θ</i>", angleUnits, &Fluid::tilt);
    }

    void addSliders(std::vector<Slider>& sliders, const Editor& editor) const override {
        sliders.push_back({Tr::tr("Tilt"), 5, 90,
                           [&editor] { return qRound(editor.results().answers.get<Thrust>().tilt); },
                           [](Document& document, int degrees) { document.questions.get<Fluid>().tilt = degrees; }});
    }

    void addGrips(std::vector<Grip>& grips, const Scene& scene, const View& view) const override {
        const auto* thrust = scene.results.answers.find<Thrust>();
        if (thrust == nullptr) return;
        const auto move = [](Document& document, const Layout& /*layout*/, const Grip::Drag& drag) {
            document.questions.get<Fluid>().surface = drag.to.y;
        };
        grips.push_back({surfaceStart(*thrust, areaOf(scene.results).bounds, view), Grip::Look::Ring,
                         Tr::tr("Move surface"), move});
    }

    void addFills(std::vector<Fill>& fills, const Pen& pen, const View& view, const Scene& scene) const override {
        const auto* thrust = scene.results.answers.find<Thrust>();
        if (thrust != nullptr && fills.empty())
            fills.push_back({&scene.results.region.overlay.boundary,
                             wetBrush(*thrust, areaOf(scene.results).bounds, view, pen.theme())});
    }

    void paint(Pen& pen, const View& view, const Scene& scene) const override {
        if (const auto* thrust = scene.results.answers.find<Thrust>()) paintFluid(pen, view, scene, *thrust);
    }

    std::vector<Point> landmarks(const Document& /*document*/, const Results& results) const override {
        const auto* thrust = results.answers.find<Thrust>();
        if (thrust == nullptr) return {};
        const Box& plate = areaOf(results).bounds;
        std::vector<Point> points;
        // A surface that is farther off would leave the plate too small to read.
        if (const Point near{plate.low.x, thrust->surface}; plate.grown(1.5 * plate.size()).contains(near))
            points.push_back(near);
        if (thrust->isWet()) points.push_back(thrust->centre);
        return points;
    }
};

}  // namespace

const TopicUi& ui() {
    static const FluidUi ui;
    return ui;
}

}  // namespace gyradius::fluid
