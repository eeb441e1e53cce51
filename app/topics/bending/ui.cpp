#include "app/topics/list.h"

#include "app/canvas/input/grips.h"
#include "app/drawing/flow/derivation.h"
#include "app/panels/materials.h"
#include "app/panels/topic_form.h"
#include "app/text/questions.h"
#include "app/text/tr.h"
#include "app/topics/bending/eccentric_force.h"
#include "app/topics/bending/modulus_field.h"
#include "app/topics/bending/stress_painter.h"
#include "app/topics/loads/force_unit.h"
#include "app/topics/loads/load_marks.h"
#include "core/edits/values.h"
#include "core/results/question.h"
#include "core/topics/bending/bending.h"
#include "core/topics/bending/shear.h"
#include <QLabel>

namespace gyradius::bending {
namespace {

constexpr const char* kernOverlay = "showKern";

bool showsStress(const Scene& scene) {
    return scene.results.answers.has<Stress>() && scene.overlays.shows("stress.") &&
           (!scene.document.questions.get<Loads>().onlyShears() || scene.results.answers.has<Supplied>());
}

/// Says what the sign of Mx means, and lets the user choose the other.
void addSense(TopicForm& form) {
    const auto current = [&editor = form.editor()] {
        const auto* stress = editor.results().answers.find<Stress>();
        const double value =
            stress == nullptr ? 0 : stress->mx - stress->eccentric.value_or(Stress::Eccentric{}).couple.x;
        return value == 0 ? 2 : value < 0 ? 0 : 1;
    };
    form.addChoice(Tr::tr("Sense"), {Tr::tr("Sagging (−)"), Tr::tr("Hogging (+)"), Tr::tr("No moment")}, current,
                   [&form, current](int chosen) {
                       if (current() == chosen || current() == 2) return form.refresh();
                       form.change(Tr::tr("Change: %1").arg(Tr::tr("Sense")), [chosen](Document& document) {
                           Value& value = document.questions.get<Loads>().mx;
                           value = chosen == 2 ? 0 : opposite(value);
                       });
                   });
    QLabel* effect = plainLabel({}, "note");
    effect->setObjectName("momentEffect");
    form.addWidget(effect, [effect, current] {
        // It is always there, so that no field moves while the user types.
        effect->setText(std::array{Tr::tr("The moment stretches the bottom."), Tr::tr("The moment stretches the top."),
                                   Tr::tr("Type a moment to give it a sense.")}[current()]);
    });
}

std::vector<std::pair<TopicWord, QString>> stressPlaceWording() {
    return {{words::atCorner, Tr::tr("At corner %1 of the figure:")},
            {words::atTop, Tr::tr("At the top:")},
            {words::atBottom, Tr::tr("At the bottom:")},
            {words::atLeft, Tr::tr("At the left edge:")},
            {words::atRight, Tr::tr("At the right edge:")},
            {words::atUpperLeft, Tr::tr("At corner %1, upper left:")},
            {words::atUpperRight, Tr::tr("At corner %1, upper right:")},
            {words::atLowerLeft, Tr::tr("At corner %1, lower left:")},
            {words::atLowerRight, Tr::tr("At corner %1, lower right:")},
            {words::atRim, Tr::tr("At point %1, where the edge runs parallel to the neutral axis:")},
            {words::atProbe, Tr::tr("At the marked point %1:")},
            {words::inPart, Tr::tr("In the material of part %1:")},
            {words::inParts, Tr::tr("In the material of parts %1:")},
            {words::ofAllMaterials, Tr::tr("Over the whole section:")},
            {words::ofBothSections, Tr::tr("The worse of the two sections governs:")}};
}

class BendingUi final : public TopicUi {
public:
    std::vector<std::pair<TopicWord, QString>> wording() const override {
        std::vector<std::pair<TopicWord, QString>> list{
            {words::pureBending,
             Tr::tr(
                 "Flexure formula. It counts a sagging moment as positive, and measures heights from the centroid:")},
            {words::rightHandRule, Tr::tr("Moments follow the right-hand rule. About the horizontal axis a positive "
                                          "one stretches the top, and about the vertical axis the left side.")},
            {words::plainPlates,
             Tr::tr("Treat the flanges and the web as plain rectangles. Fillets and taper change little.")},
            {halfDepth.word,
             Tr::tr("You took half the depth as the distance to the extreme fibre. Measure it from the centroid.")},
            {words::hoggingPositive, Tr::tr("Flexure formula. Here a hogging moment counts as positive, and heights "
                                            "are measured from the centroid:")},
            {words::areaAbove,
             Tr::tr("Take the area above the cut. Distances run from the neutral axis to the centroid of each piece.")},
            {words::areaBelow, Tr::tr("Take the area below the cut, which is the simpler. Distances run from the "
                                      "neutral axis to the centroid of each piece.")},
            {words::areaRight, Tr::tr("Take the area to the right of the cut. Distances run from the neutral axis to "
                                      "the centroid of each piece.")},
            {words::areaLeft, Tr::tr("Take the area to the left of the cut, which is the simpler. Distances run from "
                                     "the neutral axis to the centroid of each piece.")},
            {senseReversed.word, Tr::tr("You have tension and compression on the wrong sides. A sagging moment "
                                        "stretches the bottom, and a hogging one the top.")},
            {words::skewBending,
             Tr::tr("The product of inertia is not zero, so the simple flexure formula does not hold. The stress "
                    "varies along both axes, with distances measured from the centroid:")},
            {words::sagging, Tr::tr("The moment is sagging: it compresses the top and stretches the bottom.")},
            {words::hogging, Tr::tr("The moment is hogging: it stretches the top and compresses the bottom.")},
            {words::stretchesLeft,
             Tr::tr("The moment about the vertical axis stretches the left side and compresses the right.")},
            {words::stretchesRight,
             Tr::tr("The moment about the vertical axis stretches the right side and compresses the left.")},
            {words::addedStresses, Tr::tr("The axes are principal, so the flexure formula holds about each. Distances "
                                          "are measured from the centroid:")},
            {words::axialStress,
             Tr::tr("The axial force acts at the centroid, and stretches or shortens every fibre equally:")},
            {words::stressSlopes, Tr::tr("The general flexure formula gives the two factors:")},
            {words::farthestPoints, Tr::tr("The extreme stresses act at the points farthest from the neutral axis.")},
            {words::elasticModulus, Tr::tr("A section modulus is the second moment divided by the distance from the "
                                           "centroid to the extreme fibre.")},
            {words::neutralAxis,
             Tr::tr("Set σ = 0 to find the neutral axis. Its angle β runs counter-clockwise from the horizontal:")},
            {words::neutralIntercepts,
             Tr::tr("The axial force moves it off the centroid. It crosses the centroidal axes at")},
            {words::transformedAxis, Tr::tr("The neutral axis passes through the centroid of the transformed section, "
                                            "so that is the centroid which counts here.")},
            {words::narrowerWidth,
             Tr::tr("The cut lies where the width changes. The narrower width has the greater stress, so take that:")},
            {words::transformedSection, Tr::tr("Transformed section")},
            {words::materialRatio, Tr::tr("Transform the section into the material of part %1. Each area is multiplied "
                                          "by its modular ratio n:")},
            {words::bending, Tr::tr("Bending stress")},
            {words::sectionModuli, Tr::tr("Section moduli")},
            {words::modulusMissing, Tr::tr("No modulus is given for %1, which counts as the reference material.")},
            {words::modulusUnits,
             Tr::tr("Only some moduli carry a unit. The others are taken in the drawing's units of force and length.")},
            {words::shearStress, Tr::tr("Shear stress")},
            {words::shearFormula,
             Tr::tr(
                 "Shear formula. It takes the first moment of the area beyond the cut, and the width t of the cut:")},
            {words::skewShear, Tr::tr("The product of inertia is not zero, so the shear flow q needs both first "
                                      "moments of the area beyond the cut.")},
            {words::shearPeak, Tr::tr("The first moment is largest at the neutral axis, but the section is narrower "
                                      "elsewhere. The stress is greatest at this level:")},
            {words::shearAtNeutralAxis,
             Tr::tr("The shear stress is greatest at the neutral axis, so cut the section there.")},
            {words::shearAtCentroid,
             Tr::tr("The shear stress is greatest at the level of the centroid, so cut the section there.")},
            {words::shearTooIntricate,
             Tr::tr("The outline has too many corners for a shear diagram. The other results hold.")},
            {words::shearUnjoined, Tr::tr("No material joins the section across this level, so it carries no shear "
                                          "flow. The other results hold.")},
            {ratioOmitted.word, Tr::tr("You left out the modular ratio n.")},
            {words::probeOutside, Tr::tr("A stress probe lies outside the material.")}};
        std::ranges::move(stressPlaceWording(), std::back_inserter(list));
        std::ranges::move(eccentricWording(), std::back_inserter(list));
        return list;
    }

