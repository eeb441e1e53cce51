#pragma once

#include "app/drawing/scene/scene.h"

namespace gyradius {

/// Among the overlays, it numbers and names whole parts, for a working that does not divide them.
inline constexpr const char* wholePartsOverlay = "wholeParts";

/// The numbers of the solution's rows, with the pieces into which it splits a part.
void paintPartNumbers(Pen& pen, const View& view, const Scene& scene);

/// A number in a ring, so that it is not taken for a dimension.
MathBox balloon(const QString& label, double em);

}  // namespace gyradius
