#pragma once

#include "app/charts/plot.h"
#include "core/analysis/results.h"

namespace gyradius {

/// The error of the strips' sums, in per cent, against their number.
PlotContent stripErrors(const Results& results, const PlotStyle& style);

/// One line through the points, with a mark at `here`.
PlotContent resultCurve(const std::vector<Point>& points, Point here, const QString& parameter, const QString& symbol,
                        const QString& unit, const PlotStyle& style);

}  // namespace gyradius
