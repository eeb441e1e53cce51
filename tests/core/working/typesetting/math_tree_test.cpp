#include "core/working/typesetting/math_tree.h"

#include "core/support/number_text.h"

#include <algorithm>
#include <cmath>
#include <gtest/gtest.h>
#include <map>
#include <random>

namespace gyradius::test {
namespace {

using ItemKind = math::Item::Kind;

/// The items with a space between them, each as its kind and then what it holds in angle brackets.
std::string outlineOf(const std::vector<math::Item>& items) {
    static const std::map<ItemKind, std::string> labels{
        {ItemKind::AxisLetter, "axis"}, {ItemKind::Separator, "list"},  {ItemKind::Function, "function"},
        {ItemKind::Name, "name"},       {ItemKind::Upright, "upright"}, {ItemKind::Result, "result"},
        {ItemKind::Fixed, "fixed"},     {ItemKind::Given, "given"},     {ItemKind::LengthUnit, "unit"},
        {ItemKind::Group, ""},          {ItemKind::Brackets, "fence"},  {ItemKind::Subscript, "sub"},
        {ItemKind::Superscript, "sup"}, {ItemKind::Fraction, "frac"},   {ItemKind::Root, "root"},
        {ItemKind::Bar, "bar"},         {ItemKind::Boxed, "box"}};
    std::string text;
    for (const math::Item& item : items) {
        const std::string content = (item.symbol != nullptr ? std::string(item.symbol->character) : item.text) +
                                    (item.value != 0 ? numberText(item.value) : "") + outlineOf(item.children);
        text += text.empty() ? "" : " ";
        text += labels.contains(item.kind) ? labels.at(item.kind) + "<" + content + ">" : content;
    }
    return text;
}

void expectOutlines(std::initializer_list<std::pair<const char*, const char*>> pairs) {
    for (const auto& [markup, outline] : pairs) EXPECT_EQ(outlineOf(math::parse(markup)), outline) << markup;
}

TEST(MathTree, ReadsEachConstruct) {
    expectOutlines({{"", ""},
                    {"12a-ü;x'", "12 a − ü list<;> axis<x> ′"},
                    {R"(\bar{I}_{xy}^23)", "bar<<I>> sub<<axis<x> axis<y>>> sup<2> 3"},
                    {R"(\frac{a+1}{\sqrt{\pi }})", "frac<<a + 1> <root<<π>>>>"},
                    {R"(\frac12\bar \theta )", "frac<1 2> bar<θ>"},
                    {R"(\sin^2\left(\left|a\right|\right))", "function<sin> sup<2> fence<()fence<||a>>"},
                    {R"(\left[a\right]_0)", "fence<[]a> sub<0>"},
                    {R"(\boxed{\num{1.5e+20}\unit{4}})", "box<<result<1.5e+20> unit<4>>>"},
                    {R"(\given{-2}\fixed{0.5}\% )", "given<-2> fixed<0.5> %"},
                    {R"(\left(\rightward\pixel\right))", "fence<()function<rightward> function<pixel>>"}});
}

TEST(MathTree, PlainTextIsNotMarkup) {
    expectOutlines({{R"(\name{x_1^\frac{}b)", R"(name<x_1^\frac{> b)"},
                    {R"(\left(\mathrm{a \right) y}\right))", R"(fence<()upright<a \right) y>>)"}});
}

TEST(MathTree, AResultMayLimitItsFigures) {
    const std::vector<math::Item> items = math::parse(R"(\num{2.5;3}\num{2.5})");
    ASSERT_EQ(items.size(), 2U);
    EXPECT_EQ(items[0].value, 2.5);
    EXPECT_EQ(items[0].figures(6), 3);
    EXPECT_EQ(items[0].figures(2), 2);
    EXPECT_EQ(items[1].figures(6), 6);
}

TEST(MathTree, RemembersTheSpaceAfterACommand) {
    const std::vector<math::Item> items = math::parse(R"(\pi r\sin\alpha)");
    ASSERT_EQ(items.size(), 4U);
    EXPECT_TRUE(items[0].spaced);
    EXPECT_FALSE(items[2].spaced);
}

TEST(MathTree, MalformedMarkupLosesNoContent) {
    expectOutlines({{"{a+{b", "<a + <b>>"},
                    {"a}+b", "a + b"},
                    {R"(\frac{a})", "frac<<a> <>>"},
                    {R"({\sqrt}a)", "<root<<>>> a"},
                    {"a_^2", "a sub<<>> sup<2>"},
                    {"^", "sup<<>>"},
                    {R"(\left(a)", "fence<(.a>"},
                    {R"(a\right)b)", "a fence<.)> b"},
                    {R"({\left(a}b)", "<fence<(.a>> b"},
                    {R"(\left({a\right)b)", "fence<()<a>> b"},
                    {R"(\left a\right)", "fence<..a>"},
                    {R"(\name{ab)", "name<ab>"},
                    {R"(\mathrm d)", "upright<> d"},
                    {"a\\", "a <>"}});
}

TEST(MathTree, AnUnreadableNumberIsNotZero) {
    for (const char* markup : {R"(\num{})", R"(\num{1,5})", R"(\given{inf})", R"(\fixed)"})
        EXPECT_TRUE(std::isnan(math::parse(markup).at(0).value)) << markup;
}

/// Counts the letters w, and checks what those who walk the tree rely on.
int checkedCount(const std::vector<math::Item>& items) {
    int count = 0;
    for (const math::Item& item : items) {
        const bool unary = item.isScript() || item.kind == ItemKind::Root || item.kind == ItemKind::Bar;
        EXPECT_TRUE(!unary || item.children.size() == 1);
        EXPECT_TRUE(item.kind != ItemKind::Fraction || item.children.size() == 2);
        EXPECT_TRUE(item.kind != ItemKind::Brackets || item.text.size() == 2);
        EXPECT_EQ(item.kind == ItemKind::Symbol, item.symbol != nullptr);
        count += static_cast<int>(std::ranges::count(item.text, 'w')) + checkedCount(item.children);
    }
    return count;
}

TEST(MathTree, AnyJumbleGivesASoundTree) {
    const std::vector<std::string> tokens{"{",      "}",       "^",       "_",        "w",       "12",
                                          "(",      "-",       "\\left ", "\\right ", "\\frac ", "\\sqrt ",
                                          "\\bar ", "\\name ", "\\,",     "\x80",     "\xC3"};
    std::mt19937 random(1);
    for (int trial = 0; trial < 2000; ++trial) {
        std::string markup;
        int letters = 0;
        for (int i = 0; i < 12; ++i) {
            const std::string& token = tokens[random() % tokens.size()];
            letters += token == "w";
            markup += token;
        }
        EXPECT_EQ(checkedCount(math::parse(markup)), letters) << markup;
    }
}

}  // namespace
}  // namespace gyradius::test
