// Dimensional analysis. Each node's value is in that node's Units, and a product's units are those of its factors. A
// conversion is needed only where values meet: in a sum, under a function, and at the place that wants the result.
#include "core/formula/reading.h"

#include "core/formula/unit_placing.h"
#include "core/support/number_text.h"

#include <algorithm>
#include <cmath>

namespace gyradius {
namespace {

class DimensionCheck {
public:
    DimensionCheck(const Formula& formula, const Scope& scope, const Variables& variables)
        : formula_(formula), scope_(scope), variables_(variables), constants_(constantsOf(formula)),
          units_(formula.units()), conversions_(formula.nodes().size()) {
        for (const Node& node : formula.nodes()) measured_.push_back(node.first < 0 ? ofLeaf(node) : ofOperation(node));
    }

    Reading result(const Wanted& wanted) {
        const int root = static_cast<int>(measured_.size()) - 1;
        const Measured found = measured_.back();
        const Units units = wanted.value_or(unmixed(found.units));
        // A ratio is a plain number, and so counts as degrees.
        const bool degrees = units == angleUnits && found.units.dimension() == units::none;
        if (!formula_.isEquation()) require(root, degrees ? Units{} : units);
        return {converted(), found, units, misfit_};
    }

private:
    /// A plain number can stand beside a value only if that is wholly in the file's units, or wholly in SI units.
    static Units unmixed(Units units) { return units == newtonUnits ? units : Units(units.dimension()); }

    Measured ofLeaf(const Node& node) {
        if (node.hasUnit()) {
            units::Size& size = units_[static_cast<std::size_t>(node.unit)].size;
            const Units held = size.dimension;
            size = size / units::sizeOf(held, scope_.system());
            size.dimension = held.dimension();
            return {held, held != Units{}};
        }
        if (node.op == Op::Number) return {};
        const std::string_view name = formula_.textOf(node);
        const auto found = scope_.measured.find(name);
        if (found != scope_.measured.end() && name != variables_[0] && name != variables_[1]) return found->second;
        return {.isOpen = (name != "pi" && name != "π") || scope_.names.contains(name)};
    }

    Measured ofOperation(const Node& node) {
        const Measured a = measured_[node.first];
        switch (node.op) {
        case Op::Multiply:
        case Op::Divide: {
            const Measured& b = measured_[node.second];
            const Units units = a.units * b.units.raised(node.op == Op::Divide ? -1 : 1);
            if (!raisedDimension(units.ofFile, 1) || !raisedDimension(units.ofSi, 1)) return {.isOpen = true};
            // A unit that stands alone makes plain numbers of the parameters before it.
            const Node& last = formula_.nodes()[node.second];
            return {units, a.hasUnits || b.hasUnits,
                    (a.isOpen || b.isOpen) && !(last.hasUnit() && last.role == Node::Role::Alone && b.hasUnits)};
        }
        case Op::Add:
        case Op::Subtract:
        case Op::Min:
        case Op::Max: return ofSum(node.first, node.second);
        case Op::Power: require(node.second, {}); return ofPower(node.first, constants_[node.second]);
        case Op::Sqrt: return ofPower(node.first, 0.5);
        case Op::Negate:
        case Op::Abs: return a;
        default: {
            const bool angle = a.units.dimension() == units::angle && node.op >= Op::Sin &&
                               (node.op <= Op::Tan || node.op >= Op::Sind);
            require(node.first, !angle ? Units{} : node.op >= Op::Sind ? angleUnits : radianUnits);
            return {};
        }
        }
    }

    Measured ofPower(int base, double exponent) {
        const Measured a = measured_[base];
        if (!a.hasUnits) return a;
        require(base, a.units.dimension());
        if (const auto dimension = raisedDimension(a.units.dimension(), exponent)) return {*dimension, true, a.isOpen};
        if (!a.isOpen && !std::isnan(exponent)) require(base, {});
        return {.isOpen = true};
    }

    Measured ofSum(int first, int second) {
        const auto rank = [&](int index) {
            const Measured& each = measured_[index];
            return std::tuple(each.isFixed(), each.hasUnits, each.units.dimension().hasMass(), each.isOpen);
        };
        // The term that says most about the dimension decides it.
        Measured sum = measured_[rank(second) > rank(first) ? second : first];
        sum.units = unmixed(sum.units);
        for (const int term : {first, second}) require(term, sum.units);
        return sum;
    }

