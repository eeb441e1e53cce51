
// What an instructor checks of any solution: that it starts from the sheet, and that each line is true as printed.
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

#include "core/files/section/section_file.h"
#include "core/sketch/features/measurement.h"
#include "core/working/solution/solution.h"
#include "core/working/typesetting/math_text.h"
#include "core/working/typesetting/printed_rows.h"
#include "tests/support/printed_math.h"
#include "tests/support/sections.h"
#include "tests/support/sketched.h"

namespace gyradius::test {
namespace {

/// The examples, the cases, and random sections with random questions.
void forEachProblem(std::uint64_t seeds, const std::function<void(const Document&)>& check) {
    const auto traced = [&](const Document& document) {
        SCOPED_TRACE(writeSection(document));
        check(document);
    };
    for (const std::string& name : exampleNames()) traced(example(name));
    for (const char* suite : {"homework", "course", "working"}) {
        for (const Document& document : caseDocuments(suite)) traced(document);
    }
    for (std::uint64_t seed = 1; seed <= seeds; ++seed) {
        Dice dice(seed);
        Document document = seed % 3 == 0 ? latticeSection(dice) : sketchedSection(dice);
        if (seed % 2 == 0) askAtRandom(document, dice);
        SCOPED_TRACE(seed);
        traced(document);
    }
}

TEST(Sheet, HoldsEveryGivenOfTheWorking) {
    int found = 0;
    forEachProblem(seedCount(60), [&](const Document& document) {
        const Results results = evaluate(document);
        Graph scratch;
        if (!results.hasContent() || !Inputs(document, results.layout, scratch, false).readFigure(results)) return;
        const Document drawn = fullyDimensioned(document, results);
        std::vector<double> figure;
        for (const Dimension& dimension : drawn.dimensions)
            figure.push_back(measure(drawn, results.layout, dimension).value_or(Measurement{}).value);
        std::string table;
        for (const std::vector<std::string>& row : printedRowsOf(document, results, true)) {
            for (const std::string& entry : row) table += entry;
        }
        const Worksheet sheet(document, results, {.fromFigure = true});
        std::vector<std::size_t> ends;
        for (std::size_t id = 0; id < sheet.graph.size(); ++id) {
            if (!sheet.graph[id].key.empty()) ends.push_back(id);
        }
        const std::vector<bool> needed = sheet.graph.leadingTo(ends);
        for (std::size_t id = 0; id < sheet.graph.size(); ++id) {
            const Quantity& given = sheet.graph[id];
            // The number of a strip is only counted.
            if (!needed[id] || given.kind != Quantity::Kind::Given || given.label.symbol == "#") continue;
            const auto shows = [&](double value) { return std::abs(std::abs(given.value()) - value) <= 1e-9 * value; };
            const bool isExponent = given.label.symbol.starts_with("n_");  // It labels its curve.
            EXPECT_TRUE(std::ranges::count(sheet.stated, id) > 0 || std::ranges::any_of(figure, shows) || isExponent ||
                        table.find(math::given(given.value())) != std::string::npos)
                << given.name << " = " << given.value();
            ++found;
        }
    });
    EXPECT_GT(found, 1000);
}

struct Proofreader {
    Calculator calculator{};
    int comparisons = 0;

    /// The worked number must round to the printed one. Zero is judged beside the terms that cancel.
    void expectEqual(double worked, double printed, double lastFigure, double largestTerm, const std::string& line) {
        const double usual = 3 * std::pow(10.0, 1 - calculator.figures);
        const double slack = std::abs(printed) < 1e-7 * largestTerm ? usual * largestTerm
                             : lastFigure > 0                       ? lastFigure / 2
                                                                    : usual * std::abs(printed);
        EXPECT_NEAR(worked, printed, slack + 1e-10 * std::abs(printed)) << line;
        ++comparisons;
    }

