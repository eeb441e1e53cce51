// The missing dimensions are a basis of the free motions. With all of them driving, a change to one moves the section
// in that one way, so each motion is found by an ordinary solve.

#include "core/sketch/dimensions/free_sizes.h"

#include "core/geometry/tolerances.h"
#include "core/sketch/dimensions/auto_dimensions.h"
#include "core/sketch/dimensions/dimension_drive.h"

namespace gyradius {
namespace {

/// Large enough to see, and small enough to leave the figure recognisable.
constexpr double shownShareOfSection = 0.06;
constexpr double shownDegrees = 8;
/// A size that cannot grow is shown shrinking, by at most this share of itself.
constexpr double mostShownShrinkage = 0.4;

Outline movedEdges(const Document& document, const Layout& was, const Layout& now, double slack) {
    Outline moved;
    for (const Part& part : document.parts) {
        if (part.hidden) continue;
        const Outline before = was[part.id].worldOutline();
        const Outline after = now[part.id].worldOutline();
        for (std::size_t i = 0; i < after.size(); ++i) {
            const auto strays = [&](double s) { return distance(before[i].pointAt(s), after[i].pointAt(s)) > slack; };
            if (before.size() != after.size() || strays(0) || strays(0.5) || strays(1)) moved.push_back(after[i]);
        }
    }
    return moved;
}

Outline motionOf(const Document& fixed, const Layout& layout, const Dimension& dimension, double size) {
    const double value = measure(fixed, layout, dimension).value_or(Measurement{}).value;
    const double step = dimension.kind == Dimension::Kind::Angle ? shownDegrees : shownShareOfSection * size;
    for (const double change : {step, -std::min(step, mostShownShrinkage * value)}) {
        try {
            Document trial = fixed;
            driveDimension(trial, layout, dimension, value + change);
            return movedEdges(trial, layout, layOut(trial), tolerances::samePlace * size);
        } catch (const Refusal&) {
            continue;  // The figure is at a limit in that direction.
        }
    }
    return {};
}

}  // namespace

std::vector<FreeSize> freeSizesOf(const Document& document, const Layout& layout, std::size_t most) {
    const std::vector<Dimension> missing = missingDimensions(document, layout);
    Document fixed = document;
    for (const Dimension& dimension : missing) std::erase(fixed.dimensions, dimension);
    const std::size_t first = fixed.dimensions.size();
    for (const Dimension& dimension : missing) addDimension(fixed, layout, dimension);
    Box box;
    for (const PlacedPart& part : layout.parts) box.add(boundsOf(part.worldOutline()));
    std::vector<FreeSize> sizes;
    for (std::size_t i = 0; i < std::min(most, missing.size()); ++i)
        sizes.push_back({missing[i], motionOf(fixed, layout, fixed.dimensions[first + i], box.size())});
    return sizes;
}

}  // namespace gyradius
