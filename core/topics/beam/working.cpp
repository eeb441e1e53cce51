#include "core/topics/beam/working.h"

#include "core/topics/beam/response.h"
#include "core/topics/bending/shear.h"
#include "core/topics/bending/working.h"

namespace gyradius::beam {
namespace {

/// Nobody works a beam with more by hand.
constexpr std::size_t mostWorkedLoads = 30;

/// Its results that have no line yet get one without a formula.
void showComputed(Worksheet& sheet, std::string_view start) {
    for (const Row& row : sheet.rows) {
        if (row.key.starts_with(start) && !sheet.graph.result(row.key)) sheet.result(row.key, {});
    }
}

/// Whatever needs a diagram's extreme also shows the values among which it was chosen.
void showAlongWith(Worksheet& sheet, const std::string& key, const std::vector<KeyValue>& values) {
    const std::optional<Expr> result = sheet.graph.result(key);
    for (const KeyValue& each : result ? values : std::vector<KeyValue>{}) {
        if (each.value.isQuantity()) sheet.asides.emplace(result->id(), each.value.id());
    }
}

/// The quantity that is the moment at a critical section.
Expr momentAt(const WorkedBeam& beam, const Extreme& moment) {
    Graph& graph = beam.sheet.graph;
    if (!beam.span.station)
        return graph.result(moment.value == beam.statics.moment.highest.value ? "beam.moment.max" : "beam.moment.min")
            .value_or(0);
    Expr larger = graph.result("beam.station.moment").value_or(0);
    const auto miss = [&](const Expr& each) { return std::abs(each.value() - moment.value); };
    if (moment.value == beam.statics.moment.at(*beam.span.station)) return larger;
    const Expr& side = std::ranges::min(beam.stationMoments[0], beam.stationMoments[1], {}, miss);
    return miss(side) < miss(larger) && beam.letters.size() > 1
               ? side
               : graph.computed({"M_{\\mathrm{s}}'", momentUnits}, moment.value);
}

void workBeamStresses(const WorkedBeam& beam, const CriticalSections& critical) {
    Worksheet& sheet = beam.sheet;
    const bending::Stiffness stiffness = sheet.shared.get<bending::Stiffness>();
    const bool single = critical.sections.size() == 1;
    std::vector<bending::SuppliedMoment> sections;
    for (const auto& [moment, stress] : critical.sections) {
        const bool smallest = !sections.empty() && moment.value * critical.sections[0].moment.value >= 0;
        sections.push_back({stress, momentAt(beam, moment),
                            beam.span.station  ? (single ? words::atMomentOfStation : words::besideCouple)
                            : single           ? words::atLargestMoment
                            : smallest         ? words::atSmallestMoment
                            : moment.value > 0 ? words::atMostSagging
                                               : words::atMostHogging});
    }
    sheet.heading(bending::words::bending);
    const std::size_t reason = sheet.remark({words::checkBoth});
    const std::vector<Expr> atLargest = workStresses(sheet, stiffness, sections);
    SlipRule oneSection{oneSectionOnly};
    const std::size_t title = sheet.remark({words::whereWorst});
    for (const bool tension : {true, false}) {
        const std::string key = tension ? "stress.max" : "stress.min";
        const Expr stress = sheet.graph.result(key).value_or(0);
        if (!single && stress.isQuantity()) oneSection.overrides[stress.id()] = atLargest[tension ? 0 : 1];
        if (beam.span.station) continue;
        if (!single) sheet.serve(reason, {stress});
        const double x = (tension ? critical.tension : critical.compression).at();
        const Expr place = sheet.result(
            tension ? "beam.tension_at" : "beam.compression_at",
            sheet.graph.result(x == beam.statics.moment.highest.at() ? "beam.moment.max_at" : "beam.moment.min_at"));
        sheet.serve(title, {place});
        sheet.asides.emplace(place.id(), stress.id());
        showAlongWith(sheet, key, beam.moments);
    }
    if (!single) sheet.slips.push_back(oneSection);
    else sheet.onRequest.insert(sheet.onRequest.end(), {"beam.tension_at", "beam.compression_at"});

    if (!sheet.results.answers.has<bending::Shear>()) return;
    const Expr shear = sheet.graph.result(beam.span.station ? "beam.station.shear" : "beam.shear").value_or(0);
    bending::workShear(sheet, stiffness.section, stiffness.ratiosOfParts(),
                       shear.value() < 0 ? Expr::of(Op::Abs, shear) : shear);
    if (!beam.span.station) showAlongWith(sheet, "shear.max", beam.shears);
}

}  // namespace

void workBeam(Worksheet& sheet) {
    const Slots& answers = sheet.results.answers;
    if (!answers.has<Statics>()) return;
    WorkedBeam beam{sheet, answers.get<Span>(), answers.get<Statics>()};
    const bool byHand = beam.span.loads.size() <= mostWorkedLoads;
    if (byHand) {
        stateBeam(beam);
        workResultants(beam);
        workReactions(beam);
        workShearAndMoment(beam);
    } else {
        sheet.heading(words::shearAndMoment);
        for (const char* start : {"beam.resultants", "beam.reactions", "beam.shear", "beam.moment", "beam.station"})
            showComputed(sheet, start);
        sheet.figure(words::diagrams, {sheet.graph.result("beam.moment.max").value_or(0)});
        sheet.onRequest.emplace_back("beam.resultants");
    }
    if (answers.has<Flexibility>()) {
        sheet.heading(words::deflection);
        if (byHand && !sheet.shared.get<bending::Stiffness>().materials.empty()) workDeflection(beam);
        showComputed(sheet, "beam.deflection");
        showComputed(sheet, "beam.station");
    }
    if (const auto* critical = answers.find<CriticalSections>()) workBeamStresses(beam, *critical);
}

}  // namespace gyradius::beam
