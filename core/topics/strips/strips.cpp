#include "core/topics/strips/strips.h"

#include "core/support/progress.h"

namespace gyradius::strips {

StripSum sumStrips(const Region& region, const AreaProperties& area, Axis axis, int count) {
    const double low = along(area.localBounds.low, axis);
    StripSum sum{axis, (along(area.localBounds.high, axis) - low) / count};
    const Point side = unitAlong(axis);
    const Point length = unitAlong(across(axis));
    double lumped = 0;
    double exact = 0;
    for (int i = 0; i < count; ++i) {
        checkCancelled();
        const double level = low + (i + 0.5) * sum.width;
        StripSum::Strip strip{level + dot(region.origin, side), chordsAt(region.overlay.boundary, axis, level,
                                                                         region.overlay.tolerance, OnEdge::EitherSide)};
        double moment = 0;
        for (Chord& chord : strip.chords) {
            const double height = chord.high - chord.low;
            chord = {chord.low + dot(region.origin, length), chord.high + dot(region.origin, length)};
            const double middle = (chord.low + chord.high) / 2;
            strip.area += height * sum.width;
            moment += height * sum.width * middle;
            exact += height * sum.width * (middle * middle + height * height / 12);
        }
        strip.centroid = side * strip.middle + length * (strip.area > 0 ? moment / strip.area : 0);
        lumped += strip.area * strip.middle * strip.middle;
        sum.area += strip.area;
        sum.centroid = sum.centroid + strip.centroid * strip.area;
        sum.strips.push_back(std::move(strip));
    }
    sum.centroid = sum.centroid / sum.area;  // Undefined if every middle line misses, and then not reported.
    sum.ix = axis == Axis::X ? exact : lumped;
    sum.iy = axis == Axis::X ? lumped : exact;
    return sum;
}

StripSum sumStrips(const Region& region, const AreaProperties& area, const Strips& question, const Scope& scope) {
    const double count = question.count.in(scope, units::none);
    if (count != std::floor(count)) refuseKey("strips.count", Code::MustBeWhole);
    if (count < 1) refuseKey("strips.count", Code::MustBeAtLeast, {"1"});
    if (count > mostStrips) refuseKey("strips.count", Code::MustBeAtMost, {std::to_string(mostStrips)});
    return sumStrips(region, area, question.vertical ? Axis::X : Axis::Y, static_cast<int>(count));
}

}  // namespace gyradius::strips
