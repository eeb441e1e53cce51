#include "app/panels/field_unit.h"

#include "tests/support/sections.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

Document loaded(const std::string& members) {
    return documentWith(R"("parts": [{"shape": "rectangle", "b": 100, "h": 200}], "parameters": {"w": 15, "L": 4}, )" +
                        members);
}

}  // namespace

TEST(FieldUnit, ShowsAndTakesAMomentInTheUnitOfTheCourse) {
    const Document document = loaded(R"("force_unit": "kN", "loads": {"mx": 15000})");
    const Results results = evaluate(document);
    const FieldUnit field(units::moment);
    EXPECT_EQ(field.unitFor(15000, results).name, "kN·m");
    EXPECT_EQ(field.textOf(15000, results), "15");
    EXPECT_EQ(field.valueFor(20, 15000, document, results), Value(20'000));
    EXPECT_EQ(field.valueFor(Value::parse("w*L^2/8"), 15000, document, results).in(results.layout.scope, units::moment),
              30'000);
    // A formula that came with the file keeps the unit that it was written for.
    EXPECT_EQ(field.unitFor(Value::parse("w*L"), results).name, "kN·mm");
}

TEST(FieldUnit, SaysWhatWasUnderstood) {
    const Results results = evaluate(loaded(R"("force_unit": "kN")"));
    const auto understood = [&](const FieldUnit& field, const char* text) {
        return field.understood(text, results, field.unitFor({}, results));
    };
    EXPECT_EQ(understood(units::moment, "45/2 kN*m"), "= 22.5 kN·m");
    EXPECT_EQ(understood(units::moment, "w*L^2/8"), "= 30 kN·m");
    EXPECT_EQ(understood(units::moment, "500 N*m"), "= 0.5 kN·m");
    EXPECT_EQ(understood(units::length, "1 1/2 in"), "= 38.1 mm");
    EXPECT_EQ(understood(units::density, "7.85 g/cm^3"), "= 7850 kg/m³");
    EXPECT_EQ(understood({}, "30 kN/2 m"), "= 15 kN/m");
    for (const char* plain : {"120", "120 mm", "3 kN", "2 +"}) EXPECT_EQ(understood(units::length, plain), "") << plain;
}

}  // namespace gyradius::test
