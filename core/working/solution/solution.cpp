#include "core/working/solution/solution.h"

#include "core/model/exercise.h"
#include "core/results/question.h"
#include "core/support/progress.h"
#include "core/working/solution/lines.h"
#include "core/working/typesetting/math_text.h"
#include "core/working/typesetting/printed_rows.h"
#include "core/working/typesetting/unit_math.h"

#include "core/support/number_text.h"
#include "core/working/solution/carried_figures.h"
#include "core/working/solution/sizing_steps.h"
#include "core/working/solution/tidying.h"
#include <utility>

namespace gyradius {
namespace {

constexpr std::size_t mostStated = 120;
/// Beyond this many rows, a figure of each piece would be too small, and their lines would fill a book.
constexpr std::size_t mostDrawn = 24;
constexpr std::size_t mostWorked = 120;

/// The quantities that are asked for or, with nothing asked, the usual results.
std::vector<std::size_t> endsOf(const Worksheet& sheet) {
    std::vector<std::size_t> ends;
    const auto isUsual = [&](const std::string& key) {
        const auto starts = [&](const std::string& start) { return key.starts_with(start); };
        return key != "perimeter" && !declarationOf(key)->isReadOff && std::ranges::none_of(sheet.onRequest, starts);
    };
    for (std::size_t id = 0; id < sheet.graph.size(); ++id) {
        const std::string& key = sheet.graph[id].key;
        if (!key.empty() && sheet.asks(key) && (!sheet.options.find.empty() || isUsual(key))) ends.push_back(id);
    }
    for (const auto& [result, aside] : sheet.asides) {
        if (std::ranges::count(ends, result) > 0) ends.push_back(aside);
    }
    return ends;
}

/// What follows a rule that holds for some rows of a table only.
std::string forRows(const std::vector<std::string>& labels) {
    constexpr std::size_t mostNamed = 8;
    std::string list;
    for (std::size_t i = 0; i < std::min(labels.size(), mostNamed + 1); ++i)
        list += (i > 0 ? ", " : "") + (i < mostNamed ? labels[i] : "...");
    return "\\,\\," + math::bracketed("i=\\mathrm{" + list + "}");
}

/// Keeps the steps that lead to what is asked, and gathers them into blocks.
class Composer {
public:
    Composer(const Worksheet& sheet, const std::vector<std::size_t>& ends, const Letters* letters,
             const SizingSteps* sizing, const SolutionOptions& options)
        : sheet_(sheet), graph_(sheet.graph), letters_(letters), sizing_(sizing), writer_(sheet, letters, options),
          needed_(graph_.leadingTo(ends)), shown_(graph_.size()), withFigures_(!options.listed),
          staged_(options.staged) {
        for (const Expr& unknown : sizing != nullptr ? sizing->unknowns : std::vector<Expr>{})
            shown_[unknown.id()] = true;
        for (std::size_t id = 0; id < graph_.size(); ++id) {
            if (const auto element = graph_[id].label.element; element && needed_[id]) neededElements_.insert(*element);
        }
    }

    void addProblem() {
        if (const std::string& text = sheet_.document.questions.get<Exercise>().statement; !text.empty())
            add({.word = words::statement, .argument = text});
        const std::size_t before = blocks_.size();
        heading_ = words::given;
        for (const std::size_t id : sheet_.stated) {
            if ((!needed_[id] && !graph_[id].isParameter) || shown_[id] ||
                (!blocks_.empty() && blocks_.back().equations.size() >= mostStated))
                continue;
            addNotesOn(id, std::nullopt, true);
            addEquation(isOpen(id) ? writer_.formulaOf(id) : writer_.lineOf(id), {}, std::nullopt);
            shown_[id] = true;
        }
        for (const auto& [symbol, formula, units] : sheet_.statedFunctions)
            addEquation(symbol + "=" + math::bracketed(math::typeset(formula, graph_)) + "\\," +
                            math::unit(units::heldIn(units, sheet_.results.course.file).name),
                        {}, std::nullopt);
        if (sizing_ == nullptr || !sizing_->choosesRolledSize) addPrintedRows();
        if (!sheet_.options.find.empty() || sizing_ != nullptr) {
            if (blocks_.size() == before) add({.word = words::byFigure});
            heading_ = words::find;
            for (const Block& block : sizing_ != nullptr ? sizing_->question : std::vector<Block>{}) add(block);
            if (!sheet_.options.find.empty()) add({.kind = Block::Kind::Question, .keys = sheet_.options.find});
        }
        for (Block& block : blocks_) block.isProblem = true;
        heading_.reset();
    }

