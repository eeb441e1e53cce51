#pragma once

#include "core/model/document.h"

#include <random>

namespace gyradius::test {

/// Draws numbers the same way with every standard library.
class Dice {
public:
    explicit Dice(std::uint64_t seed) : engine_(seed) {}
    int between(int low, int high) {
        return low + static_cast<int>(engine_() % static_cast<std::uint64_t>(high - low + 1));
    }
    bool oneIn(int count) { return between(1, count) == 1; }
    double fraction() { return static_cast<double>(engine_() >> 11) * 0x1p-53; }
    template <class List>
    auto pick(const List& list) {
        return list[between(0, static_cast<int>(list.size()) - 1)];
    }

private:
    std::mt19937_64 engine_;
};

/// How many random cases a test runs. GYRADIUS_SEEDS asks for more.
std::uint64_t seedCount(std::uint64_t usual);

/// Any shape, with whole sizes and at a point of a coarse lattice, so that parts really touch. Every length is a
/// multiple of the parameter s.
Part latticePart(Dice& dice, PartId id);
Document latticeSection(Dice& dice);

/// Adds materials, loads and the other questions, each by chance.
void askAtRandom(Document& document, Dice& dice);

/// The section mirrored, turned and scaled about the origin, then moved.
Document moved(Document document, bool mirror, double degrees, double scale, Point shift);

}  // namespace gyradius::test
