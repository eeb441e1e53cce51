#pragma once

#include "app/charts/plot.h"
#include "core/results/results.h"
#include "core/working/chapters/mohr_strokes.h"

namespace gyradius {

/// The moments that the charts show: at the user's axes if there are any, and else at the centroid.
struct ChartedInertia {
    Inertia inertia{};  ///< In the display unit, divided by the power of ten that `unit` names.
    Principal principal{};
    std::optional<double> datumAngle{};
    QString unit{};
    bool atCentroid = true;
    unsigned strokes = mohr_strokes::all;  ///< What a lecture has drawn of the circle so far.
    std::optional<double> turned{};        ///< In a lecture, the share of the double angle that has been swept.

    bool shows(unsigned stroke) const { return (strokes & stroke) != 0; }

    /// `worked` stands in for the exact moments, where a working has come to others.
    static std::optional<ChartedInertia> of(const Document& document, const Results& results, const Display& display,
                                            bool atDatum = true, const std::optional<Inertia>& worked = {});
};

PlotContent mohrCircle(const ChartedInertia& charted, const PlotStyle& style);
/// The two moments and the product against the angle of the axes.
PlotContent momentsAgainstAngle(const ChartedInertia& charted, const PlotStyle& style);

}  // namespace gyradius
