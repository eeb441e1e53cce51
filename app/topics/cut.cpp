#include "app/topics/list.h"

#include "app/canvas/grips.h"
#include "app/drawing/marks.h"
#include "app/panels/topic_form.h"
#include "app/text/questions.h"
#include "app/text/result_table.h"
#include "core/topics/cut/cut.h"

namespace gyradius {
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

class CutUi final : public TopicUi {
public:
    std::vector<std::pair<TopicWord, QString>> wording() const override {
        return {{words::beyondCut, Tr::tr("The first moment of the area beyond the cut, about the centroid:")},
                {words::shearCut, Tr::tr("Shear cut")}};
    }

    void listResults(ResultList& list, const Document& /*document*/, const Results& /*results*/) const override {
        list.group(Tr::tr("Shear cut"));
        list.add("cut.q", Tr::tr("First moment beyond the cut"));
        list.add("cut.width", Tr::tr("Width at the cut"));
    }

    void addQuestions(std::vector<QuestionChoice>& choices) const override {
        choices.insert(choices.end(), {{Tr::tr("First moment and width at the cut"), {"cut"}}});
    }

    std::vector<TopicCommand> commands() const override {
        return {TopicCommand::toggle("shearCut", Tr::tr("Shear cut"),
                                     Tr::tr("The first moment Q and the width at a cut"), startingCut)};
    }

    std::vector<std::size_t> formState(const Document& document) const override {
        if (!document.questions.has<Cut>()) return {};
        return {1};
    }

    void addFields(TopicForm& form) const override {
        form.addTitle<Cut>(Tr::tr("Shear cut"));
        form.addChoice(
            Tr::tr("Direction"), {Tr::tr("Vertical"), Tr::tr("Horizontal")},
            [&form] { return static_cast<int>(form.document().questions.get<Cut>().axis); },
            [&form](int index) {
                const auto axis = static_cast<Axis>(index);
                const double middle = along(form.editor().results().bounds().centre(), axis);
                form.change(Tr::tr("Move cut"), [=](Document& d) {
                    d.questions.put(Cut{axis, std::isfinite(middle) ? middle : 0});
                });
            });
        form.addNumber("cut", Tr::tr("Position"), {}, form.length(), &Cut::level);
    }

    void addGrips(std::vector<Grip>& grips, const Scene& scene, const View& view) const override {
        const auto* cut = scene.results.answers.find<ShearCut>();
        if (cut == nullptr) return;
        const Axis axis = cut->axis;
        const double beside = along(areaOf(scene.results).bounds.low, across(axis)) - 9 / view.scale;
        const auto move = [axis](Document& d, const Layout& /*layout*/, const Grip::Drag& drag) {
            d.questions.put(Cut{axis, along(drag.to, axis)});
        };
        grips.push_back({unitAlong(axis) * cut->level + unitAlong(across(axis)) * beside, Grip::Look::Ring,
                         Tr::tr("Move cut"), move});
    }

    void paint(Pen& pen, const View& view, const Scene& scene) const override {
        if (const auto* cut = scene.results.answers.find<ShearCut>())
            paintCut(pen, view, *cut, areaOf(scene.results).bounds.grown(1.3 * pen.em() / view.scale));
    }
};

}  // namespace

const TopicUi& cutUi() {
    static const CutUi ui;
    return ui;
}

}  // namespace gyradius
