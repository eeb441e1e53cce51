#include "app/topics/list.h"

#include "app/canvas/input/grips.h"
#include "app/drawing/paint/marks.h"
#include "app/drawing/scene/scene_question.h"
#include "app/panels/topic_form.h"
#include "app/text/questions.h"
#include "app/text/tr.h"
#include "app/topics/loads/load_marks.h"
#include "core/support/number_text.h"
#include "core/topics/cut/cut.h"

namespace gyradius::cut {
namespace {

void paintCut(Pen& pen, const View& view, const ShearCut& cut, const Box& box) {
    const QColor& colour = pen.theme().topic;
    const Point through = unitAlong(cut.axis) * cut.level;
    const Point heading = unitAlong(across(cut.axis));
    Box reach = box;
    reach.add(through + heading * dot(box.centre(), heading));
    if (const auto end = paintLineAcross(pen, view, through, -heading, reach, pen.stroke(colour, 1, Pen::Line::Dashed)))
        pen.label(pen.text(Tr::tr("cut")), *end, -flipped(heading), colour);
    for (const Chord& chord : cut.chords)
        pen.line(view(through + heading * chord.low), view(through + heading * chord.high), pen.stroke(colour, 3));
}

void paintAreaBeyond(Pen& pen, const View& view, const ShearCut& cut, const Results& results, bool isNamed) {
    const Box& box = areaOf(results).bounds;
    const Outline& boundary = results.region.overlay.boundary;
    const double reach = along(box.high, cut.axis) - std::max(cut.level, along(box.low, cut.axis));
    if (reach <= 0 || boundary.size() > mostBoldCurves) return;
    const Point origin = results.region.origin;
    const Axis other = across(cut.axis);
    const auto at = [&](double level, double place) {
        return view(unitAlong(cut.axis) * level + unitAlong(other) * (along(origin, other) + place));
    };
    const auto chordsOn = [&](double level) {
        return chordsAt(boundary, cut.axis, level - along(origin, cut.axis), 0, OnEdge::EitherSide);
    };
    // Lines leave the colours of a stress as they are.
    const int count = static_cast<int>(std::clamp(reach * view.scale / (0.3 * pen.em()), 2.0, 400.0));
    for (int i = 1; i < count; ++i) {
        const double level = along(box.high, cut.axis) - reach * i / count;
        for (const Chord& chord : chordsOn(level))
            pen.line(at(level, chord.low), at(level, chord.high), pen.stroke(withAlpha(pen.theme().topic, 130), 0.8));
    }
    const double level = along(box.high, cut.axis) - reach / 2;
    if (const std::vector<Chord> chords = chordsOn(level); isNamed && !chords.empty())
        pen.label(pen.math("A'"), at(level, chords[0].low), -flipped(unitAlong(other)), pen.theme().topic);
}

class CutUi final : public TopicUi {
public:
    std::vector<std::pair<TopicWord, QString>> wording() const override {
        return {
            {words::beyondCut, Tr::tr("The first moment of the area beyond the cut, about the centroid:")},
            {words::cutAtCentroid, Tr::tr("The cut runs through the centroid.")},
            {words::signOfFlow,
             Tr::tr("The minus sign below only repeats the direction of the shear force. The size is what counts.")},
            {words::shearCut, Tr::tr("Shear cut")}};
    }

    ResultWords resultWords() const override {
        return {
            {"shear-cut", QT_TRANSLATE_NOOP("Tr", "Shear cut")},
            {"cut.q", QT_TRANSLATE_NOOP("Tr", "First moment beyond the cut")},
            {"cut.width", QT_TRANSLATE_NOOP("Tr", "Width at the cut")},
            {"cut.flow", QT_TRANSLATE_NOOP("Tr", "Shear flow")},
            {"cut.stress", QT_TRANSLATE_NOOP("Tr", "Shear stress at the cut")},
            {"cut.q?",
             QT_TRANSLATE_NOOP(
                 "Tr", "The area beyond the cut, times the distance of its centroid from that of the section.")},
            {"cut.width?", QT_TRANSLATE_NOOP("Tr", "How much material the cut runs through.")},
            {"cut.flow?", QT_TRANSLATE_NOOP("Tr", "The force per length of beam that passes across the cut: VQ/I.")},
            {"cut.stress?", QT_TRANSLATE_NOOP("Tr", "The shear flow over the width: VQ/(I·t).")}};
    }

