#pragma once

#include "core/results/topic.h"
#include "core/working/graph/slip.h"

/// A statically determinate beam. x runs from its left end. Loads act downward and reactions upward, couples turn
/// counter-clockwise, and a positive bending moment sags.
namespace gyradius::beam {

struct Support {
    enum class Kind { Pin, Roller, Fixed };
    Kind kind = Kind::Pin;
    Value at{};
    bool operator==(const Support&) const = default;
};

struct Load {
    enum class Kind { Force, Couple, Distributed };
    Kind kind = Kind::Force;
    Value at{};                      ///< Where it acts, or starts.
    Value size{};                    ///< That of a distributed load may be a formula of x.
    Value to{};                      ///< Where a distributed load ends.
    std::optional<Value> endSize{};  ///< Of a ramp.

    Units units() const;
    bool isFormula() const;
    bool operator==(const Load&) const = default;
};

struct Beam {
    Value length{};
    std::vector<Support> supports{};
    std::vector<Load> loads{};
    std::optional<Value> station{};  ///< Where the section is looked at. Without it, where the section is worst off.
    bool operator==(const Beam&) const = default;
};

inline constexpr std::size_t mostLoads = 1000;
inline constexpr Variables alongBeam{"x"};

inline constexpr Units placeUnits = Units(units::length).ofSpan();
inline constexpr Units forceUnits = Units(units::force).ofSpan();
inline constexpr Units momentUnits = Units(units::moment).ofSpan();
inline constexpr Units intensityUnits = Units(units::forcePerLength).ofSpan();

namespace words {
inline constexpr TopicWord noSupport{"beam-no-support"};
inline constexpr TopicWord wouldTurn{"beam-would-fall"};
inline constexpr TopicWord indeterminate{"beam-indeterminate"};
inline constexpr TopicWord supportOff{"support-off-beam"};
inline constexpr TopicWord loadOff{"load-off-beam"};
inline constexpr TopicWord stationOff{"station-off-beam"};
inline constexpr TopicWord loadBackwards{"load-backwards"};
inline constexpr TopicWord loadUnbounded{"load-unbounded"};
inline constexpr TopicWord loadIntricate{"load-too-intricate"};
inline constexpr TopicWord loadKind{"load-kind"};
inline constexpr TopicWord notAPair{"not-a-pair"};
inline constexpr TopicWord tooManyLoads{"too-many-loads"};
inline constexpr TopicWord loadsReplaced{"loads-replaced"};
inline constexpr TopicWord deflectionPartial{"deflection-partial"};
inline constexpr TopicWord deflectionLarge{"deflection-large"};
inline constexpr TopicWord setByFormula{"set-by-formula"};
inline constexpr TopicWord unitOfX{"unit-of-x"};
}  // namespace words

/// About the load or the support with that number, from 1.
inline Diagnostic aboutItem(TopicWord word, std::size_t number) {
    return {.code = Code::OfTopic, .args = {std::to_string(number)}, .word = word};
}

/// Whether nothing in a formula of x says what x is measured in, as in 2x² and in 2x² kN/m.
bool leavesUnitOfXOpen(const Formula& formula);

void readBeam(Members& top, Document& document);
void writeBeam(const Beam& beam, MemberWriter& top);
void workBeam(Worksheet& sheet);

const Topic& topic();

}  // namespace gyradius::beam
