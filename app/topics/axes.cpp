#include "app/topics/list.h"

#include "app/canvas/input/grips.h"
#include "app/charts/chart.h"
#include "app/drawing/paint/marks.h"
#include "app/panels/topic_form.h"
#include "app/text/questions.h"
#include "app/text/tr.h"
#include "core/topics/axes/axes.h"

namespace gyradius::axes {
namespace {

void paintUserAxes(Pen& pen, const View& view, const Scene& scene, const Datum& axes, const AreaProperties& area) {
    const QColor& colour = pen.theme().datum;
    pen.dot(view(axes.at), colour, false);
    paintAxisPair(pen, view, axes.at, axes.angle, area.bounds, pen.stroke(colour, 1.3),
                  {pen.math("x'"), pen.math("y'")}, true);
    if (scene.overlays.linesOfSymmetry && axes.angle != 0) {
        // On paper, the turn is a given.
        const double radius = 3 * pen.em();
        const QPointF out = flipped(direction(axes.angle / 2));
        pen.line(view(axes.at), view(axes.at) + QPointF(radius + 0.5 * pen.em(), 0),
                 pen.stroke(pen.theme().faint, 0.7));
        paintTurn(pen, view(axes.at), radius, 0, axes.angle, colour);
        pen.label(pen.math("\\theta "), view(axes.at) + out * radius, out, colour);
    }
    const Point normal = leftOf(direction(axes.angle));
    const double d = dot(area.centroid - axes.at, normal);
    // A solution names its own distances.
    if (!scene.overlays.answers || scene.overlays.reached || std::abs(d) * view.scale < 2 * pen.em()) return;
    const Measurement m{
        Dimension::Kind::Aligned, area.centroid - normal * d, area.centroid, {}, direction(axes.angle), std::abs(d)};
    paintDimension(pen, view, m, pen.math("d").append(pen.text(" = " + formatNumber(m.value, scene.display.figures))),
                   colour);
}

/// Ī + A d² as the user's x axis slides away from the centroid.
PlotContent momentAgainstDistance(const Scene& scene, const PlotStyle& style) {
    const Document& document = scene.document;
    const Results& results = scene.results;
    if (!results.area || !results.datum) return {};
    const AreaProperties& area = *results.area;
    const Datum& axes = *results.datum;
    const Unit unit = style.display.unit.value_or(document.unit);
    const Point normal = leftOf(direction(axes.angle));
    const double d = dot(axes.at - area.centroid, normal);
    const double reach = std::max(std::sqrt(area.about(area.centroid, axes.angle).ix / area.area), 1.2 * std::abs(d));
    const auto momentAt = [&](double offset) {
        return convert(area.about(area.centroid + normal * offset, axes.angle).ix, units::secondMoment, document.unit,
                       unit);
    };
    const int exponent = axisExponent(momentAt(reach));
    const auto pointAt = [&](double offset) {
        return Point{convertLength(offset, document.unit, unit), momentAt(offset) / std::pow(10.0, exponent)};
    };
    PlotContent content{{{pointAt(-reach).x, 0}, pointAt(reach)},
                        false,
                        false,
                        0,
                        "d",
                        "I_{x'}",
                        scaledUnit(exponent, unitText(unit, 4)) + ", " + unitText(unit)};
    content.series = {{{}, style.theme->datum}};
    for (int i = -30; i <= 30; ++i) content.series[0].points.push_back(pointAt(reach * i / 30));
    content.annotate = [style, own = pointAt(0).y, here = pointAt(d)](Pen& pen, const PlotContent::Map& map) {
        const Theme& theme = pen.theme();
        const QPointF inward(here.x > 0 ? -1 : 1, 0);
        pen.line(map({here.x, 0}), map({here.x, own}), pen.stroke(theme.centroid, 5));
        pen.line(map({here.x, own}), map(here), pen.stroke(withAlpha(theme.datum, 130), 5));
        pen.dot(map(here), theme.datum);
        pen.label(valued(pen, "\\bar{I}", own, style), map({here.x, own / 2}), -inward, theme.centroid);
        pen.label(valued(pen, "A\\,d^2", here.y - own, style), map({here.x, (own + here.y) / 2}), -inward, theme.datum);
        pen.label(valued(pen, "\\bar{I}+A\\,d^2", here.y, style), map(here), inward + QPointF(0, -1), theme.ink);
    };
    return content;
}

/// Axes that are new stand at the centroid.
void turnAxes(Document& document, double degrees) {
    document.questions.get<UserAxes>().angle = degrees;
}

class AxesUi final : public TopicUi {
public:
    std::vector<std::pair<TopicWord, QString>> wording() const override {
        return {{words::turningAxes, Tr::tr("Turned axes")},
                {words::transferToAxes, Tr::tr("Transfer to the shifted axes")}};
    }

