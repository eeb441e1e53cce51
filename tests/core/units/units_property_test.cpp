#include "core/edits/document_edits.h"
#include "core/files/section/section_file.h"
#include "core/support/number_text.h"
#include "core/working/checking/check.h"
#include "tests/support/lattice.h"
#include "tests/support/sections.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

/// Spellings with their sizes in SI units, which are written out here and not taken from the table under test.
using Spellings = std::vector<std::pair<std::string, double>>;

constexpr double inch = 0.0254;
constexpr double foot = 0.3048;
constexpr double gravity = 9.80665;
constexpr double lbf = 0.45359237 * gravity;

const Spellings& lengths() {
    static const Spellings all{{"mm", 1e-3}, {"cm", 1e-2}, {"m", 1},         {"in", inch}, {"inches", inch},
                               {"\"", inch}, {"ft", foot}, {"yd", 3 * foot}, {"MM", 1e-3}};
    return all;
}
const Spellings& forces() {
    static const Spellings all{{"N", 1},    {"kN", 1e3},  {"KN", 1e3},         {"MN", 1e6},
                               {"lb", lbf}, {"lbf", lbf}, {"kips", 1e3 * lbf}, {"kgf", gravity}};
    return all;
}
const Spellings& moments() {
    static const Spellings all{{"N*mm", 1e-3},
                               {"Nm", 1},
                               {"kN·m", 1e3},
                               {"kN cm", 10},
                               {"kip-ft", 1e3 * lbf * foot},
                               {"ft*lb", lbf * foot},
                               {"lb.in", lbf * inch},
                               {"kJ", 1e3}};
    return all;
}
const Spellings& densities() {
    static const Spellings all{{"kg/m^3", 1},
                               {"g/cm³", 1e3},
                               {"t/m3", 1e3},
                               {"kN/m^3", 1e3 / gravity},
                               {"lb/ft^3", 0.45359237 / (foot * foot * foot)},
                               {"slug/cu ft", lbf / (foot * foot * foot * foot)}};
    return all;
}
const Spellings& stresses() {
    static const Spellings all{{"MPa", 1e6},
                               {"Mpa", 1e6},
                               {"N/mm2", 1e6},
                               {"kN/cm²", 1e7},
                               {"kPa", 1e3},
                               {"psi", lbf / (inch * inch)},
                               {"ksi", 1e3 * lbf / (inch * inch)}};
    return all;
}
const Spellings& angles() {
    static const Spellings all{{"deg", 1}, {"°", 1}, {"rad", 180 / pi}, {"rev", 360}};
    return all;
}

class Speller {
public:
    explicit Speller(unsigned seed) : dice_(seed) {}

    double between(double low, double high) { return low + (high - low) * dice_.fraction(); }
    std::size_t below(std::size_t count) {
        return static_cast<std::size_t>(dice_.fraction() * static_cast<double>(count)) % count;
    }

    /// The value, which is in SI units, in some unit and some form.
    std::string spelt(double value, const Spellings& spellings, bool withParameters = true) {
        const auto& [name, size] = spellings[below(spellings.size())];
        const double number = value / size;
        const std::string unit = (dice_.oneIn(3) && name.size() > 1 ? "" : " ") + name;
        switch (below(withParameters ? 9 : 5)) {
        case 0: return numberText(number) + unit;
        case 1: return numberText(number * 8) + "/8" + unit;
        case 2: return numberText(number / 1000) + "*10^3" + unit;
        case 3: return "(" + numberText(number * 3) + " - " + numberText(number * 2) + ")" + unit;
        case 4: return "sqrt(" + numberText(number * number) + ")" + unit;
        case 5: return parameterFor(numberText(number * 2)) + "/2 " + name;
        case 6: return parameterFor(numberText(number * 4) + "/4" + unit);
        case 7: return "2" + parameterFor(numberText(number / 2) + unit);
        default: return spelt(value / 4, spellings, false) + " + " + spelt(value * 0.75, spellings, false);
        }
    }

