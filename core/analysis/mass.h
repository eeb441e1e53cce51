#pragma once

#include "core/analysis/region.h"

namespace gyradius {

inline constexpr double standardGravity = 9.80665;  // m/s^2

struct WireProperties {
    struct Item {
        std::size_t part = 0;
        LineMoments moments{};
    };
    std::vector<Item> items{};
    LineMoments total{};
};

std::optional<WireProperties> wiresOf(const Document& document, const Layout& layout);

/// The integrals of what shows of a solid, from the region's origin, weighted by its density in kg per cubic unit.
struct DenseArea {
    std::size_t part = 0;
    Moments moments{};
};

std::vector<DenseArea> denseAreasOf(const Document& document, const Layout& layout, const Region& region);

struct MassProperties {
    struct Item {
        std::optional<std::size_t> part{};  ///< Empty for a point mass.
        double mass = 0;                    ///< kg
        Point centre{};
        double z = 0;
    };
    std::vector<Item> items{};
    double total = 0;
    Point centre{};
    double z = 0;
};

bool hasMasses(const Document& document);
MassProperties massOf(const Document& document, const Layout& layout, const Region& region,
                      const std::vector<DenseArea>& areas);
/// Names the parts that count as weightless, because they have no density while something else has mass.
std::optional<Problem> missingDensities(const Document& document);

/// Forces on the body, as fractions of its weight.
struct Reactions {
    Point pinAt{};
    Point rollerAt{};
    Point heading{};  ///< Along which the roller pushes.
    Point pin{};
    double roller = 0;
};

Reactions reactionsOf(const Supports& supports, const Scope& scope, Point centreOfGravity);

/// The turn in degrees, counter-clockwise, that brings the centre of gravity plumb below the point.
double hangingTurn(Point hungFrom, Point centreOfGravity);

}  // namespace gyradius
