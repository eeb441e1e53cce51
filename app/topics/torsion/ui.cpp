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

class TorsionUi final : public TopicUi {
public:
    std::vector<std::pair<TopicWord, QString>> wording() const override {
        return {
            {words::torsion, Tr::tr("Torsion")},
            {words::notPolar,
             Tr::tr("This section warps as it twists, so the formulas for a round shaft do not hold.")},
            {words::roundShaft, Tr::tr("For a round shaft, the torsion constant is the polar moment of the area.")},
            {words::thinWalls,
             Tr::tr("The section is thin and open, so each wall twists like a strip of length l and thickness t:")},
            {words::jointsStiffen,
             Tr::tr("This leaves out the fillets and the joints between the walls, which add stiffness.")},
            {words::bredt, Tr::tr("The section is one thin closed cell. Bredt’s formula takes the area within the "
                                  "walls’ centre line, and the length l and thickness t of each wall:")},
            {words::bondedShafts,
             Tr::tr("The parts are bonded, so they twist through the same angle. Each polar moment counts in "
                    "proportion to its shear modulus, which is taken as proportional to E.")},
            {words::shaftStress, Tr::tr("The shear stress is greatest at the outer surface:")},
            {words::torqueShares, Tr::tr("Each part takes torque in proportion to its stiffness, and its stress is "
                                         "greatest at its outer surface:")},
            {words::doesNotWarp, Tr::tr("A round shaft does not warp, and its shear centre is its centre.")},
            {words::ellipticShaft, Tr::tr("The handbook gives the torsion of an ellipse:")},
            {words::thickestWall, Tr::tr("The shear stress is greatest in the thickest wall:")},
            {words::thinnestWall,
             Tr::tr("The shear flow is the same all round the cell, so the stress is greatest in the thinnest wall:")},
            {words::exactTheory,
             Tr::tr("The exact theory is solved numerically. Its result and the thin-wall value both count as right:")},
            {words::sharpCorner, Tr::tr("The torsional stress has no bound at a sharp inside corner. Round the "
                                        "corner to get the greatest stress.")},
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
        return {document.questions.has<bending::Loads>() ? 1U : 0U};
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
        form.addNumber("poisson", Tr::tr("Poisson"), "<i>ν</i>", units::none, &Twist::poisson);
    }

    void addMaterialFields(std::vector<MaterialField>& fields, const Scene& scene, const Part& part) const override {
        if (part.hasArea() && scene.document.questions.has<Twist>() &&
            std::ranges::count(fields, bending::modulusKey, &MaterialField::key) == 0)
            fields.push_back(bending::modulusField(scene));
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
        if (torsion->shearCentre && scene.overlays.shows("torsion.shear_centre")) {
            const QPointF at = view(*torsion->shearCentre);
            const double arm = 0.85 * pen.em();
            pen.dot(at, pen.theme().topic, false, 0.4);
            for (const double side : {-1, 1})
                pen.line(at - QPointF(arm, arm * side) * 0.7, at + QPointF(arm, arm * side) * 0.7,
                         pen.stroke(pen.theme().topic, 1.3));
            pen.label(pen.math("S"), at, {-1, -1}, pen.theme().topic);
        }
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