    ResultWords resultWords() const override {
        return {
            {"bending", QT_TRANSLATE_NOOP("Tr", "Bending stress")},
            {"stress.max", QT_TRANSLATE_NOOP("Tr", "Highest stress")},
            {"stress.min", QT_TRANSLATE_NOOP("Tr", "Lowest stress")},
            {"stress.neutral_axis", QT_TRANSLATE_NOOP("Tr", "Angle of the neutral axis")},
            {"stress.neutral_distance", QT_TRANSLATE_NOOP("Tr", "Neutral axis from the centroid")},
            {"stress.eccentricity", QT_TRANSLATE_NOOP("Tr", "Eccentricity")},
            {"stress.neutral_distance?",
             QT_TRANSLATE_NOOP("Tr", "How far the line on which the stress is zero passes from the centroid.")},
            {"stress.eccentricity!", QT_TRANSLATE_NOOP("Tr", "Eccentricity of the force")},
            {"stress.eccentricity?",
             QT_TRANSLATE_NOOP("Tr", "From the centroid to the point at which the axial force acts.")},
            {"stress.at.#", QT_TRANSLATE_NOOP("Tr", "Stress at a probe")},
            {"shear", QT_TRANSLATE_NOOP("Tr", "Shear stress")},
            {"shear.max", QT_TRANSLATE_NOOP("Tr", "Greatest shear stress")},
            {"shear.level", QT_TRANSLATE_NOOP("Tr", "Level of the greatest shear stress")},
            {"transformed", QT_TRANSLATE_NOOP("Tr", "Transformed section")},
            {"transformed.centroid", QT_TRANSLATE_NOOP("Tr", "Centroid")},
            {"moduli", QT_TRANSLATE_NOOP("Tr", "Section moduli")},
            {"elastic.top", QT_TRANSLATE_NOOP("Tr", "Elastic, top")},
            {"elastic.bottom", QT_TRANSLATE_NOOP("Tr", "Elastic, bottom")},
            {"elastic.right", QT_TRANSLATE_NOOP("Tr", "Elastic, right")},
            {"elastic.left", QT_TRANSLATE_NOOP("Tr", "Elastic, left")},
            {"stress.max!", QT_TRANSLATE_NOOP("Tr", "Greatest normal stress, with tension positive")},
            {"stress.min!", QT_TRANSLATE_NOOP("Tr", "Least normal stress, with compression negative")},
            {"elastic.top!", QT_TRANSLATE_NOOP("Tr", "Elastic section modulus for the top fibre")},
            {"elastic.bottom!", QT_TRANSLATE_NOOP("Tr", "Elastic section modulus for the bottom fibre")},
            {"elastic.right!", QT_TRANSLATE_NOOP("Tr", "Elastic section modulus for the rightmost fibre")},
            {"elastic.left!", QT_TRANSLATE_NOOP("Tr", "Elastic section modulus for the leftmost fibre")},
            {"stress.max?", QT_TRANSLATE_NOOP("Tr", "The greatest normal stress. Tension is positive.")},
            {"stress.min?", QT_TRANSLATE_NOOP("Tr", "The least normal stress. Compression is negative.")},
            {"stress.neutral_axis?",
             QT_TRANSLATE_NOOP(
                 "Tr",
                 "The direction of the line on which the stress is zero, counter-clockwise from the horizontal.")},
            {"stress.at.#?", QT_TRANSLATE_NOOP("Tr", "The normal stress at that point. Tension is positive.")},
            {"shear.max?", QT_TRANSLATE_NOOP("Tr", "The largest value of VQ/(I·t) across the section.")},
            {"shear.level?", QT_TRANSLATE_NOOP("Tr", "The coordinate of the cut on which it acts.")},
            {"transformed.centroid?", QT_TRANSLATE_NOOP("Tr", "The centroid with each area weighted by its modulus. "
                                                              "The neutral axis of bending passes through it.")},
            {"elastic.top?",
             QT_TRANSLATE_NOOP("Tr", "I/c for that extreme fibre. The moment over it is the stress there.")},
            {"elastic.bottom?",
             QT_TRANSLATE_NOOP("Tr", "I/c for that extreme fibre. The moment over it is the stress there.")},
            {"elastic.right?",
             QT_TRANSLATE_NOOP("Tr", "I/c for that extreme fibre. The moment over it is the stress there.")},
            {"elastic.left?",
             QT_TRANSLATE_NOOP("Tr", "I/c for that extreme fibre. The moment over it is the stress there.")}};
    }

