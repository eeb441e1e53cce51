#include "core/topics/beam/edits.h"

#include "core/formula/reading.h"
#include "core/support/number_text.h"
#include "core/support/text.h"
#include "core/topics/beam/statics.h"
#include "core/topics/bending/bending.h"

namespace gyradius::beam {
namespace {

double toOneFigure(double value) {
    return readNumber(numberText(value, 1)).value_or(1);
}

/// 1, 2 or 5 times a power of ten, and no more than the value.
double roundStepBelow(double value) {
    const double decade = std::pow(10.0, std::floor(std::log10(value) + tolerances::wholeNumber));
    const double leading = value / decade + tolerances::wholeNumber;
    return tidy(decade * (leading >= 5 ? 5 : leading >= 2 ? 2 : 1));
}

/// How many of a field's units one of the file's is.
double shownPerHeld(const units::CourseUnits& course, Units units) {
    return course.valueIn(course.forField(units), 1, units);
}

/// As if that number had been typed in its field. It names its unit, unless that is the file's.
Value valueShownAs(double number, Units units, const units::CourseUnits& course) {
    const std::string unit = course.forField(units).name;
    if (shownPerHeld(course, units) == 1 && (units.ofFile.force == 0 || course.force == course.file.force))
        return tidy(number);
    return Value::parse(numberText(number, 10) + " " + unit);
}

/// That in which the course gives the loads on a span.
ForceUnit usualForceUnit(const units::CourseUnits& course) {
    if (isCustomary(course.force)) return course.force;
    return isCustomary(course.span.value_or(course.file.length)) ? ForceUnit::Pound : ForceUnit::Kilonewton;
}

Value placeValue(const Beam& beam, double place, const Results& results) {
    const double length = results.answers.get<Span>().length;
    if (place >= length * (1 - tolerances::samePlace)) return beam.length;
    if (place <= length * tolerances::samePlace) return 0;
    return valueShownAs(place * shownPerHeld(results.course, placeUnits), placeUnits, results.course);
}

double onStep(double place, const Results& results) {
    return std::round(place / placeStep(results)) * placeStep(results);
}

/// In the middle of the longest stretch that has nothing on it.
double freePlace(const Results& results) {
    const std::vector<double>& points = results.answers.get<Span>().points;
    std::size_t longest = 1;
    for (std::size_t i = 2; i < points.size(); ++i) {
        if (points[i] - points[i - 1] > points[longest] - points[longest - 1]) longest = i;
    }
    return onStep((points[longest] + points[longest - 1]) / 2, results);
}

/// x as a plain number of that unit.
std::string xIn(Unit unit) {
    return "(x/(1 " + std::string(nameOf(unit)) + "))";
}

void requireNumber(const Value& value) {
    if (value.formula() != nullptr && !value.formula()->names().empty())
        throw Refusal({.code = Code::OfTopic, .args = {value.text()}, .word = words::setByFormula});
}

}  // namespace

bool Item::isOn(const Span& span) const {
    return kind == Kind::Station || index < (isOfLoad() ? span.loads.size() : span.supports.size());
}

double Item::placeOn(const Span& span) const {
    switch (kind) {
    case Kind::Support: return span.supports[index].at;
    case Kind::Load:
    case Kind::LoadStart: return span.loads[index].from;
    case Kind::LoadEnd: return span.loads[index].to;
    case Kind::Station: break;
    }
    return span.station.value_or(span.length / 2);
}

void startBeam(Document& document, const Results& results) {
    const ForceUnit force = usualForceUnit(results.course);
    const bool customary = isCustomary(force);
    const Unit unit = customary ? Unit::Foot : Unit::Metre;
    double length = customary ? 12 : 4;
    double load = force == ForceUnit::Pound ? 200 : 2;
    if (const std::optional<AreaProperties>& area = results.area) {
        constexpr double slenderness = 20;  // The span over the depth.
        constexpr double pascals = 10e6;    // A stress that timber bears.
        length = toOneFigure(convertLength(slenderness * area->bounds.height(), document.unit, unit));
        const double modulus =
            convert(2 * area->centroidal.ix / area->bounds.height(), units::volume, document.unit, Unit::Metre);
        const double newtonsPerMetre = 8 * pascals * modulus / std::pow(convertLength(length, unit, Unit::Metre), 2);
        load = toOneFigure(newtonsPerMetre / newtonsIn(force) * convertLength(1, unit, Unit::Metre));
    }
    const Value span = Value::parse(numberText(length) + " " + std::string(nameOf(unit)));
    const Value intensity = Value::parse(
        numberText(load) + " " + units::CourseUnits{results.course.file, force, unit}.forField(intensityUnits).name);
    document.questions.put(Beam{span,
                                {{Support::Kind::Pin, 0}, {Support::Kind::Roller, span}},
                                {{Load::Kind::Distributed, 0, intensity, span}}});
    if (auto* loads = document.questions.find<bending::Loads>()) {
        loads->mx = 0;
        loads->shear = {};
        if (*loads == bending::Loads{}) document.questions.remove<bending::Loads>();
    }
}

std::optional<Arrangement> arrangementOf(const Span& span) {
    const auto fixed = std::ranges::count(span.supports, Support::Kind::Fixed, &PlacedSupport::kind);
    if (span.supports.size() == 1 && fixed == 1) return Arrangement::Cantilever;
    if (span.supports.size() != 2 || fixed > 0) return std::nullopt;
    return std::abs(span.supports[1].at - span.supports[0].at) == span.length ? Arrangement::SimplySupported
                                                                              : Arrangement::Overhanging;
}

void arrange(Beam& beam, Arrangement arrangement, const Results& results) {
    const double length = results.answers.get<Span>().length;
    if (arrangement == Arrangement::Cantilever) beam.supports = {{Support::Kind::Fixed, 0}};
    else
        beam.supports = {{Support::Kind::Pin, 0},
                         {Support::Kind::Roller, arrangement == Arrangement::SimplySupported
                                                     ? beam.length
                                                     : placeValue(beam, onStep(0.75 * length, results), results)}};
}

void setLength(Beam& beam, const Value& length, const Results& results) {
    const Span& span = results.answers.get<Span>();
    beam.length = length;
    for (std::size_t i = 0; i < span.supports.size(); ++i) {
        if (span.supports[i].at == span.length) beam.supports[i].at = length;
    }
    for (std::size_t i = 0; i < span.loads.size(); ++i) {
        Load& load = beam.loads[i];
        if (span.loads[i].to == span.length) (load.kind == Load::Kind::Distributed ? load.to : load.at) = length;
    }
    if (span.station == span.length) beam.station = length;
}

void addLoad(Beam& beam, NewLoad kind, const Results& results) {
    const Span& span = results.answers.get<Span>();
    double force = 0;
    for (const PlacedLoad& load : span.loads)
        force = std::max({force, std::abs(load.force), std::abs(load.turn) / span.length});
    units::CourseUnits course = results.course;
    if (span.loads.empty()) course.force = usualForceUnit(course);
    if (force == 0) force = (course.force == ForceUnit::Pound ? 1000 : 10) / shownPerHeld(course, forceUnits);
    const auto sized = [&](double held, Units units) {
        return valueShownAs(toOneFigure(held * shownPerHeld(course, units)), units, course);
    };
    const Value place = placeValue(beam, freePlace(results), results);
    const Value intensity = sized(force / span.length, intensityUnits);
    switch (kind) {
    case NewLoad::Force: return beam.loads.push_back({Load::Kind::Force, place, sized(force / 2, forceUnits)});
    case NewLoad::Couple:
        return beam.loads.push_back({Load::Kind::Couple, place, sized(force * span.length / 8, momentUnits)});
    case NewLoad::Uniform: return beam.loads.push_back({Load::Kind::Distributed, 0, intensity, beam.length});
    case NewLoad::Ramp: return beam.loads.push_back({Load::Kind::Distributed, 0, 0, beam.length, intensity});
    }
}

void addSupport(Beam& beam, const Results& results) {
    const Span& span = results.answers.get<Span>();
    const auto isFree = [&](double x) { return std::ranges::count(span.supports, x, &PlacedSupport::at) == 0; };
    const double place = isFree(0) ? 0 : isFree(span.length) ? span.length : freePlace(results);
    const bool pinned = std::ranges::count(span.supports, Support::Kind::Pin, &PlacedSupport::kind) > 0;
    beam.supports.push_back({pinned ? Support::Kind::Roller : Support::Kind::Pin, placeValue(beam, place, results)});
}

void remove(Beam& beam, Item item) {
    const auto index = static_cast<std::ptrdiff_t>(item.index);
    if (item.isOfLoad()) beam.loads.erase(beam.loads.begin() + index);
    else if (item.kind == Item::Kind::Support) beam.supports.erase(beam.supports.begin() + index);
    else beam.station.reset();
}

double placeStep(const Results& results) {
    constexpr double leastSteps = 40;
    const double shown = shownPerHeld(results.course, placeUnits);
    return roundStepBelow(results.answers.get<Span>().length * shown / leastSteps) / shown;
}

void move(Beam& beam, Item item, double place, const Results& results) {
    const Span& span = results.answers.get<Span>();
    const auto put = [&](Value& value, double low, double wanted, double high) {
        requireNumber(value);
        value = placeValue(beam, std::max(low, std::min(wanted, high)), results);
    };
    if (item.kind == Item::Kind::Station)
        return put(beam.station.emplace(beam.station.value_or(0)), 0, place, span.length);
    if (item.kind == Item::Kind::Support) return put(beam.supports[item.index].at, 0, place, span.length);
    Load& load = beam.loads[item.index];
    const PlacedLoad& placed = span.loads[item.index];
    const double width = std::clamp(placed.to - placed.from, 0.0, span.length);
    if (item.kind == Item::Kind::LoadStart) return put(load.at, 0, place, placed.to - placeStep(results));
    if (item.kind == Item::Kind::LoadEnd) return put(load.to, placed.from + placeStep(results), place, span.length);
    put(load.at, 0, place, span.length - width);
    if (load.kind == Load::Kind::Distributed) put(load.to, width, place + width, span.length);
}

void stepSize(Beam& beam, Item item, int steps, const Results& results) {
    if (!item.isOfLoad()) return;
    Load& load = beam.loads[item.index];
    std::vector<Value*> sizes;
    if (item.kind != Item::Kind::LoadEnd || !load.endSize) sizes.push_back(&load.size);
    if (item.kind != Item::Kind::LoadStart && load.endSize) sizes.push_back(&*load.endSize);
    const auto shown = [&](const Value& size) {
        requireNumber(size);
        return size.in(results.layout.scope, load.units()) * shownPerHeld(results.course, load.units());
    };
    const double largest = std::max(std::abs(shown(load.size)), std::abs(shown(load.endSize.value_or(0))));
    // A triangle that grows as a whole stays a triangle.
    if (sizes.size() > 1 && largest > 0) std::erase_if(sizes, [&](const Value* size) { return shown(*size) == 0; });
    const double step = largest > 0 ? roundStepBelow(largest / 4) : 1;
    for (Value* size : sizes)
        *size = valueShownAs(tidy(shown(*size) + steps * step, step), load.units(), results.course);
}

Value typedIntensity(Value typed, const Results& results) {
    typed.resolve(results.layout.scope, alongBeam);
    if (!typed.uses(alongBeam[0]) || !leavesUnitOfXOpen(*typed.formula())) return typed;
    const Formula& formula = *typed.formula();
    const units::CourseUnits& course = results.course;
    if (formula.units().size() > 1 ||
        (!course.span && (!formula.units().empty() || shownPerHeld(course, intensityUnits) == 1)))
        return typed;
    // Its unit goes to the end, so that it belongs to all of it.
    std::string text = formula.rewritten([&](const Node& node) {
        if (formula.textOf(node) == alongBeam[0] && course.span) return xIn(*course.span);
        if (!node.hasUnit()) return std::string(formula.textOf(node));
        return node.role == Node::Role::Written ? numberText(node.number) : std::string();
    });
    text = trimmed(text);
    const std::string unit = formula.units().empty() ? course.forField(intensityUnits).name : formula.units()[0].name;
    return Value::parse("(" + text + ")*(1 " + unit + ")");
}

Value intensityAsTyped(const Value& intensity, const Results& results) {
    std::string text = intensity.text();
    const std::string ending = ")*(1 " + results.course.forField(intensityUnits).name + ")";
    if (!text.starts_with('(') || !text.ends_with(ending)) return intensity;
    text = text.substr(1, text.size() - ending.size() - 1);
    if (results.course.span) replaceAll(text, xIn(*results.course.span), "x");
    try {
        const Value plain = Value::parse(text);
        return typedIntensity(plain, results) == intensity ? plain : intensity;
    } catch (const Refusal&) {
        return intensity;  // Its first bracket closes earlier.
    }
}

}  // namespace gyradius::beam
