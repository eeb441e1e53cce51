#pragma once

#include "core/topics/beam/statics.h"
#include "core/working/chapters/worksheet.h"

namespace gyradius::beam {

namespace words {
inline constexpr TopicWord resultants{"beam-resultants"};
inline constexpr TopicWord areaAtCentroid{"load-area-at-centroid"};
inline constexpr TopicWord rectangleLoad{"rectangle-load"};
inline constexpr TopicWord triangleLoad{"triangle-load"};
inline constexpr TopicWord trapezoidLoad{"trapezoid-load"};
inline constexpr TopicWord curvedLoad{"curved-load"};
inline constexpr TopicWord xFromLeft{"x-from-left"};
inline constexpr TopicWord oppositeTriangles{"opposite-triangles"};
inline constexpr TopicWord balancedLoad{"balanced-load"};
inline constexpr TopicWord reactions{"beam-reactions"};
inline constexpr TopicWord momentsAboutA{"moments-about-a"};
inline constexpr TopicWord verticalForces{"vertical-forces"};
inline constexpr TopicWord freeBody{"beam-free-body"};
inline constexpr TopicWord shearAndMoment{"shear-and-moment"};
inline constexpr TopicWord walkAlong{"walk-along-beam"};
inline constexpr TopicWord fromTo{"along-stretch"};
inline constexpr TopicWord atPoint{"at-beam-point"};
inline constexpr TopicWord zeroShear{"zero-shear"};
inline constexpr TopicWord loadSlope{"load-slope"};
inline constexpr TopicWord zeroLoad{"zero-load"};
inline constexpr TopicWord diagrams{"beam-diagrams"};
inline constexpr TopicWord fromDiagrams{"from-diagrams"};
inline constexpr TopicWord tabulatedForces{"tabulated-forces"};
inline constexpr TopicWord atStation{"at-station"};
inline constexpr TopicWord stationOnJump{"station-on-jump"};
inline constexpr TopicWord deflection{"beam-deflection"};
inline constexpr TopicWord tabulatedDeflection{"tabulated-deflection"};
inline constexpr TopicWord macaulay{"macaulay"};
inline constexpr TopicWord integratedTwice{"integrated-twice"};
inline constexpr TopicWord heldAtSupports{"held-at-supports"};
inline constexpr TopicWord heldAtWall{"held-at-wall"};
inline constexpr TopicWord deflectsAtEnd{"deflects-at-end"};
inline constexpr TopicWord deflectsAtLevel{"deflects-at-level"};
inline constexpr TopicWord deflectsSideways{"deflects-sideways"};
inline constexpr TopicWord elasticCurve{"elastic-curve"};
inline constexpr TopicWord atLargestMoment{"at-largest-moment"};
inline constexpr TopicWord atMostSagging{"at-most-sagging"};
inline constexpr TopicWord atMostHogging{"at-most-hogging"};
inline constexpr TopicWord atSmallestMoment{"at-smallest-moment"};
inline constexpr TopicWord atMomentOfStation{"at-moment-of-station"};
inline constexpr TopicWord leftOfCouple{"left-of-couple"};
inline constexpr TopicWord rightOfCouple{"right-of-couple"};
inline constexpr TopicWord checkBoth{"check-both-moments"};
inline constexpr TopicWord whereWorst{"where-worst"};
}  // namespace words

inline constexpr int firstSlip = slips::firstOfTopics + 30;
inline constexpr Slip loadLengthOmitted{{"load-length-omitted"}, firstSlip};
inline constexpr Slip triangleAsRectangle{{"triangle-as-rectangle"}, firstSlip + 1, true};
inline constexpr Slip resultantMisplaced{{"resultant-misplaced"}, firstSlip + 2, true};
inline constexpr Slip coupleReversed{{"couple-reversed"}, firstSlip + 3, true};
inline constexpr Slip coupleOmitted{{"couple-omitted"}, firstSlip + 4};
inline constexpr Slip armFromEnd{{"arm-from-end"}, firstSlip + 5};
inline constexpr Slip loadShared{{"load-shared-equally"}, firstSlip + 6};
inline constexpr Slip loadConcentrated{{"load-concentrated"}, firstSlip + 7, true};
inline constexpr Slip peakMissed{{"peak-missed"}, firstSlip + 8, true};
inline constexpr Slip simpleBeamFormula{{"simple-beam-formula"}, firstSlip + 9};
inline constexpr Slip oneSectionOnly{{"one-section-only"}, firstSlip + 10, true};
inline constexpr Slip wrongDeflectionCase{{"wrong-deflection-case"}, firstSlip + 11};

/// A distributed load as a formula of x. The plain numbers in it are in the file's units, or else in the span's.
struct CurvedLoad {
    Expr held{};
    Expr shown{};
};

struct WorkedLoad {
    const PlacedLoad* placed = nullptr;
    std::string index{};   ///< Among those of its kind. Empty if it is the only one.
    std::size_t from = 0;  ///< Among the span's points, like `to`.
    std::size_t to = 0;
    bool isFormula = false;
    Expr size{};     ///< At its start, or else its formula of x.
    Expr endSize{};  ///< The same, unless it is a ramp.
    Expr shown{};    ///< Its formula in the span's units.
    /// What it amounts to: a downward force at a place, and a counter-clockwise couple.
    Expr force{};
    Expr at{};
    Expr couple{};

