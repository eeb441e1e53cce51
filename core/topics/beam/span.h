#pragma once

#include "core/topics/beam/beam.h"
#include "core/topics/beam/intensity.h"

namespace gyradius::beam {

struct PlacedSupport {
    Support::Kind kind = Support::Kind::Pin;
    double at = 0;
};

struct PlacedLoad {
    Load::Kind kind = Load::Kind::Force;
    double from = 0;
    double to = 0;     ///< The same, unless it is distributed.
    double force = 0;  ///< Its resultant, downward.
    double turn = 0;   ///< Its moment about `from`, clockwise.
    std::vector<LoadPiece> pieces{};

    /// Of a distributed load, at a place that it covers.
    double intensityAt(double x) const;
    /// Where its resultant acts. Nothing if it amounts to a couple, or to no load.
    std::optional<double> centroid() const;
};

/// The beam with its formulas worked out. It is among the answers even if the beam cannot stand, so that it can be
/// drawn and mended. Places that differ only by rounding are made the same.
struct Span {
    double length = 0;
    std::vector<PlacedSupport> supports{};
    std::vector<PlacedLoad> loads{};
    std::optional<double> station{};
    /// In order: its ends, and where a support stands or a load acts, starts or ends.
    std::vector<double> points{};
    std::optional<Diagnostic> fault{};  ///< Why statics cannot solve it.

    /// Refuses a value that is impossible.
    static Span of(const Beam& beam, const Scope& scope);

    /// The index of one of its points.
    std::size_t pointAt(double x) const;
    /// The letter of each point: A and B for the supports, in their order, and later letters from left to right.
    std::vector<std::string> letters() const;
};

/// As it was typed for the first thing that stands at one of the span's points. At the right end it is the length.
const Value& valueOfPoint(const Beam& beam, const Span& span, std::size_t point);

}  // namespace gyradius::beam