    void addSteps(const std::vector<std::size_t>& ends) {
        if (usesPrintedValues()) add({.word = words::printedValues});
        if (letters_ != nullptr && !sheet_.document.parameters.empty() && sheet_.document.parts.size() > 1)
            add({.word = words::holdsForContacts, .isProblem = true});
        if (sizing_ != nullptr) addSizing(*sizing_, ends);
        addNeededSteps();
    }

    /// Where printed values have led to another result than the outline gives.
    void addExactValues(const std::vector<std::size_t>& ends, int figures) {
        const auto printed = [&](double value) { return numberText(std::abs(value), figures); };
        for (const std::size_t id : usesPrintedValues() ? ends : std::vector<std::size_t>{}) {
            Quantity exact = graph_[id];
            const Row* row = findRow(sheet_.rows, exact.key);
            if (row == nullptr || row->agreesWith(exact.value()) || printed(row->value) == printed(exact.value()))
                continue;
            if (std::ranges::count(blocks_, words::exactOutline, &Block::word) == 0) {
                heading_ = words::exactOutline;
                add({.word = words::printedDiffers});
            }
            exact.formula = row->value * row->declared->signIn(sheet_.options.notation);
            addEquation(exact.symbol() + "=" + writer_.valueOf(exact), {}, std::nullopt);
        }
    }

    std::vector<Block> takeBlocks() { return std::move(blocks_); }

    std::map<std::size_t, Captions> captions() const {
        const auto textOf = [&](const Expr& e) {
            const Letters* letters = sizing_ != nullptr && sizing_->letters ? &*sizing_->letters : letters_;
            const Expr* exact = e.isQuantity() && letters != nullptr ? letters->shown(e.id()) : nullptr;
            if (exact != nullptr) return math::typeset(*exact, graph_);
            const Expr plain = letters_ != nullptr ? graph_.inParameters(e) : Expr();
            return hasQuantities(plain) && plain.length() < 12 ? math::typeset(plain, graph_) : math::given(e.value());
        };
        std::map<std::size_t, Captions> all;
        for (const auto& [element, marks] : sheet_.marks) {
            if (!drawn_.contains(element)) continue;
            Captions& own = all[element];
            std::ranges::transform(marks.sizes, std::back_inserter(own.sizes), textOf);
            if (marks.origin.value() != Point{})
                own.origin = math::bracketed(textOf(marks.origin.x) + ";\\," + textOf(marks.origin.y));
            for (const Axis axis : {Axis::X, Axis::Y}) {
                const Expr& place = marks.centroid[axis];
                if (needed_[place.id()] && place.value() != 0)
                    own.centroid[static_cast<std::size_t>(axis)] = textOf(place);
            }
        }
        return all;
    }

    std::vector<ListedQuantity> listed() const {
        std::vector<ListedQuantity> list;
        for (std::size_t id = 0; id < graph_.size(); ++id) {
            const Quantity& quantity = graph_[id];
            if (!needed_[id]) continue;
            ListedQuantity& entry =
                list.emplace_back(ListedQuantity{quantity.kind, quantity.name, quantity.value(), quantity.key});
            if (quantity.kind == Quantity::Kind::Given && isOpen(id)) entry.kind = Quantity::Kind::Computed;
            if (quantity.kind == Quantity::Kind::Worked) entry.formula = graph_.written(quantity.formula);
            if (const Expr* exact = letters_ != nullptr ? letters_->find(id) : nullptr)
                entry.letters = graph_.written(*exact);
            if (!shown_[id] && quantity.label.hasSymbol() && quantity.label.symbol != "#" &&
                (quantity.kind == Quantity::Kind::Given || isReadOff(id)))
                entry.statement = writer_.lineOf(id);
        }
        return list;
    }

private:
    bool usesPrintedValues() const {
        return std::ranges::any_of(sheet_.unprinted, [&](const auto& given) { return needed_[given.first]; });
    }