    ResultWords resultWords() const override {
        return {
            {"about-axes", QT_TRANSLATE_NOOP("Tr", "About the shifted or rotated axes")},
            {"axes.iy!", QT_TRANSLATE_NOOP("Tr", "Moment of inertia about the %2′ axis")},
            {"axes.ixy!", QT_TRANSLATE_NOOP("Tr", "Product of inertia about the %1′ and %2′ axes")},
            {"axes.j!", QT_TRANSLATE_NOOP("Tr", "Polar moment about the origin of the %1′ and %2′ axes")},
            {"axes.kx!", QT_TRANSLATE_NOOP("Tr", "Radius of gyration about the %1′ axis")},
            {"axes.ky!", QT_TRANSLATE_NOOP("Tr", "Radius of gyration about the %2′ axis")},
            {"axes.i1", QT_TRANSLATE_NOOP("Tr", "Maximum at that point")},
            {"axes.i2", QT_TRANSLATE_NOOP("Tr", "Minimum at that point")},
            {"axes.i1?", QT_TRANSLATE_NOOP("Tr", "The largest second moment about any axis through the chosen point.")},
            {"axes.i2?",
             QT_TRANSLATE_NOOP("Tr", "The smallest second moment about any axis through the chosen point.")}};
    }

    void addQuestions(std::vector<QuestionChoice>& choices) const override {
        const auto place = [](Document& document) {
            if (!document.questions.has<UserAxes>()) document.questions.put(UserAxes{ValuePoint{}});
        };
        choices.push_back({Tr::tr("Moment of inertia about a line (the %1′ axis)"), {"axes.ix"}, place});
        choices.push_back({Tr::tr("Moments and product of inertia about shifted or rotated axes"),
                           {"axes.ix", "axes.iy", "axes.ixy"}});
        choices.push_back({Tr::tr("Principal moments at a chosen point"), {"axes.i1", "axes.i2"}});
    }

    std::vector<TopicCommand> commands() const override {
        TopicCommand command = TopicCommand::toggle<UserAxes>(
            "axes", Tr::tr("Shifted or Rotated Axes"), Tr::tr("Second moments about axes that you can drag and turn"));
        command.key = Qt::Key_X;
        return {command};
    }

    std::optional<DatumControls> datumControls() const override {
        return DatumControls{Tr::tr("At the chosen point"), Tr::tr("Drag to rotate the axes"), Tr::tr("Turn axes"),
                             turnAxes};
    }

    SearchWords searchWords() const override {
        return {{"axes", Tr::tr("rotated axes, inclined axes, parallel axis theorem, Steiner, transformation "
                                "equations, about a line or point")}};
    }

    QString tabTitle() const override { return Tr::tr("Axes"); }

    std::vector<std::size_t> formState(const Document& document) const override {
        const auto* question = document.questions.find<UserAxes>();
        if (question == nullptr) return {};
        return {question->at ? 1U : 0U};
    }

    void addFields(TopicForm& form) const override {
        const bool placed = form.document().questions.get<UserAxes>().at.has_value();
        form.addTitle<UserAxes>(Tr::tr("Shifted or rotated axes"));
        form.addCheck(
            Tr::tr("At the centroid"), [placed] { return !placed; },
            [&form](bool on) {
                form.change(Tr::tr("Move axes"), [on](Document& d) {
                    d.questions.get<UserAxes>().at = on ? std::nullopt : std::optional(ValuePoint{});
                });
            });
        if (placed)
            form.addPoint(
                Tr::tr("Position"), [](auto& q) -> auto& { return q.template get<UserAxes>().at.value(); });
        form.addNumber("angle", Tr::tr("Angle"), "<i>θ</i>", angleUnits, &UserAxes::angle);
    }

    void addSliders(std::vector<Slider>& sliders, const Editor& editor) const override {
        sliders.push_back(
            {Tr::tr("Angle"), -90, 90,
             [&editor] { return qRound(std::remainder(editor.results().datum.value_or(Datum{}).angle, 180.0)); },
             turnAxes});
    }

    void addGrips(std::vector<Grip>& grips, const Scene& scene, const View& view) const override {
        if (!scene.results.datum || !scene.results.area) return;
        const Datum& axes = *scene.results.datum;
        const auto move = [centroid = scene.results.area->centroid](Document& document, const Layout& /*layout*/,
                                                                    const Grip::Drag& drag) {
            const bool caught = !drag.free && distance(drag.to, centroid) <= drag.reach;
            document.questions.get<UserAxes>().at = caught ? std::nullopt : std::optional(ValuePoint::of(drag.to));
        };
        grips.push_back({axes.at, Grip::Look::Ring, Tr::tr("Move axes"), move});
        grips.push_back(Grip::ofAngle(
            axes.at, axes.angle, 90 / view.scale, Tr::tr("Turn axes"),
            [](Slots& q) -> Value& { return q.get<UserAxes>().angle; }, axes.principal));
    }

    void paint(Pen& pen, const View& view, const Scene& scene) const override {
        if (scene.results.datum && scene.results.area)
            paintUserAxes(pen, view, scene, *scene.results.datum, *scene.results.area);
    }

    std::vector<Point> landmarks(const Document& /*document*/, const Results& results) const override {
        if (!results.datum) return {};
        return {results.datum->at};
    }

    void addCharts(std::vector<Chart>& charts, const Document& document) const override {
        if (document.questions.has<UserAxes>())
            charts.push_back({Tr::tr("Parallel-axis theorem"), momentAgainstDistance});
    }
};

}  // namespace

const TopicUi& ui() {
    static const AxesUi ui;
    return ui;
}

}  // namespace gyradius::axes
