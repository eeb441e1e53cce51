#include "core/edits/rolled_edits.h"
#include "core/files/section/section_file.h"
#include "core/files/tables/size_table.h"
#include "core/sizing/lightest.h"
#include "tests/support/sections.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

Document rolledPart(const std::string& size, const std::string& unit = "mm") {
    return documentWith(R"("unit": ")" + unit + R"(", "parts": [{"shape": "rolled", "size": ")" + size + "\"}]");
}

TEST(Rolled, EveryRowAgreesWithItsPrintedValues) {
    // The worst differences in A, Ix and Iy that each family's geometry leaves, in per cent.
    const std::map<std::string, std::array<double, 3>> bounds{
        {"IPE", {0.1, 0.1, 0.1}}, {"HEA", {0.1, 0.1, 0.1}}, {"HEB", {0.1, 0.1, 0.1}},   {"HEM", {0.1, 0.1, 0.1}},
        {"IPN", {0.4, 0.5, 0.6}}, {"UPN", {0.4, 0.4, 0.9}}, {"L", {1, 1, 1}},           {"W", {0.7, 1, 1.5}},
        {"S", {1.9, 1.6, 3.5}},   {"C", {1.7, 1.5, 3.9}},   {"L (US)", {1.6, 2.2, 2.2}}};
    std::size_t american = 0;
    for (const RolledSize& size : standardSizes()) {
        const Document document = rolledPart(size.name, std::string(nameOf(size.unit)));
        ASSERT_EQ(*document.parts[0].rolled, size) << size.name;
        const std::array<double, 3>& bound = bounds.at(size.family());
        EXPECT_NEAR(100 * resultOf(document, "area") / size.area, 100, bound[0]) << size.name;
        EXPECT_NEAR(100 * resultOf(document, "centroidal.ix") / size.ix, 100, bound[1]) << size.name;
        EXPECT_NEAR(100 * resultOf(document, "centroidal.iy") / size.iy, 100, bound[2]) << size.name;
        if (size.x > 0) {
            EXPECT_NEAR(resultOf(document, "centroid.x"), size.x, 0.02 * size.b) << size.name;
        }
        if (size.y > 0) {
            EXPECT_NEAR(resultOf(document, "centroid.y"), size.y, 0.02 * size.d) << size.name;
        }
        if (size.otherName.empty()) continue;
        ++american;
        EXPECT_EQ(sizeNamed(size.otherName), size) << size.otherName;
    }
    EXPECT_GE(american, 150U);
}

TEST(Rolled, KnowsTheUsualSpellings) {
    const std::map<std::string, std::vector<std::string>> spellings{
        {"IPE 300", {"ipe300", "IPE-300", " Ipe  300 "}},
        {"HEB 300", {"HE 300 B", "HE300B", "HE-B 300", "IPB 300"}},
        {"UPN 200", {"UNP200", "U 200"}},
        {"W14x38", {"W 14 X 38", "w14×38", "W360x57.8"}},
        {"C12x20.7", {"C12x20,7"}},
        {"L6x4x1/2", {"L 6 x 4 x 0.5", "L6×4×½"}}};
    for (const auto& [name, others] : spellings) {
        for (const std::string& other : others) EXPECT_EQ(sizeNamed(other), sizeNamed(name)) << other;
    }
    EXPECT_NE(sizeNamed("HEA 300"), sizeNamed("HEB 300"));
}

TEST(Rolled, AnAngleStandsWithItsFirstLegUp) {
    EXPECT_DOUBLE_EQ(resultOf(rolledPart("L6x4x1/2", "in"), "bounds.ymax"), 6);
    EXPECT_DOUBLE_EQ(resultOf(rolledPart("L4x6x1/2", "in"), "bounds.ymax"), 4);
}

TEST(Rolled, AnUnknownNameOffersTheNearest) {
    const Diagnostic diagnostic = refusalOf([] { sizeNamed("IPE 310"); });
    EXPECT_EQ(diagnostic.code, Code::UnknownSize);
    EXPECT_TRUE(diagnostic.args.at(1).starts_with("IPE 300, IPE 330"));
}

TEST(Rolled, HasItsTrueSizeInAnyUnit) {
    EXPECT_NEAR(resultOf(rolledPart("IPE 300", "in"), "bounds.ymax"), 300 / 25.4, 1e-9);
    EXPECT_NEAR(resultOf(rolledPart("W8x31", "m"), "bounds.ymax"), 8 * 0.0254, 1e-12);
}