    std::vector<std::string> conventions(const Results& results) const override {
        // A moment that only sags or hogs is given in words.
        const auto* stress = results.answers.find<Stress>();
        if (stress == nullptr || !stress->bends() || stress->sagsOrHogs()) return {};
        return {"M_x=\\int \\sigma \\left(y-\\bar{y}\\right)\\mathrm{d}A",
                "M_y=-\\int \\sigma \\left(x-\\bar{x}\\right)\\mathrm{d}A"};
    }

    void addQuestions(std::vector<QuestionChoice>& choices) const override {
        choices.insert(choices.end(), {{Tr::tr("Greatest tension and compression"), {"stress.max", "stress.min"}},
                                       {Tr::tr("Neutral axis"), {"stress.neutral_axis"}},
                                       {Tr::tr("Neutral axis from the centroid"), {"stress.neutral_distance"}},
                                       {Tr::tr("Stress at each marked point"), {"stress.at"}},
                                       {Tr::tr("Greatest shear stress"), {"shear.max"}},
                                       {Tr::tr("Transformed section"), {"transformed.centroid.y", "transformed.ix"}}});
        const auto always = [](Document& /*document*/) {};
        choices.push_back({Tr::tr("Elastic section moduli"), {"elastic"}, always});
    }

    void addDerivations(std::vector<Derivation>& derivations) const override {
        derivations.push_back(
            {words::pureBending,
             Tr::tr("Pure bending"),
             Sketch::Bending,
             {{Tr::tr("Plane sections stay plane. As the beam sags, a fibre shortens in proportion to its height above "
                      "the neutral axis."),
               R"(\varepsilon =-\frac{y}{\rho })"},
              {Tr::tr("The material is elastic."), R"(\sigma =E\,\varepsilon =-\frac{E}{\rho }\,y)"},
              {Tr::tr("The stresses add up to no force, so the neutral axis passes through the centroid."),
               R"(\int \sigma \,\mathrm{d}A=-\frac{E}{\rho }\int y\,\mathrm{d}A=0)"},
              {Tr::tr("Their moment is the bending moment."),
               R"(M=-\int \sigma \,y\,\mathrm{d}A=\frac{E}{\rho }\,\bar{I})"},
              {Tr::tr("The curvature drops out. This holds about a principal axis."),
               R"(\sigma =-\frac{M\,y}{\bar{I}})"}}});
    }

