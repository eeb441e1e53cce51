#include "core/edits/document_edits.h"
#include "tests/support/drawing.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

constexpr const char* tangled = R"j("parameters": {"a": 20, "k": 1.5, "t": "a/4 + 1", "n": 3}, "parts": [
    {"shape": "rectangle", "b": "k*a", "h": "t + 1 in", "density": "1000 + x*y"},
    {"shape": "spandrel", "a": "sqrt(a^2 + 9)", "h": "max(a, 30)", "n": "n", "at": ["-a - 5", 2], "density": 800, "thickness": "t"},
    {"shape": "between-curves", "upper": "a + 3*sin(x/7)", "from": 0, "to": "2*a", "at": [0, 60], "density": 1}],
    "axes": {"at": [1, "a"], "angle": "10*n"}, "loads": {"n": 5, "mx": 1000, "probes": [[1, 1]]}, "cut": {"y": 7})j";

TEST(Units, ConvertingKeepsEveryResultAndFormula) {
    for (const Unit unit : {Unit::Centimetre, Unit::Inch}) {
        Document before = documentWith(tangled);
        Document after = before;
        convertUnit(after, unit);
        for (int round = 0; round < 2; ++round) {
            for (const Row& row : rowsOf(evaluate(before)))
                EXPECT_NEAR(convert(resultOf(after, row.key), row.units(), unit, before.unit), row.value,
                            1e-8 * std::abs(row.value) + 1e-12)
                    << row.key;
            for (Document* document : {&before, &after})
                document->parameters[0].value = document->parameters[0].value.scaled(1.5);
        }
    }
    Document plain = caseDocument("homework", "i-in-terms-of-a");
    convertUnit(plain, Unit::Centimetre);
    EXPECT_EQ(plain.parameters[0].value.text() + " " + plain.parts[0].keys.at("b").text(), "1 6*a");
}

TEST(Origin, MovingItChangesOnlyCoordinates) {
    const Document before = documentWith(tangled);
    Document after = before;
    moveOrigin(after, {12, -7});
    EXPECT_NEAR(resultOf(after, "centroid.x"), resultOf(before, "centroid.x") - 12, 1e-10);
    for (const char* key : {"mass.total", "axes.ixy", "stress.at.0", "cut.q"})
        EXPECT_NEAR(resultOf(after, key) / resultOf(before, key), 1, 1e-10) << key;
}

}  // namespace
}  // namespace gyradius::test
