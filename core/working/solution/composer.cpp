#include "core/working/solution/composer.h"

#include <utility>

#include "core/model/exercise.h"
#include "core/results/question.h"
#include "core/support/number_text.h"
#include "core/support/progress.h"
#include "core/working/typesetting/math_text.h"
#include "core/working/typesetting/printed_rows.h"
#include "core/working/typesetting/unit_math.h"

namespace gyradius {
namespace {

constexpr std::size_t mostStated = 120;
/// Beyond this many rows, a figure of each piece would be too small.
constexpr std::size_t mostDrawn = 24;

}  // namespace

Composer::Composer(const Worksheet& sheet, const std::vector<std::size_t>& ends, const Letters* letters,
                   const SizingSteps* sizing, const SolutionOptions& options)
    : sheet_(sheet), graph_(sheet.graph), letters_(letters), sizing_(sizing), writer_(sheet, letters, options),
      needed_(graph_.leadingTo(ends)), shown_(graph_.size()), withFigures_(!options.listed), staged_(options.staged) {
    for (const Expr& unknown : sizing != nullptr ? sizing->unknowns : std::vector<Expr>{}) shown_[unknown.id()] = true;
    for (std::size_t id = 0; id < graph_.size(); ++id) {
        const std::optional<std::size_t> element = graph_[id].label.element;
        if (element) workedElements_.insert(*element);
        if (element && needed_[id]) neededElements_.insert(*element);
    }
}

void Composer::addProblem() {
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
    for (const auto& [symbol, formula, units] : sheet_.statedFunctions) {
        const units::CourseUnits& course = sheet_.results.course;
        const units::NamedUnit unit = units.isOfSpan ? course.forWorking(units) : units::heldIn(units, course.file);
        addEquation(symbol + "=" + math::bracketed(math::typeset(formula, graph_)) + "\\," + math::unit(unit.name), {},
                    std::nullopt);
    }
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

void Composer::addSteps() {
    if (usesPrintedValues()) add({.word = words::printedValues});
    if (letters_ != nullptr && !sheet_.document.parameters.empty() && sheet_.document.parts.size() > 1)
        add({.word = words::holdsForContacts, .isProblem = true});
    if (sizing_ != nullptr) addSizing(*sizing_);
    else if (!sheet_.document.questions.get<Sizing>().conditions.empty()) add({.word = words::sizingLapsed});
    addNeededSteps();
}

void Composer::addExactValues(const std::vector<std::size_t>& ends, int figures) {
    const auto printed = [&](double value) { return numberText(std::abs(value), figures); };
    for (const std::size_t id : usesPrintedValues() ? ends : std::vector<std::size_t>{}) {
        Quantity exact = graph_[id];
        const Row* row = findRow(sheet_.rows, exact.key);
        if (row == nullptr || row->agreesWith(exact.value()) || printed(row->value) == printed(exact.value())) continue;
        if (std::ranges::count(blocks_, words::exactOutline, &Block::word) == 0) {
            heading_ = words::exactOutline;
            add({.word = words::printedDiffers});
        }
        exact.asPrinted.reset();
        exact.formula = row->value * row->declared->signIn(sheet_.options.notation);
        addEquation(exact.symbol() + "=" + writer_.valueOf(exact), {}, std::nullopt);
    }
}

std::map<std::size_t, Captions> Composer::captions() const {
    const auto textOf = [&](const Expr& e) {
        const Letters* letters = sizing_ != nullptr && sizing_->letters ? &*sizing_->letters : letters_;
        const Expr* exact = e.isQuantity() && letters != nullptr ? letters->shown(e.id()) : nullptr;
        if (exact != nullptr) return math::typeset(*exact, graph_);
        const Expr plain = letters_ != nullptr ? graph_.inParameters(e) : Expr();
        if (hasQuantities(plain) && plain.length() < 12) return math::typeset(plain, graph_);
        // As its line prints it.
        const Quantity* own = e.isQuantity() && graph_[e].asPrinted ? &graph_[e] : nullptr;
        if (own == nullptr || writer_.isGiven(*own)) return math::given(e.value());
        return math::num(own->asPrinted.value_or(0), 0, own->carriedFigures);
    };
    std::map<std::size_t, Captions> all;
    for (const auto& [element, marks] : sheet_.marks) {
        if (!drawn_.contains(element)) continue;
        Captions& own = all[element];
        std::ranges::transform(marks.sizes, std::back_inserter(own.sizes), textOf);
        own.origin = marks.origin.value();
        for (const Axis axis : {Axis::X, Axis::Y}) {
            const Expr& place = marks.centroid[axis];
            if (place.isQuantity() && needed_[place.id()] && place.value() != 0)
                own.centroid[static_cast<std::size_t>(axis)] = textOf(place);
        }
    }
    return all;
}

std::vector<ListedQuantity> Composer::listed() const {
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

bool Composer::usesPrintedValues() const {
    return std::ranges::any_of(sheet_.unprinted, [&](const auto& given) { return needed_[given.first]; });
}

void Composer::addPrintedRows() {
    const bool followsOutline = std::ranges::any_of(
        neededElements_, [&](std::size_t element) { return sheet_.elements[element].role != Element::Role::Part; });
    for (const std::vector<std::string>& row : printedRowsOf(sheet_.document, sheet_.results, followsOutline))
        add({.kind = Block::Kind::Equations, .equations = row, .keys = std::vector<std::string>(row.size())});
}

void Composer::addNeededSteps() {
    for (const Step& step : sheet_.steps) {
        checkCancelled();
        if (!step.purposes.empty() && std::ranges::none_of(step.purposes, [&](std::size_t id) { return needed_[id]; }))
            continue;
        switch (step.kind) {
        case Step::Kind::Heading:
            if (!isChecking_) heading_ = step.word;
            break;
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

void Composer::add(Block block) {
    if (const std::optional<TopicWord> heading = std::exchange(heading_, std::nullopt)) {
        blocks_.push_back({Block::Kind::Heading, *heading});
        titled_.reset();
    }
    blocks_.push_back(std::move(block));
}

void Composer::addEquation(std::string markup, const std::string& key, std::optional<std::size_t> element) {
    if (std::exchange(afterRule_, false) || heading_ || blocks_.empty() ||
        blocks_.back().kind != Block::Kind::Equations || blocks_.back().element != element)
        add({.kind = Block::Kind::Equations, .element = element});
    blocks_.back().equations.push_back(std::move(markup));
    blocks_.back().keys.push_back(key);
}

void Composer::addNote(const Note& note, std::optional<std::size_t> element) {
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

void Composer::addNotesOn(std::size_t id, std::optional<std::size_t> element, bool once) {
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

void Composer::addNumbersOf(std::size_t element) {
    if (!numbered_.insert(sheet_.elements[element].part).second) return;
    for (const std::size_t id : sheet_.inputs.numbersOf(sheet_.elements[element].part)) {
        const bool drawn = graph_[id].kind == Quantity::Kind::Given && graph_[id].label.units == units::length &&
                           drawn_.contains(element) && sheet_.elements[element].isWholePart();
        if (needed_[id] && !shown_[id] && !drawn) addInput(id, element);
    }
}

void Composer::addInput(std::size_t id, std::optional<std::size_t> element) {
    addInputsOf(id, element);
    addNotesOn(id, element, true);
    addEquation(writer_.lineOf(id), {}, element);
    shown_[id] = true;
}

void Composer::addInputsOf(std::size_t id, std::optional<std::size_t> element) {
    if (graph_[id].kind != Quantity::Kind::Worked) return;
    graph_[id].formula.forEachQuantity([&](std::size_t operand) {
        const Quantity& quantity = graph_[operand];
        // A line has no figure of its own from which to read a size.
        const bool isUnseen = element && sheet_.elements[*element].role == Element::Role::Line &&
                              quantity.kind == Quantity::Kind::Given && quantity.label.hasSymbol();
        if (shown_[operand] || (quantity.kind != Quantity::Kind::Worked && !isUnseen) || quantity.isSum) return;
        if (!quantity.label.hasSymbol()) addInputsOf(operand, element);
        else if (operand < sheet_.inputCount) addInput(operand, element);
    });
}

bool Composer::isReadOff(std::size_t id) const {
    const Quantity& quantity = graph_[id];
    const std::size_t element = quantity.label.element.value_or(sheet_.elements.size());
    const auto marks = sheet_.marks.find(element);
    return drawn_.contains(element) && marks != sheet_.marks.end() && writer_.isPlainNumber(quantity) &&
           std::ranges::any_of(marks->second.sizes,
                               [&](const Expr& size) { return size.isQuantity() && size.id() == id; });
}

void Composer::addLine(std::size_t id) {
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

bool Composer::isAnswer(std::size_t id) const {
    const auto isAsked = [&](const std::string& key) { return std::ranges::count(sheet_.options.find, key) > 0; };
    // An exact result that stands beside the course's is only for comparison.
    const auto isBeside = [&](const auto& each) {
        const auto [first, last] = sheet_.asides.equal_range(id);
        return each.first == graph_[id].key && each.second.isQuantity() &&
               std::any_of(first, last, [&](const auto& aside) { return aside.second == each.second.id(); });
    };
    if (std::ranges::any_of(sheet_.approximations, isBeside)) return false;
    return isAsked(graph_[id].key) || std::ranges::any_of(sheet_.approximations, [&](const auto& each) {
               return each.second.isQuantity() && each.second.id() == id && isAsked(each.first);
           });
}

void Composer::addFigure(const Step& step) {
    if (step.strokes != 0 && !staged_) return;
    Block block{.kind = Block::Kind::Figure,
                .word = step.word,
                .picture = step.picture,
                .moments = step.moments,
                .strokes = step.strokes};
    std::ranges::copy_if(step.elements, std::back_inserter(block.elements),
                         [&](std::size_t element) { return neededElements_.contains(element); });
    // A piece that has no lines here is sketched with those that have.
    if (step.picture == Step::Picture::Pieces && !block.elements.empty())
        std::ranges::copy_if(step.elements, std::back_inserter(block.elements),
                             [&](std::size_t element) { return !workedElements_.contains(element); });
    const bool explains = std::ranges::any_of(step.quantities, [&](std::size_t id) { return needed_[id]; });
    if ((block.elements.empty() && !explains) ||
        block.elements.size() > (step.picture == Step::Picture::Pieces ? mostDrawn : mostWorked))
        return;
    drawn_.insert(block.elements.begin(), block.elements.end());
    if (withFigures_ && pictured_.insert(&step).second) add(std::move(block));
}

void Composer::addSizing(const SizingSteps& sizing) {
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
    if (!sizing.letters) return;
    // The working is done again in numbers. That gives the other sizes, and checks the one that was found.
    for (const std::size_t id : sizing.open) shown_[id] = false;
    numbered_.clear();
    heading_ = words::withThisSize;
    for (std::size_t id = 0; id < sheet_.inputCount; ++id) {
        const Quantity& size = graph_[id];
        if (isOpen(id) && size.label.hasSymbol() && (needed_[id] || size.isParameter) && !shown_[id])
            addInput(id, std::nullopt);
    }
    isChecking_ = true;
}

}  // namespace gyradius
