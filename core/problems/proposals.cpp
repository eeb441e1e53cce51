#include "core/problems/proposals.h"

#include "core/edits/document_edits.h"
#include "core/edits/settle.h"
#include "core/sketch/dimensions/auto_dimensions.h"
#include "core/sketch/dimensions/dimension_drive.h"
#include "core/sketch/features/measurement.h"
#include "core/support/number_text.h"

#include <algorithm>
#include <cmath>
#include <set>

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
    for (const auto& [name, value, wanted] : drawing.parameters) {
        taken.insert(name);
        if (value.formula() == nullptr && !value.is(0) && isParameterUsed(document, name))
            proposal.candidates.push_back({rangeAbout(name, value.number()), value.number()});
    }
    std::erase_if(document.dimensions, [](const Dimension& dimension) { return !dimension.drives(); });
    dimensionAll(document, layOut(document));
    settle(document);
    const Layout layout = layOut(document);
    for (std::size_t i = 0; i < document.dimensions.size(); ++i) {
        const Dimension& dimension = document.dimensions[i];
        const double value = tidy(measure(document, layout, dimension).value_or(Measurement{}).value);
        if (value > 0 && isPlainSize(document, layout, dimension))
            proposal.candidates.push_back({rangeAbout(nameFor(dimension, taken), value), value, i});
    }
    return proposal;
}

Document Proposal::withNames(const std::vector<Candidate>& chosen) const {
    Document named = document;
    const Layout layout = layOut(document);
    for (const Candidate& candidate : chosen) {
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