    std::vector<TopicCommand> commands() const override {
        TopicCommand toggle = TopicCommand::toggle("bending", Tr::tr("Bending and Shear"),
                                                   Tr::tr("Stresses, neutral axis and section moduli"), startingLoads);
        toggle.startsGroup = true;
        const auto addProbe = [](Document& document, const Results& /*results*/, const std::vector<Point>& points) {
            if (auto* loads = document.questions.find<Loads>()) loads->probes.push_back(ValuePoint::of(points[0]));
        };
        return {toggle,
                {.name = "addProbe",
                 .text = Tr::tr("Add Stress Probe"),
                 .edit = addProbe,
                 .prompts = {Tr::tr("Click where to read the stress")},
                 .enabled = toggle.checked},
                eccentricCommand()};
    }

    std::vector<TopicOverlay> overlays() const override {
        return {{kernOverlay, Tr::tr("Kern"), Tr::tr("An axial force within it stresses every fibre the same way")}};
    }

    SearchWords searchWords() const override {
        return {
            {"bending",
             Tr::tr("bending moment, flexure formula, Mc/I, normal stress, axial force, shear force, section "
                    "modulus, composite beam, transformed section, unsymmetric bending")},
            {"eccentricForce",
             Tr::tr("eccentric axial load, eccentricity, kern, core, middle third, short column, combined loading")},
            {"addProbe", Tr::tr("stress at a point, fibre")}};
    }

    QString tabTitle() const override { return Tr::tr("Loads"); }

    std::vector<std::size_t> formState(const Document& document) const override {
        const auto* question = document.questions.find<Loads>();
        if (question == nullptr) return {};
        return {question->probes.size(), question->forceAt ? 1U : 0U};
    }

