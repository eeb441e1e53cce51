#pragma once

#include <set>

#include "app/charts/plot.h"
#include "app/drawing/scene/scene.h"

namespace gyradius {

/// Degrees: the turn about the drawing's y axis, and then the tilt towards the viewer.
struct Viewpoint {
    double turn = -30;
    double tilt = 22;
};

/// How the user has set a sketch moving.
struct ChartMotion {
    Viewpoint viewpoint{};
    double swing = 0;  ///< The share of its way to rest that a swinging body still has to go.
};

/// A view beside the drawing: a plot or a sketch.
struct Chart {
    enum class Handling { None, TurnsDatum, TurnsView, Swings };

    QString name{};
    std::function<PlotContent(const Scene&, const PlotStyle&)> plot{};
    std::function<void(Pen&, const QRectF&, const Scene&, const ChartMotion&)> sketch{};
    Handling handling = Handling::None;
    /// It comes to the front when it is new, or when this changes. A chart without one never does, and is left out of
    /// the report's further views.
    QString occasion{};
    /// For a plot that turns the datum: the angle, in degrees, that a point of it stands for.
    std::function<double(const Scene&, Point)> angleAt{};
    std::vector<std::string_view> explains{};  ///< Groups of results.
};

/// Those of the second moments, and then the topics'.
std::vector<Chart> chartsOf(const Document& document);
/// The groups of the results that were asked for, or else of those that the topics give. Empty for a bare section.
std::set<std::string_view> subjectsOf(const Document& document, const Results& results);

}  // namespace gyradius
