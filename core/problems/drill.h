#pragma once

#include "core/working/checking/answer.h"
#include "core/working/checking/standard.h"
#include "core/working/graph/slip.h"
#include "core/working/solution/lines.h"

#include <memory>

namespace gyradius {

/// The working with its cells left blank, for a student to fill in.
class Drill {
public:
    struct Cell {
        std::size_t id = 0;
        bool blank = true;  ///< Otherwise it repeats a cell of an earlier grid.
    };

    struct Grid {
        struct Row {
            std::string label{};  ///< Mathematics, as are the unit and the header.
            std::vector<std::optional<Cell>> cells{};
            std::string unit{};
        };

        TopicWord heading{};
        std::vector<std::string> header{};  ///< Empty for results that stand one under another.
        std::vector<Row> rows{};
    };

    struct Judgement {
        enum class Kind {
            Right,
            Follows,  ///< Rightly, from an earlier cell that is wrong.
            Wrong
        };
        Kind kind = Kind::Wrong;
        std::optional<Slip> slip{};
    };

    /// For the document's question, or else its centroid. Both must outlive it.
    Drill(const Document& document, const Results& results, const Notation& notation);

    const std::vector<Grid>& grids() const { return grids_; }
    std::size_t blankCount() const { return blanks_.size(); }
    bool isSolved() const;

    /// Takes a number or a sum, in the cell's unit unless it has its own. Empty text clears the cell. Refuses other
    /// text.
    void enter(std::size_t id, std::string_view typed, char decimalMark);
    /// Nothing while it is empty.
    std::optional<Judgement> judgementOf(std::size_t id) const;
    /// Mathematics: the formula, or the whole line with its value.
    std::string hintFor(std::size_t id, bool worked) const;
    /// Otherwise it is a number of the drawing.
    bool hasFormula(std::size_t id) const;
    /// A product of inertia that has no formula because the part has an axis of symmetry.
    bool isZeroBySymmetry(std::size_t id) const;
    /// Null if it belongs to the whole section.
    const Element* elementOf(std::size_t id) const;

private:
    void addTable(const Step& step, TopicWord heading, const std::vector<bool>& needed);
    void addLine(std::size_t id, TopicWord heading);
    Judgement judge(std::size_t id) const;
    Standard::Fit fitOf(std::size_t id, double value) const;
    bool fits(std::size_t id, double value) const { return fitOf(id, value) == Standard::Fit::Right; }

    std::unique_ptr<const Worksheet> sheet_;
    LineWriter writer_;
    std::vector<SlipRule> slips_;
    std::vector<Grid> grids_;
    std::set<std::size_t> blanks_;
    std::map<std::size_t, Answer> entries_;
};

}  // namespace gyradius