    bool isOpen(std::size_t id) const { return sizing_ != nullptr && sizing_->open.contains(id); }

    void addPrintedRows() {
        const bool followsOutline = std::ranges::any_of(
            neededElements_, [&](std::size_t element) { return sheet_.elements[element].role != Element::Role::Part; });
        for (const std::vector<std::string>& row : printedRowsOf(sheet_.document, sheet_.results, followsOutline))
            add({.kind = Block::Kind::Equations, .equations = row, .keys = std::vector<std::string>(row.size())});
    }

    void addNeededSteps() {
        for (const Step& step : sheet_.steps) {
            checkCancelled();
            if (!step.purposes.empty() &&
                std::ranges::none_of(step.purposes, [&](std::size_t id) { return needed_[id]; }))
                continue;
            switch (step.kind) {
            case Step::Kind::Heading: heading_ = step.word; break;
            case Step::Kind::Remark:
                if (!step.purposes.empty()) addNote(step.note, std::nullopt);
                break;
            case Step::Kind::Line: addLine(step.quantities[0]); break;
            case Step::Kind::Table: addTable(step); break;
            case Step::Kind::Figure: addFigure(step); break;
            case Step::Kind::Condition: break;
            }
        }
    }

    /// The working up to the conditions in the unknowns, their solution, and then the values that it gives.
    void addSizing(const SizingSteps& sizing, const std::vector<std::size_t>& ends) {
        if (sizing.letters) {
            add({.word = words::inUnknowns, .argument = sizing.question[0].argument});
            const std::vector<bool> all = std::exchange(needed_, graph_.leadingTo(sizing.ends));
            writer_.useLetters(&*sizing.letters);
            inUnknowns_ = true;
            addNeededSteps();
            inUnknowns_ = false;
            writer_.useLetters(letters_);
            needed_ = all;
        }
        heading_.reset();
        for (const Block& block : sizing.chapter) add(block);
        if (sizing.choosesRolledSize) addPrintedRows();
        std::vector<bool> wanted(graph_.size());
        for (const std::size_t id : ends) wanted[id] = true;
        for (std::size_t id = 0; id < graph_.size(); ++id) {
            const bool comes =
                needed_[id] && !shown_[id] && (!sizing.letters || !sizing.letters->ofQuantity.contains(id));
            if (comes) graph_[id].formula.forEachQuantity([&](std::size_t operand) { wanted[operand] = true; });
        }
        heading_ = words::withThisSize;
        for (std::size_t id = 0; id < graph_.size(); ++id) {
            const Quantity& quantity = graph_[id];
            if (!wanted[id] || !shown_[id] || !isOpen(id) || quantity.kind != Quantity::Kind::Worked ||
                !quantity.label.hasSymbol())
                continue;
            const Expr* formula = sizing.letters ? sizing.letters->shown(id) : nullptr;
            const std::string value = writer_.valueOf(quantity);
            addEquation(math::equation({quantity.symbol(), formula != nullptr ? math::typeset(*formula, graph_) : "",
                                        isAnswer(id) ? "\\boxed{" + value + "}" : value}),
                        quantity.key, std::nullopt);
        }
    }

    void add(Block block) {
        if (const std::optional<TopicWord> heading = std::exchange(heading_, std::nullopt)) {
            blocks_.push_back({Block::Kind::Heading, *heading});
            titled_.reset();
        }
        blocks_.push_back(std::move(block));
    }

    void addEquation(std::string markup, const std::string& key, std::optional<std::size_t> element) {
        if (std::exchange(afterRule_, false) || heading_ || blocks_.empty() ||
            blocks_.back().kind != Block::Kind::Equations || blocks_.back().element != element)
            add({.kind = Block::Kind::Equations, .element = element});
        blocks_.back().equations.push_back(std::move(markup));
        blocks_.back().keys.push_back(key);
    }

