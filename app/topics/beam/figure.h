#pragma once

#include "app/drawing/scene/scene.h"
#include "core/topics/beam/edits.h"

namespace gyradius::beam {

/// What a figure of the beam shows.
struct Contents {
    bool loading = true;
    bool freeBody = false;  ///< Each distributed load is drawn as its resultant.
    bool reactions = false;
    bool forces = false;  ///< The diagrams of the shear force and the moment.
    bool deflection = false;
    bool worstSection = false;  ///< Without a station, it marks where the drawn section lies.
    std::optional<Item> lit{};

    /// All that the scene has answers for, and may show.
    static Contents of(const Scene& scene);
    /// That it should have, in heights of the text.
    double height() const;
};

/// Where something was drawn, and can be taken hold of.
struct Handle {
    Item item{};
    QRectF rect{};
};

/// From places along the beam to the device, and back.
struct Ruler {
    double zero = 0;
    double scale = 1;

    double operator()(double place) const { return zero + scale * place; }
    double placeAt(double x) const { return (x - zero) / scale; }
};

struct Drawn {
    Ruler ruler{};
    std::vector<Handle> handles{};  ///< The later lies on top.
};

/// The beam, and under it its diagrams. The window, the report, the sheet and the quiz all draw it with this.
Drawn paintBeam(Pen& pen, const QRectF& rect, const Scene& scene, const Contents& contents);

/// The beam on its supports, with its loads and its dimensions.
void paintLoading(Pen& pen, const QRectF& band, const Scene& scene, const Contents& contents, Drawn& drawn);
/// Of that band, in heights of the text.
inline constexpr double loadingHeight = 10.4;

/// Where the section that is drawn lies along the beam. Nothing without a station or a section.
std::optional<double> placeOfSection(const Results& results);

/// A result, in the unit that suits values up to `largest`.
QString resultText(double value, Units units, const Scene& scene, double largest = 0);
QString placeText(double place, const Scene& scene);

}  // namespace gyradius::beam
