#include "core/topics/bending/bending.h"

#include "core/files/section/members.h"
#include "core/formula/force_units.h"
#include "core/results/notation.h"
#include "core/topics/bending/shear.h"

namespace gyradius::bending {
namespace {

void addStressRows(RowList& rows, const Stress& stress) {
    const double noise = 1e-13 * std::max(stress.highest.value, -stress.lowest.value);
    const auto add = [&](std::string key, double value) {
        rows.add(std::move(key), std::abs(value) < noise ? 0 : value, Measure::Stress);
    };
    add("stress.max", stress.highest.value);
    add("stress.min", stress.lowest.value);
    if (stress.bends()) rows.add("stress.neutral_axis", stress.neutralAngle(), Measure::Angle);
    for (std::size_t i = 0; i < stress.probes.size(); ++i)
        add("stress.at." + std::to_string(i), stress.probes[i].value);
}

class BendingTopic final : public Topic {
public:
    void read(Members& top, Document& document) const override {
        top.object("loads", [&](Members& members) {
            Loads& loads = document.questions.get<Loads>();
            members.read("n", loads.n, from_json::valueOf);
            members.read("mx", loads.mx, from_json::valueOf);
            members.read("my", loads.my, from_json::valueOf);
            members.read("vx", loads.shear.x, from_json::valueOf);
            members.read("vy", loads.shear.y, from_json::valueOf);
            members.read("probes", loads.probes, from_json::pointsOf);
        });
    }

    void write(const Document& document, MemberWriter& top) const override {
        const auto* loads = document.questions.find<Loads>();
        if (loads == nullptr) return;
        MemberWriter members = top.object("loads");
        members.value("n", loads->n);
        members.value("mx", loads->mx);
        members.value("my", loads->my);
        if (!loads->shear.x.is(0)) members.value("vx", loads->shear.x);
        if (!loads->shear.y.is(0)) members.value("vy", loads->shear.y);
        members.points("probes", loads->probes);
    }

    std::vector<PartKey> partKeys() const override { return {{modulusKey, plainNumber, false, true}}; }

    void visitValues(Document& document, const Visit& visit) const override {
        auto* loads = document.questions.find<Loads>();
        if (loads == nullptr) return;
        for (Value* force : {&loads->n, &loads->shear.x, &loads->shear.y}) visit(*force, {.power = 0, .ofForce = true});
        for (Value* moment : {&loads->mx, &loads->my}) visit(*moment, {.power = 1, .ofForce = true});
        for (ValuePoint& probe : loads->probes) visitPlace(probe, visit);
    }

    void answer(const Document& document, Results& results, Scrutiny scrutiny) const override {
        const auto* loads = document.questions.find<Loads>();
        const Region& region = results.region;
        if (const std::optional<AreaProperties>& area = results.area) {
            if (auto transformed = transformedOf(document, results.layout, region, *area, results.warnings))
                results.answers.put(std::move(*transformed));
            if (loads != nullptr || scrutiny == Scrutiny::Full) {
                results.answers.put(ElasticModuli::of(area->centroidal, area->localBounds, area->localCentroid));
                results.answers.put(PlasticModuli::of(region, *area));
            }
        }
        if (loads == nullptr) return;
        tryToAnswer(results, "loads", [&] {
            const Stress& stress =
                results.answers.put(stressOf(*loads, results.layout.scope, document.forceUnit, region, areaOf(results),
                                             results.answers.find<Transformed>()));
            for (const Stress::Sample& probe : stress.probes) {
                if (!probe.onMaterial) results.warnings.push_back(Diagnostic::of(words::probeOutside, probe.at));
            }
            const auto forceOf = [&](const Value& value) {
                return forceValue(value, results.layout.scope, document.forceUnit, 0);
            };
            const Point force{forceOf(loads->shear.x), forceOf(loads->shear.y)};
            try {
                if (force != Point{}) results.answers.put(Shear::of(force, results));
            } catch (const Unanswerable& cause) {
                results.warnings.push_back(cause.diagnostic);  // The bending results still hold.
            }
        });
    }

    void addRows(RowList rows, const Results& results) const override {
        if (const auto* stress = results.answers.find<Stress>()) addStressRows(rows, *stress);
        if (const auto* shear = results.answers.find<Shear>()) {
            rows.newer().add("shear.max", shear->greatest, Measure::Stress);
            rows.newer().addCoordinate("shear.level", shear->level);
        }
        if (const auto* elastic = results.answers.find<ElasticModuli>()) {
            rows.add("elastic.top", elastic->top, Measure::Volume);
            rows.add("elastic.bottom", elastic->bottom, Measure::Volume);
            rows.add("elastic.left", elastic->left, Measure::Volume);
            rows.add("elastic.right", elastic->right, Measure::Volume);
        }
        if (const auto* plastic = results.answers.find<PlasticModuli>()) {
            rows.add("plastic.zx", plastic->zx, Measure::Volume);
            rows.add("plastic.zy", plastic->zy, Measure::Volume);
            rows.addPoint("plastic.", plastic->equalAreas);
        }
        if (const auto* transformed = results.answers.find<Transformed>()) {
            rows.add("transformed.area", transformed->properties.area, Measure::Area);
            rows.addPoint("transformed.centroid.", transformed->properties.centroid);
            rows.addMoments("transformed.", transformed->properties.centroidal);
        }
    }

    std::vector<std::string_view> groupsOnRequest() const override { return {"elastic", "plastic"}; }
    std::vector<std::string_view> listKeys() const override { return {"stress.at"}; }

    Symbols symbols(const Notation& notation) const override {
        const std::string elastic = notation.european ? "W" : "S";
        const std::string plastic = notation.european ? "W_{\\mathrm{pl}," : "Z_{";
        return {{"shear.max", "\\tau _{\\mathrm{max}}"},
                {"shear.level", "c_v"},
                {"stress.max", "\\sigma _{\\mathrm{max}}"},
                {"stress.min", "\\sigma _{\\mathrm{min}}"},
                {"stress.neutral_axis", "\\beta "},
                {"stress.at.#", "\\sigma _{#}"},
                {"elastic.top", elastic + "_{x+}"},
                {"elastic.bottom", elastic + "_{x-}"},
                {"elastic.right", elastic + "_{y+}"},
                {"elastic.left", elastic + "_{y-}"},
                {"plastic.zx", plastic + "x}"},
                {"plastic.zy", plastic + "y}"},
                {"plastic.x", "x_{\\mathrm{pl}}"},
                {"plastic.y", "y_{\\mathrm{pl}}"},
                {"transformed.area", "A_t"},
                {"transformed.centroid.x", "\\bar{x}_t"},
                {"transformed.centroid.y", "\\bar{y}_t"},
                {"transformed.ix", "\\bar{I}_{x,t}"},
                {"transformed.iy", "\\bar{I}_{y,t}"},
                {"transformed.ixy", "\\bar{I}_{xy,t}"}};
    }

    void work(Worksheet& sheet) const override { workBending(sheet); }
};

}  // namespace

const Topic& topic() {
    static const BendingTopic topic;
    return topic;
}

}  // namespace gyradius::bending
