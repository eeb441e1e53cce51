#include "app/topics/list.h"

#include "app/panels/materials.h"
#include "app/panels/topic_form.h"
#include "app/text/questions.h"
#include "app/text/tr.h"
#include "app/topics/bending/modulus_field.h"
#include "app/topics/loads/force_unit.h"
#include "app/topics/torsion/gap_offer.h"
#include "app/topics/torsion/twist_painter.h"
#include "core/edits/document_edits.h"
#include "core/support/number_text.h"
#include "core/topics/bending/bending.h"

namespace gyradius::torsion {
namespace {

const Torsion* twistStressOf(const Scene& scene) {
    const auto* torsion = scene.results.answers.find<Torsion>();
    return torsion != nullptr && torsion->map && torsion->map->top > 0 && scene.overlays.shows("torsion.") ? torsion
                                                                                                           : nullptr;
}

FieldUnit shearModulusUnit(const units::CourseUnits& course) {
    return {units::stress, isCustomary(course.force) ? "ksi" : "GPa", true};
}

/// Nothing unless all the solids have the same.
std::optional<Value> commonShearModulus(const Document& document) {
    std::optional<Value> common;
    for (const Part& part : document.parts) {
        if (!part.hasArea() || part.hole) continue;
        const Value* own = part.property(shearModulusKey);
        if (own == nullptr || (common && *common != *own)) return std::nullopt;
        common = *own;
    }
    return common;
}

void addTwistFields(TopicForm& form) {
    ValueField* length = form.addOptionalValue(
        Tr::tr("Length"), "<i>L</i>", units::length,
        [](const Document& document) { return document.questions.get<Twist>().length; },
        [](Document& document, const std::optional<Value>& value) { document.questions.get<Twist>().length = value; });
    length->setObjectName("twistLength");
    length->setPlaceholderText(Tr::tr("none"));
    length->setToolTip(Tr::tr("Of the member, for the angle of twist"));
    ValueField* modulus = form.addOptionalValue(
        Tr::tr("Shear modulus"), "<i>G</i>", shearModulusUnit(form.editor().committed().results->course),
        commonShearModulus, [](Document& document, const std::optional<Value>& value) {
            for (Part& part : document.parts) {
                if (!value) part.properties.erase(std::string(shearModulusKey));
                else if (part.hasArea() && !part.hole) part.properties[std::string(shearModulusKey)] = *value;
            }
        });
    modulus->setObjectName("shearModulus");
    modulus->setPlaceholderText(Tr::tr("by part"));
    modulus->setToolTip(Tr::tr("For all parts. Select a part to give it its own."));
}

class TorsionUi final : public TopicUi {
public:
    std::vector<std::pair<TopicWord, QString>> wording() const override {
        return {
            {words::torsion, Tr::tr("Torsion")},
            {words::notPolar,
             Tr::tr("This section warps as it twists, so the formulas for a round shaft do not hold.")},
            {words::roundShaft, Tr::tr("For a round shaft, the torsion constant is the polar moment of the area.")},
            {words::bondedShafts,
             Tr::tr("The parts are bonded, so they twist through the same angle. Each polar moment counts in "
                    "proportion to its shear modulus.")},
            {words::shaftStress, Tr::tr("The shear stress is greatest at the outer surface:")},
            {words::torqueShares, Tr::tr("Each part takes torque in proportion to its stiffness, and its stress is "
                                         "greatest at its outer surface:")},
            {words::doesNotWarp, Tr::tr("A round shaft does not warp, and its shear centre is its centre.")},
            {words::ellipticShaft, Tr::tr("The handbook gives the torsion of an ellipse:")},
            {words::torqueOfDrive, Tr::tr("Torque from power and speed")},
            {words::angularSpeed, Tr::tr("One revolution is 2π radians, and one minute is 60 seconds:")},
            {words::powerOverSpeed, Tr::tr("Power is torque times angular speed, so:")},
            {words::shearModuli, Tr::tr("Shear moduli")},
            {words::likeElastic, Tr::tr("Where G is not given, it is taken as proportional to E.")},
            {words::angleOfTwist, Tr::tr("The formula for the angle of twist gives radians:")},
            {words::twistTogether,
             Tr::tr("The stiffnesses of the parts add up. The formula for the angle of twist gives radians:")},
            {words::shearModulusMissing,
             Tr::tr("No shear modulus is given for %1, so that of the first part with one is used.")},
            {words::twistNeedsModulus, Tr::tr("The angle of twist needs a shear modulus G.")},
            {speedInRevolutions.word,
             Tr::tr("You divided the power by the number of revolutions. T = P/ω needs ω in radians a second.")},
            {words::sharpCorner,
             Tr::tr("The exact torsional stress has no bound at a sharp inside corner. Round the corner to get its "
                    "greatest value. For thin walls, the course’s formula gives the stress away from the corners.")},
            {words::tooIntricate, Tr::tr("The outline is too intricate for torsion, which takes at most %1 edges "
                                         "and fewer with many thin walls. The other results hold.")},
            {words::tooSlender, Tr::tr("A wall or a gap is too slender for torsion to be solved to three figures. The "
                                       "other results hold.")},
            {words::pointContact,
             Tr::tr("Stiff parts touch only in a point amid a much softer material, so torsion cannot be solved to "
                    "three figures. Let them overlap, or part them. The other results hold.")},
            {words::hairlineGap,
             Tr::tr("A hairline gap parts two faces of the section, and torsion takes it as open. If they should meet, "
                    "close it: the torsion constant may be hundreds of times larger.")},
            {words::gapStays, Tr::tr("No small change to a part closes the gap. Make the parts meet or overlap.")}};
    }

