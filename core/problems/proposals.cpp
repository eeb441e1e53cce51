#include "core/problems/proposals.h"

#include "core/edits/document_edits.h"
#include "core/edits/settle.h"
#include "core/sketch/dimensions/auto_dimensions.h"
#include "core/sketch/dimensions/dimension_drive.h"
#include "core/sketch/features/measurement.h"
#include "core/support/number_text.h"

#include "core/formula/reading.h"
#include "core/problems/origin.h"
#include "core/results/document_values.h"
#include "core/results/topic.h"
#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

namespace gyradius {
namespace {

std::string nameFor(const Dimension& dimension, std::set<std::string>& taken) {
    using Kind = Dimension::Kind;
    const std::string stem = dimension.kind == Kind::Angle                       ? "alpha"
                             : dimension.kind == Kind::Radius                    ? "r"
                             : dimension.kind == Kind::Diameter                  ? "d"
                             : dimension.kind == Kind::Horizontal                ? "b"
                             : dimension.kind == Kind::Vertical                  ? "h"
                             : dimension.key.empty() || dimension.key.size() > 2 ? "a"
                                                                                 : dimension.key;
    // The working numbers its own symbols, so b2 would be read as the width of part 2.
    std::string name = stem;
    constexpr std::string_view spare = "acfgmpuw";
    for (std::size_t i = 0; !taken.insert(name).second; ++i)
        name = stem == "alpha"    ? stem + std::to_string(i + 2)
               : i < spare.size() ? std::string(1, spare[i])
                                  : "p" + std::to_string(i - spare.size() + 1);
    return name;
}

bool isPlainSize(const Document& document, const Layout& layout, const Dimension& dimension) {
    if (dimension.value) return dimension.value->formula() == nullptr;
    const std::optional<ShownKey> shown = dimension.holdsKey ? shownKey(layout, dimension) : std::nullopt;
    if (!shown) return false;
    const Part& part = *document.find(dimension.from.part);
    const auto key = part.keys.find(part.shape->keys[shown->index].name);
    return key != part.keys.end() && key->second.formula() == nullptr;
}

bool isConstant(const Value& value) {
    return value.formula() == nullptr ? !value.is(0) : !value.isEquation() && value.formula()->names().empty();
}

using LoadVisit = std::function<void(Value&, const Meaning&, std::size_t place, std::string_view partKey)>;

/// The values of the questions and of the parts' materials, which no dimension shows. Each gets its place among them.
void visitLoads(Document& document, const LoadVisit& visit) {
    std::size_t place = 0;
    for (const Topic* topic : topics())
        topic->visitValues(document, [&](Value& value, const Meaning& meaning) { visit(value, meaning, place++, {}); });
    for (Part& part : document.parts) {
        for (const PartKey& key : partKeys()) {
            const auto found = part.properties.find(key.name);
            if (found != part.properties.end())
                visit(found->second, key.lineUnits && !part.hasArea() ? Meaning{*key.lineUnits} : key.meaning, place++,
                      key.name);
        }
    }
}

/// The letter that a book would give it.
std::string stemForLoad(const Meaning& meaning, std::string_view partKey) {
    const units::Dimension dimension = meaning.units.dimension();
    if (meaning.coordinate) return "H";
    if (dimension == units::stress) return partKey == "g" ? "G" : partKey == "fy" ? "f_y" : "E";
    if (dimension == units::length && !partKey.empty()) return std::string(partKey.substr(0, 1));
    return dimension == units::force                   ? "F"
           : dimension == units::moment                ? "M"
           : dimension == units::forcePerLength        ? "w"
           : dimension == units::force / units::volume ? "gamma"
           : dimension == units::angle                 ? "theta"
           : dimension == units::mass                  ? "m"
           : dimension.hasMass()                       ? "rho"
                                                       : "L";
}

std::string nameForLoad(const std::string& stem, std::set<std::string>& taken) {
    std::string name = stem;
    for (std::size_t i = 1; !taken.insert(name).second; ++i)
        name = stem + (stem.find('_') == stem.npos ? "_" : "") +
               (i < 26 ? std::string(1, static_cast<char>('a' + i)) : std::to_string(i));
    return name;
}

/// Places along a span that are the same stay so, as a support does at the end, and its middle stays in the middle.
/// `along` has the candidates for such places, of which the first is the span's length.
bool followsPlaceAlongSpan(std::vector<Candidate>& candidates, const std::vector<std::size_t>& along, double value,
                           std::size_t place) {
    const auto isAt = [&](double other) { return std::abs(value - other) <= tolerances::sameValue * std::abs(value); };
    for (const std::size_t index : along) {
        if (!isAt(candidates[index].value)) continue;
        candidates[index].places.push_back(place);
        return true;
    }
    if (along.empty() || !isAt(candidates[along[0]].value / 2)) return false;
    candidates[along[0]].halves.push_back(place);
    return true;
}

/// Its range is round in the unit in which people give it.
Candidate candidateIn(const std::string& name, double value, const units::Amount& amount) {
    // A span is in metres or feet, beside a section in millimetres or inches.
    const units::Dimension dimension = amount.unit.size.dimension;
    const bool isPlain =
        dimension == units::length ? amount.value == value : dimension.isPowerOfLength() || dimension == units::angle;
    if (isPlain) return {rangeAbout(name, value), value};
    Candidate candidate{rangeAbout(name, amount.value), value, {}, {}, amount.unit, tidy(value / amount.value)};
    for (double* each : {&candidate.variation.from, &candidate.variation.to, &candidate.variation.step})
        *each = tidy(*each * candidate.perUnit);
    return candidate;
}

void addLoads(Proposal& proposal, const Results& results, std::set<std::string>& taken) {
    const Scope& scope = results.layout.scope;
    std::vector<std::pair<Value, std::size_t>> materials;
    std::vector<std::size_t> alongSpan;
    bool afterX = false;
    visitLoads(proposal.document, [&](const Value& value, const Meaning& meaning, std::size_t place,
                                      std::string_view partKey) {
        const units::Dimension dimension = meaning.units.dimension();
        // A point stays where it is, but a level can vary unless it follows a feature of the section.
        const bool isFreeLevel =
            !std::exchange(afterX, meaning.coordinate == Axis::X) && meaning.coordinate == Axis::Y &&
            std::ranges::none_of(proposal.document.ties,
                                 [&](const Tie& tie) { return tie.constant == Axis::Y && tie.at.y == value; });
        if ((meaning.coordinate && !isFreeLevel) || dimension == units::none || !isConstant(value)) return;
        const double number = value.in(scope, meaning.units);
        // A right angle or a half turn, as of a vertical plate, belongs to the kind of problem.
        if (number == 0 || (dimension == units::angle && std::fmod(number, 90) == 0)) return;
        if (meaning.units.isOfSpan && dimension == units::length) {
            if (followsPlaceAlongSpan(proposal.candidates, alongSpan, number, place)) return;
            alongSpan.push_back(proposal.candidates.size());
        }
        // Parts of one material stay so.
        const bool ofMaterial = dimension == units::stress || (dimension.hasMass() && dimension != units::mass);
        const auto same = std::ranges::find(materials, value, &std::pair<Value, std::size_t>::first);
        if (ofMaterial && same != materials.end()) return proposal.candidates[same->second].places.push_back(place);
        if (ofMaterial) materials.emplace_back(value, proposal.candidates.size());
        const bool isRatio = meaning.isRelative && value.formula() == nullptr;
        units::Amount amount =
            isRatio ? units::Amount{number} : typedAmount(value, scope, meaning.units, results.course);
        amount.value = std::abs(amount.value);
        Candidate& candidate = proposal.candidates.emplace_back(
            candidateIn(nameForLoad(stemForLoad(meaning, partKey), taken), std::abs(number), amount));
        candidate.places = {place};
        candidate.isNegated = number < 0;
    });
}

}  // namespace

Variation rangeAbout(const std::string& name, double value) {
    const double size = std::abs(value);
    const double decade = std::pow(10.0, std::floor(std::log10(size / 7)));
    const double leading = size / 7 / decade;
    double step = decade * (leading >= 5 ? 5 : leading >= 2 ? 2 : 1);
    if (size >= 4 && size == std::floor(size)) step = std::max(step, 1.0);
    const auto round = [&](double steps) { return tidy(std::copysign(steps * step, value)); };
    const double near = round(std::ceil(0.7 * size / step - tolerances::wholeNumber));
    const double far = round(std::floor(1.3 * size / step + tolerances::wholeNumber));
    return {name, {}, std::min(near, far), std::max(near, far), tidy(step)};
}

Proposal Proposal::of(const Document& drawing) {
    Proposal proposal{drawing};
    Document& document = proposal.document;
    std::set<std::string> taken;
    const Results results = evaluate(drawing);
    for (const Parameter& parameter : drawing.parameters) {
        taken.insert(parameter.name);
        const double value = results.layout.scope.names.at(parameter.name);
        if (isConstant(parameter.value) && value != 0 && isParameterUsed(document, parameter.name))
            proposal.candidates.push_back(candidateIn(parameter.name, value, parameterAmount(parameter, results)));
    }
    std::erase_if(document.dimensions, [](const Dimension& dimension) { return !dimension.drives(); });
    dimensionAll(document, layOut(document));
    settle(document);
    keepOrigin(document);
    // A cut or a probe that lies on the section stays with its feature.
    tieQuestions(document, {});
    const Layout layout = layOut(document);
    for (std::size_t i = 0; i < document.dimensions.size(); ++i) {
        const Dimension& dimension = document.dimensions[i];
        const double value = tidy(measure(document, layout, dimension).value_or(Measurement{}).value);
        if (value > 0 && isPlainSize(document, layout, dimension))
            proposal.candidates.push_back({rangeAbout(nameFor(dimension, taken), value), value, i});
    }
    addLoads(proposal, results, taken);
    return proposal;
}

Document Proposal::withNames(const std::vector<Candidate>& chosen) const {
    Document named = document;
    const Layout layout = layOut(document);
    for (const Candidate& candidate : chosen) {
        visitLoads(
            named, [&](Value& value, const Meaning& /*meaning*/, std::size_t place, std::string_view /*partKey*/) {
                if (std::ranges::count(candidate.halves, place) > 0)
                    value = Value::parse(candidate.variation.name + "/2");
                if (std::ranges::count(candidate.places, place) == 0) return;
                // A load keeps its unit, so that the sheet states it.
                const bool bare = (value.formula() == nullptr || candidate.isNegated) && !candidate.unit.name.empty();
                if (place == candidate.places[0])
                    named.parameters.push_back(
                        {candidate.variation.name,
                         bare ? typedIn(candidate.unit, tidy(candidate.value / candidate.perUnit), layout.scope)
                         : candidate.isNegated ? candidate.value
                                               : value});
                value = Value::parse((candidate.isNegated ? "-" : "") + candidate.variation.name);
            });
        if (!candidate.dimension) continue;
        named.parameters.push_back({candidate.variation.name, candidate.value});
        const Value letter = Value::parse(candidate.variation.name);
        Dimension& dimension = named.dimensions[*candidate.dimension];
        const std::optional<ShownKey> shown = shownKey(layout, dimension);
        if (dimension.value || !shown) dimension.value = letter;
        else
            setKey(named, layout, dimension.from.part,
                   layout[dimension.from.part].figure.shape->keys[shown->index].name, letter.scaled(1 / shown->rate));
    }
    settle(named);
    return named;
}

}  // namespace gyradius
