#include "app/drawing/flow/solution_flow.h"
#include "app/editor/background.h"
#include "app/panels/flow_view.h"
#include "app/panels/panels.h"
#include "app/panels/question_picker.h"
#include "app/text/solution_text.h"
#include "core/working/chapters/words.h"

#include <QElapsedTimer>
#include <QMenu>
#include <QPushButton>
#include <QVBoxLayout>
#include <QWidgetAction>

namespace gyradius {
namespace {

/// In ems: the bar of chapters above the steps of a lecture, and the sliders below.
constexpr double boardMargins = 3.6;

class StepsPanel final : public QWidget {
public:
    explicit StepsPanel(Editor& editor)
        : editor_(editor), view_(new FlowView([this](double width) { return flowFor(width); })) {
        find_->setObjectName("find");
        find_->setToolTip(Tr::tr("Tick what is asked, and only the working that leads there is shown"));
        find_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        find_->setMenu(new QMenu(this));
        auto* list = new QWidgetAction(find_->menu());
        list->setDefaultWidget(questionPicker(editor));
        list->defaultWidget()->setFixedSize(360, 440);
        find_->menu()->addAction(list);
        connect(find_->menu(), &QMenu::aboutToShow, list, [list] { list->defaultWidget()->setFocus(); });
        view_->setObjectName("steps");
        view_->setAccessibleName(Tr::tr("Steps"));
        view_->hovered = [this](const Flow::Item* item) { light(item); };
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 6, 0, 0);
        auto* top = new QHBoxLayout;
        top->setContentsMargins(12, 0, 12, 0);
        top->addWidget(find_);
        layout->addLayout(top);
        layout->addWidget(view_);
        follow(this, editor, [this] { solve(); });
    }

private:
    void solve() {
        const Viewing& viewing = editor_.viewing();
        find_->setVisible(!viewing.presenting && editor_.results().hasContent());
        if (const std::tuple look(viewing.display, viewing.overlays.answers, viewing.textScale, &currentTheme());
            std::exchange(look_, look) != look)
            stale_ = true;
        // The working of a large section waits for the end of a drag.
        if ((!stale_ && solved_.results == editor_.shown().results) || (slow_ && editor_.isDrafting()) || isWaiting())
            return;
        find_->setText(
            fontMetrics().elidedText(questionSummary(editor_), Qt::ElideRight, width() - 70).replace('&', "&&"));
        const State state = editor_.shown();
        QElapsedTimer timer;
        timer.start();
        SolutionOptions options = solutionOptionsOf(viewing.display);
        options.problemOnly = !viewing.overlays.answers;
        options.staged = viewing.presenting;
        const bool letters = std::exchange(options.letters, false);
        Solution solution;
        try {
            runWithProgress(Tr::tr("Writing the steps…"),
                            [&] { solution = solutionOf(*state.document, *state.results, options); });
        } catch (const Refusal&) {
            solution = {};
        }
        slow_ = letters || timer.elapsed() > 15 || solution.blocks.size() > 150;
        stale_ = false;
        solved_ = state;
        setSolution(std::move(solution));
        lettering_.cancel();
        options.letters = true;
        if (!letters || options.problemOnly) return;
        lettering_.start([this, state, options] {
            return [this, lettered = solutionOf(*state.document, *state.results, options)] { setSolution(lettered); };
        });
    }

    void setSolution(Solution solution) {
        solution_ = std::move(solution);
        view_->invalidate();
    }

    Flow flowFor(double width) const {
        const Viewing& viewing = editor_.viewing();
        Flow flow(width, 13 * viewing.textScale, currentTheme(), viewing.display, solved_.document->unit);
        if (solution_.blocks.empty() && viewing.overlays.answers)
            flow.paragraph(Tr::tr("The worked solution appears here as you draw."), currentTheme().faint);
        if (viewing.presenting && !solution_.blocks.empty() && !solution_.blocks[0].isProblem) {
            flow.heading(wordsOf({.word = words::given}, {}, *solved_.document));
            flow.paragraph(wordsOf({.word = words::byFigure}, {}, *solved_.document), currentTheme().faint);
            flow.item(0).startsStep = false;
        }
        addSolution(flow, solution_, {*solved_.document, *solved_.results, viewing.display},
                    viewing.presenting ? Setting::Lecture : Setting::Panel);
        if (viewing.presenting) openLecture(flow);
        if (!viewing.overlays.answers)
            flow.paragraph(Tr::tr("The steps are hidden for practice."), currentTheme().faint);
        return flow;
    }

    /// The first board has the problem, and the list of chapters if there is room. What does not fit becomes steps.
    void openLecture(Flow& flow) const {
        const Viewing& viewing = editor_.viewing();
        Flow list(flow.width(), flow.em(), flow.theme(), viewing.display, solved_.document->unit);
        list.space(0.3);
        int number = 0;
        for (const Flow::Item& item : flow.items()) {
            if (!item.chapter.isEmpty()) list.listed(QString::number(++number), item.chapter);
        }
        const auto firstStep = static_cast<std::size_t>(std::ranges::find(flow.items(), true, &Flow::Item::startsStep) -
                                                        flow.items().begin());
        double room = window()->height() - boardMargins * flow.em();
        for (std::size_t i = 0; i < firstStep; ++i) {
            room -= flow.item(i).height;
            flow.item(i).startsStep = room < 0 && i > 0 && !flow.item(i - 1).leads;
        }
        if (number > 1 && list.height() <= room) flow.insert(firstStep, list);
    }

    void light(const Flow::Item* item) {
        if (item == nullptr || !item->element) {
            editor_.setHighlight(std::nullopt);
            return;
        }
        const Element& element = solution_.elements[*item->element];
        editor_.setHighlight(Highlight{element.worldOutline(), element.centroid(), item->reference.value_or(Point{}),
                                       item->usesDx, item->usesDy, element.isLine()});
    }

    Editor& editor_;
    QPushButton* find_ = new QPushButton;
    FlowView* view_;
    State solved_ = editor_.shown();
    std::tuple<Display, bool, double, const Theme*> look_{};
    bool stale_ = true;
    Solution solution_;
    bool slow_ = false;
    LatestJob lettering_;
};

}  // namespace

QWidget* stepsPanel(Editor& editor) {
    return new StepsPanel(editor);
}

}  // namespace gyradius