    bool isDistributed() const { return placed->kind == Load::Kind::Distributed; }
    bool isUniform() const { return isDistributed() && !isFormula && size.isIdentical(endSize); }
};

/// A value of the shear force or of the moment that the working has found.
struct KeyValue {
    Expr value{};
    Expr at{};
};

/// A single load in a standard case of the books' tables. With the load P or w, and n = `power`, the greatest
/// deflection is `above` P L^n / (`below` EI), and the largest moment P L^(n-2) / `belowMoment`.
struct TableCase {
    double above = 1;
    double below = 1;
    int power = 3;
    double belowMoment = 1;
};

/// The beam's quantities. Each chapter of the working adds to them.
struct WorkedBeam {
    Worksheet& sheet;
    const Span& span;
    const Statics& statics;
    std::vector<std::string> letters{};  ///< Of the span's points, like `places`.
    std::vector<Expr> places{};
    std::optional<Expr> station{};
    std::vector<WorkedLoad> loads{};
    std::vector<Expr> reactions{};
    Expr reactionCouple{};
    std::vector<KeyValue> shears{};
    std::vector<KeyValue> moments{};
    std::array<Expr, 2> stationMoments{};  ///< Just left and just right of it.

    const Expr& length() const { return places.back(); }
    const Expr& placeOfSupport(std::size_t index) const { return places[span.pointAt(span.supports[index].at)]; }
    /// Sums of a load and its places may cancel, and are shown with like terms gathered.
    Expr between(std::size_t from, std::size_t to) const { return collected(places[to] - places[from]); }
    /// A result that rests on the diagrams has all their key values worked.
    void showKeyValuesWith(const Expr& result) const;
    std::optional<TableCase> tableCase() const;
    /// As mathematics for a remark. Its symbols are those that the solution will give them where nothing clashes.
    std::string inSymbols(const Expr& formula) const;
    /// A line for the integral of a load times a weight, both formulas of x. `symbol` is that of the load.
    Expr integral(Label label, const Expr& weight, const CurvedLoad& load, const std::string& symbol, const Expr& from,
                  const Expr& to) const;
};

/// The variable of a typed load.
Expr alongX(double sample);
/// x as mathematics. It keeps its letter where the section's axes are renamed.
inline const std::string xMarkup = "\\name{x}";

/// The chapters, in their order.
void stateBeam(WorkedBeam& beam);
void workResultants(WorkedBeam& beam);
void workReactions(WorkedBeam& beam);
void workShearAndMoment(WorkedBeam& beam);
void workDeflection(WorkedBeam& beam);

}  // namespace gyradius::beam
