#pragma once

#include "core/area/region.h"
#include "core/sketch/solver/freedom.h"
#include "core/units/course_units.h"

namespace gyradius {

/// Axes that a topic offers in place of the centroidal ones, for the working, the Mohr circle and the checker.
struct Datum {
    std::string_view group{};  ///< The start of its results' keys.
    TopicWord transfer{};      ///< Heads the step that carries the moments to it.
    Point at{};
    double angle = 0;
    bool followsCentroid = false;
    Inertia unturned{};  ///< At that point, before the axes are turned.
    Inertia inertia{};
    Principal principal{};  ///< Its angle is from the drawing's x axis.

    /// Works out the moments for its place and angle.
    void measure(const AreaProperties& area);
};

/// All that follows from a document.
struct Results {
    Layout layout{};
    Freedom freedom{};
    Region region{};
    std::optional<AreaProperties> area{};
    std::optional<Datum> datum{};
    Slots answers{};  ///< To the topics' questions.
    /// The centroid of the area, unless a topic knows better. Empty if nothing in the plane has weight.
    std::optional<Point> centreOfGravity{};
    bool standsAlone = false;  ///< A topic has something to compute that needs no parts.
    units::CourseUnits course{};
    Box lineBounds{};  ///< Of the parts that have no area or, where there are no parts, of what the topics add.

    std::vector<Diagnostic> warnings{};
    /// Why there is no area, or why a question has no answer. The drawing can still be shown and edited.
    std::vector<Diagnostic> faults{};

    bool hasContent() const { return centreOfGravity || (standsAlone && faults.empty()); }
    /// Of the material and the lines.
    Box bounds() const;
};

enum class Scrutiny {
    AsAsked,
    Full  ///< Also the results that cost time and are shown only on request.
};

/// What it takes to give the results whose keys stand in the text.
Scrutiny scrutinyFor(std::string_view text);

/// Refuses a document with an impossible part or value.
Results evaluate(const Document& document, Scrutiny scrutiny = Scrutiny::AsAsked);
/// Refuses results that have a fault, or nothing in them.
void requireComplete(const Results& results);

}  // namespace gyradius
