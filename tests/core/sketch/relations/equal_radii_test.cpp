#include "core/sketch/relations/equal_radii.h"

#include "core/sketch/dimensions/auto_dimensions.h"
#include "tests/support/sections.h"

#include <gtest/gtest.h>
#include <set>

namespace gyradius::test {
namespace {

TEST(EqualRadii, OneDiameterCountsAllTheHolesThatItSizes) {
    Document document = documentOf(R"({"shape": "rectangle", "b": 200, "h": 60},
        {"shape": "circle", "r": 10, "hole": true, "at": [30, 30]}, {"shape": "circle", "r": 10, "hole": true, "at": [70, 30]},
        {"shape": "circle", "r": 10, "hole": true, "at": [120, 30]}, {"shape": "circle", "r": 14, "hole": true, "at": [165, 30]})");
    dimensionAll(document, layOut(document));
    const std::vector<int> arcs = arcsSizedByEach(document, layOut(document));
    std::multiset<int> radial;
    for (std::size_t i = 0; i < arcs.size(); ++i) {
        if (document.dimensions[i].isRadial()) radial.insert(arcs[i]);
        else EXPECT_EQ(arcs[i], 1);
    }
    EXPECT_EQ(radial, (std::multiset{1, 3}));
}

}  // namespace
}  // namespace gyradius::test
