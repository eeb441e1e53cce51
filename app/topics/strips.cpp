#include "app/topics/list.h"

#include "app/charts/chart.h"
#include "app/panels/topic_form.h"
#include "app/text/questions.h"
#include "app/text/tr.h"
#include "core/topics/strips/strips.h"

namespace gyradius::strips {
namespace {

void paintStrips(Pen& pen, const View& view, const StripSum& sum) {
    QPainter& painter = pen.painter();
    const QColor& colour = pen.theme().topic;
    const Point side = unitAlong(sum.axis);
    const Point length = unitAlong(across(sum.axis));
    const bool roomy = sum.width * view.scale > 0.7 * pen.em();
    for (const StripSum::Strip& strip : sum.strips) {
        for (const Chord& chord : strip.chords) {
            painter.setPen(sum.width * view.scale > 3 ? pen.stroke(colour, 0.8) : QPen(Qt::NoPen));
            painter.setBrush(withAlpha(colour, 40));
            painter.drawRect(QRectF(view(side * (strip.middle - sum.width / 2) + length * chord.low),
                                    view(side * (strip.middle + sum.width / 2) + length * chord.high))
                                 .normalized());
        }
        if (roomy && strip.area > 0) pen.dot(view(strip.centroid), colour, true, 0.1);
    }
    painter.setBrush(Qt::NoBrush);
}

/// The error of the sums, in per cent, against the number of strips.
PlotContent stripErrors(const Scene& scene, const PlotStyle& style) {
    const Results& results = scene.results;
    const auto* strips = results.answers.find<StripSum>();
    if (!results.area || strips == nullptr) return {};
    const AreaProperties& area = *results.area;
    const Inertia exact = area.about({});
    const auto errorsOf = [&](const StripSum& sum) {
        const auto count = static_cast<double>(sum.strips.size());
        const auto error = [&](double found, double wanted) { return Point{count, 100 * (found / wanted - 1)}; };
        return std::array{error(sum.area, area.area), error(sum.ix, exact.ix), error(sum.iy, exact.iy)};
    };
    PlotContent content{.xTitle = "n", .yTitle = "\\% ", .caption = Tr::tr("Error of the sums")};
    const Theme& theme = *style.theme;
    content.series = {
        {{}, theme.topic}, {{}, theme.ink, 1.2, Pen::Line::Dashed}, {{}, theme.principal, 1.4, Pen::Line::Dotted}};
    const int current = static_cast<int>(strips->strips.size());
    const int most = std::max(20, current + current / 4);
    Box range{{0, 0}, {static_cast<double>(most), 0}};
    // Each point of the chart costs a sum of its own.
    const bool affordable = results.region.overlay.boundary.size() * static_cast<std::size_t>(most) < 40'000;
    for (int count = std::min(current, std::max(2, most / 10)); count <= most && affordable;
         count += std::max(1, most / 24)) {
        const auto errors = errorsOf(sumStrips(results.region, area, strips->axis, count));
        for (std::size_t i = 0; i < errors.size(); ++i) range.add(content.series[i].points.emplace_back(errors[i]));
    }
    const auto now = errorsOf(*strips);
    for (const Point p : now) range.add(p);
    content.range = withHeadroom(range);
    content.annotate = [now](Pen& pen, const PlotContent::Map& map) {
        const std::array colours{pen.theme().topic, pen.theme().ink, pen.theme().principal};
        for (std::size_t i = 0; i < now.size(); ++i) pen.dot(map(now[i]), colours[i]);
        for (std::size_t i = 0; i < now.size(); ++i) {
            const QString value = formatNumber(std::abs(now[i].y) < tolerances::sameValue ? 0 : now[i].y, 2);
            pen.label(pen.math(std::array{"A", "I_x", "I_y"}[i]).append(pen.text(" " + value + " %")),
                      map(now[i]) + QPointF(0.4 * pen.em(), 0), {1, now[i].y < now[(i + 1) % 3].y ? 0.8 : -0.8},
                      colours[i]);
        }
    };
    return content;
}

class StripsUi final : public TopicUi {
public:
    std::vector<std::pair<TopicWord, QString>> wording() const override {
        return {{words::stripSum, Tr::tr("Sum of strips")},
                {words::discsOrShells, Tr::tr("Each strip sweeps a disc or a shell:")}};
    }

    ResultWords resultWords() const override {
        return {{"strips", QT_TRANSLATE_NOOP("Tr", "Sum of strips, about the origin")},
                {"strips.volume", QT_TRANSLATE_NOOP("Tr", "Volume")},
                {"strips.centroid", QT_TRANSLATE_NOOP("Tr", "Centroid")},
                {"strips.volume?", QT_TRANSLATE_NOOP("Tr", "The sum of the discs or shells that the strips sweep.")},
                {"strips.centroid?",
                 QT_TRANSLATE_NOOP("Tr", "The centroid that the strips give, in place of the exact one.")}};
    }

    void addQuestions(std::vector<QuestionChoice>& choices) const override {
        choices.insert(choices.end(), {{Tr::tr("Area and centroid by strips"), {"strips.area", "strips.centroid"}},
                                       {Tr::tr("Moments of inertia by strips"), {"strips.ix", "strips.iy"}},
                                       {Tr::tr("Volume by strips"), {"strips.volume"}}});
    }

    std::vector<TopicCommand> commands() const override {
        return {
            TopicCommand::toggle<Strips>("strips", Tr::tr("Strips"), Tr::tr("Approximates the integrals by a sum"))};
    }

    SearchWords searchWords() const override {
        return {{"strips", Tr::tr("numerical integration, Riemann sum, approximation, slices")}};
    }

    QString tabTitle() const override { return Tr::tr("Strips"); }

    std::vector<std::size_t> formState(const Document& document) const override {
        if (!document.questions.has<Strips>()) return {};
        return {1};
    }

    void addFields(TopicForm& form) const override {
        form.addTitle<Strips>(Tr::tr("Strips"));
        form.addChoice(
            Tr::tr("Direction"), {Tr::tr("Vertical"), Tr::tr("Horizontal")},
            [&form] { return form.document().questions.get<Strips>().vertical ? 0 : 1; },
            [&form](int index) {
                form.change(Tr::tr("Change: %1").arg(Tr::tr("Direction")),
                            [index](Document& d) { d.questions.get<Strips>().vertical = index == 0; });
            });
        form.addNumber("count", Tr::tr("Number"), "<i>n</i>", units::none, &Strips::count);
    }

    void addSliders(std::vector<Slider>& sliders, const Editor& editor) const override {
        sliders.push_back(
            {Tr::tr("Number"), 1, 60,
             [&editor] { return static_cast<int>(editor.results().answers.get<StripSum>().strips.size()); },
             [](Document& d, int count) { d.questions.get<Strips>().count = count; }});
    }

    void paint(Pen& pen, const View& view, const Scene& scene) const override {
        if (const auto* sum = scene.results.answers.find<StripSum>()) paintStrips(pen, view, *sum);
    }

    void addCharts(std::vector<Chart>& charts, const Document& document) const override {
        if (document.questions.has<Strips>())
            charts.push_back(
                {.name = Tr::tr("Error of the strips"), .plot = stripErrors, .occasion = "on", .explains = {"strips"}});
    }
};

}  // namespace

const TopicUi& ui() {
    static const StripsUi ui;
    return ui;
}

}  // namespace gyradius::strips
