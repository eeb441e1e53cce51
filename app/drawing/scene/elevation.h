#pragma once

#include "app/drawing/scene/scene.h"

namespace gyradius {

/// A view of the member from the side, such as a beam on its supports. It fills whatever width it is given.
struct Elevation {
    double height = 0;  ///< In heights of the text.
    std::function<void(Pen&, const QRectF&)> paint{};
};

/// Those of every topic. The scene must outlive them.
std::vector<Elevation> elevationsOf(const Scene& scene);

}  // namespace gyradius