    void addNote(const Note& note, std::optional<std::size_t> element) {
        const std::optional<std::size_t> scope = note.once ? std::nullopt : element;
        const auto say = [&](const Note& part) {
            const bool fresh = std::ranges::count(said_, std::pair(part, scope)) == 0;
            if (fresh) said_.emplace_back(part, scope);
            return fresh;
        };
        const bool worded = !note.word.name.empty();
        const bool fresh = worded && say({note.word, note.argument});
        if (fresh) add({.word = note.word, .argument = note.argument, .element = element});
        if (note.equations.empty() || (worded ? !fresh : !say({{}, {}, note.equations}))) return;
        afterRule_ = true;
        for (const std::string& equation : note.equations) addEquation(equation, {}, element);
        afterRule_ = true;
    }

    /// With those of the formulas that its line spells out.
    void addNotesOn(std::size_t id, std::optional<std::size_t> element, bool once) {
        const auto [first, last] = sheet_.notes.equal_range(id);
        for (auto note = first; note != last; ++note) {
            if (note->second.once == once) addNote(note->second, element);
        }
        if (!once) return;
        if (graph_[id].kind == Quantity::Kind::Computed && !sheet_.approximations.contains(graph_[id].key))
            addNote({words::computedOnly}, element);
        const bool unlettered = letters_ != nullptr && !graph_[id].key.empty() && letters_->find(id) == nullptr;
        if (unlettered)
            addNote({letters_->obstacleOf(id) == algebra::Obstacle::TooLong ? words::tooLong : words::noClosedForm},
                    element);
    }

    /// The sizes that a formula set, and those that no figure shows.
    void addNumbersOf(std::size_t element) {
        if (!numbered_.insert(sheet_.elements[element].part).second) return;
        for (const std::size_t id : sheet_.inputs.numbersOf(sheet_.elements[element].part)) {
            const bool drawn = graph_[id].kind == Quantity::Kind::Given && graph_[id].label.units == units::length &&
                               drawn_.contains(element) && sheet_.elements[element].isWholePart();
            if (needed_[id] && !shown_[id] && !drawn) addInput(id, element);
        }
    }

    void addInput(std::size_t id, std::optional<std::size_t> element) {
        addInputsOf(id, element);
        addNotesOn(id, element, true);
        addEquation(writer_.lineOf(id), {}, element);
        shown_[id] = true;
    }

    /// The sizes and slopes that were worked from the figure, before the first line to use them.
    void addInputsOf(std::size_t id, std::optional<std::size_t> element) {
        if (graph_[id].kind != Quantity::Kind::Worked) return;
        graph_[id].formula.forEachQuantity([&](std::size_t operand) {
            const Quantity& quantity = graph_[operand];
            if (shown_[operand] || quantity.kind != Quantity::Kind::Worked || quantity.isSum) return;
            if (!quantity.label.hasSymbol()) addInputsOf(operand, element);
            else if (operand < sheet_.inputCount) addInput(operand, element);
        });
    }

    /// A size that is a plain number, and stands on the figure of its piece.
    bool isReadOff(std::size_t id) const {
        const Quantity& quantity = graph_[id];
        const std::size_t element = quantity.label.element.value_or(sheet_.elements.size());
        const auto marks = sheet_.marks.find(element);
        return drawn_.contains(element) && marks != sheet_.marks.end() && writer_.isPlainNumber(quantity) &&
               std::ranges::any_of(marks->second.sizes,
                                   [&](const Expr& size) { return size.isQuantity() && size.id() == id; });
    }

    void addLine(std::size_t id) {
        if (!needed_[id] || shown_[id]) return;
        const Quantity& quantity = graph_[id];
        const std::optional<std::size_t> element = quantity.label.element;
        if (element && neededElements_.size() > mostWorked && quantity.key.empty()) return;
        const Element::Role role = element ? sheet_.elements[*element].role : Element::Role::Point;
        addNotesOn(id, std::nullopt, true);
        if (element && sheet_.elements[*element].hasTitle() && (titled_ != element || heading_)) {
            add({.kind = Block::Kind::ElementTitle, .element = element});
            titled_ = element;
        }
        if (element && role != Element::Role::Point && role != Element::Role::Edge) addNumbersOf(*element);
        addNotesOn(id, element, false);
        if (isReadOff(id)) return;
        addInputsOf(id, element);
        const bool unsolved = inUnknowns_ && isOpen(id);
        addEquation(writer_.lineOf(id, !unsolved && isAnswer(id)), unsolved ? "" : quantity.key, element);
        shown_[id] = true;
    }