    /// Converts a node's value, or notes that it cannot be.
    void require(int index, Units wanted) {
        Measured& own = measured_[index];
        if (!own.hasUnits || own.units == wanted) return;
        const units::Dimension goal = wanted.dimension();
        units::Size size = units::sizeOf(own.units, scope_.system());
        if (own.isOpen && !units::standingFor(size, goal)) {
            // The plain parameters supply what is missing, in the units in which it is held.
            const bool weight = goal.hasMass() && size.dimension.force == 1 && size.dimension.time == 0;
            units::Dimension missing = (weight ? goal * units::acceleration : goal) / size.dimension;
            if (goal.angle == 0 && goal != units::none) missing.angle = 0;
            size = size * units::sizeOf(missing, scope_.system());
        }
        if (const std::optional<units::Size> fitting = units::standingFor(size, goal)) {
            conversions_[index] = conversions_[index] * (*fitting / units::sizeOf(wanted, scope_.system()));
            own.units = wanted;
        } else if (!misfit_) {
            misfit_ = misfitOf(formula_.text(), own.units.dimension(), goal);
        }
    }

    Formula converted() {
        std::vector<Node> nodes;
        std::vector<int> places;
        const auto last = [&] { return static_cast<int>(nodes.size()) - 1; };
        for (Node node : formula_.nodes()) {
            if (node.first >= 0) node.first = places[node.first];
            if (node.second >= 0) node.second = places[node.second];
            nodes.push_back(node);
            if (const units::Size& fraction = conversions_[places.size()]; tidy(fraction.above / fraction.below) != 1) {
                units_.push_back({{{}, fraction}});
                nodes.push_back(
                    {.number = 1, .unit = static_cast<int>(units_.size()) - 1, .role = Node::Role::Conversion});
                nodes.push_back({Op::Multiply, last() - 1, last()});
            }
            places.push_back(last());
        }
        return formula_.with(std::move(nodes), units_);
    }

