#include "app/topics/list.h"

#include "app/panels/materials.h"
#include "app/panels/topic_form.h"
#include "app/text/questions.h"
#include "app/topics/plastic/yield_painter.h"
#include "core/topics/plastic/plastic.h"

namespace gyradius::plastic {
namespace {

FieldUnit yieldUnit(const Results& results) {
    return {units::stress, isCustomary(results.course.force) || isCustomary(results.course.file.length) ? "ksi" : "MPa",
            true};
}

/// That of the commonest structural steel.
Value startingYield(const Results& results) {
    return Value::parse(std::string_view(yieldUnit(results).name) == "ksi" ? "36 ksi" : "250 MPa");
}

/// Nothing unless all the solids have the same.
std::optional<Value> commonYield(const Document& document) {
    const Value* common = nullptr;
    for (const Part& part : document.parts) {
        if (part.hole || !part.hasArea()) continue;
        const Value* own = part.property(yieldKey);
        if (own == nullptr || (common != nullptr && *own != *common)) return std::nullopt;
        common = own;
    }
    return common != nullptr ? std::optional(*common) : std::nullopt;
}

class PlasticUi final : public TopicUi {
public:
    std::vector<std::pair<TopicWord, QString>> wording() const override {
        return {
            {words::plasticModuli, Tr::tr("Plastic section moduli")},
            {words::plasticMoments, Tr::tr("Plastic moment")},
            {words::equalAreas,
             Tr::tr("The plastic neutral axis halves the area, so that tension balances compression.")},
            {words::equalForces,
             Tr::tr("The plastic neutral axis halves that force, so that tension balances compression.")},
            {words::halvedByCentroid, Tr::tr("Here the plastic neutral axis passes through the centroid.")},
            {words::halvedAtCorner, Tr::tr("Exactly half lies beyond this edge or corner:")},
            {words::fromTop, Tr::tr("Add up from the top. The half is reached in the layer whose upper edge lies at:")},
            {words::fromRight,
             Tr::tr("Add up from the right. The half is reached in the layer whose right edge lies at:")},
            {words::stillMissing, Tr::tr("To complete the half, that layer must supply:")},
            {words::perDepth, Tr::tr("Each unit of its depth supplies:")},
            {words::tapering,
             Tr::tr("That changes with depth at this rate, so the depth comes from a quadratic equation:")},
            {words::twiceOneHalf,
             Tr::tr("Both halves have the same first moment about the axis, so work one and double it.")},
            {words::bothHalves,
             Tr::tr("Add the first moments of both halves about the axis. Each distance counts away from it.")},
            {words::yieldForces, Tr::tr("Once it has yielded, each part carries its area times its yield stress:")},
            {words::forcesAboutAxis,
             Tr::tr("Add the moments of the forces on both sides of the axis. Each distance counts away from it.")},
            {words::fullyPlastic, Tr::tr("At the plastic moment, every fibre carries the yield stress:")},
            {words::firstYield,
             Tr::tr("The farthest fibre yields first, so take the smaller elastic section modulus:")},
            {words::shapeFactor, Tr::tr("The shape factor compares the two moments:")},
            {words::heldStraight, Tr::tr("The product of inertia is not zero, so these moments hold only for a beam "
                                         "that is kept from bending sideways.")},
            {words::yieldMissing, Tr::tr("No yield stress is given for %1, so there is no plastic moment.")},
            {plasticAboutCentroid.word,
             Tr::tr("You kept the neutral axis at the centroid. Once the section has yielded, it halves the area.")},
            {oneHalfOnly.word,
             Tr::tr("You took only one half of the section. Tension and compression both carry moment.")}};
    }

