#include "core/topics/beam/response.h"

#include "core/formula/reading.h"

namespace gyradius::beam {
namespace {

/// That in which the length was typed, if it is not the file's.
std::optional<Unit> spanUnitOf(const Document& document, const Scope& scope) {
    const Value* length = &document.questions.get<Beam>().length;
    for (const Parameter& parameter : document.parameters) {
        if (length->uses(parameter.name) && carriesUnits(parameter.value, scope)) {
            length = &parameter.value;
            break;
        }
    }
    if (length->formula() == nullptr) return std::nullopt;
    std::optional<Unit> longest;
    const Reading reading = Reading::of(*length->formula(), scope, {}, units::length);
    for (const units::WrittenUnit& written : reading.formula.units()) {
        const std::optional<Unit> unit = unitNamed(written.name == "'" ? "ft" : written.name);
        if (unit && tenthsIn(*unit) > tenthsIn(longest.value_or(scope.unit))) longest = unit;
    }
    return longest;
}

void addStaticsRows(RowList rows, const Span& span, const Statics& statics) {
    for (std::size_t i = 0; i < span.supports.size(); ++i) {
        const std::string key = "beam.reactions." + std::to_string(i);
        rows.add(key + ".force", statics.reactions[i].force);
        if (span.supports[i].kind == Support::Kind::Fixed) rows.add(key + ".couple", statics.reactions[i].couple);
    }
    // The rows of one declaration stand together, or scaling them would take quadratic time.
    for (const bool forces : {true, false}) {
        std::size_t count = 0;
        for (const PlacedLoad& load : span.loads) {
            if (load.kind != Load::Kind::Distributed) continue;
            const std::string key = "beam.resultants." + std::to_string(count++);
            if (forces) rows.add(key + ".force", statics.shear.cleaned(load.force));
            else if (const std::optional<double> at = load.centroid()) rows.add(key + ".at", *at);
        }
    }
    const auto addMoment = [&](const std::string& key, const Extreme& moment, const Extreme& other) {
        RowList list = rows.unlisted(moment.value == 0 && other.value != 0);
        list.add(key, moment.value);
        list.addTied(key + "_at", moment.places);
    };
    addMoment("beam.moment.max", statics.moment.highest, statics.moment.lowest);
    addMoment("beam.moment.min", statics.moment.lowest, statics.moment.highest);
    const Extreme shear = statics.shear.greatest();
    rows.add("beam.shear", std::abs(shear.value));
    rows.addTied("beam.shear_at", shear.places);
    if (!span.station) return;
    rows.add("beam.station.shear", statics.shear.at(*span.station));
    rows.add("beam.station.moment", statics.moment.at(*span.station));
}

void addDeflectionRows(RowList rows, const Span& span, const Diagram& curve, const Flexibility& flexibility) {
    const Extreme greatest = curve.greatest();
    rows.add("beam.deflection", std::abs(greatest.value) * flexibility.downward);
    rows.addTied("beam.deflection_at", greatest.places);
    if (flexibility.sideways != 0) {
        rows.add("beam.deflection_sideways", std::abs(greatest.value) * flexibility.sideways);
        rows.add("beam.deflection_total",
                 std::abs(greatest.value) * std::hypot(flexibility.downward, flexibility.sideways));
    }
    if (span.station) rows.add("beam.station.deflection", std::abs(curve.at(*span.station)) * flexibility.downward);
}

class BeamTopic final : public Topic {
public:
    std::vector<const Topic*> needs() const override { return {&bending::topic()}; }

    void read(Members& top, Document& document) const override { readBeam(top, document); }

    void write(const Document& document, MemberWriter& top) const override {
        if (const auto* beam = document.questions.find<Beam>()) writeBeam(*beam, top);
    }

    void visitValues(Document& document, const Visit& visit) const override {
        auto* beam = document.questions.find<Beam>();
        if (beam == nullptr) return;
        visit(beam->length, {placeUnits});
        for (Support& support : beam->supports) visit(support.at, {placeUnits});
        for (Load& load : beam->loads) {
            const bool distributed = load.kind == Load::Kind::Distributed;
            visit(load.at, {placeUnits});
            if (distributed) visit(load.to, {placeUnits});
            visit(load.size,
                  {.units = load.units(), .variables = distributed && !load.endSize ? alongBeam : Variables{}});
            if (load.endSize) visit(*load.endSize, {load.units()});
        }
        if (beam->station) visit(*beam->station, {placeUnits});
    }

    bool needsSizeOf(const Document& document, std::string_view partKey) const override {
        return partKey == bending::modulusKey && document.questions.has<Beam>();
    }

    bool standsAlone(const Document& document) const override { return document.questions.has<Beam>(); }

