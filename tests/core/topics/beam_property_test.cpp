// Random beams against a numerical integration that shares no code with the product. It cuts the beam into thousands
// of cells, lumps each cell's load at its middle, and finds the deflection by virtual work.
#include "core/support/number_text.h"
#include "core/topics/beam/statics.h"
#include "core/working/chapters/worksheet.h"
#include "tests/support/sections.h"

#include <gtest/gtest.h>
#include <numeric>
#include <random>

namespace gyradius::test {
namespace {

constexpr int beamCells = 4000;

/// What acts at each end of a cell, and on each cell. Forces are downward, and couples counter-clockwise.
struct CellLoads {
    std::vector<double> forces = std::vector<double>(beamCells + 1);
    std::vector<double> couples = std::vector<double>(beamCells + 1);
    std::vector<double> spread = std::vector<double>(beamCells);
};

struct CellBeam {
    double length = 0;
    std::vector<int> supports{};  ///< One fixed, or two simple ones.
    CellLoads loads{};
    std::string json{};

    double cell() const { return length / beamCells; }
};

/// At both ends of every cell.
struct CellForces {
    std::vector<double> reactions{};
    double couple = 0;
    std::vector<double> shears{};
    std::vector<double> moments{};
};

CellForces forcesIn(const CellBeam& beam, CellLoads loads) {
    const double h = beam.cell();
    const int a = beam.supports[0];
    double total = 0;
    double turn = 0;
    for (int i = 0; i <= beamCells; ++i) {
        const double spread = i < beamCells ? loads.spread[i] : 0;
        total += loads.forces[i] + spread;
        turn += h * (loads.forces[i] * (i - a) + spread * (i + 0.5 - a)) - loads.couples[i];
    }
    CellForces found;
    const double second = beam.supports.size() == 2 ? turn / (h * (beam.supports[1] - a)) : 0;
    found.reactions = {total - second, second};
    found.couple = beam.supports.size() == 1 ? turn : 0;
    for (std::size_t k = 0; k < beam.supports.size(); ++k) loads.forces[beam.supports[k]] -= found.reactions[k];
    loads.couples[a] += found.couple;
    double shear = 0;
    double moment = 0;
    for (int i = 0; i < beamCells; ++i) {
        found.shears.push_back(shear -= loads.forces[i]);
        found.moments.push_back(moment -= loads.couples[i]);
        found.moments.push_back(moment += h * (shear - loads.spread[i] / 2));
        found.shears.push_back(shear -= loads.spread[i]);
    }
    return found;
}

/// Times EI, downward.
double deflectionAt(const CellBeam& beam, const CellForces& real, int node) {
    CellLoads unit;
    unit.forces[node] = 1;
    const std::vector<double> m = forcesIn(beam, unit).moments;
    double work = 0;
    for (std::size_t i = 0; i < m.size(); i += 2)
        work +=
            beam.cell() * (real.moments[i] * (2 * m[i] + m[i + 1]) + real.moments[i + 1] * (m[i] + 2 * m[i + 1])) / 6;
    return work;
}

class BeamDealer {
public:
    explicit BeamDealer(unsigned seed) : random_(seed) {}

    CellBeam deal() {
        beam_ = {2.0 + pick(9)};
        const auto [a, b] = twoNodes();
        const bool fixed = pick(3) == 0;
        beam_.supports = fixed          ? std::vector{pick(2) == 0 ? a : b}
                         : pick(4) == 0 ? std::vector{b, a}
                                        : std::vector{a, b};
        std::string supports;
        for (const int node : beam_.supports)
            supports += std::string(supports.empty() ? "" : ",") + R"({"at": )" + placeOf(node) + R"(, "kind": ")" +
                        (fixed              ? "fixed"
                         : supports.empty() ? "pin"
                                            : "roller") +
                        "\"}";
        std::string loads = load();
        for (int more = pick(5); more > 0; --more) loads += "," + load();
        beam_.json =
            R"("unit": "m", "parts": [{"shape": "rectangle", "b": 12, "h": 1, "e": 1e6}], "beam": {"length": )" +
            numberText(beam_.length) + R"(, "supports": [)" + supports + R"(], "loads": [)" + loads + "]}";
        return beam_;
    }

private:
    int pick(unsigned count) { return static_cast<int>(random_() % count); }
    double size() { return (pick(5) == 0 ? -1 : 1) * (1 + pick(12)); }
    /// Often an end.
    int node() { return std::clamp(pick(31) - 5, 0, 20) * (beamCells / 20); }
    std::string placeOf(int node) const { return numberText(beam_.length * node / beamCells); }

    std::pair<int, int> twoNodes() {
        const int a = node();
        const int b = node();
        return a == b ? twoNodes() : std::pair(std::min(a, b), std::max(a, b));
    }

