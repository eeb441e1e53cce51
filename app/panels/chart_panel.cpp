#include "app/canvas/input/grips.h"
#include "app/charts/chart.h"
#include "app/panels/panels.h"
#include "app/topic_ui/topic_ui.h"

#include <QComboBox>
#include <QMouseEvent>
#include <QToolButton>
#include <QVBoxLayout>
#include <QVariantAnimation>

namespace gyradius {
namespace {

using Handling = Chart::Handling;

class ChartView final : public QWidget {
public:
    explicit ChartView(Editor& editor) : editor_(editor) {
        setObjectName("chart");
        setAttribute(Qt::WA_OpaquePaintEvent);
        setMinimumSize(220, 170);
        swing_.setStartValue(0.0);
        swing_.setEndValue(1.0);
        swing_.setDuration(2200);
        connect(&swing_, &QVariantAnimation::valueChanged, this, [this] { update(); });
        connect(&editor, &Editor::changed, this, [this] { update(); });
    }

    void setChart(const Chart& chart) {
        chart_ = chart;
        const bool turnsView = chart.handling == Handling::TurnsView;
        const bool turnsDatum = chart.handling == Handling::TurnsDatum;
        setAccessibleName(chart.name);
        setCursor(turnsView || turnsDatum ? Qt::OpenHandCursor : Qt::ArrowCursor);
        setToolTip(turnsView ? Tr::tr("Drag to turn the view") : turnsDatum ? datumControls().turnTip : QString());
        update();
    }

    void startSwing() {
        swing_.stop();
        if (chart_.handling == Handling::Swings) swing_.start();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        const Theme& theme = currentTheme();
        const Viewing& viewing = editor_.viewing();
        const PlotStyle style{&theme, (viewing.presenting ? 13 : 12) * viewing.textScale, viewing.display};
        painter.fillRect(rect(), theme.paper);
        Pen pen(painter, theme, style.textSize, style.display);
        if (!viewing.overlays.answers) {
            pen.write(pen.text(Tr::tr("Hidden for practice")), QRectF(rect()).center(), theme.faint);
        } else if (chart_.sketch) {
            const double t = swing_.state() == QVariantAnimation::Running ? swing_.currentValue().toDouble() : 1;
            chart_.sketch(pen, rect(), editor_.scene(), {viewpoint_, std::pow(1 - t, 3) * std::cos(5 * pi * t)});
        } else if (PlotContent content = chart_.plot(editor_.scene(), style); !content.range.empty()) {
            plot_.setContent(std::move(content), style);
            plot_.paint(painter, QRectF(rect()).adjusted(2, 2, -4, -2));
        } else {
            pen.write(pen.text(Tr::tr("No area to chart yet")), QRectF(rect()).center(), theme.faint);
        }
        pen.finish();
    }

    void mousePressEvent(QMouseEvent* event) override { last_ = event->position(); }

    void mouseMoveEvent(QMouseEvent* event) override {
        const QPointF step = event->position() - std::exchange(last_, event->position());
        if (chart_.handling == Handling::TurnsView) {
            viewpoint_ = {viewpoint_.turn + step.x() * 0.7, std::clamp(viewpoint_.tilt + step.y() * 0.7, -90.0, 90.0)};
            update();
        }
        const Results& results = editor_.results();
        if (!results.area || !chart_.angleAt || !editor_.viewing().overlays.answers) return;
        const Principal& principal = results.datum ? results.datum->principal : results.area->principal;
        const bool free = event->modifiers().testFlag(Qt::ControlModifier);
        const double angle = caughtAngle(chart_.angleAt(editor_.scene(), plot_.toValue(event->position())),
                                         free ? std::nullopt : std::optional(principal), 2.5,
                                         event->modifiers().testFlag(Qt::ShiftModifier));
        editor_.preview([&](Document& document, const Layout& /*layout*/) { datumControls().turn(document, angle); });
    }