TEST(Rolled, ASlopeTakesFromTheTipsWhatItGivesToTheRoots) {
    // Each outstand of 70 gains a wedge at the web and loses one at the tip: no area, and a moment of slope × 70³ / 12.
    const Document flat = documentOf(R"({"shape": "channel", "d": 200, "b": 78, "tf": 12, "tw": 8})");
    const Document tapered = documentOf(R"({"shape": "channel", "d": 200, "b": 78, "tf": 12, "tw": 8, "slope": 0.1})");
    EXPECT_NEAR(resultOf(tapered, "area"), 2 * 78 * 12 + 176 * 8, 1e-9);
    EXPECT_NEAR(resultOf(flat, "qy") - resultOf(tapered, "qy"), 2 * 0.1 * 70 * 70 * 70 / 12, 1e-7);
}

TEST(Rolled, AFilletMayFillItsOutstandWhateverTheRounding) {
    // In doubles, (0.3 - 0.1) / 2 is less than 0.1.
    const Document beam = documentOf(R"({"shape": "i-section", "d": 0.9, "b": 0.3, "tf": 0.1, "tw": 0.1, "r": 0.1})");
    EXPECT_NEAR(resultOf(beam, "area"), 0.06 + 0.07 + (4 - pi) * 0.01, 1e-14);
    const Document angle = documentOf(R"({"shape": "angle", "d": 0.3, "b": 0.3, "t": 0.2, "r2": 0.1})");
    EXPECT_NEAR(resultOf(angle, "area"), 0.08 - (4 - pi) * 0.005, 1e-14);
}

constexpr std::string_view ownTable =
    "Name;Shape;d (mm);b;tf;tw;Ix (cm^4)\nGirder 1;I;100;50;10;5;\nGirder 2;I;200;100;10,5;5;\nEdge;angle;60;40;5;;\n";

TEST(Rolled, AnOwnTableIsReadAndASavedSectionCarriesItsRow) {
    const std::vector<RolledSize> sizes = withStandardSizes(readSizeTable(ownTable));
    Document document = rolledPart("IPE 300");
    setRolledSize(document, layOut(document), {document.parts[0].id}, sizeNamed("girder 2", sizes));
    const Document opened = readSection(writeSection(document)).document;
    EXPECT_EQ(opened.parts[0].rolled->name, "Girder 2");
    EXPECT_NEAR(resultOf(opened, "area"), 2 * 100 * 10.5 + 179 * 5, 1e-9);
}

TEST(Rolled, AnOwnTableMayHaveATitle) {
    EXPECT_EQ(readSizeTable("Girders\nEdition,3\n\nname,shape,unit,d,b,tf,tw\nA,i,mm,100,50,10,5\n").at(0).name, "A");
}

TEST(Rolled, AnOwnTableIsRefusedByItsLine) {
    const auto refusal = [](const std::string& text) { return refusalOf([&] { readSizeTable(text); }); };
    EXPECT_EQ(refusal("name,shape,d,b,tf,tw\nA,i,100,50,10,5\n").code, Code::MissingColumn);
    const std::string header = "name,shape,unit,d,b,tf,tw,ix\nA,i,mm,100,50,10,5,\n";
    // The second moment is in cm⁴, the flanges meet, and the name is taken.
    for (const char* row : {"B,i,mm,100,50,10,5,225\n", "B,i,mm,100,50,60,5,\n", "A,i,mm,120,50,10,5,\n"})
        EXPECT_EQ(refusal(header + row).line, 3) << row;
}

TEST(Rolled, SizingTakesTheLightestThatWillDo) {
    const Document document = rolledPart("IPE 100");
    const auto lightest = [&](const std::string& family, const std::string& condition) {
        return lightestSize(document, {document.parts[0].id}, standardSizes(), family, {Comparison::parse(condition)})
            .name;
    };
    // The tables give 5790 cm⁴ for IPE 270 and 8356 cm⁴ for IPE 300, whose moduli are 429 cm³ and 557 cm³.
    EXPECT_EQ(lightest("IPE", "centroidal.ix >= 60e6"), "IPE 300");
    EXPECT_EQ(lightest("ipe", "elastic.top >= 420e3"), "IPE 270");
    EXPECT_EQ(refusalOf([&] { lightest("IPE", "centroidal.ix >= 1e12"); }).code, Code::NoSizeFits);
    EXPECT_EQ(refusalOf([&] { lightest("IPX", "area > 0"); }).code, Code::ExpectedOneOf);
}

}  // namespace
}  // namespace gyradius::test