    std::string load() {
        const double p = size();
        const double q = size();
        const int kind = pick(10);
        if (kind < 3) {
            const int at = node();
            (kind < 2 ? beam_.loads.forces : beam_.loads.couples)[at] += p;
            return R"({"at": )" + placeOf(at) + (kind < 2 ? R"(, "force": )" : R"(, "couple": )") + numberText(p) + "}";
        }
        const std::pair<int, int> ends = twoNodes();
        const double from = ends.first * beam_.cell();
        const double to = ends.second * beam_.cell();
        const std::string a = numberText(p);
        const std::string b = numberText(q);
        const std::vector<std::pair<std::string, std::function<double(double)>>> kinds{
            {a, [=](double) { return p; }},
            {a, [=](double) { return p; }},
            {"[" + a + "," + b + "]", [=](double x) { return p + (q - p) * (x - from) / (to - from); }},
            {"[0," + b + "]", [=](double x) { return q * (x - from) / (to - from); }},
            {"\"" + a + "*x^2/10 + " + b + "\"", [=](double x) { return p * x * x / 10 + q; }},
            {"\"" + a + "*sin(x)\"", [=](double x) { return p * std::sin(x); }},
            {"\"" + a + "*abs(x - 1.5) + exp(-x)\"", [=](double x) { return p * std::abs(x - 1.5) + std::exp(-x); }}};
        const auto& [text, intensity] = kinds[static_cast<std::size_t>(kind - 3)];
        for (int i = ends.first; i < ends.second; ++i)
            beam_.loads.spread[i] += beam_.cell() * intensity((i + 0.5) * beam_.cell());
        return R"({"from": )" + placeOf(ends.first) + R"(, "to": )" + placeOf(ends.second) + R"(, "w": )" + text + "}";
    }

    std::mt19937 random_;
    CellBeam beam_;
};

TEST(BeamProperty, RandomBeamsAgreeWithANumericalIntegration) {
    BeamDealer dealer(26);
    for (int trial = 0; trial < 300; ++trial) {
        const CellBeam beam = dealer.deal();
        SCOPED_TRACE(beam.json);
        const Results results = evaluate(documentWith(beam.json));
        const std::vector<Row> rows = rowsOf(results);
        const auto result = [&](const char* key) { return findRow(rows, key)->value; };
        const CellForces cells = forcesIn(beam, beam.loads);
        const auto sizeOf = [](double value) { return std::abs(value); };
        const double shear = sizeOf(std::ranges::max(cells.shears, {}, sizeOf));
        const auto [lowest, highest] = std::ranges::minmax(cells.moments);
        // The cells err by about the square of their length.
        const double slack = 2e-5 * (shear + 1);
        EXPECT_NEAR(result("beam.reactions.0.force"), cells.reactions[0], slack);
        if (beam.supports.size() == 2) EXPECT_NEAR(result("beam.reactions.1.force"), cells.reactions[1], slack);
        else EXPECT_NEAR(result("beam.reactions.0.couple"), cells.couple, slack);
        EXPECT_NEAR(result("beam.shear"), shear, slack);
        EXPECT_NEAR(result("beam.moment.max"), highest, slack);
        EXPECT_NEAR(result("beam.moment.min"), lowest, slack);
        EXPECT_NEAR(result("stress.max"), std::max(highest, -lowest) / 2, slack);

        const beam::Statics& statics = results.answers.get<beam::Statics>();
        const double greatest = 1e6 * result("beam.deflection");
        const double within = 2e-5 * (greatest + 1);
        const auto nearest = static_cast<int>(std::lround(result("beam.deflection_at") / beam.cell()));
        EXPECT_NEAR(std::abs(deflectionAt(beam, cells, nearest)), greatest, within);
        for (int node = 37; node < beamCells; node += 310) {
            const double x = node * beam.cell();
            const double deflection = deflectionAt(beam, cells, node);
            EXPECT_NEAR(statics.shear.at(x), cells.shears[2 * static_cast<std::size_t>(node)], slack);
            EXPECT_NEAR(statics.moment.at(x), cells.moments[2 * static_cast<std::size_t>(node)], slack);
            EXPECT_NEAR(-statics.elasticCurve.at(x), deflection, within);
            EXPECT_LE(std::abs(deflection), greatest + within);
        }
    }
}

TEST(BeamProperty, TheWorkingOfRandomBeamsReachesTheExactResults) {
    BeamDealer dealer(62);
    for (int trial = 0; trial < 120; ++trial) {
        const CellBeam beam = dealer.deal();
        SCOPED_TRACE(beam.json);
        Document document = documentWith(beam.json);
        if (trial % 2 == 1) document.questions.get<beam::Beam>().station = beam.length * (trial % 21) / 20;
        const Results results = evaluate(document);
        const Worksheet sheet(document, results, {});
        const bool typed = std::ranges::any_of(document.questions.get<beam::Beam>().loads, &beam::Load::isFormula);
        for (const auto& [key, value] : sheet.distrusted) ADD_FAILURE() << key << " was worked as " << value;
        for (const Row& row : sheet.rows) {
            if (!row.key.starts_with("beam.")) continue;
            const std::optional<Expr> quantity = sheet.graph.result(row.key);
            ASSERT_TRUE(quantity) << row.key;
            EXPECT_TRUE(typed || row.key == "beam.deflection_at" ||
                        sheet.graph[*quantity].kind == Quantity::Kind::Worked)
                << row.key;
        }
    }
}

}  // namespace
}  // namespace gyradius::test
