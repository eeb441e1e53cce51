#pragma once

#include "core/results/topic.h"
#include "core/working/graph/slip.h"

namespace gyradius::bending {

struct Loads {
    Value n{};
    Value mx{};
    Value my{};
    std::vector<ValuePoint> probes{};
    ValuePoint shear{};
    std::optional<ValuePoint> forceAt{};  ///< Where the axial force acts, if not at the centroid.

    bool shears() const { return !shear.x.is(0) || !shear.y.is(0); }
    bool onlyShears() const { return shears() && n.is(0) && mx.is(0) && my.is(0); }
    bool operator==(const Loads&) const = default;
};

inline constexpr std::string_view modulusKey = "e";

namespace words {
inline constexpr TopicWord transformedSection{"transformed-section"};
inline constexpr TopicWord materialRatio{"material-ratio"};
inline constexpr TopicWord bending{"bending"};
inline constexpr TopicWord sectionModuli{"section-moduli"};
inline constexpr TopicWord modulusMissing{"modulus-missing"};
inline constexpr TopicWord modulusUnits{"modulus-units"};
inline constexpr TopicWord probeOutside{"probe-outside"};
inline constexpr TopicWord pureBending{"pure-bending"};
inline constexpr TopicWord transformedAxis{"transformed-axis"};
inline constexpr TopicWord neutralIntercepts{"neutral-intercepts"};
inline constexpr TopicWord rightHandRule{"right-hand-rule"};
inline constexpr TopicWord hoggingPositive{"hogging-positive"};
inline constexpr TopicWord neutralAxis{"neutral-axis"};
inline constexpr TopicWord skewBending{"skew-bending"};
inline constexpr TopicWord sagging{"sagging"};
inline constexpr TopicWord hogging{"hogging"};
inline constexpr TopicWord stretchesLeft{"stretches-left"};
inline constexpr TopicWord stretchesRight{"stretches-right"};
inline constexpr TopicWord addedStresses{"added-stresses"};
inline constexpr TopicWord axialStress{"axial-stress"};
inline constexpr TopicWord stressSlopes{"stress-slopes"};
inline constexpr TopicWord farthestPoints{"farthest-points"};
inline constexpr TopicWord atTop{"at-top"};
inline constexpr TopicWord atBottom{"at-bottom"};
inline constexpr TopicWord atLeft{"at-left"};
inline constexpr TopicWord atRight{"at-right"};
inline constexpr TopicWord atUpperLeft{"at-upper-left"};
inline constexpr TopicWord atUpperRight{"at-upper-right"};
inline constexpr TopicWord atLowerLeft{"at-lower-left"};
inline constexpr TopicWord atLowerRight{"at-lower-right"};
inline constexpr TopicWord atCorner{"at-corner"};
inline constexpr TopicWord atRim{"at-rim"};
inline constexpr TopicWord atProbe{"at-probe"};
inline constexpr TopicWord inPart{"in-part"};
inline constexpr TopicWord inParts{"in-parts"};
inline constexpr TopicWord ofAllMaterials{"of-all-materials"};
inline constexpr TopicWord ofBothSections{"of-both-sections"};
inline constexpr TopicWord elasticModulus{"elastic-modulus"};
}  // namespace words

/// In a section of two flanges, measuring the centroid from the wrong end gives the same stresses, and is rarer.
inline constexpr Slip senseReversed{{"sense-reversed"}, slips::wrongAxis.rank - 1, true};
inline constexpr Slip halfDepth{{"half-depth"}, slips::firstOfTopics + 10, true};
inline constexpr Slip ratioOmitted{{"ratio-omitted"}, slips::firstOfTopics, true};

struct ElasticModuli {
    double top = 0;
    double bottom = 0;
    double left = 0;
    double right = 0;

    /// `bounds` and `centroid` are from the same origin.
    static ElasticModuli of(const Inertia& inertia, const Box& bounds, Point centroid);
};

/// The section as it resists bending: each area scaled by its modulus over that of the first solid.
struct Transformed {
    struct Material {
        std::size_t part = 0;
        double ratio = 1;
        Outline outline{};  ///< From the region's origin.
        Moments moments{};  ///< Likewise, and not scaled.
    };
    std::vector<Material> materials{};
    AreaProperties properties{};
    std::size_t reference = 0;  ///< The part whose ratio is 1.

    bool isOfOneMaterial() const {
        return std::ranges::count(materials, 1.0, &Material::ratio) == std::ssize(materials);
    }
};

/// Nothing if no solid has a modulus. A solid without one counts as the reference material, with a warning.
std::optional<Transformed> transformedOf(const Document& document, const Layout& layout, const Region& region,
                                         const AreaProperties& area, std::vector<Diagnostic>& warnings);

/// Normal stress, tension positive, in the force unit over the square of the length unit.
struct Stress {
    struct Sample {
        Point at{};
        double value = 0;
        bool onMaterial = true;
    };
    /// An axial force off the centroid.
    struct Eccentric {
        Point at{};
        Point offset{};  ///< From the centroid.
        Point couple{};  ///< The moments Mx and My that it adds to the given ones.
    };
    double n = 0;
    double mx = 0;  ///< About the centroid, with the couple of an eccentric force. Likewise my.
    double my = 0;
    Point centroid{};
    double uniform = 0;
    Point gradient{};
    Sample highest{};
    Sample lowest{};
    std::vector<Sample> probes{};
    std::optional<Eccentric> eccentric{};

    /// In the reference material.
    double at(Point p) const { return uniform + dot(gradient, p - centroid); }
    bool bends() const { return gradient != Point{}; }
    /// The neutral axis is neither horizontal nor vertical, so the extremes lie at points and not along edges.
    bool isOblique() const { return bends() && neutralAngle() != 0 && neutralAngle() != 90; }
    /// The only moment is about a horizontal principal axis, so that it simply sags or hogs.
    bool sagsOrHogs() const { return !eccentric && mx != 0 && my == 0 && neutralAngle() == 0; }
    double neutralAngle() const;  ///< Degrees, in (-90, 90].
    Point neutralPoint() const { return centroid - gradient * (uniform / dot(gradient, gradient)); }
};

/// It is among the answers where a later topic, such as a beam, supplies the moment Mx and the shear force in place of
/// those of Loads. That topic puts Stress and Shear, and has them worked.
struct Supplied {
    double highest = 0;  ///< The extreme stresses. They may lie at other sections than the one that Stress is of.
    double lowest = 0;
};

Stress stressOf(const Loads& loads, const Scope& scope, const Region& region, const AreaProperties& area,
                const Transformed* transformed);
Stress::Sample sampleStress(const Stress& stress, const Region& region, const Transformed* transformed, Point at);

/// Mathematics, for a distance from the centroid that bending turns about: y′, or plain y where that is the drawing's
/// own.
std::string centroidalLetter(const Results& results, Axis axis);
/// The letters of the critical points, of which the highest and the lowest stress have the first two.
std::string_view pointNamesOf(const Results& results);

/// A sagging moment that gives about 100 MPa, if it is in newtons.
Loads startingLoads(const Results& results);

void workBending(Worksheet& sheet);
const Topic& topic();

}  // namespace gyradius::bending