    /// It was asked for, or is the course's approximation of something that was.
    bool isAnswer(std::size_t id) const {
        const auto isAsked = [&](const std::string& key) { return std::ranges::count(sheet_.options.find, key) > 0; };
        return isAsked(graph_[id].key) || std::ranges::any_of(sheet_.approximations, [&](const auto& each) {
                   return each.second.isQuantity() && each.second.id() == id && isAsked(each.first);
               });
    }

    void addTable(const Step& step) {
        std::vector<const Step::Column*> columns;
        bool news = false;
        for (const Step::Column& column : step.columns) {
            if (!std::ranges::all_of(column.cells, [&](const Expr& cell) { return needed_[cell.id()]; })) continue;
            columns.push_back(&column);
            news |= column.total ? needed_[column.total->id()] && !shown_[column.total->id()]
                                 : !shown_[column.cells[0].id()];
        }
        if (!news) return;
        // A column that has been shown belongs here only if this table uses it.
        std::vector<bool> used(graph_.size());
        for (const Step::Column* column : columns) {
            const Quantity& first = graph_[column->cells[0]];
            if (first.kind == Quantity::Kind::Worked)
                first.formula.forEachQuantity([&](std::size_t id) { used[id] = true; });
        }
        std::erase_if(columns, [&](const Step::Column* column) {
            const std::size_t id = column->cells[0].id();
            return shown_[id] && !used[id] && !(column->total && needed_[column->total->id()]);
        });
        for (const Step::Column* column : columns) {
            for (const Expr& cell : column->cells) addInputsOf(cell.id(), std::nullopt);
        }
        for (const Step::Column* column : columns) addNotesOn(column->cells[0].id(), std::nullopt, true);
        afterRule_ = step.elements.size() > 1 && !blocks_.empty() && !blocks_.back().keys.empty() &&
                     !blocks_.back().keys.back().empty();
        for (const Step::Column* column : columns) {
            if (step.elements.size() > 1) addRulesOf(*column, step.elements);
            else if (graph_[column->cells[0]].label.hasSymbol()) addLine(column->cells[0].id());
        }
        const auto isZero = [](const Expr& cell) { return cell.value() == 0; };
        if (step.elements.size() == 1 || (columns.size() == 1 && std::ranges::all_of(columns[0]->cells, isZero)))
            return;
        add({.kind = Block::Kind::Table, .table = writer_.tableOf(step, columns, needed_)});
        for (const Step::Column* column : columns) {
            for (const Expr& cell : column->cells) shown_[cell.id()] = true;
            if (inUnknowns_ && column->total && needed_[column->total->id()] && graph_[*column->total].key.empty())
                shown_[column->total->id()] = true;
        }
    }

    /// The formula of a column whose cells have no lines of their own.
    void addRulesOf(const Step::Column& column, const std::vector<std::size_t>& elements) {
        constexpr std::size_t mostRules = 6;
        const Quantity& first = graph_[column.cells[0]];
        if (shown_[column.cells[0].id()] || !first.label.hasSymbol() || first.kind != Quantity::Kind::Worked ||
            neededElements_.size() > mostWorked)
            return;
        std::vector<std::string> rules;
        std::map<std::string, std::vector<std::size_t>> rowsOfRule;
        for (std::size_t row = 0; row < column.cells.size(); ++row) {
            const Expr& formula = graph_[column.cells[row]].formula;
            if (formula.isQuantity() && !graph_[formula].label.hasSymbol()) return;
            std::string rule = writer_.ruleOf(column.cells[row]);
            // A rule that reaches into the next row is shown for the first.
            bool reaches = false;
            formula.forEachQuantity(
                [&](std::size_t id) { reaches |= graph_[id].label.element > first.label.element && row == 0; });
            if (reaches) return addEquation(first.symbol() + "=" + math::typeset(formula, graph_), {}, std::nullopt);
            if (!rowsOfRule.contains(rule) && !formula.isNumber()) rules.push_back(rule);
            rowsOfRule[rule].push_back(row);
        }
        rules.resize(std::min(rules.size(), mostRules));
        for (const std::string& rule : rules) {
            const std::vector<std::size_t>& rows = rowsOfRule[rule];
            const Quantity& cell = graph_[column.cells[rows[0]]];
            std::vector<std::string> labels;
            for (const std::size_t row : rows) labels.push_back(sheet_.elements[elements[row]].label);
            addEquation(rowsOfRule.size() == 1 ? rule
                        : rows.size() == 1     ? cell.symbol() + "=" + math::typeset(cell.formula, graph_)
                                               : rule + forRows(labels),
                        {}, std::nullopt);
        }
    }

