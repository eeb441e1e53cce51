#include "core/topics/beam/response.h"

#include "core/topics/bending/shear.h"

namespace gyradius::beam {
namespace {

/// The greatest and the least moment that count: along the beam, or on the two sides of the station.
std::array<Extreme, 2> momentsToCheck(const Span& span, const Diagram& moment) {
    if (!span.station) return {moment.highest, moment.lowest};
    const std::array<double, 2> sides = moment.sidesAt(*span.station);
    const std::vector<std::array<double, 2>> place{{*span.station, *span.station}};
    return {Extreme{std::max(sides[0], sides[1]), place}, Extreme{std::min(sides[0], sides[1]), place}};
}

CriticalSections criticalSectionsOf(const Document& document, const Span& span, const Diagram& moment,
                                    const Results& results) {
    bending::Loads loads = document.questions.get<bending::Loads>();
    std::vector<CriticalSection> both;
    for (const Extreme& extreme : momentsToCheck(span, moment)) {
        loads.mx = -extreme.value;
        both.push_back({extreme, stressOf(loads, results.layout.scope, results.region, areaOf(results),
                                          results.answers.find<bending::Transformed>())});
    }
    if (std::abs(both[1].moment.value) > std::abs(both[0].moment.value) + moment.noise) std::swap(both[0], both[1]);

    bool needsBoth = false;
    const auto worstOf = [&](bending::Stress::Sample bending::Stress::*sample, double sign) {
        const double first = (both[0].stress.*sample).value;
        const double second = (both[1].stress.*sample).value;
        if (std::abs(first - second) <= tolerances::sameValue * std::abs(first))
            return Extreme::larger({first, both[0].moment.places}, {first, both[1].moment.places});
        if (sign * first > sign * second) return Extreme{first, both[0].moment.places};
        needsBoth = true;
        return Extreme{second, both[1].moment.places};
    };
    CriticalSections critical{{}, worstOf(&bending::Stress::highest, 1), worstOf(&bending::Stress::lowest, -1)};
    for (const auto& [peak, stress] : both) {
        if (peak.value != 0) critical.atEachPeak.push_back({stress.lowest.value, stress.highest.value});
    }
    // Unless the section is as strong one way up as the other, only trying both shows which is worse.
    const auto reach = [&](const CriticalSection& each) {
        return each.stress.highest.value / std::abs(each.moment.value);
    };
    needsBoth |= both[0].moment.value * both[1].moment.value < 0 &&
                 std::abs(reach(both[0]) - reach(both[1])) > tolerances::sameValue * std::abs(reach(both[0]));
    both.resize(needsBoth ? 2 : 1);
    critical.sections = std::move(both);
    return critical;
}

Flexibility flexibilityOf(const Document& document, const bending::Transformed& transformed, const Scope& scope) {
    const double modulus =
        document.parts[transformed.reference].property(bending::modulusKey)->in(scope, units::stress);
    const AreaProperties& section = transformed.properties;
    // The product of the principal moments is Ix Iy - Ixy², without the cancellation.
    const double determinant = modulus * section.principal.i1 * section.principal.i2;
    return {section.centroidal.iy / determinant, std::abs(section.centroidal.ixy) / determinant};
}

}  // namespace

void loadSection(const Document& document, const Span& span, const Statics& statics, Results& results) {
    const bending::Loads& loads = document.questions.get<bending::Loads>();
    if (!loads.mx.is(0) || loads.shears()) results.warnings.push_back(Diagnostic::of(words::loadsReplaced));

    const CriticalSections& critical = results.answers.put(criticalSectionsOf(document, span, statics.moment, results));
    const AreaProperties& area = areaOf(results);
    results.answers.put(bending::ElasticModuli::of(area.centroidal, area.localBounds, area.localCentroid));
    const bending::Stress& stress = results.answers.put(critical.sections[0].stress);
    results.answers.put(bending::Supplied{critical.tension.value, critical.compression.value});

    const double shear = std::abs(span.station ? statics.shear.at(*span.station) : statics.shear.greatest().value);
    bending::answerShear({0, shear}, results);

    const auto* transformed = results.answers.find<bending::Transformed>();
    if (transformed == nullptr) return;
    const Flexibility& flexibility = results.answers.put(flexibilityOf(document, *transformed, results.layout.scope));
    constexpr double smallDeflection = 0.1;  // Of the length.
    if (std::abs(statics.elasticCurve.greatest().value) * flexibility.downward > smallDeflection * span.length)
        results.warnings.push_back(Diagnostic::of(words::deflectionLarge));
    if (stress.my != 0 || stress.mx != -critical.sections[0].moment.value)
        results.warnings.push_back(Diagnostic::of(words::deflectionPartial));
}

}  // namespace gyradius::beam
