#pragma once

#include "core/area/region.h"

namespace gyradius {

/// Of the turns at which a semicircle or a quarter circle could lie about its centre, in degrees, the one that suits
/// the material: a hole lies with it, and a solid away from it but against it. Of equals, the first. `outline` is in
/// the part's own frame.
double turnSuiting(const Region& material, const Outline& outline, Point centre, bool hole,
                   const std::vector<double>& turns);

}  // namespace gyradius