    void addFields(TopicForm& form) const override {
        form.addTitle<Loads>(Tr::tr("Bending and shear"));
        addForceUnit(form);
        form.addNumber("n", Tr::tr("Force"), "<i>N</i>", units::force, &Loads::n);
        addEccentricFields(form);
        // A field whose value would not be used stays only so that it can be cleared.
        const Loads& loads = form.document().questions.get<Loads>();
        const bool supplied = form.editor().results().answers.has<Supplied>() && loads.mx.is(0) && !loads.shears();
        if (!supplied) {
            form.addNumber("mx", Tr::tr("Moment"), "<i>M<sub>" + form.letter('x') + "</sub></i>", units::moment,
                           &Loads::mx);
            addSense(form);
        }
        form.addNumber("my", Tr::tr("Moment"), "<i>M<sub>" + form.letter('y') + "</sub></i>", units::moment,
                       &Loads::my);
        for (const Axis axis : supplied ? std::vector<Axis>{} : std::vector{Axis::X, Axis::Y})
            form.addNumber(
                axis == Axis::X ? "vx" : "vy", Tr::tr("Shear"),
                "<i>V<sub>" + form.letter(axis == Axis::X ? 'x' : 'y') + "</sub></i>",
                units::force, [axis](auto& q) -> auto& { return q.template get<Loads>().shear[axis]; });
        Editor& editor = form.editor();
        if (!form.document().questions.get<Loads>().forceAt)
            form.addCheck(
                Tr::tr("Kern"), [&editor] { return editor.viewing().overlays.ofTopics.contains(kernOverlay); },
                [&editor](bool /*on*/) { editor.changeViewing([](Viewing& v) { v.overlays.toggle(kernOverlay); }); });
        const std::size_t probes = form.document().questions.get<Loads>().probes.size();
        for (std::size_t i = 0; i < std::min(probes, TopicForm::mostListed); ++i) {
            form.addTitle(Tr::tr("Probe %1").arg(i + 1), [i](Document& d) {
                std::vector<ValuePoint>& points = d.questions.get<Loads>().probes;
                points.erase(points.begin() + static_cast<std::ptrdiff_t>(i));
            });
            form.addPoint(
                Tr::tr("Position"), [i](auto& q) -> auto& { return q.template get<Loads>().probes[i]; });
        }
    }

    void addMaterialFields(std::vector<MaterialField>& fields, const Scene& scene, const Part& part) const override {
        if (part.hasArea() && (scene.results.answers.has<Stress>() || scene.document.questions.has<Loads>() ||
                               scene.results.answers.has<Transformed>()))
            fields.push_back(modulusField(scene));
    }

    void addGrips(std::vector<Grip>& grips, const Scene& scene, const View& view) const override {
        addEccentricGrip(grips, scene, view);
        const std::vector<ValuePoint>& probes = scene.document.questions.get<Loads>().probes;
        for (std::size_t i = 0; i < probes.size(); ++i)
            grips.push_back(Grip::ofPoint(probes[i].in(scene.results.layout.scope), Tr::tr("Move probe"),
                                          [i](Slots& q) -> ValuePoint& { return q.get<Loads>().probes[i]; }));
    }

    void addFills(std::vector<Fill>& fills, const Pen& pen, const View& view, const Scene& scene) const override {
        const auto* stress = scene.results.answers.find<Stress>();
        if (!showsStress(scene)) return;
        for (const Transformed::Material& material : scene.results.answers.get<Transformed>().materials)
            fills.push_back({&material.outline, stressBrush(*stress, material.ratio, view, pen.theme())});
        if (!scene.results.answers.has<Transformed>())
            fills.push_back({&scene.results.region.overlay.boundary, stressBrush(*stress, 1, view, pen.theme())});
    }

    void paint(Pen& pen, const View& view, const Scene& scene) const override {
        if (!scene.results.area) return;
        const auto* stress = scene.results.answers.find<Stress>();
        if ((scene.overlays.answers && scene.overlays.ofTopics.contains(kernOverlay)) ||
            (showsStress(scene) && stress->eccentric))
            paintKern(pen, view, scene.results);
        if (stress == nullptr) return;
        paintLoads(pen, view, scene, *stress);
        if (showsStress(scene)) paintStress(pen, view, scene, *stress);
        if (scene.overlays.shows("shear.")) paintShear(pen, view, scene);
    }

    std::vector<Point> landmarks(const Document& /*document*/, const Results& results) const override {
        const std::optional<Stress::Eccentric>& force = results.answers.get<Stress>().eccentric;
        return force ? std::vector{force->at} : std::vector<Point>{};
    }

    void paintAtPointer(Pen& pen, const View& view, const Scene& scene, Point pointer) const override {
        const auto* stress = scene.results.answers.find<Stress>();
        if (!showsStress(scene)) return;
        const Stress::Sample sample =
            sampleStress(*stress, scene.results.region, scene.results.answers.find<Transformed>(), pointer);
        if (sample.onMaterial)
            pen.label(pen.text(normalStressText(sample.value, scene)), view(pointer) + QPointF(0.6, -0.6) * pen.em(),
                      {1, -1}, pen.theme().ink);
    }
};

}  // namespace

const TopicUi& ui() {
    static const BendingUi ui;
    return ui;
}

}  // namespace gyradius::bending
