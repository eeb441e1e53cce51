#pragma once

#include "app/editor/editor.h"

namespace gyradius {

/// Something on the canvas that can be dragged.
struct Grip {
    enum class Look {
        Square,   ///< Sizes a part, or moves a corner.
        Diamond,  ///< The middle of a polygon's edge.
        Ring,     ///< A point of a question, which snaps.
        Knob      ///< Turns something, and follows the pointer freely.
    };
    struct Drag {
        Point to{};
        bool shift = false;
        bool free = false;
        double reach = 0;
    };

    Point at{};
    Look look = Look::Square;
    QString label{};  ///< For the undo step.
    std::function<void(Document&, const Layout&, const Drag&)> apply{};
    PartId part = noPart;
    std::optional<std::size_t> corner{};

    /// `place` and `angle` find what is dragged among the questions of the document being edited.
    static Grip ofPoint(Point at, const QString& label, const std::function<ValuePoint&(Slots&)>& place);
    /// At the end of an arm about `centre`. It catches on the principal axes, if they are given.
    static Grip ofAngle(Point centre, double degrees, double arm, const QString& label,
                        const std::function<Value&(Slots&)>& angle, const std::optional<Principal>& principal = {});
};

/// The selected part's, and those of the questions that are on.
std::vector<Grip> gripsOf(const State& state, const Selection& selection, const View& view);
void paintGrip(Pen& pen, QPointF at, Grip::Look look, bool lit);

/// The angle in whole degrees, or 15° steps, or a principal direction if one is within `within` degrees.
double caughtAngle(double degrees, const std::optional<Principal>& principal, double within, bool coarse);

}  // namespace gyradius
