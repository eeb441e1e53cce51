// GYRADIUS_CASES sets the number of sections, and GYRADIUS_SEED the seed of the first.

#include "core/results/results.h"
#include "tests/support/faceted.h"
#include "tests/support/lattice.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

std::uint64_t setting(const char* name, std::uint64_t fallback) {
    const char* text = std::getenv(name);
    return text != nullptr ? std::stoull(text) : fallback;
}

struct Measured {
    Moments moments{};  ///< About the drawing's origin.
    Moments surplus{};  ///< What adding and subtracting the parts counts beyond that.
    double perimeter = 0;
};

Measured measure(const Document& document) {
    const Results results = evaluate(document);
    const Overlay& overlay = results.region.overlay;
    if (overlay.fault) throw std::runtime_error("the overlay did not close");
    const Frame toWorld = Frame::shift(results.region.origin);
    Measured measured{momentsOf(overlay.boundary).under(toWorld), {}, lineMomentsOf(overlay.boundary).length};
    for (const Overlay::Surplus& surplus : overlay.surplus)
        measured.surplus += momentsOf(surplus.outline).under(toWorld) * (document.parts[surplus.layer].hole ? -1 : 1);
    return measured;
}

/// The largest difference among the six integrals, relative to those of an area of `area` at the lattice's far corner.
double differenceOf(const Moments& a, const Moments& b, long double area) {
    const Moments d = a + b * -1;
    constexpr double reach = 5;
    return static_cast<double>(
        std::max({std::abs(d.area), std::abs(d.x) / reach, std::abs(d.y) / reach, std::abs(d.xx) / (reach * reach),
                  std::abs(d.yy) / (reach * reach), std::abs(d.xy) / (reach * reach)}) /
        std::max(area, 0.1L));
}

void expectSame(const Measured& found, const Measured& wanted) {
    EXPECT_LE(differenceOf(found.moments, wanted.moments, wanted.moments.area), 1e-10);
    EXPECT_NEAR(found.perimeter, wanted.perimeter, 1e-10 * std::max(wanted.perimeter, 1.0));
}

void expectInvariance(const Document& document, const Measured& plain, Dice& dice) {
    const bool mirror = dice.oneIn(2);
    const double degrees = dice.oneIn(2) ? dice.pick(std::array{0.0, 30.0, 45.0, 90.0, 17.3}) : 360 * dice.fraction();
    const double scale = dice.pick(std::array{1.0, 1e-3, 0.1, 25.4, 1e6});
    const Point shift = Point{dice.fraction(), dice.fraction()} * (dice.oneIn(2) ? 0 : 30 * scale);
    const Document other = moved(document, mirror, degrees, scale, shift);
    Measured back = measure(other);
    const Frame there = Frame::placed(shift, degrees, mirror) * Frame{{scale, 0}, {0, scale}, {}};
    back.moments = back.moments.under(there.inverse()) * (mirror ? -1 : 1);
    back.perimeter /= scale;
    expectSame(back, plain);
}

void expectAnyStartingCorner(Document document, const Measured& plain, Dice& dice) {
    bool changed = false;
    for (Part& part : document.parts) {
        std::vector<Corner>& corners = part.corners;
        if (corners.empty()) continue;
        changed = true;
        // An open wall can only start from its other end.
        if (part.closed || !part.shape->mayBeOpen()) {
            std::rotate(corners.begin(), corners.begin() + dice.between(1, static_cast<int>(corners.size()) - 1),
                        corners.end());
            if (dice.oneIn(2)) continue;
        }
        std::reverse(corners.begin(), corners.end());
        const Value first = corners[0].bulge;
        for (std::size_t i = 0; i < corners.size(); ++i)
            corners[i].bulge = (i + 1 < corners.size() ? corners[i + 1].bulge : first).scaled(-1);
    }
    if (changed) expectSame(measure(document), plain);
}

/// |A or B| = |A less B| + |B|, where B is the last part and A is all before it.
void expectInclusionExclusion(Document document, const Measured& plain, const Layout& layout) {
    const bool wasHole = document.parts.back().hole;
    document.parts.back().hole = !wasHole;
    const Moments flipped = measure(document).moments;
    const Moments last = momentsOf(layout.parts.back().worldOutline());
    EXPECT_LE(differenceOf(wasHole ? flipped : plain.moments, (wasHole ? plain.moments : flipped) + last, last.area),
              1e-10);
}

void expectSignedSum(const Document& document, const Measured& plain, const Layout& layout) {
    Moments sum;
    for (std::size_t i = 0; i < document.parts.size(); ++i)
        sum += momentsOf(layout.parts[i].worldOutline()) * (document.parts[i].hole ? -1 : 1);
    EXPECT_LE(differenceOf(sum, plain.moments + plain.surplus, plain.moments.area), 1e-10);
}

void expectAgreementWithFacets(const Document& document, const Measured& plain, const Layout& layout) {
    if (!hasFacets) return;
    // The error of facets falls with the square of their size, so two sizes extrapolate to none. Finer ones settle a
    // doubt.
    const auto differenceAt = [&](int facets) {
        const Moments coarse = facetedOverlay(document, layout, facets).moments;
        const Moments fine = facetedOverlay(document, layout, 2 * facets).moments;
        return differenceOf((fine * 4 + coarse * -1) * (1 / 3.0L), plain.moments, 10);
    };
    if (differenceAt(16) > 5e-5) {
        EXPECT_LE(differenceAt(300), 1e-5);
    }
}

void expectAllFor(std::uint64_t seed) {
    Dice dice(seed);
    const Document document = latticeSection(dice);
    SCOPED_TRACE("seed " + std::to_string(seed));
    EXPECT_NO_THROW({
        const Measured plain = measure(document);
        const Layout layout = layOut(document);
        expectInvariance(document, plain, dice);
        expectAnyStartingCorner(document, plain, dice);
        expectInclusionExclusion(document, plain, layout);
        expectSignedSum(document, plain, layout);
        expectAgreementWithFacets(document, plain, layout);
    });
}

TEST(OverlayProperties, HoldOnSectionsThatTouch) {
    const std::uint64_t first = setting("GYRADIUS_SEED", 1);
    for (std::uint64_t seed = first; seed < first + setting("GYRADIUS_CASES", 1000); ++seed) expectAllFor(seed);
}

TEST(OverlayProperties, HoldAtTheCuspOfARoot) {
    expectAllFor(269031);
}

TEST(OverlayProperties, HoldWhereOsculatingCurvesAreNearlyLevel) {
    expectAllFor(521838);
    expectAllFor(991165);
}

}  // namespace
}  // namespace gyradius::test