    void addFigure(const Step& step) {
        if (step.strokes != 0 && !staged_) return;
        Block block{.kind = Block::Kind::Figure,
                    .word = step.word,
                    .picture = step.picture,
                    .moments = step.moments,
                    .strokes = step.strokes};
        std::ranges::copy_if(step.elements, std::back_inserter(block.elements),
                             [&](std::size_t element) { return neededElements_.contains(element); });
        const bool explains = std::ranges::any_of(step.quantities, [&](std::size_t id) { return needed_[id]; });
        if ((block.elements.empty() && !explains) ||
            block.elements.size() > (step.picture == Step::Picture::Pieces ? mostDrawn : mostWorked))
            return;
        drawn_.insert(block.elements.begin(), block.elements.end());
        if (withFigures_ && pictured_.insert(&step).second) add(std::move(block));
    }

    const Worksheet& sheet_;
    const Graph& graph_;
    const Letters* letters_;
    const SizingSteps* sizing_;
    LineWriter writer_;
    std::vector<bool> needed_;
    std::vector<bool> shown_;
    bool withFigures_;
    bool staged_;
    std::set<std::size_t> neededElements_;
    std::set<std::size_t> drawn_;
    std::set<std::size_t> numbered_;
    std::vector<std::pair<Note, std::optional<std::size_t>>> said_;
    std::vector<Block> blocks_;
    std::optional<TopicWord> heading_;  ///< It waits for something to stand under it.
    std::optional<std::size_t> titled_;
    bool afterRule_ = false;
    bool inUnknowns_ = false;  ///< The size that a sizing finds is not known yet.
    std::set<const Step*> pictured_;
};

}  // namespace

Solution solutionOf(const Document& document, const Results& results, const SolutionOptions& options) {
    const algebra::Budget budget(algebra::mostSeconds);
    const bool sized = !document.questions.get<Sizing>().varied.empty();
    Worksheet sheet(document, results,
                    {.notation = options.notation,
                     .find = askedOf(document, results),
                     .forAnyValues = options.letters || sized,
                     .fromFigure = true});
    const std::vector<std::size_t> ends = endsOf(sheet);
    std::vector<std::size_t> all = ends;
    for (const Step& step : sheet.steps) {
        if (step.kind == Step::Kind::Condition) all.insert(all.end(), step.quantities.begin(), step.quantities.end());
    }
    if (!options.problemOnly) tidyLongFormulas(sheet.graph, all);
    const std::vector<bool> needed = sheet.graph.leadingTo(all);
    if (!options.problemOnly) carryFigures(sheet.graph, needed, LineWriter(sheet, nullptr, options), options.figures);
    numberSlopes(sheet, needed);
    std::optional<Letters> letters;
    if (options.letters && !options.problemOnly) letters = Letters::of(sheet, all, true);
    const std::optional<SizingSteps> sizing = SizingSteps::of(sheet, letters ? &*letters : nullptr, options);
    Composer composer(sheet, sizing ? all : ends, letters ? &*letters : nullptr, sizing ? &*sizing : nullptr, options);
    composer.addProblem();
    if (!options.problemOnly) {
        composer.addSteps(ends);
        composer.addExactValues(ends, options.figures);
    }
    std::vector<ListedQuantity> quantities = options.listed ? composer.listed() : std::vector<ListedQuantity>{};
    return {std::move(sheet.elements), composer.takeBlocks(), std::move(quantities), sheet.options.find,
            composer.captions()};
}

}  // namespace gyradius
