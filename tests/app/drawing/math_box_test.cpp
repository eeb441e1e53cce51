#include "app/drawing/math/math_box.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

TEST(MathBoxText, JoinsTheLettersOfAnArabicName) {
    // Unicode also has each letter in its initial, medial or final form, which needs no shaping.
    const double typed = MathBox::plain(QStringLiteral(u"\u0645\u062D\u0645\u062F"), 40).width;
    const double joined = MathBox::plain(QStringLiteral(u"\uFEE3\uFEA4\uFEE4\uFEAA"), 40).width;
    const double apart = MathBox::plain(QStringLiteral(u"\uFEE1\uFEA1\uFEE1\uFEA9"), 40).width;
    EXPECT_LT(std::abs(typed - joined), 0.2 * std::abs(typed - apart));
}

}  // namespace
}  // namespace gyradius::test
