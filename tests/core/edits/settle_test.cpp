#include "core/files/section/section_file.h"
#include "core/sizing/sizing.h"
#include "core/topics/cut/cut.h"
#include "core/topics/mass/mass.h"
#include "tests/support/drawing.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

TEST(Ties, PointsThatWerePutOnTheSectionMoveWithIt) {
    Document document =
        documentWith(R"("parameters": {"b": 100, "h": 20}, "parts": [{"shape": "rectangle", "b": "b", "h": "h"}])");
    edit(document, [](Document& changed, const Layout& /*layout*/) {
        changed.questions.put(mass::Supports{{25, 0}, {100, 0}});
        changed.questions.put(mass::PointMasses{{1, {300, 300}}});
        changed.questions.put(cut::Cut{Axis::Y, 10});
    });
    document = withParameters(readSection(writeSection(document)).document, {{"b", 200}, {"h", 30}});
    EXPECT_EQ(document.questions.get<mass::Supports>(), (mass::Supports{{50, 0}, {200, 0}}));
    EXPECT_EQ(document.questions.get<mass::PointMasses>()[0].at, (ValuePoint{300, 300}));
    EXPECT_EQ(document.questions.get<cut::Cut>().level, Value(15));
    edit(document, [](Document& changed, const Layout& /*layout*/) { moveOrigin(changed, {50, 5}); });
    edit(document, [](Document& changed, const Layout& /*layout*/) { convertUnit(changed, Unit::Centimetre); });
    EXPECT_EQ(withParameters(document, {{"b", 40}}).questions.get<mass::Supports>(),
              (mass::Supports{{5, -0.5}, {35, -0.5}}));
}

TEST(Ties, AFileThatHasNoneKeepsItsPoints) {
    const Document document =
        documentWith(R"("parameters": {"b": 100}, "parts": [{"shape": "rectangle", "b": "b", "h": 10}],
        "supports": {"pin": [0, 0], "roller": [100, 0]})");
    EXPECT_DOUBLE_EQ(resultOf(withParameters(document, {{"b", 50}}), "supports.roller"), 0.25);
}

TEST(Sizing, WorksThroughDimensions) {
    const Document document = solved(caseDocument("sketch", "the-stem-stays-centred"), {"b"}, {"area = 5000"});
    EXPECT_NEAR(resultOf(document, "centroidal.iy"), (20 * 160. * 160 * 160 + 60 * 30 * 30 * 30) / 12, 1e-3);
}

TEST(Settle, ADimensionBesideTheFigureStaysBesideIt) {
    const Document before = documentWith(R"("parameters": {"b": 60},
        "parts": [{"id": 1, "shape": "rectangle", "b": 20, "h": 100}, {"shape": "rectangle", "b": "b", "h": 10, "at": [20, 90]}],
        "dimensions": [{"kind": "vertical", "from": [1, 0], "to": [1, 6], "value": 100, "offset": 95},
                       {"kind": "horizontal", "from": [1, 0], "to": [1, 6], "offset": 50}])");
    const Document after = withParameters(before, {{"b", 130}});
    EXPECT_EQ(after.dimensions[0].offset, 20 + 130 + 15);
    EXPECT_EQ(after.dimensions[1].offset, 50);
}

}  // namespace
}  // namespace gyradius::test
