#include "core/results/document_values.h"

#include "core/formula/reading.h"
#include "core/results/topic.h"

namespace gyradius {
namespace {

void visitPart(const Document& document, Part& part, const Visit& visit) {
    for (auto& [name, value] : part.keys) {
        const Key& key = *part.shape->key(name);
        if (key.role != Key::Role::Graph) visit(value, {key.units()});
        else if (value.isEquation()) visit(value, {.units = units::none, .variables = {"x", "y"}});
        else visit(value, {.variables = {part.variable == Axis::X ? "x" : "y"}});
    }
    for (Value& equation : part.equations) visit(equation, {.units = units::none, .variables = {"x", "y"}});
    if (part.shape->source == Shape::Source::Equations) {
        visit(part.inside.x, {});
        visit(part.inside.y, {});
    }
    for (Corner& corner : part.corners) {
        visit(corner.at.x, {});
        visit(corner.at.y, {});
        visit(corner.bulge, plainNumber);
        if (corner.thickness) visit(*corner.thickness, {});
    }
    for (const Axis axis : {Axis::X, Axis::Y}) {
        std::optional<Attachment>& attachment = part.attachment(axis);
        if (!attachment) visit(part.at[axis], {1, axis});
        else visit(attachment->offset, attachment->target.part == noPart ? Meaning{1, axis} : Meaning{});
    }
    visit(part.rotation, anAngle);
    for (const PartKey& key : partKeys()) {
        const auto found = part.properties.find(key.name);
        if (found == part.properties.end()) continue;
        Meaning meaning = key.meaning;
        if (key.lineUnits && !part.hasArea()) meaning.units = *key.lineUnits;
        meaning.isRelative = meaning.isRelative && std::ranges::none_of(topics(), [&](const Topic* topic) {
                                 return topic->needsSizeOf(document, key.name);
                             });
        visit(found->second, meaning);
    }
}

/// Whether all its values are sure to be plain numbers. It is far quicker than a visit.
bool isPlain(const Part& part) {
    const auto isNumber = [](const Value& value) { return value.formula() == nullptr; };
    const auto isPlainCorner = [&](const Corner& corner) {
        return isNumber(corner.at.x) && isNumber(corner.at.y) && isNumber(corner.bulge) &&
               (!corner.thickness || isNumber(*corner.thickness));
    };
    return part.equations.empty() && part.properties.empty() && !part.attachments[0] && !part.attachments[1] &&
           isNumber(part.at.x) && isNumber(part.at.y) && isNumber(part.rotation) &&
           std::ranges::all_of(part.keys, [&](const auto& key) { return isNumber(key.second); }) &&
           std::ranges::all_of(part.corners, isPlainCorner);
}

void visitBeyondParts(Document& document, const Visit& visit) {
    for (Dimension& dimension : document.dimensions) {
        if (dimension.value) visit(*dimension.value, dimension.kind == Dimension::Kind::Angle ? anAngle : Meaning{});
    }
    for (Tie& tie : document.ties) visitPlace(tie.at, visit);
    for (const Topic* topic : topics()) topic->visitValues(document, visit);
}

}  // namespace

void visitValues(Document& document, const Visit& visit) {
    for (Part& part : document.parts) visitPart(document, part, visit);
    visitBeyondParts(document, visit);
}

void visitFormulas(Document& document, const Visit& visit) {
    for (Part& part : document.parts) {
        if (!isPlain(part)) visitPart(document, part, visit);
    }
    visitBeyondParts(document, visit);
}

units::Amount parameterAmount(const Parameter& parameter, const Results& results) {
    const Scope& scope = results.layout.scope;
    const auto known = scope.measured.find(parameter.name);
    if (known == scope.measured.end() || !known->second.isFixed()) return {scope.names.at(parameter.name)};
    return typedAmount(parameter.value, scope, known->second.units, results.course);
}

UnitSurvey UnitSurvey::of(const Document& document, const Scope& scope) {
    constexpr std::size_t mostMisfits = 20;
    UnitSurvey survey;
    const auto inspect = [&](const Value& value, const Variables& variables, const Wanted& wanted) -> Diagnostic* {
        if (value.formula() == nullptr || !needsReading(*value.formula(), scope, variables)) return nullptr;
        const Reading reading = Reading::of(*value.formula(), scope, variables, wanted);
        for (const units::WrittenUnit& unit : reading.formula.units()) {
            // A modulus in ksi does not say how the loads are meant.
            if (!survey.force && unit.size.dimension != units::stress) survey.force = unit.force;
        }
        return reading.misfit && survey.misfits.size() < mostMisfits ? &survey.misfits.emplace_back(*reading.misfit)
                                                                     : nullptr;
    };
    std::optional<std::size_t> part;
    const Visit visit = [&](const Value& value, const Meaning& meaning) {
        Diagnostic* misfit = inspect(value, meaning.variables, meaning.units);
        if (misfit != nullptr && part) misfit->parts.push_back(document.refTo(*part));
    };
    // NOLINTNEXTLINE(cppcoreguidelines-pro-type-const-cast): the one walk over the values serves, and this only reads.
    auto& walked = const_cast<Document&>(document);
    visitBeyondParts(walked, visit);
    for (const Parameter& parameter : document.parameters) {
        if (Diagnostic* misfit =
                inspect(parameter.value, {}, parameter.wanted ? Wanted(*parameter.wanted) : std::nullopt))
            misfit->key = "parameters." + parameter.name;
    }
    for (std::size_t i = 0; i < document.parts.size(); ++i) {
        if (!isPlain(document.parts[i])) visitPart(document, walked.parts[part.emplace(i)], visit);
    }
    return survey;
}

}  // namespace gyradius