    const Formula& formula_;
    const Scope& scope_;
    const Variables& variables_;
    std::vector<double> constants_;
    std::vector<units::WrittenUnit> units_;
    std::vector<Measured> measured_;
    std::vector<units::Size> conversions_;  ///< What each node's value is multiplied by.
    std::optional<Diagnostic> misfit_;
};

Reading readingAs(const Formula& named, const Scope& scope, const Variables& variables, const Wanted& wanted) {
    const Formula placed = withUnitsPlaced(named, scope, wanted ? std::optional(wanted->dimension()) : std::nullopt);
    return DimensionCheck(placed, scope, variables).result(wanted);
}

/// The formula with a parameter's name taken for the unit of that name, if this makes a difference.
std::optional<Formula> withUnitsFirst(const Formula& named, const Scope& scope, const Variables& variables) {
    const std::vector<std::string_view> names = named.names();
    if (std::ranges::none_of(names, [](std::string_view name) { return units::parseUnit(name).has_value(); }))
        return std::nullopt;
    try {
        Formula other(named.text(), scope, variables, true);
        return other.names().size() < names.size() ? std::optional(std::move(other)) : std::nullopt;
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

/// The releases took lengths anywhere, and any force in a load that was a product. They refused other units.
bool releasesComputed(const Formula& formula, const Wanted& wanted) {
    const bool load = wanted && wanted->ofFile.force != 0;
    const bool product = std::ranges::any_of(
        formula.nodes(), [](const Node& node) { return node.op == Op::Multiply || node.op == Op::Divide; });
    return std::ranges::all_of(formula.units(), [&](const units::WrittenUnit& unit) {
        const units::Dimension own = unit.size.dimension;
        return own.isPowerOfLength() || ((!wanted || (load && product)) && own.time == 0 && own.angle == 0);
    });
}

/// A number, a blank and a word, as in "2 t".
bool isSpacedQuantity(const Formula& formula) {
    return formula.nodes().size() == 1 && trimmed(formula.text()).find(' ') != std::string_view::npos;
}

}  // namespace

Reading Reading::of(const Formula& formula, const Scope& scope, const Variables& variables, const Wanted& wanted) {
    const Formula named =
        formula.dependsOnNames(scope, variables) ? Formula(formula.text(), scope, variables) : formula;
    Reading reading = readingAs(named, scope, variables, wanted);
    // With a parameter m, 15 kN/m is a force over m, unless only a force per metre fits.
    if (const std::optional<Formula> other = wanted ? withUnitsFirst(named, scope, variables) : std::nullopt) {
        Reading second = readingAs(*other, scope, variables, wanted);
        const bool fitsWell = !second.misfit && second.found.isFixed();
        const bool fittedWell =
            !reading.misfit && units::standingFor({reading.found.units.dimension()}, wanted.value_or(0).dimension());
        if (fitsWell && reading.found.hasUnits && !fittedWell) return second;
        if (fitsWell && !reading.found.hasUnits && isSpacedQuantity(*other))
            reading.misfit = {Code::UnitOrParameter,
                              {std::string(trimmed(named.text())), std::string(named.names().back())}};
    }
    if (!reading.misfit) return reading;
    reading.isTolerated = releasesComputed(named, wanted);
    const auto lettered = std::ranges::find_if(named.units(), [](const auto& unit) { return !unit.letter.empty(); });
    if (lettered != named.units().end() && !isSpacedQuantity(named))
        reading.misfit = {Code::UnknownName, {lettered->letter}};
    return reading;
}

std::optional<units::NamedUnit> Reading::typedUnit() const {
    const units::WrittenUnit* last = misfit ? nullptr : formula.finalUnit();
    const std::optional<units::WrittenUnit> unit = last != nullptr ? units::parseUnit(last->name) : std::nullopt;
    return unit && units::standingFor(unit->size, units.dimension()) ? std::optional<units::NamedUnit>(*unit)
                                                                     : std::nullopt;
}

const Formula& Reading::usable() const {
    if (misfit && !isTolerated) throw Refusal(*misfit);
    return formula;
}

Diagnostic misfitOf(std::string_view text, units::Dimension found, units::Dimension wanted) {
    constexpr units::System si{Unit::Metre, ForceUnit::Newton};
    return {Code::WrongQuantity,
            {std::string(trimmed(text)), units::heldIn(found, si).name, units::heldIn(wanted, si).name}};
}

bool needsReading(const Formula& formula, const Scope& scope, const Variables& variables) {
    return !formula.units().empty() || formula.dependsOnNames(scope, variables) ||
           (!scope.measured.empty() &&
            std::ranges::any_of(formula.names(), [&](std::string_view name) { return scope.measured.contains(name); }));
}

std::vector<units::Dimension> possibleDimensions(const Formula& formula, const Scope& scope) {
    std::vector<units::Dimension> dimensions;
    const auto add = [&](std::optional<units::Dimension> dimension) {
        if (dimension && std::ranges::count(dimensions, *dimension) == 0) dimensions.push_back(*dimension);
    };
    const Formula named(formula.text(), scope, {});
    const std::optional<Formula> other = withUnitsFirst(named, scope, {});
    const bool afterQuotient = std::ranges::count(named.nodes(), Node::Role::AfterQuotient, &Node::role) > 0;
    if (named.units().empty() || (!other && !afterQuotient)) return dimensions;
    add(afterQuotient ? dimensionWithLengths(named, scope) : readingAs(named, scope, {}, {}).units.dimension());
    if (afterQuotient) add(named.units().back().size.dimension);
    if (other) add(readingAs(*other, scope, {}, {}).units.dimension());
    return dimensions;
}

Wanted commonUnits(const Value& left, const Value& right, const Scope& scope) {
    Wanted wanted;
    bool typedUnit = false;
    for (const Value* side : {&left, &right}) {
        if (side->formula() == nullptr) continue;
        const Reading reading = Reading::of(*side->formula(), scope, {}, {});
        const bool typed = !reading.formula.units().empty() && !reading.formula.units()[0].name.empty();
        // A result or a parameter says what is compared more surely than a typed unit does.
        if (reading.found.isFixed() && (!wanted || (typedUnit && !typed))) wanted = reading.units;
        typedUnit |= typed;
    }
    for (const Value* side : {&left, &right}) {
        if (typedUnit) typedValue(*side, scope, wanted);
    }
    return wanted;
}

double typedValue(const Value& value, const Scope& scope, const Wanted& wanted) {
    if (const Formula* formula = value.formula()) {
        if (const std::optional<Diagnostic> misfit = Reading::of(*formula, scope, {}, wanted).misfit)
            throw Refusal(*misfit);
    }
    return value.in(scope, wanted);
}

units::Amount typedAmount(const Value& value, const Scope& scope, const Wanted& wanted,
                          const units::CourseUnits& course) {
    const double number = value.in(scope, wanted);
    const std::optional<Reading> reading =
        value.formula() != nullptr ? std::optional(Reading::of(*value.formula(), scope, {}, wanted)) : std::nullopt;
    const Units held = reading ? reading->units : wanted.value_or(Units{});
    const std::optional<units::NamedUnit> typed = reading ? reading->typedUnit() : std::nullopt;
    const units::NamedUnit unit = typed                        ? *typed
                                  : held.dimension().hasMass() ? course.forField(held)
                                                               : course.forResult(held, number);
    return {course.valueIn(unit, number, held), unit};
}

bool carriesUnits(const Value& value, const Scope& scope) {
    return value.formula() != nullptr && Reading::of(*value.formula(), scope, {}, {}).found.hasUnits;
}

Value typedIn(const units::NamedUnit& unit, const Value& typed, const Scope& scope) {
    if (unit.name.empty() || carriesUnits(typed, scope)) return typed;
    const std::string text(trimmed(typed.text()));
    const bool single = typed.formula() == nullptr || isParameterName(text);
    return Value::parse((single ? text : "(" + text + ")") + " " + unit.name);
}

}  // namespace gyradius
