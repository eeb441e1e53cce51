#include "app/topics/list.h"

#include "app/canvas/canvas.h"
#include "app/canvas/tools/tools.h"
#include "app/panels/topic_form.h"
#include "app/text/names.h"
#include "app/text/questions.h"
#include "app/text/tr.h"
#include "app/topics/joint/joint_painter.h"
#include "core/results/document_values.h"
#include "core/topics/joint/joint.h"

#include <QLabel>

namespace gyradius::joint {
namespace {

TopicCommand jointCommand() {
    TopicCommand command = TopicCommand::toggle<Joint>(
        "joint", Tr::tr("Nailed or Glued Joint"),
        Tr::tr("Click the parts that are fastened on, for the shear flow and the spacing of the fasteners"));
    command.prompts = {
        Tr::tr("Click each part that is nailed, glued or bolted on. Click it again to take it back. Enter ends.")};
    command.pickPart = togglePart;
    return command;
}

bool loadsAreCustomary(const Document& document) {
    return isCustomary(UnitSurvey::of(document, scopeOf(document)).force.value_or(document.forceUnit));
}

void addChosenParts(TopicForm& form) {
    QLabel* chosen = plainLabel();
    chosen->setObjectName("jointParts");
    form.addWidget(chosen, [chosen, &form] {
        constexpr qsizetype mostNamed = 8;
        const Document& document = form.document();
        QStringList names;
        for (std::size_t i = 0; i < document.parts.size() && names.size() <= mostNamed; ++i) {
            if (document.questions.get<Joint>().holds(document.parts[i].id))
                names += names.size() < mostNamed ? partPhrase(document.refTo(i)) : QString("…");
        }
        chosen->setText(names.empty() ? Tr::tr("No part is fastened on.")
                                      : Tr::tr("Fastened on: %1").arg(names.join(", ")));
    });
    form.addButton(Tr::tr("Choose Parts"), [&form] {
        Canvas* canvas = nullptr;
        // The panel may float in a window of its own.
        for (const QWidget* widget = &form; canvas == nullptr && widget != nullptr; widget = widget->parentWidget())
            canvas = widget->findChild<Canvas*>();
        if (canvas == nullptr) return;
        form.editor().select({});
        canvas->setTool(solidsTool(*canvas, jointCommand()), "pick");
        canvas->setFocus();
    });
}

ValueField* addOptionalGiven(TopicForm& form, const QString& name, const QString& symbol, const FieldUnit& unit,
                             std::optional<Value> Joint::*member) {
    return form.addOptionalValue(
        name, symbol, unit, [member](const Document& document) { return document.questions.get<Joint>().*member; },
        [member](Document& document, const std::optional<Value>& value) {
            document.questions.get<Joint>().*member = value;
        });
}

class JointUi final : public TopicUi {
public:
    std::vector<std::pair<TopicWord, QString>> wording() const override {
        return {
            {words::joint, Tr::tr("Joint")},
            {words::jointPart, Tr::tr("The joint holds part %1 to the rest of the section.")},
            {words::jointParts, Tr::tr("The joint holds parts %1 to the rest of the section.")},
            {words::jointMoment, Tr::tr("Take the first moment of that area about the centroid of the whole section.")},
            {words::jointMomentTransformed, Tr::tr("Take the first moment of that area, times its modular ratio, about "
                                                   "the centroid of the transformed section.")},
            {words::jointFlow,
             Tr::tr("The shear flow is the force that the whole joint passes on, per length of beam:")},
            {words::jointSkewFlow,
             Tr::tr("The beam bends about both axes, so the shear flow needs both first moments, with their signs.")},
            {words::jointFace, Tr::tr("The width of the face in contact:")},
            {words::jointFaces, Tr::tr("There are %1 faces in contact. Their widths add up to:")},
            {words::jointStress, Tr::tr("Glue spreads the shear flow over that width:")},
            {words::jointSpacing,
             Tr::tr("Over one spacing, the flow must not exceed what one fastener in each row can carry:")},
            {words::jointForce, Tr::tr("One fastener in each row takes the flow over one spacing:")},
            {words::noSuchPart, Tr::tr("The joint names part %1, but the parts are numbered from 1 to %2.")},
            {words::noneChosen, Tr::tr("The joint has no parts. Choose those that are fastened on.")},
            {words::allChosen, Tr::tr("Every part is chosen, so nothing is left to fasten them to. Choose only those "
                                      "on one side of the joint.")},
            {words::noMaterial,
             Tr::tr("The joint cannot hold %1: a hole, or a part that is hidden or covered, adds no material.")},
            {words::noContact, Tr::tr("There is no joint to hold %1: no face touches the rest of the section.")},
            {words::overlapping, Tr::tr("Parts overlap at the joint. The area that they share counts with %1, and that "
                                        "decides Q and the faces in contact. Draw the boards edge to edge.")},
            {words::cancelled, Tr::tr("The chosen parts balance about the neutral axis, so their shear flows cancel. "
                                      "Choose everything on the outer side of one joint, such as one flange.")},
            {words::opposed, Tr::tr("The joint’s shear flow runs both ways, and the results show only what does not "
                                    "cancel. Choose everything on the outer side of one joint.")},
            {words::uneven, Tr::tr("The faces of the joint need not carry equal shares. The flow is their sum, and the "
                                   "stress and the spacing are only means.")},
            {momentAtNeutralAxis.word,
             Tr::tr("You took Q of everything beyond the neutral axis. Take only the parts that the joint holds on.")},
            {momentOfStraightCut.word,
             Tr::tr("You took Q of everything beyond a straight cut. Take only the parts that the joint holds on.")},
            {armFromOrigin.word,
             Tr::tr("You measured the distance in Q from the origin. It runs from the neutral axis.")},
            {rowsOmitted.word, Tr::tr("You let one fastener take the whole flow. The rows share it.")},
            {oneFaceOnly.word, Tr::tr("You took the width of one face only. The flow passes through all of them.")},
            {shareOfOneFace.word,
             Tr::tr("You took one face’s share of the flow, where the flow through the whole joint is needed.")}};
    }

