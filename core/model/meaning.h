#pragma once

#include "core/model/document.h"

namespace gyradius {

/// What a value measures, and how it depends on the origin.
struct Meaning {
    Units units = units::length;
    std::optional<Axis> coordinate{};
    Function::Variables variables{};  ///< Lengths that its formula may use.
    bool inDrawing = false;           ///< Those are the drawing's x and y.
    bool mayFollow = true;            ///< A coordinate that is put on the section then moves with it.
    bool isRelative = false;  ///< Only its ratios to others count, so a plain number stays when the units change.
};

using Visit = std::function<void(Value&, const Meaning&)>;
inline constexpr Meaning plainNumber{0};
inline constexpr Meaning anAngle{angleUnits};

inline void visitPlace(ValuePoint& point, const Visit& visit, bool mayFollow = true) {
    for (const Axis axis : {Axis::X, Axis::Y}) visit(point[axis], {.coordinate = axis, .mayFollow = mayFollow});
}

}  // namespace gyradius