    ResultWords resultWords() const override {
        return {
            {"torsion", QT_TRANSLATE_NOOP("Tr", "Torsion")},
            {"torsion.j", QT_TRANSLATE_NOOP("Tr", "Torsion constant")},
            {"torsion.shear_centre", QT_TRANSLATE_NOOP("Tr", "Shear centre")},
            {"shear-area", QT_TRANSLATE_NOOP("Tr", "Shear area")},
            {"torsion.cw", QT_TRANSLATE_NOOP("Tr", "Warping constant")},
            {"torsion.stress", QT_TRANSLATE_NOOP("Tr", "Greatest torsional stress")},
            {"torsion.twist", QT_TRANSLATE_NOOP("Tr", "Angle of twist")},
            {"torsion.twist?",
             QT_TRANSLATE_NOOP("Tr", "How far one end of the member turns against the other: φ = TL/(GJ).")},
            {"torsion.error", QT_TRANSLATE_NOOP("Tr", "Estimated relative error")},
            {"torsion.j?",
             QT_TRANSLATE_NOOP("Tr", "The J in T = GJ·θ/L. Only for a round shaft is it the polar moment.")},
            {"torsion.shear_centre?",
             QT_TRANSLATE_NOOP("Tr", "A shear force through this point bends the beam without twisting it.")},
            {"shear-area?",
             QT_TRANSLATE_NOOP("Tr", "The area that, under an even stress, would give the same shear deformation.")},
            {"torsion.cw?",
             QT_TRANSLATE_NOOP("Tr", "How strongly the section resists twist where its warping is held.")},
            {"torsion.stress?", QT_TRANSLATE_NOOP("Tr", "The largest shear stress that the torque causes.")},
            {"torsion.error?",
             QT_TRANSLATE_NOOP("Tr", "How far the torsion constant may be off, as a share of itself.")}};
    }

    void addQuestions(std::vector<QuestionChoice>& choices) const override {
        choices.insert(choices.end(), {{Tr::tr("Torsion constant"), {"torsion.j"}},
                                       {Tr::tr("Greatest torsional stress"), {"torsion.stress"}},
                                       {Tr::tr("Angle of twist"), {"torsion.twist"}},
                                       {Tr::tr("Shear centre"), {"torsion.shear_centre"}},
                                       {Tr::tr("Warping constant"), {"torsion.cw"}}});
    }

    std::vector<TopicCommand> commands() const override {
        return {
            TopicCommand::toggle<Twist>("torsion", Tr::tr("Torsion"),
                                        Tr::tr("Torsion constant, shear centre, warping and the stress of a torque"))};
    }

    SearchWords searchWords() const override {
        return {{"torsion", Tr::tr("torque, twist, shaft, shear centre, shear center, warping, Bredt, Saint-Venant")}};
    }

    QString tabTitle() const override { return Tr::tr("Loads"); }

    std::vector<std::size_t> formState(const Document& document) const override {
        if (!document.questions.has<Twist>()) return {};
        return {document.questions.has<bending::Loads>() ? 1U : 0U, static_cast<std::size_t>(document.forceUnit)};
    }

    void addFields(TopicForm& form) const override {
        form.addTitle<Twist>(Tr::tr("Torsion"));
        addGapOffer(form);
        if (!form.document().questions.has<bending::Loads>()) addForceUnit(form);
        ValueField* torque = form.addOptionalValue(
            Tr::tr("Torque"), "<i>T</i>", units::moment,
            [](const Document& document) { return document.questions.get<Twist>().torque; },
            [](Document& document, const std::optional<Value>& value) {
                document.questions.get<Twist>().torque = value;
            });
        torque->setObjectName("torque");
        torque->setPlaceholderText(Tr::tr("none"));
        addTwistFields(form);
        form.addNumber("poisson", Tr::tr("Poisson"), "<i>ν</i>", units::none, &Twist::poisson);
    }

    void addMaterialFields(std::vector<MaterialField>& fields, const Scene& scene, const Part& part) const override {
        if (!part.hasArea() || !scene.document.questions.has<Twist>()) return;
        // Without a G of its own, a part has it in proportion to E.
        if (part.property(bending::modulusKey) != nullptr &&
            std::ranges::count(fields, bending::modulusKey, &MaterialField::key) == 0)
            fields.push_back(bending::modulusField(scene));
        fields.push_back({shearModulusKey, Tr::tr("Shear modulus"), "<i>G</i>", shearModulusUnit(scene.results.course),
                          &Material::shearModulus,
                          Tr::tr("For the angle of twist, and for how the parts share a torque")});
    }

    void addFills(std::vector<Fill>& fills, const Pen& pen, const View& view, const Scene& scene) const override {
        if (const Torsion* torsion = twistStressOf(scene))
            fills = {
                {&scene.results.region.overlay.boundary, twistBrush(*torsion->map, view, scene.results, pen.theme())}};
    }

    void paint(Pen& pen, const View& view, const Scene& scene) const override {
        paintGaps(pen, view, scene);
        const auto* torsion = scene.results.answers.find<Torsion>();
        if (torsion == nullptr) return;
        if (torsion->torque.value_or(0) != 0) paintTorque(pen, view, scene, torsion->torque.value_or(0));
        if (torsion->shearCentre && scene.overlays.shows("torsion.shear_centre"))
            paintShearCentre(pen, view(*torsion->shearCentre));
        if (twistStressOf(scene) != nullptr) paintTwistStress(pen, view, scene, *torsion);
    }

    std::vector<Point> landmarks(const Document& /*document*/, const Results& results) const override {
        const std::optional<Point> centre = results.answers.get<Torsion>().shearCentre;
        return centre ? std::vector{*centre} : std::vector<Point>{};
    }
};

}  // namespace

const TopicUi& ui() {
    static const TorsionUi ui;
    return ui;
}

}  // namespace gyradius::torsion
