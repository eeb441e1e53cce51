#include "app/canvas/grips.h"
#include "app/charts/inertia_charts.h"
#include "app/charts/topic_charts.h"
#include "app/drawing/solid.h"
#include "app/panels/panels.h"

#include <QComboBox>
#include <QMouseEvent>
#include <QVBoxLayout>
#include <QVariantAnimation>

namespace gyradius {
namespace {

enum class Chart { Mohr, Angle, Distance, Strips, Solid, Hanging };

QString nameOf(Chart chart) {
    return std::array{Tr::tr("Mohr circle"),           Tr::tr("Moments against the angle"),
                      Tr::tr("Parallel-axis theorem"), Tr::tr("Error of the strips"),
                      Tr::tr("Solid of revolution"),   Tr::tr("Hanging body")}[static_cast<std::size_t>(chart)];
}

std::vector<Chart> chartsFor(const Document& document) {
    std::vector charts{Chart::Mohr, Chart::Angle};
    if (document.axes) charts.push_back(Chart::Distance);
    if (document.strips) charts.push_back(Chart::Strips);
    if (document.revolve) charts.push_back(Chart::Solid);
    if (!document.hangPoints.empty()) charts.push_back(Chart::Hanging);
    return charts;
}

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

    void setChart(Chart chart) {
        chart_ = chart;
        setAccessibleName(nameOf(chart));
        setCursor(chart == Chart::Solid || chart <= Chart::Angle ? Qt::OpenHandCursor : Qt::ArrowCursor);
        setToolTip(chart == Chart::Solid   ? Tr::tr("Drag to turn the view")
                   : chart <= Chart::Angle ? Tr::tr("Drag to turn your axes")
                                           : QString());
        update();
    }

    void startSwing() {
        swing_.stop();
        swing_.start();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        const Theme& theme = currentTheme();
        const Viewing& viewing = editor_.viewing();
        const PlotStyle style{&theme, 12 * viewing.textScale, viewing.display};
        painter.fillRect(rect(), theme.paper);
        Pen pen(painter, theme, style.textSize, style.display);
        if (!viewing.overlays.answers) {
            pen.write(pen.text(Tr::tr("Hidden for practice")), QRectF(rect()).center(), theme.faint);
        } else if (chart_ == Chart::Solid) {
            paintSolid(pen, rect(), editor_.scene(), viewpoint_);
        } else if (chart_ == Chart::Hanging) {
            const double t = swing_.state() == QVariantAnimation::Running ? swing_.currentValue().toDouble() : 1;
            paintHanging(pen, rect(), editor_.scene(), std::pow(1 - t, 3) * std::cos(5 * pi * t));
        } else if (PlotContent content = contentFor(style); !content.range.empty()) {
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
        if (chart_ == Chart::Solid) {
            viewpoint_ = {viewpoint_.turn + step.x() * 0.7, std::clamp(viewpoint_.tilt + step.y() * 0.7, -90.0, 90.0)};
            update();
        }
        const std::optional<ChartedInertia> c = charted();
        if (!c || chart_ > Chart::Angle || !editor_.viewing().overlays.answers) return;
        const Point value = plot_.toValue(event->position());
        const Point centre{c->principal.mohrCentre(), 0};
        const double wanted =
            chart_ == Chart::Angle
                ? value.x
                : std::remainder(degreesOf(value - centre) - degreesOf(Point{c->inertia.ix, c->inertia.ixy} - centre),
                                 360.0) /
                      2;
        const bool free = event->modifiers().testFlag(Qt::ControlModifier);
        const double angle = caughtAngle(wanted, free ? std::nullopt : std::optional(c->principal), 2.5,
                                         event->modifiers().testFlag(Qt::ShiftModifier));
        editor_.preview([&](Document& document, const Layout& /*layout*/) {
            document.axes = {document.axes.value_or(UserAxes{}).at, angle};
        });
    }

    void mouseReleaseEvent(QMouseEvent* /*event*/) override {
        if (editor_.isDrafting()) editor_.commit(Tr::tr("Turn axes"));
        if (chart_ == Chart::Hanging) startSwing();
    }

private:
    std::optional<ChartedInertia> charted() const {
        return ChartedInertia::of(editor_.document(), editor_.results(), editor_.viewing().display);
    }

    PlotContent contentFor(const PlotStyle& style) const {
        const std::optional<ChartedInertia> c = charted();
        if (!c) return {};
        if (chart_ == Chart::Distance) return momentAgainstDistance(editor_.document(), editor_.results(), style);
        if (chart_ == Chart::Strips) return stripErrors(editor_.results(), style);
        return chart_ == Chart::Mohr ? mohrCircle(*c, style) : momentsAgainstAngle(*c, style);
    }

    Editor& editor_;
    Chart chart_ = Chart::Mohr;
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
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->setSpacing(0);
        layout->addWidget(choice_);
        layout->addWidget(view_, 1);
        connect(choice_, &QComboBox::activated, this, [this](int index) { view_->setChart(charts_[index]); });
        connect(&editor, &Editor::historyChanged, this, [this] { offerCharts(); });
        offerCharts();
    }

private:
    /// A topic that has just been turned on brings its own view to the front.
    void offerCharts() {
        const Document& document = *editor_.committed().document;
        const bool rehung =
            std::exchange(hangPoints_, document.hangPoints) != document.hangPoints && !hangPoints_.empty();
        if (rehung) view_->startSwing();
        const std::vector<Chart> charts = chartsFor(document);
        if (charts == charts_ && !rehung) return;
        Chart chosen = charts_.empty() ? Chart::Mohr : charts_[choice_->currentIndex()];
        choice_->clear();
        for (const Chart chart : charts) {
            choice_->addItem(nameOf(chart));
            if (chart >= Chart::Strips && std::find(charts_.begin(), charts_.end(), chart) == charts_.end())
                chosen = chart;
        }
        charts_ = charts;
        choice_->setCurrentIndex(static_cast<int>(
            (std::find(charts.begin(), charts.end(), rehung ? Chart::Hanging : chosen) - charts.begin()) %
            std::ssize(charts)));
        view_->setChart(charts_[choice_->currentIndex()]);
    }

    Editor& editor_;
    QComboBox* choice_ = new QComboBox;
    ChartView* view_;
    std::vector<Chart> charts_;
    std::vector<ValuePoint> hangPoints_;
};

}  // namespace

QWidget* chartPanel(Editor& editor) {
    return new ChartPanel(editor);
}

}  // namespace gyradius
