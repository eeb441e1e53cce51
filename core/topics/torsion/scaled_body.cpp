#include "core/topics/torsion/scaled_body.h"

#include "core/geometry/integrals.h"

namespace gyradius::torsion {

ScaledBody ScaledBody::of(const Body& body) {
    Moments moments;
    double plainArea = 0;
    double perimeter = 0;
    const Point base = body.borders[0].curve.start;
    for (const Border& border : body.borders) {
        const Moments share = momentsOf(transformed({border.curve}, Frame::shift(-base)));
        moments += share * border.jump();
        plainArea += border.right == 0 ? static_cast<double>(share.area) : 0;
        perimeter += lengthOf(border.curve);
    }
    const double size = boundsOf(body.loops[0]).size();
    // Along other axes, the fields of a slender section are small differences of large terms.
    const Point heading = direction(Principal::of(Inertia::of(moments.central()), tolerances::roundingNoise).angle);
    ScaledBody scaled{.frame = {heading * size, leftOf(heading) * size, base + moments.centroid()},
                      .size = size,
                      .thickness = 2 * plainArea / perimeter / size,
                      .loopCount = body.loops.size(),
                      .borders = body.borders};
    const Frame turn = Frame{scaled.frame.u, scaled.frame.v}.inverse();
    Moments own;
    for (Border& border : scaled.borders) {
        border.curve = transformed(transformed({border.curve}, Frame::shift(-scaled.frame.origin)), turn)[0];
        own += momentsOf(border.curve) * border.jump();
    }
    scaled.area = static_cast<double>(own.area);
    scaled.inertia = Inertia::of(own);
    return scaled;
}

}  // namespace gyradius::torsion