    void addQuestions(std::vector<QuestionChoice>& choices) const override {
        choices.insert(choices.end(), {{Tr::tr("First moment and width at the cut"), {"cut.q", "cut.width"}},
                                       {Tr::tr("Shear flow and stress at the cut"), {"cut.flow", "cut.stress"}}});
    }

    std::vector<TopicCommand> commands() const override {
        TopicCommand toggle = TopicCommand::toggle<Cut>("shearCut", Tr::tr("Shear Cut"),
                                                        Tr::tr("The first moment Q and the width at a cut"));
        toggle.startsGroup = true;
        return {toggle};
    }

    SearchWords searchWords() const override {
        return {{"shearCut", Tr::tr("first moment Q, statical moment, shear flow, VQ/It, cut at the neutral axis")}};
    }

    QString tabTitle() const override { return Tr::tr("Loads"); }

    std::vector<std::size_t> formState(const Document& document) const override {
        const auto* cut = document.questions.find<Cut>();
        if (cut == nullptr) return {};
        return {cut->level ? 1U : 0U};
    }

    void addFields(TopicForm& form) const override {
        form.addTitle<Cut>(Tr::tr("Shear cut"));
        form.addChoice(
            Tr::tr("Direction"), {Tr::tr("Vertical"), Tr::tr("Horizontal")},
            [&form] { return static_cast<int>(form.document().questions.get<Cut>().axis); },
            [&form](int index) {
                const auto axis = static_cast<Axis>(index);
                if (axis != form.document().questions.get<Cut>().axis)
                    form.change(Tr::tr("Move cut"), [axis](Document& d) { d.questions.put(Cut{axis}); });
            });
        const bool placed = form.document().questions.get<Cut>().level.has_value();
        form.addCheck(
            Tr::tr("At the centroid"), [placed] { return !placed; },
            [&form](bool on) {
                const Results& results = *form.editor().committed().results;
                const Value level = tidy(results.answers.get<ShearCut>().level, results.bounds().size());
                form.change(Tr::tr("Move cut"), [&](Document& d) {
                    d.questions.get<Cut>().level = on ? std::nullopt : std::optional(level);
                });
            });
        if (placed)
            form.addNumber(
                "cut", Tr::tr("Position"), {}, units::length,
                [](auto& q) -> auto& { return q.template get<Cut>().level.value(); });
    }

    void addGrips(std::vector<Grip>& grips, const Scene& scene, const View& view) const override {
        const auto* cut = scene.results.answers.find<ShearCut>();
        if (cut == nullptr) return;
        const Axis axis = cut->axis;
        const double beside = along(areaOf(scene.results).bounds.low, across(axis)) - 9 / view.scale;
        const auto move = [axis, centroid = along(areaOf(scene.results).centroid, axis),
                           reach = 5 / view.scale](Document& d, const Layout& /*layout*/, const Grip::Drag& drag) {
            const double level = along(drag.to, axis);
            d.questions.put(!drag.free && std::abs(level - centroid) <= reach ? Cut{axis} : Cut{axis, level});
        };
        grips.push_back({unitAlong(axis) * cut->level + unitAlong(across(axis)) * beside, Grip::Look::Ring,
                         Tr::tr("Move cut"), move});
    }

    void paint(Pen& pen, const View& view, const Scene& scene) const override {
        const auto* cut = scene.results.answers.find<ShearCut>();
        if (cut == nullptr || isBesideQuestion(scene, "cut")) return;
        // A solution has its own letters for the pieces of that area.
        paintAreaBeyond(pen, view, *cut, scene.results, !scene.overlays.reached);
        paintCut(pen, view, *cut, areaOf(scene.results).bounds.grown(1.3 * pen.em() / view.scale));
        if (cut->flow && cut->width > 0 && scene.overlays.shows("cut.stress"))
            pen.label(pen.math(R"(\tau )").append(pen.text(" = " + stressText(*cut->flow / cut->width, scene))),
                      view(unitAlong(cut->axis) * cut->level + unitAlong(across(cut->axis)) * cut->chords.back().high),
                      {1, 1}, pen.theme().topic);
    }
};

}  // namespace

const TopicUi& ui() {
    static const CutUi ui;
    return ui;
}

}  // namespace gyradius::cut
