#pragma once

#include "core/geometry/slicing.h"
#include "core/topics/bending/bending.h"
#include "core/working/chapters/worksheet.h"

namespace gyradius::bending {

namespace words {
inline constexpr TopicWord shearStress{"shear-stress"};
inline constexpr TopicWord shearFormula{"shear-formula"};
inline constexpr TopicWord skewShear{"skew-shear"};
inline constexpr TopicWord shearPeak{"shear-peak"};
inline constexpr TopicWord shearAtNeutralAxis{"shear-at-neutral-axis"};
inline constexpr TopicWord shearAtCentroid{"shear-at-centroid"};
inline constexpr TopicWord narrowerWidth{"narrower-width"};
inline constexpr TopicWord plainPlates{"plain-plates"};
inline constexpr TopicWord areaAbove{"area-above"};
inline constexpr TopicWord areaBelow{"area-below"};
inline constexpr TopicWord areaLeft{"area-left"};
inline constexpr TopicWord areaRight{"area-right"};
inline constexpr TopicWord shearTooIntricate{"shear-too-intricate"};
inline constexpr TopicWord shearUnjoined{"shear-unjoined"};
}  // namespace words

/// Transverse shear, by the course's VQ/(I t): the mean stress across a straight cut.
struct Shear {
    Point force{};
    /// How fast the bending stress's gradient changes along the beam. The flow at a cut is this times the first
    /// moments of the area beyond it.
    Point rate{};
    Axis axis = Axis::Y;  ///< The cuts of the diagram have that coordinate constant.
    double greatest = 0;  ///< Without its sign.
    double level = 0;
    std::vector<Chord> chords{};   ///< Of that cut, from the region's origin.
    std::vector<Point> diagram{};  ///< The stress (x) at each level (y), in order.

    /// Throws Unanswerable where no material carries the flow.
    static Shear of(Point force, const Results& results);
    /// Across the line on which that coordinate is constant, from the region's origin.
    double flowAt(const Results& results, Axis across, double place) const;
};

/// Puts Shear among the answers, or else warns why it cannot. The bending results hold either way.
void answerShear(Point force, Results& results);

/// The shear force and the moments that carry it, as quantities.
struct ShearTerms {
    ExactPoint force{};
    Measures section{};
    std::map<std::size_t, Expr> ratios{};  ///< Of each solid, if there are several materials.

    /// The product of inertia is zero.
    bool isPrincipal() const;
    /// The shear flow into an area that has these first moments, ∫x dA and ∫y dA about the centroid.
    Expr flowFor(const ExactPoint& moments, double productSign) const;
};

/// A negative value stands between bars, so that its line still shows the sign that it had.
Expr withoutSign(const Expr& e);

/// `supplied` is the vertical force, if Loads does not give it.
void workShear(Worksheet& sheet, const Measures& section, const std::map<std::size_t, Expr>& ratios,
               const std::optional<Expr>& supplied = {});
/// Shows what leads to the flow across a cut, and returns its formula. `moment` is the first moment of what lies
/// beyond, with its pieces, if those have been worked.
std::optional<Expr> workFlow(Worksheet& sheet, Axis axis, const Expr& level, const std::string& letter,
                             const std::vector<WorkedPiece>* pieces = nullptr, const std::optional<Expr>& moment = {});
/// Says so if the width of a cut is the narrower of two. `level` is in the drawing.
void explainWidth(Worksheet& sheet, const Expr& width, Axis axis, double level);
/// `chords` are in the drawing.
std::optional<Expr> widthOf(const Worksheet& sheet, Axis axis, const Expr& level, const std::vector<Chord>& chords);

}  // namespace gyradius::bending