    std::string quoted(double value, const Spellings& spellings) { return inQuotes(spelt(value, spellings)); }
    const std::string& parameters() const { return parameters_; }

private:
    static std::string inQuotes(const std::string& text) {
        std::string json = "\"";
        for (const char c : text) json += c == '"' ? "\\\"" : std::string(1, c);
        return json + "\"";
    }
    std::string parameterFor(const std::string& text) {
        std::string name = "p" + std::to_string(++count_);
        parameters_ += (parameters_.empty() ? "" : ", ") + inQuotes(name) + ": " + inQuotes(text);
        return name;
    }

    Dice dice_;
    std::string parameters_;
    int count_ = 0;
};

/// A loaded plate, in SI units.
struct Plate {
    double b, h, thickness, density, force, moment, angle;

    double stress() const { return force / (b * h) + 6 * moment / (b * h * h); }

    Document speltBy(Speller& speller) const {
        std::string members = R"("unit": ")" + std::string(nameOf(allUnits[speller.below(allUnits.size())])) +
                              R"(", "force_unit": ")" +
                              std::string(nameOf(allForceUnits[speller.below(allForceUnits.size())]));
        members += R"(", "parts": [{"shape": "rectangle", "b": )" + speller.quoted(b, lengths());
        members += R"(, "h": )" + speller.quoted(h, lengths());
        members += R"(, "thickness": )" + speller.quoted(thickness, lengths());
        members += R"(, "density": )" + speller.quoted(density, densities());
        members += R"(}], "loads": {"n": )" + speller.quoted(force, forces());
        members += R"(, "mx": )" + speller.quoted(moment, moments());
        members += R"(}, "axes": {"at": "centroid", "angle": )" + speller.quoted(angle, angles());
        return documentWith(members + R"(}, "parameters": {)" + speller.parameters() + "}");
    }

    void expectIn(const Document& document) const {
        SCOPED_TRACE(writeSection(document));
        const double metres = std::array{1e-3, 1e-2, 1.0, inch, foot}[static_cast<std::size_t>(document.unit)];
        const double newtons = std::array{1.0, 1e3, lbf, 1e3 * lbf}[static_cast<std::size_t>(document.forceUnit)];
        const double turned =
            b * h * (std::pow(h * std::cos(toRadians(angle)), 2) + std::pow(b * std::sin(toRadians(angle)), 2)) / 12;
        EXPECT_NEAR(resultOf(document, "axes.ix") * std::pow(metres, 4) / turned, 1, 1e-9);
        EXPECT_NEAR(resultOf(document, "mass.total") / (b * h * thickness * density), 1, 1e-9);
        EXPECT_NEAR(resultOf(document, "stress.max") * newtons / (metres * metres) / stress(), 1, 1e-9);
        EXPECT_TRUE(evaluate(document).warnings.empty());
    }
};

}  // namespace

TEST(UnitsProperty, AnySpellingInAnyUnitGivesTheSameResults) {
    for (unsigned seed = 1; seed <= 300 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        Speller speller(seed);
        const Plate plate{speller.between(0.05, 0.5), speller.between(0.05, 0.5), speller.between(0.01, 0.1),
                          speller.between(500, 9000), speller.between(1e3, 1e5),  speller.between(1e2, 1e5),
                          speller.between(5, 85)};
        Document document = plate.speltBy(speller);
        plate.expectIn(document);

        const Results results = evaluate(document);
        const std::string typed = speller.spelt(plate.stress(), stresses(), false);
        const Answer answer = readAnswer(typed, "stress.max", document, results);
        EXPECT_NEAR(answer.value / findRow(rowsOf(results), "stress.max")->value, 1, 1e-9) << typed;

        convertUnit(document, allUnits[speller.below(allUnits.size())]);
        convertForceUnit(document, allForceUnits[speller.below(allForceUnits.size())]);
        plate.expectIn(readSection(writeSection(document)).document);
    }
}

}  // namespace gyradius::test
