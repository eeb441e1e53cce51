#include "app/report/report_charts.h"

#include "app/charts/chart.h"
#include "app/charts/inertia_charts.h"
#include "app/topic_ui/topic_ui.h"

namespace gyradius {

void addCharts(Flow& flow, const Scene& scene, bool withSteps) {
    using Painting = std::function<void(QPainter&, const QRectF&)>;
    const PlotStyle style{&flow.theme(), 0.87 * flow.em(), scene.display};
    const auto plotOf = [&](const PlotContent& content) -> Painting {
        return [content, style](QPainter& painter, const QRectF& rect) {
            Plot plot;
            plot.setContent(content, style);
            plot.paint(painter, rect);
        };
    };
    const auto sketchOf = [&](const std::function<void(Pen&, const QRectF&)>& draw) -> Painting {
        return [draw, style](QPainter& painter, const QRectF& rect) {
            Pen pen(painter, *style.theme, style.textSize, style.display);
            draw(pen, rect);
            pen.finish();
        };
    };
    const auto addRow = [&](const QString& heading, const std::vector<Painting>& row) {
        if (row.empty()) return;
        flow.heading(heading);
        const double height = 21.5 * flow.em();
        flow.add({height, [row, height, width = flow.width(), gap = flow.em()](QPainter& painter) {
                      const double pitch = (width + gap) / static_cast<double>(std::max<std::size_t>(row.size(), 2));
                      const double left = row.size() == 1 ? pitch / 2 : 0;
                      for (std::size_t i = 0; i < row.size(); ++i)
                          row[i](painter, QRectF(left + pitch * static_cast<double>(i), 0, pitch - gap, height));
                  }});
    };
    // Where there are steps, the Mohr circle stands at its own.
    if (const auto charted =
            withSteps ? std::nullopt : ChartedInertia::of(scene.document, scene.results, scene.display))
        addRow(Tr::tr("Mohr circle"),
               {plotOf(mohrCircle(*charted, style)), plotOf(momentsAgainstAngle(*charted, style))});
    std::vector<Painting> topics;
    if (const auto charted = withSteps && scene.results.datum
                                 ? ChartedInertia::of(scene.document, scene.results, scene.display)
                                 : std::nullopt)
        topics.push_back(plotOf(momentsAgainstAngle(*charted, style)));
    for (const Chart& chart : chartsOf(scene.document)) {
        if (chart.occasion.isEmpty()) continue;
        if (chart.plot) topics.push_back(plotOf(chart.plot(scene, style)));
        else
            topics.push_back(
                sketchOf([&scene, chart](Pen& pen, const QRectF& rect) { chart.sketch(pen, rect, scene, {}); }));
    }
    addRow(Tr::tr("Further views"), topics);
}

}  // namespace gyradius
