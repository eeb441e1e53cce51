#pragma once

#include "core/topics/beam/span.h"

/// What the user can do to a beam.
namespace gyradius::beam {

enum class Arrangement { SimplySupported, Cantilever, Overhanging };
enum class NewLoad { Force, Couple, Uniform, Ramp };

/// Something on the beam that has a place.
struct Item {
    enum class Kind { Support, Load, LoadStart, LoadEnd, Station };
    Kind kind = Kind::Station;
    std::size_t index = 0;

    bool isOfLoad() const { return kind != Kind::Support && kind != Kind::Station; }
    bool isOn(const Span& span) const;
    /// That of a distributed load is its start.
    double placeOn(const Span& span) const;
    bool operator==(const Item&) const = default;
};

/// Adds a simply supported beam with a uniform load, of a span and a size that suit the section. It takes over from
/// the moment and the shear force that were typed.
void startBeam(Document& document, const Results& results);

/// Nothing if the supports stand in another way.
std::optional<Arrangement> arrangementOf(const Span& span);
/// Keeps the length and the loads.
void arrange(Beam& beam, Arrangement arrangement, const Results& results);

/// What stands at the right end stays there.
void setLength(Beam& beam, const Value& length, const Results& results);

/// Each goes to a free place, and a load has about the size of the others.
void addLoad(Beam& beam, NewLoad kind, const Results& results);
void addSupport(Beam& beam, const Results& results);
void remove(Beam& beam, Item item);

/// A round step along the beam, in the file's unit.
double placeStep(const Results& results);
/// Keeps it on the beam, and a distributed load's start before its end. Refuses a place that a formula sets.
void move(Beam& beam, Item item, double place, const Results& results);
/// By so many round steps. Refuses a size that a formula sets.
void stepSize(Beam& beam, Item item, int steps, const Results& results);

/// What was typed for a distributed load. A formula of x and plain numbers is meant in the span's units, and is made
/// to say so.
Value typedIntensity(Value typed, const Results& results);
/// The reverse, for its field.
Value intensityAsTyped(const Value& intensity, const Results& results);

}  // namespace gyradius::beam
