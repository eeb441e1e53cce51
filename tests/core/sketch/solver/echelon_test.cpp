#include "core/sketch/solver/echelon.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

/// Boards side by side. The unknown 2i is the place of a board, and 2i + 1 its width.
TEST(Echelon, SolvesALongChainAndKnowsWhatClosesIt) {
    constexpr int boards = 300;
    std::vector<double> readiness;
    for (int i = 0; i <= boards; ++i) readiness.insert(readiness.end(), {2, 1});
    Echelon echelon(readiness);
    for (int i = 0; i < boards; ++i) EXPECT_TRUE(echelon.add({{2 * i + 2, 1}, {2 * i, -1}, {2 * i + 1, -1}}));
    const JacobianRow overall{{2 * boards, 1}, {0, -1}};
    for (int i = 0; i < boards; ++i) {
        EXPECT_FALSE(echelon.spans(overall));
        EXPECT_TRUE(echelon.add({{2 * i + 1, 1}}, i + 1));
    }
    EXPECT_TRUE(echelon.spans(overall));
    EXPECT_EQ(echelon.dependenciesOf(overall).size(), 2U * boards);
    EXPECT_TRUE(echelon.add({{0, 1}}, 7));
    std::vector<double> step(readiness.size());
    echelon.complete(step);
    for (std::size_t i = 0; i <= boards; ++i) EXPECT_DOUBLE_EQ(step[2 * i], 7 + static_cast<double>(i * (i + 1)) / 2);
}

}  // namespace
}  // namespace gyradius::test
