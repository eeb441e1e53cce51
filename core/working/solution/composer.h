#pragma once

#include "core/working/solution/sizing_steps.h"

namespace gyradius {

/// Keeps the steps that lead to what is asked, and gathers them into blocks.
class Composer {
public:
    Composer(const Worksheet& sheet, const std::vector<std::size_t>& ends, const Letters* letters,
             const SizingSteps* sizing, const SolutionOptions& options);
    void addProblem();
    void addSteps();
    /// Where printed values have led to another result than the outline gives.
    void addExactValues(const std::vector<std::size_t>& ends, int figures);
    std::vector<Block> takeBlocks() { return std::move(blocks_); }
    std::map<std::size_t, Captions> captions() const;
    std::vector<ListedQuantity> listed() const;

private:
    bool usesPrintedValues() const;
    bool isOpen(std::size_t id) const { return sizing_ != nullptr && sizing_->open.contains(id); }
    void addPrintedRows();
    void addNeededSteps();
    /// The working up to the conditions in the unknowns, their solution, and then the values that it gives.
    void addSizing(const SizingSteps& sizing);
    void add(Block block);
    void addEquation(std::string markup, const std::string& key, std::optional<std::size_t> element);
    void addNote(const Note& note, std::optional<std::size_t> element);
    /// With those of the formulas that its line spells out.
    void addNotesOn(std::size_t id, std::optional<std::size_t> element, bool once);
    /// The sizes that a formula set, and those that no figure shows.
    void addNumbersOf(std::size_t element);
    void addInput(std::size_t id, std::optional<std::size_t> element);
    /// The sizes and slopes that were worked from the figure, before the first line to use them.
    void addInputsOf(std::size_t id, std::optional<std::size_t> element);
    /// A size that is a plain number, and stands on the figure of its piece.
    bool isReadOff(std::size_t id) const;
    void addLine(std::size_t id);
    /// It was asked for, or is the course's approximation of something that was.
    bool isAnswer(std::size_t id) const;
    void addTable(const Step& step);
    /// The formula of a column whose cells have no lines of their own.
    void addRulesOf(const Step::Column& column, const std::vector<std::size_t>& elements);
    void addFigure(const Step& step);

    /// Beyond this many rows, their lines would fill a book.
    static constexpr std::size_t mostWorked = 120;

    const Worksheet& sheet_;
    const Graph& graph_;
    const Letters* letters_;
    const SizingSteps* sizing_;
    LineWriter writer_;
    std::vector<bool> needed_;
    std::vector<bool> shown_;
    bool withFigures_;
    bool staged_;
    std::set<std::size_t> workedElements_;  ///< Those that have quantities.
    std::set<std::size_t> neededElements_;
    std::set<std::size_t> drawn_;
    std::set<std::size_t> numbered_;
    std::vector<std::pair<Note, std::optional<std::size_t>>> said_;
    std::vector<Block> blocks_;
    std::optional<TopicWord> heading_;  ///< It waits for something to stand under it.
    std::optional<std::size_t> titled_;
    bool afterRule_ = false;
    bool inUnknowns_ = false;  ///< The size that a sizing finds is not known yet.
    bool isChecking_ = false;  ///< The steps are repeated with that size, under one heading.
    std::set<const Step*> pictured_;
};

}  // namespace gyradius
