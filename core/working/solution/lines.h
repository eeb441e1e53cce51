#pragma once

#include "core/working/letters/letters.h"
#include "core/working/solution/solution.h"

namespace gyradius {

/// Sets the quantities of a worksheet as lines and tables. Every side of an equation comes from the one formula.
class LineWriter {
public:
    /// `letters` may be null.
    LineWriter(const Worksheet& sheet, const Letters* letters, const SolutionOptions& options)
        : sheet_(sheet), graph_(sheet.graph), course_(sheet.results.course), letters_(letters),
          answerUnit_(options.answerUnit), figures_(options.figures), convertsGivens_(!options.problemOnly) {}

    void useLetters(const Letters* letters) { letters_ = letters; }

    /// symbol = formula = numbers = value.
    std::string lineOf(std::size_t id, bool boxed = false) const;
    /// symbol = formula, and no more.
    std::string formulaOf(std::size_t id) const;
    /// The heading of its column.
    std::string forAnyRow(const Expr& formula, const Expr& cell) const;
    /// In the unit of the working.
    double shownValue(const Quantity& quantity) const;
    /// From the units in which it is held to those in which it is given as a result.
    double resultFactor(const Quantity& quantity) const;
    /// With its unit.
    std::string valueOf(const Quantity& quantity) const;
    /// What a column's cell is, for any row.
    std::string ruleOf(const Expr& cell) const;
    Table tableOf(const Step& step, const std::vector<const Step::Column*>& columns,
                  const std::vector<bool>& needed) const;
    std::string unitOf(Units units) const;

    /// Its formula is only a number of the drawing.
    bool isPlainNumber(const Quantity& quantity) const;
    /// It was typed, or only repeats something that was.
    bool isGiven(const Quantity& quantity) const;
    /// Whether its line is worked in numbers, which may be rounded, and not in letters.
    bool showsNumbers(std::size_t id) const;

private:
    /// With `leastFigures`, or more if the reader wants more.
    std::string valueIn(const units::NamedUnit& unit, const Quantity& quantity, int leastFigures) const;
    /// Null unless its line is set in letters.
    const Expr* lettersOf(std::size_t id) const;
    /// Its letters are only a number in the file's units, and the line shows it in others.
    bool isRescaled(const Quantity& quantity, const Expr& letters) const;
    /// Its value in each unit that its line shows: as given and then as worked, or as worked and then as a result.
    std::vector<std::string> valuesOf(const Quantity& quantity, bool boxed) const;
    std::string inNumbers(const Quantity& quantity) const;
    std::string inLetters(const Quantity& quantity) const;
    std::vector<std::string> sidesOf(const Quantity& quantity) const;

    const Worksheet& sheet_;
    const Graph& graph_;
    const units::CourseUnits& course_;
    const Letters* letters_;
    std::optional<Unit> answerUnit_;
    int figures_;
    bool convertsGivens_;
};

}  // namespace gyradius
