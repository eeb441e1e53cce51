#include "core/support/rounding.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

TEST(Rounding, TakesHalvesUpWhicheverSideTheDoubleLies) {
    EXPECT_EQ(roundedByHand(1.005, 3), 1.01);
    EXPECT_EQ(roundedByHand(-2.5, 1), -3);
}

TEST(Rounding, PrintsSixWholeDigitsOnlyWhereTheyAreExactOrWanted) {
    EXPECT_EQ(figuresShown(13828.3, 4), 5);
    EXPECT_EQ(figuresShown(390625, 4), 6);
    EXPECT_EQ(figuresShown(473239.4, 4), 4);
    EXPECT_TRUE(needsPowerOfTen(473239.4, 4));
    EXPECT_FALSE(needsPowerOfTen(473239.4, 6) || needsPowerOfTen(390625, 4) || needsPowerOfTen(99999.7, 4));
    EXPECT_TRUE(needsPowerOfTen(999999.7, 6) && needsPowerOfTen(0.00099, 4));
}

}  // namespace
}  // namespace gyradius::test