    void readLine(const std::string& line) {
        const std::vector<math::Item> items = math::parse(line);
        std::optional<PrintedSide> before;
        for (auto start = items.begin(); start < items.end();) {
            const auto end = std::find_if(start, items.end(), [](const math::Item& item) {
                return item.symbol != nullptr && (item.symbol->markup == "=" || item.symbol->markup == "\\approx");
            });
            // A parameter's own line may give it in any unit.
            const bool names = start == items.begin() && end - start == 1;
            const std::optional<PrintedSide> side = names ? std::nullopt : calculator.valueOf({start, end});
            // A rounded factor, as in ≈ 0.1098 r⁴, is held against the exact formula, and so is the value after it.
            const bool isRoundedFormula =
                start != items.begin() && (start - 1)->symbol->markup == "\\approx" && end != items.end();
            start = end == items.end() ? end : end + 1;
            // A factor of 180/π turns radians into the number of degrees.
            if (side && before && line.find("\\frac{180}{\\pi }") != std::string::npos && end == items.end())
                before->number = toRadians(before->number);
            if (side && before) {
                const bool converts = before->hasUnits && side->hasUnits;
                expectEqual(converts ? before->inSi : before->number, converts ? side->inSi : side->number,
                            side->lastFigure * (converts && side->number != 0 ? side->inSi / side->number : 1),
                            before->largestTerm, line);
            }
            if (side && !isRoundedFormula) before = side;
        }
    }

    /// Each column adds up to its total, and one that is headed by a formula of the others holds in every row.
    void readTable(const Table& table) {
        std::vector<std::vector<math::Item>> headings;
        std::vector<double> scales;
        for (const std::string& header : table.header) {
            const std::size_t power = header.find("\n10^{");
            headings.push_back(math::parse(header.substr(0, header.find('\n'))));
            scales.push_back(power == std::string::npos ? 1 : std::pow(10.0, std::stoi(header.substr(power + 5))));
        }
        std::vector<double> sums(headings.size());
        std::vector<double> largest(headings.size());
        for (const Table::Row& row : table.rows) {
            Calculator own = calculator;
            for (std::size_t k = 1; k < row.cells.size(); ++k) {
                const std::optional<PrintedSide> cell = calculator.valueOf(math::parse(row.cells[k]));
                const double value = cell ? cell->number * scales[k] : std::nan("");
                if (row.total && cell && !std::isnan(sums[k]))
                    expectEqual(sums[k], value, cell->lastFigure * scales[k], largest[k], table.header[k]);
                sums[k] += value;
                largest[k] = std::max(largest[k], std::abs(value));
                const std::optional<PrintedSide> worked = row.total || !cell ? std::nullopt : own.valueOf(headings[k]);
                if (worked)
                    expectEqual(worked->number, value, cell->lastFigure * scales[k],
                                std::max(worked->largestTerm, 1e-3 * largest[k]), table.header[k] + row.cells[0]);
                if (cell) own.symbols[spellingOf(headings[k])] = value;
            }
        }
    }

    void read(const Solution& solution) {
        for (const Block& block : solution.blocks) {
            for (const std::string& line : block.equations) readLine(line);
            readTable(block.table);
        }
    }
};

TEST(Lines, AreTrueAsPrinted) {
    Proofreader reader;
    forEachProblem(seedCount(60), [&](const Document& document) {
        reader.calculator.figures = reader.comparisons % 4 == 0 ? 3 : reader.comparisons % 4 == 1 ? 6 : 4;
        reader.read(solutionOf(document, evaluate(document), {.figures = reader.calculator.figures}));
    });
    EXPECT_GT(reader.comparisons, 5000);
}

TEST(Lines, AreTrueInLetters) {
    Proofreader reader;
    for (const Document& document : caseDocuments("letters")) {
        SCOPED_TRACE(writeSection(document));
        const Results results = evaluate(document);
        const Worksheet sheet(document, results, {});
        reader.calculator.symbols.clear();
        for (const auto& [name, parameter] : sheet.inputs.parameters()) {
            const bool isAngle = sheet.graph[parameter].label.units == angleUnits;
            reader.calculator.symbols[spellingOf(math::parse(math::name(name)))] =
                isAngle ? toRadians(parameter.value()) : parameter.value();
        }
        reader.read(solutionOf(document, results, {.letters = true}));
    }
    EXPECT_GT(reader.comparisons, 500);
}

TEST(Lines, TheProofreaderFindsAFalseLine) {
    const Calculator calculator;
    EXPECT_NEAR(
        calculator.valueOf(math::parse(R"(\num{70771.3}-\num{29.5001}\cdot {\num{48.9779}}^{2})")).value().number,
        70771 - 29.5 * 48.98 * 48.98, 1e-9);
    EXPECT_NEAR(
        calculator.valueOf(math::parse(R"(\sin\left(\frac{\pi \cdot {45}\degree }{180}\right))")).value().number,
        std::sin(pi * toRadians(45) / 180), 1e-12);
    EXPECT_FALSE(calculator.valueOf(math::parse(R"(b\,h)")));
}

}  // namespace
}  // namespace gyradius::test
