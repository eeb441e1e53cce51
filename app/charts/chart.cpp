#include "app/charts/chart.h"

#include "app/charts/inertia_charts.h"
#include "app/topic_ui/topic_ui.h"
#include "core/results/rows.h"

namespace gyradius {
namespace {

std::optional<ChartedInertia> chartedIn(const Scene& scene) {
    const std::optional<Construction>& circle = scene.overlays.construction;
    std::optional<ChartedInertia> charted =
        ChartedInertia::of(scene.document, scene.results, scene.display, !circle || circle->atDatum,
                           circle ? circle->moments : std::nullopt);
    if (!charted || !circle) return charted;
    charted->strokes = circle->strokes;
    charted->turned = circle->turned;
    if (!charted->shows(mohr_strokes::largest | mohr_strokes::smallest)) charted->datumAngle.reset();
    return charted;
}

Chart inertiaChart(const QString& name, PlotContent (*plot)(const ChartedInertia&, const PlotStyle&),
                   const std::function<double(const Scene&, Point)>& angleAt) {
    const auto content = [plot](const Scene& scene, const PlotStyle& style) {
        const std::optional<ChartedInertia> charted = chartedIn(scene);
        return charted ? plot(*charted, style) : PlotContent{};
    };
    return {.name = name,
            .plot = content,
            .handling = Chart::Handling::TurnsDatum,
            .angleAt = angleAt,
            .explains = {"principal-axes", "mohr-circle", "about-axes"}};
}

double angleOnCircle(const Scene& scene, Point value) {
    const ChartedInertia charted = chartedIn(scene).value_or(ChartedInertia{});
    const Point centre{charted.principal.mohrCentre(), 0};
    const Point x{charted.inertia.ix, charted.inertia.ixy};
    return std::remainder(degreesOf(value - centre) - degreesOf(x - centre), 360.0) / 2;
}

}  // namespace

std::set<std::string_view> subjectsOf(const Document& document, const Results& results) {
    const std::vector<std::string> asked = askedOf(document, results);
    std::set<std::string_view> groups;
    for (const Row& row : rowsOf(results)) {
        if (asked.empty() ? row.declared->isOfTopic && row.isListed : std::ranges::count(asked, row.key) > 0)
            groups.insert(row.declared->group);
    }
    return groups;
}

std::vector<Chart> chartsOf(const Document& document) {
    std::vector charts{inertiaChart(Tr::tr("Mohr circle"), mohrCircle, angleOnCircle),
                       inertiaChart(Tr::tr("Moments against the angle"), momentsAgainstAngle,
                                    [](const Scene& /*scene*/, Point value) { return value.x; })};
    for (const TopicUi* topic : topicUis()) topic->addCharts(charts, document);
    return charts;
}

}  // namespace gyradius
