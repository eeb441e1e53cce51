#pragma once

#include "core/results/topic.h"
#include "core/working/graph/slip.h"

/// What holds some parts of a built-up beam to the rest: glue, nails, bolts or welds.
namespace gyradius::joint {

struct Joint {
    std::vector<PartId> parts{};      ///< Those that are fastened on.
    std::optional<Value> fastener{};  ///< The shear force that one fastener may carry.
    Value rows = 1;                   ///< How many fasteners cross the joint at one place along the beam.
    std::optional<Value> pitch{};     ///< Their spacing along the beam, where that is given.

    bool holds(PartId id) const { return std::ranges::count(parts, id) > 0; }
    bool operator==(const Joint&) const = default;
};

namespace words {
inline constexpr TopicWord joint{"joint"};
inline constexpr TopicWord jointPart{"joint-part"};
inline constexpr TopicWord jointParts{"joint-parts"};
inline constexpr TopicWord jointMoment{"joint-moment"};
inline constexpr TopicWord jointMomentTransformed{"joint-moment-transformed"};
inline constexpr TopicWord jointFlow{"joint-flow"};
inline constexpr TopicWord jointSkewFlow{"joint-skew-flow"};
inline constexpr TopicWord jointFace{"joint-face"};
inline constexpr TopicWord jointFaces{"joint-faces"};
inline constexpr TopicWord jointStress{"joint-stress"};
inline constexpr TopicWord jointSpacing{"joint-spacing"};
inline constexpr TopicWord jointForce{"joint-force"};

inline constexpr TopicWord noSuchPart{"joint-no-such-part"};
inline constexpr TopicWord noneChosen{"joint-none-chosen"};
inline constexpr TopicWord allChosen{"joint-all-chosen"};
inline constexpr TopicWord noMaterial{"joint-no-material"};
inline constexpr TopicWord noContact{"joint-no-contact"};
inline constexpr TopicWord overlapping{"joint-overlap"};
inline constexpr TopicWord cancelled{"joint-cancelled"};
inline constexpr TopicWord opposed{"joint-opposed"};
inline constexpr TopicWord uneven{"joint-uneven"};
}  // namespace words

inline constexpr Slip momentAtNeutralAxis{{"q-at-neutral-axis"}, slips::firstOfTopics + 30, true};
inline constexpr Slip momentOfStraightCut{{"q-of-straight-cut"}, slips::firstOfTopics + 31, true};
inline constexpr Slip armFromOrigin{{"q-arm-from-origin"}, slips::firstOfTopics + 32};
inline constexpr Slip rowsOmitted{{"rows-omitted"}, slips::firstOfTopics + 33, true};
inline constexpr Slip oneFaceOnly{{"one-face-only"}, slips::firstOfTopics + 34, true};
inline constexpr Slip shareOfOneFace{{"share-of-one-face"}, slips::firstOfTopics + 35, true};

/// An unbroken stretch along which the fastened parts touch the rest.
struct Face {
    Outline curves{};  ///< From the region's origin, with the fastened parts on their left.
    LineMoments line{};
    /// The pieces that it joins: see Contact::pieceOfLayer.
    std::size_t fastened = 0;
    std::size_t rest = 0;
};

struct Contact {
    std::vector<bool> isFastened{};  ///< For each of the region's layers, like the next.
    /// Solids on the same side of the joint that touch each other are one piece, numbered by one of its layers.
    std::vector<std::size_t> pieceOfLayer{};
    std::vector<Face> faces{};

    static Contact of(const Joint& joint, const Document& document, const Region& region);
};

/// All without sign.
struct JointShear {
    Contact contact{};
    Axis axis = Axis::Y;           ///< The distances in the first moment run along it.
    double q = 0;                  ///< Of the transformed section, if there is one.
    double width = 0;              ///< Of all the faces together.
    std::optional<double> flow{};  ///< If there is a shear force.
    std::optional<double> spacing{};
    std::optional<double> force{};  ///< On one fastener, at the given pitch.

    /// Throws Unanswerable where the parts make no joint, and warns where one flow does not tell the whole story.
    static JointShear of(const Joint& joint, const Document& document, Results& results);
};

/// Fastens the solid on, or takes it back. The first starts the question, and brings the
/// field of the shear force unless a beam supplies that.
void togglePart(Document& document, const Results& results, PartId id);

void workJoint(Worksheet& sheet);
const Topic& topic();

}  // namespace gyradius::joint
