#pragma once

#include "core/topics/torsion/torsion.h"
#include "core/working/chapters/worksheet.h"

namespace gyradius::torsion {

/// The worksheet keeps these for the thin walls. What is not given is a plain zero.
struct TwistGivens {
    Expr torque{};
    Expr length{};
    /// By part: G, or else the E to which that is in proportion. None for a section of one material without G.
    std::map<std::size_t, Expr> moduli{};
    Expr reference{};      ///< The modulus to which the torsion constant is referred.
    bool isShaft = false;  ///< It has been worked as one.

    static TwistGivens of(Worksheet& sheet);
    Expr sizeOfTorque() const { return torque.value() < 0 ? Expr::of(Op::Abs, torque) : torque; }
};

/// A round or an elliptic shaft, or concentric ones that are bonded. Adds nothing for another section.
bool workShaft(Worksheet& sheet, const TwistGivens& givens);
/// φ = TL/(GJ), as the result with that key, if there is one. `stiffness` is GJ, if that is not G times the constant.
void workTwist(Worksheet& sheet, const std::string& key, const Expr& constant,
               const std::optional<Expr>& stiffness = {});
/// Shows the results that no hand method has given.
void workComputed(Worksheet& sheet);

/// With the sizes that formulas set spelt out, since the parts' own lines may not be shown.
Expr inGivens(const Graph& graph, const Expr& formula);

}  // namespace gyradius::torsion
