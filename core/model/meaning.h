#pragma once

#include "core/model/document.h"

namespace gyradius {

/// How a value depends on the length unit and the origin.
struct Meaning {
    int power = 1;
    std::optional<Axis> coordinate{};
    Function::Variables variables{};  ///< Lengths that its formula may use.
    bool inDrawing = false;           ///< Those are the drawing's x and y.
    bool mayFollow = true;            ///< A coordinate that is put on the section then moves with it.
    bool ofForce = false;             ///< It is a force or a moment, in the document's unit of force.
};

using Visit = std::function<void(Value&, const Meaning&)>;
inline constexpr Meaning plainNumber{0};

inline void visitPlace(ValuePoint& point, const Visit& visit, bool mayFollow = true) {
    for (const Axis axis : {Axis::X, Axis::Y}) visit(point[axis], {.coordinate = axis, .mayFollow = mayFollow});
}

}  // namespace gyradius