    void mouseReleaseEvent(QMouseEvent* /*event*/) override {
        if (editor_.isDrafting()) editor_.commit(datumControls().turnLabel);
        startSwing();
    }

private:
    Editor& editor_;
    Chart chart_;
    Plot plot_;
    Viewpoint viewpoint_;
    QVariantAnimation swing_;
    QPointF last_;
};

class ChartPanel final : public QWidget {
public:
    explicit ChartPanel(Editor& editor) : editor_(editor), view_(new ChartView(editor)) {
        choice_->setObjectName("chartChoice");
        choice_->setAccessibleName(Tr::tr("Chart"));
        fold_->setObjectName("foldChart");
        fold_->setIconSize({14, 14});
        auto* head = new QHBoxLayout;
        head->addWidget(choice_, 1);
        head->addWidget(fold_);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->setSpacing(0);
        layout->addLayout(head);
        layout->addWidget(view_, 1);
        connect(choice_, &QComboBox::activated, this, [this](int index) {
            view_->setChart(charts_[index]);
            setFolded(false);
        });
        connect(fold_, &QToolButton::clicked, this, [this] { setFolded(!view_->isHidden()); });
        connect(&editor, &Editor::historyChanged, this, [this] { followQuestion(); });
        connect(&editor, &Editor::viewingChanged, this, [this] { followLecture(); });
        setFolded(false);
        followQuestion();
    }

    /// Folded, it is only its heading, and the results get its room.
    void setFolded(bool folded) {
        view_->setHidden(folded);
        setMaximumHeight(folded ? std::max(choice_->sizeHint().height(), fold_->sizeHint().height()) : QWIDGETSIZE_MAX);
        fold_->setArrowType(folded ? Qt::UpArrow : Qt::DownArrow);
        fold_->setToolTip(folded ? Tr::tr("Show the chart") : Tr::tr("Hide the chart"));
        fold_->setAccessibleName(fold_->toolTip());
    }

private:
    /// While a lecture constructs the Mohr circle, that is the chart.
    void followLecture() {
        const Viewing& viewing = editor_.viewing();
        const QString type =
            viewing.presenting ? QString("font-size: %1px").arg(qRound(13 * viewing.textScale)) : QString();
        if (type != choice_->styleSheet()) {
            choice_->setStyleSheet(type);
            setFolded(view_->isHidden());
        }
        const bool constructs = viewing.overlays.construction.has_value();
        if (constructs == choice_->isHidden()) return;
        choice_->setHidden(constructs);
        fold_->setHidden(constructs);
        view_->setChart(charts_[constructs ? 0 : choice_->currentIndex()]);
        if (constructs) setFolded(false);
    }

    /// A topic that has just been turned on brings its own chart to the front. Otherwise a new question brings the one
    /// that explains it, and where none does, the panel folds away.
    void followQuestion() {
        const State& state = editor_.committed();
        const std::vector<Chart> charts = chartsOf(*state.document);
        const std::set<std::string_view> subjects = subjectsOf(*state.document, *state.results);
        const auto same = [](const Chart& a, const Chart& b) { return a.name == b.name && a.occasion == b.occasion; };
        const bool sameQuestion = std::exchange(subjects_, subjects) == subjects;
        if (sameQuestion && std::ranges::equal(charts, charts_, same)) return;
        const auto isFresh = [&](const Chart& chart) {
            return !chart.occasion.isEmpty() &&
                   std::ranges::none_of(charts_, [&](const Chart& old) { return same(old, chart); });
        };
        const auto bears = [&](const Chart& chart) {
            return subjects.empty() || std::ranges::any_of(chart.explains, [&](std::string_view group) {
                       return subjects.contains(group);
                   });
        };
        auto chosen = std::ranges::find_if(charts, isFresh);
        const bool fresh = chosen != charts.end();
        if (!fresh) chosen = std::ranges::find(charts, choice_->currentText(), &Chart::name);
        if (!fresh && (chosen == charts.end() || (!sameQuestion && !bears(*chosen))))
            chosen = std::ranges::find_if(charts, bears);
        if (fresh || !sameQuestion) setFolded(chosen == charts.end());
        choice_->clear();
        for (const Chart& chart : charts) choice_->addItem(chart.name);
        choice_->setCurrentIndex(chosen == charts.end() ? 0 : static_cast<int>(chosen - charts.begin()));
        charts_ = charts;
        view_->setChart(charts_[choice_->currentIndex()]);
        if (fresh) view_->startSwing();
    }

    Editor& editor_;
    QComboBox* choice_ = new QComboBox;
    QToolButton* fold_ = new QToolButton;
    ChartView* view_;
    std::vector<Chart> charts_;
    std::set<std::string_view> subjects_;
};

}  // namespace

void unfoldChart(QWidget* panel) {
    static_cast<ChartPanel*>(panel)->setFolded(false);
}

QWidget* chartPanel(Editor& editor) {
    return new ChartPanel(editor);
}

}  // namespace gyradius