    ResultWords resultWords() const override {
        return {
            {"joint", QT_TRANSLATE_NOOP("Tr", "Joint")},
            {"joint.q", QT_TRANSLATE_NOOP("Tr", "First moment of the parts")},
            {"joint.width", QT_TRANSLATE_NOOP("Tr", "Width in contact")},
            {"joint.flow", QT_TRANSLATE_NOOP("Tr", "Shear flow, all faces")},
            {"joint.stress", QT_TRANSLATE_NOOP("Tr", "Stress in the glue")},
            {"joint.spacing", QT_TRANSLATE_NOOP("Tr", "Greatest spacing")},
            {"joint.force", QT_TRANSLATE_NOOP("Tr", "Force on a fastener")},
            {"joint.width!", QT_TRANSLATE_NOOP("Tr", "Width of all the faces in contact")},
            {"joint.q?",
             QT_TRANSLATE_NOOP(
                 "Tr", "The area of the fastened parts, times the distance of their centroid from the neutral axis.")},
            {"joint.width?", QT_TRANSLATE_NOOP("Tr", "Of all the faces at which the fastened parts touch the rest.")},
            {"joint.flow?",
             QT_TRANSLATE_NOOP("Tr", "The force per length of beam that the whole joint passes on: VQ/I.")},
            {"joint.stress?", QT_TRANSLATE_NOOP("Tr", "The shear flow over the width in contact.")},
            {"joint.spacing?",
             QT_TRANSLATE_NOOP("Tr", "How far apart along the beam the fasteners of one row may stand.")},
            {"joint.force?", QT_TRANSLATE_NOOP("Tr", "The shear force on each fastener, at the given spacing.")}};
    }

    void addQuestions(std::vector<QuestionChoice>& choices) const override {
        choices.insert(choices.end(), {{Tr::tr("First moment of the fastened parts"), {"joint.q"}},
                                       {Tr::tr("Shear flow through the whole joint"), {"joint.flow"}},
                                       {Tr::tr("Shear stress in the glue"), {"joint.stress"}},
                                       {Tr::tr("Greatest spacing of the fasteners"), {"joint.spacing"}},
                                       {Tr::tr("Shear force on each fastener"), {"joint.force"}}});
    }

    std::vector<TopicCommand> commands() const override { return {jointCommand()}; }

    SearchWords searchWords() const override {
        return {{"joint", Tr::tr("nails, bolts, rivets, screws, welds, glue, fasteners, spacing, shear flow, built-up "
                                 "beam, boards, planks")}};
    }

    QString tabTitle() const override { return Tr::tr("Loads"); }

    std::vector<std::size_t> formState(const Document& document) const override {
        if (!document.questions.has<Joint>()) return {};
        return {loadsAreCustomary(document) ? 1U : 0U};
    }

    void addFields(TopicForm& form) const override {
        form.addTitle<Joint>(Tr::tr("Joint"));
        addChosenParts(form);
        // A nail is rated in newtons or pounds, so its field must not turn to kN when the shear force is typed in that.
        const FieldUnit capacity{units::force, loadsAreCustomary(form.document()) ? "lb" : "N"};
        ValueField* fastener = addOptionalGiven(form, Tr::tr("Fastener"), "<i>F</i>", capacity, &Joint::fastener);
        fastener->setObjectName("fastener");
        fastener->setToolTip(Tr::tr("The shear force that one fastener may carry. It gives the greatest spacing."));
        fastener->setPlaceholderText(Tr::tr("allowable"));
        form.addNumber("rows", Tr::tr("Rows"), "<i>n</i>", units::none, &Joint::rows);
        ValueField* pitch = addOptionalGiven(form, Tr::tr("Spacing"), "<i>s</i>", units::length, &Joint::pitch);
        pitch->setObjectName("pitch");
        pitch->setToolTip(Tr::tr("The spacing along the beam. It gives the force on each fastener."));
        pitch->setPlaceholderText(Tr::tr("if given"));
        QLabel* note = plainLabel({}, "note");
        form.addWidget(note, [note, &form] {
            const auto* found = form.editor().results().answers.find<JointShear>();
            note->setText(
                found != nullptr && !found->flow
                    ? Tr::tr("The shear flow needs a shear force. Type one under Bending and Shear, or add a beam.")
                    : Tr::tr("Count the rows on all faces. A bolt through two faces counts twice."));
        });
    }

    void paint(Pen& pen, const View& view, const Scene& scene) const override { paintJoint(pen, view, scene); }
};

}  // namespace

const TopicUi& ui() {
    static const JointUi ui;
    return ui;
}

}  // namespace gyradius::joint
