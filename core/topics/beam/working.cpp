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

void workBeamStresses(const WorkedBeam& beam, const CriticalSections& critical, const Expr& shear) {
    Worksheet& sheet = beam.sheet;
    const bending::Stiffness stiffness = sheet.shared.get<bending::Stiffness>();
    const bool single = critical.sections.size() == 1;
    const bool restsOnKeyValues = !beam.span.station || std::ranges::count(beam.span.points, *beam.span.station) > 0;
    std::vector<bending::SuppliedMoment> sections;
    for (const auto& [moment, stress] : critical.sections) {
        const bool isLeft = moment.value == beam.statics.moment.sidesAt(moment.at())[0];
        const bool smallest = !sections.empty() && moment.value * critical.sections[0].moment.value >= 0;
        sections.push_back({stress, momentAt(beam, moment),
                            beam.span.station  ? (single   ? words::atMomentOfStation
                                                  : isLeft ? words::leftOfCouple
                                                           : words::rightOfCouple)
                            : single           ? words::atLargestMoment
                            : smallest         ? words::atSmallestMoment
                            : moment.value > 0 ? words::atMostSagging
                                               : words::atMostHogging});
    }
    sheet.heading(bending::words::bending);
    const std::size_t reason = sheet.remark({words::checkBoth});
    workStresses(sheet, stiffness, sections);
    const std::size_t title = sheet.remark({words::whereWorst});
    for (const bool tension : {true, false}) {
        const Expr stress = sheet.graph.result(tension ? "stress.max" : "stress.min").value_or(0);
        if (restsOnKeyValues) beam.showKeyValuesWith(stress);
        if (beam.span.station || !stress.isQuantity()) continue;
        int variant = 0;
        for (const Interval alone : critical.atEachPeak)
            sheet.slips.push_back({oneSectionOnly, variant++, {}, {{stress.id(), tension ? alone.high : alone.low}}});
        const double x = (tension ? critical.tension : critical.compression).at();
        const Expr place = sheet.result(
            tension ? "beam.tension_at" : "beam.compression_at",
            sheet.graph.result(x == beam.statics.moment.highest.at() ? "beam.moment.max_at" : "beam.moment.min_at"));
        sheet.serve(title, {place});
        sheet.asides.emplace(place.id(), stress.id());
        if (single) continue;
        sheet.serve(reason, {stress});
        sheet.asides.emplace(stress.id(), place.id());
    }
    if (single) sheet.onRequest.insert(sheet.onRequest.end(), {"beam.tension_at", "beam.compression_at"});

    if (!sheet.results.answers.has<bending::Shear>()) return;
    bending::workShear(sheet, stiffness.section, stiffness.ratiosOfParts(), shear);
    if (restsOnKeyValues) beam.showKeyValuesWith(sheet.graph.result("shear.max").value_or(0));
}

}  // namespace

void WorkedBeam::showKeyValuesWith(const Expr& result) const {
    for (const std::vector<KeyValue>* values : {&shears, &moments}) {
        for (const KeyValue& each : *values) {
            if (result.isQuantity() && each.value.isQuantity()) sheet.asides.emplace(result.id(), each.value.id());
        }
    }
}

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
    // It stands here, since a joint or a cut may need it where no shear stress is asked for.
    Expr shear = sheet.graph.result(beam.span.station ? "beam.station.shear" : "beam.shear").value_or(0);
    if (answers.has<bending::Shear>())
        shear =
            bending::inSectionUnits(sheet, shear.value() < 0 ? Expr::of(Op::Abs, shear) : shear, {"V", units::force});
    if (answers.has<Flexibility>()) {
        sheet.heading(words::deflection);
        if (byHand && !sheet.shared.get<bending::Stiffness>().materials.empty()) workDeflection(beam);
        showComputed(sheet, "beam.deflection");
        showComputed(sheet, "beam.station");
    }
    if (const auto* critical = answers.find<CriticalSections>()) workBeamStresses(beam, *critical, shear);
}

}  // namespace gyradius::beam