    ResultWords resultWords() const override {
        return {
            {"plastic-modulus", QT_TRANSLATE_NOOP("Tr", "Plastic modulus")},
            {"equal-area-line", QT_TRANSLATE_NOOP("Tr", "Equal-area line")},
            {"principal-plastic-modulus", QT_TRANSLATE_NOOP("Tr", "Plastic, principal axis")},
            {"plastic-bending", QT_TRANSLATE_NOOP("Tr", "Plastic bending")},
            {"plastic-moment", QT_TRANSLATE_NOOP("Tr", "Plastic moment")},
            {"plastic-neutral-axis", QT_TRANSLATE_NOOP("Tr", "Plastic neutral axis")},
            {"yield-moment", QT_TRANSLATE_NOOP("Tr", "Yield moment")},
            {"shape-factor", QT_TRANSLATE_NOOP("Tr", "Shape factor")},
            {"plastic.zx!", QT_TRANSLATE_NOOP("Tr", "Plastic modulus about the %1 axis")},
            {"plastic.zy!", QT_TRANSLATE_NOOP("Tr", "Plastic modulus about the %2 axis")},
            {"principal-plastic-modulus!", QT_TRANSLATE_NOOP("Tr", "Plastic modulus about that principal axis")},
            {"plastic.neutral.x!", QT_TRANSLATE_NOOP("Tr", "%1 coordinate of the plastic neutral axis")},
            {"plastic.neutral.y!", QT_TRANSLATE_NOOP("Tr", "%2 coordinate of the plastic neutral axis")},
            {"plastic.first_yield.mx!", QT_TRANSLATE_NOOP("Tr", "Yield moment about the %1 axis")},
            {"plastic.first_yield.my!", QT_TRANSLATE_NOOP("Tr", "Yield moment about the %2 axis")},
            {"plastic.shape_factor.mx!", QT_TRANSLATE_NOOP("Tr", "Shape factor about the %1 axis")},
            {"plastic.shape_factor.my!", QT_TRANSLATE_NOOP("Tr", "Shape factor about the %2 axis")},
            {"plastic-modulus?",
             QT_TRANSLATE_NOOP("Tr",
                               "Times the yield stress, it is the moment at which the whole section has yielded.")},
            {"equal-area-line?",
             QT_TRANSLATE_NOOP("Tr", "The line that halves the area, which is the plastic neutral axis.")},
            {"principal-plastic-modulus?",
             QT_TRANSLATE_NOOP("Tr", "The plastic modulus with the neutral axis parallel to that principal axis.")},
            {"plastic-moment?",
             QT_TRANSLATE_NOOP(
                 "Tr",
                 "The moment at which the whole section has yielded, with the neutral axis parallel to that axis.")},
            {"plastic-neutral-axis?",
             QT_TRANSLATE_NOOP(
                 "Tr", "The line about which the forces of tension and compression balance, once all has yielded.")},
            {"yield-moment?", QT_TRANSLATE_NOOP("Tr", "The moment at which the farthest fibre begins to yield.")},
            {"shape-factor?",
             QT_TRANSLATE_NOOP("Tr", "The plastic moment over the yield moment. A rectangle has 1.5.")}};
    }

    void addQuestions(std::vector<QuestionChoice>& choices) const override {
        choices.insert(
            choices.end(),
            {{Tr::tr("Plastic section moduli"), {"plastic.zx", "plastic.zy"}, [](Document& /*document*/) {}},
             {Tr::tr("Plastic moment about the %1 axis"), {"plastic.mx"}},
             {Tr::tr("Plastic moment about the %2 axis"), {"plastic.my"}},
             {Tr::tr("Yield moment and shape factor"), {"plastic.first_yield.mx", "plastic.shape_factor.mx"}}});
    }

    std::vector<TopicCommand> commands() const override {
        const auto toggle = [](Document& document, const Results& results, const std::vector<Point>& /*points*/) {
            setYieldStress(document, hasYieldStress(document) ? std::nullopt : std::optional(startingYield(results)));
        };
        return {{.name = "plastic",
                 .text = Tr::tr("Plastic Bending"),
                 .tip = Tr::tr("Gives each part a yield stress, for the plastic moment and the shape factor"),
                 .edit = toggle,
                 .checked = hasYieldStress,
                 .fitsView = true}};
    }

    SearchWords searchWords() const override {
        return {{"plastic", Tr::tr("plastic moment, plastic modulus, yield moment, shape factor, plastic hinge, "
                                   "elastoplastic, hybrid girder")}};
    }

    QString tabTitle() const override { return Tr::tr("Loads"); }

    std::vector<std::size_t> formState(const Document& document) const override {
        if (!hasYieldStress(document)) return {};
        return {static_cast<std::size_t>(document.unit), static_cast<std::size_t>(document.forceUnit)};
    }

    void addFields(TopicForm& form) const override {
        form.addTitle(Tr::tr("Plastic bending"), [](Document& document) { setYieldStress(document, std::nullopt); });
        ValueField* field = form.addOptionalValue(Tr::tr("Yield stress"), "<i>σ<sub>Y</sub></i>",
                                                  yieldUnit(*form.editor().committed().results), commonYield,
                                                  [](Document& document, const std::optional<Value>& stress) {
                                                      if (!stress) refuse(Code::FormulaEmpty);
                                                      setYieldStress(document, stress);
                                                  });
        field->setObjectName("yieldOfAll");
        field->setPlaceholderText(Tr::tr("differs"));
        form.addNote(Tr::tr("This sets every part. Select a part to give it its own."));
    }

    void addMaterialFields(std::vector<MaterialField>& fields, const Scene& scene, const Part& part) const override {
        if (part.hasArea() && hasYieldStress(scene.document))
            fields.push_back({yieldKey, Tr::tr("Yield stress"), "<i>σ<sub>Y</sub></i>", yieldUnit(scene.results)});
    }

    void addFills(std::vector<Fill>& fills, const Pen& pen, const View& view, const Scene& scene) const override {
        addYieldedFill(fills, pen, view, scene);
    }

    void paint(Pen& pen, const View& view, const Scene& scene) const override { paintYielded(pen, view, scene); }
};

}  // namespace

const TopicUi& ui() {
    static const PlasticUi ui;
    return ui;
}

}  // namespace gyradius::plastic