    void answer(const Document& document, Results& results, Scrutiny /*scrutiny*/) const override {
        const auto* beam = document.questions.find<Beam>();
        if (beam == nullptr) return;
        // The beam gives the moment and the shear force, and until it stands there are none.
        results.answers.remove<bending::Stress>();
        results.answers.remove<bending::Shear>();
        const Scope& scope = results.layout.scope;
        const Span& span = results.answers.put(Span::of(*beam, scope));
        results.course.span = spanUnitOf(document, scope);
        if (results.course.span && std::ranges::any_of(beam->loads, [](const Load& load) {
                return load.isFormula() && leavesUnitOfXOpen(*load.size.formula());
            }))
            results.warnings.push_back(
                {.code = Code::OfTopic,
                 .args = {std::string(nameOf(scope.unit)), std::string(nameOf(*results.course.span))},
                 .word = words::unitOfX});
        tryToAnswer(results, "beam", [&] {
            if (span.fault) throw Unanswerable(*span.fault);
            const Statics& statics = results.answers.put(Statics::of(span));
            if (results.area) loadSection(document, span, statics, results);
        });
    }

    void addRows(RowList rows, const Results& results) const override {
        const auto* statics = results.answers.find<Statics>();
        if (statics == nullptr) return;
        const Span& span = results.answers.get<Span>();
        addStaticsRows(rows.newer(), span, *statics);
        if (const auto* flexibility = results.answers.find<Flexibility>())
            addDeflectionRows(rows.newer(), span, statics->elasticCurve, *flexibility);
        if (const auto* critical = results.answers.find<CriticalSections>(); critical != nullptr && !span.station) {
            rows.newer().addTied("beam.tension_at", critical->tension.places);
            rows.newer().addTied("beam.compression_at", critical->compression.places);
        }
    }

    std::vector<std::string_view> listKeys() const override { return {"beam.resultants"}; }

    void declare(Declarations& list) const override {
        const auto addPlace = [&](const std::string& key, const std::string& index) -> Declaration& {
            return list.add(key, placeUnits, "\\name{x}_{" + index + "}");
        };
        list.group("beam-worst");
        addPlace("beam.tension_at", "\\sigma ,\\mathrm{max}");
        addPlace("beam.compression_at", "\\sigma ,\\mathrm{min}");

        list.group("beam-station");
        list.add("beam.station.shear", forceUnits, "V_{\\mathrm{s}}").signedAs();
        list.add("beam.station.moment", momentUnits, "M_{\\mathrm{s}}").signedAs();
        list.add("beam.station.deflection", units::length, "\\delta _{\\mathrm{s}}", "f_{\\mathrm{s}}").ofEitherSign();

        list.group("beam");
        list.add("beam.reactions.0.force", forceUnits, "R_{\\mathrm{A}}").signedAs(Sense::Upward);
        list.add("beam.reactions.1.force", forceUnits, "R_{\\mathrm{B}}").signedAs(Sense::Upward);
        list.add("beam.reactions.0.couple", momentUnits, "M_{R,\\mathrm{A}}").signedAs(Sense::CounterClockwise);
        list.add("beam.moment.max", momentUnits, "M_{\\mathrm{max}}").signedAs().onNewLine();
        addPlace("beam.moment.max_at", "M,\\mathrm{max}");
        list.add("beam.moment.min", momentUnits, "M_{\\mathrm{min}}").signedAs().onNewLine();
        addPlace("beam.moment.min_at", "M,\\mathrm{min}");
        list.add("beam.shear", forceUnits, "V_{\\mathrm{max}}").ofEitherSign().onNewLine();
        addPlace("beam.shear_at", "V");
        list.add("beam.deflection", units::length, "\\delta _{\\mathrm{max}}", "f_{\\mathrm{max}}")
            .ofEitherSign()
            .onNewLine();
        list.add("beam.deflection_at", placeUnits, "\\name{x}_{\\delta }", "\\name{x}_{f}");
        list.add("beam.deflection_sideways", units::length, "\\delta _{\\mathrm{h}}", "f_{\\mathrm{h}}").ofEitherSign();
        list.add("beam.deflection_total", units::length, "\\delta _{\\mathrm{tot}}", "f_{\\mathrm{tot}}")
            .ofEitherSign();

        list.group("beam-resultants");
        list.add("beam.resultants.#.force", forceUnits, "W_{#}", "F_{R,#}").signedAs();
        addPlace("beam.resultants.#.at", "R,#").signedAs().onNewLine();
    }

    void work(Worksheet& sheet) const override { workBeam(sheet); }
};

}  // namespace

const Topic& topic() {
    static const BeamTopic topic;
    return topic;
}

}  // namespace gyradius::beam
