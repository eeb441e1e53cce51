#pragma once

#include "core/analysis/bending.h"
#include "core/analysis/revolution.h"

namespace gyradius {

struct AxesResult {
    Point at{};
    double angle = 0;
    Inertia upright{};  ///< At that point, before the axes are turned.
    Inertia inertia{};
    Principal principal{};  ///< Its angle is from the drawing's x axis.
};

/// All that follows from a document.
struct Results {
    Layout layout{};
    Region region{};
    std::optional<AreaProperties> area{};
    std::optional<AxesResult> axes{};
    std::optional<Moduli> moduli{};
    std::optional<WireProperties> wires{};
    std::optional<LineMoments> outline{};
    std::optional<StripSum> strips{};
    std::optional<Revolution> revolution{};
    std::optional<MassProperties> mass{};
    std::optional<Reactions> reactions{};
    std::optional<Transformed> transformed{};
    std::optional<Stress> stress{};
    std::optional<ShearCut> cut{};

    std::vector<Problem> warnings{};
    /// Why there is no area, or why a question has no answer. The drawing can still be shown and edited.
    std::vector<Problem> faults{};

    /// The centre of mass; without masses, the centroid of the area, or else of the wires.
    std::optional<Point> centreOfGravity() const;
    /// Of the material and the wires.
    Box bounds() const;
};

enum class Scrutiny {
    AsAsked,  ///< Section moduli only if the document has loads.
    Full
};

/// Refuses a document with an impossible part or value.
Results evaluate(const Document& document, Scrutiny scrutiny = Scrutiny::AsAsked);

/// Refuses results that have a fault, or nothing in them.
void requireComplete(const Results& results);

}  // namespace gyradius
