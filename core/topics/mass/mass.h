#pragma once

#include "core/results/topic.h"
#include "core/topics/density/density.h"
#include "core/topics/mass/plates.h"

namespace gyradius::mass {

struct PointMass {
    Value mass{1};  ///< kg
    SpacePoint at{};
    bool operator==(const PointMass&) const = default;
};

/// Both lists are among the questions only while they have something in them.
using PointMasses = std::vector<PointMass>;

struct HangPoint {
    ValuePoint at{};
    bool operator==(const HangPoint&) const = default;
};
/// The body hangs from the last.
using HangPoints = std::vector<HangPoint>;

struct Supports {
    ValuePoint pin{};
    ValuePoint roller{};
    Value direction{90};
    bool operator==(const Supports&) const = default;
};

namespace words {
inline constexpr TopicWord reactions{"reactions"};
inline constexpr TopicWord noMass{"no-mass"};
inline constexpr TopicWord densityMissing{"density-missing"};
inline constexpr TopicWord supportsUnstable{"supports-unstable"};
inline constexpr TopicWord freeBody{"free-body"};
inline constexpr TopicWord momentsAboutPin{"moments-about-pin"};
inline constexpr TopicWord hanging{"hanging"};
inline constexpr TopicWord hangsPlumb{"hangs-plumb"};
}  // namespace words

struct MassProperties {
    struct Item {
        std::optional<std::size_t> part{};  ///< Empty for a point mass.
        double mass = 0;                    ///< kg
        Point centre{};
        double z = 0;
        std::optional<Plate> plate{};  ///< Only if the parts are stacked.
    };
    std::vector<Item> items{};
    double total = 0;
    Point centre{};
    double z = 0;
};

bool hasMasses(const Document& document);
MassProperties massOf(const Document& document, const Layout& layout, const Region& region);
/// Names the parts that count as weightless, because they have no density while something else has mass.
std::optional<Diagnostic> missingDensities(const Document& document);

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

/// For each point that the body is hung from.
struct HangingTurns {
    std::vector<double> degrees{};
};

/// Under the two lowest corners.
Supports startingSupports(const Results& results);
/// Makes every solid a steel plate 10 mm or 3/8 in thick, and every wire 1 kg/m.
void giveDensities(Document& document);
void removeMasses(Document& document);

void workMass(Worksheet& sheet);
const Topic& topic();

}  // namespace gyradius::mass
