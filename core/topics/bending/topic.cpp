#include "core/topics/bending/bending.h"

#include "core/files/section/members.h"
#include "core/results/rows.h"
#include "core/topics/bending/shear.h"

namespace gyradius::bending {
namespace {

void addStressRows(RowList rows, const Stress& stress, const Supplied* supplied) {
    const double noise = tolerances::formulaNoise * std::max(stress.highest.value, -stress.lowest.value);
    const auto add = [&](std::string key, double value) {
        rows.add(std::move(key), std::abs(value) < noise ? 0 : value);
    };
    add("stress.max", supplied != nullptr ? supplied->highest : stress.highest.value);
    add("stress.min", supplied != nullptr ? supplied->lowest : stress.lowest.value);
    if (stress.bends()) rows.add("stress.neutral_axis", stress.neutralAngle());
    for (std::size_t i = 0; i < stress.probes.size(); ++i)
        add("stress.at." + std::to_string(i), stress.probes[i].value);
    if (!stress.eccentric) return;
    rows.newer().addPoint("stress.eccentricity.", stress.eccentric->offset);
    if (stress.bends() && stress.n != 0)
        rows.newer().add("stress.neutral_distance", std::abs(stress.uniform) / norm(stress.gradient));
}

class BendingTopic final : public Topic {
public:
    void read(Members& top, Document& document) const override {
        top.object("loads", [&](Members& members) {
            Loads& loads = document.questions.get<Loads>();
            members.read("n", loads.n, from_json::valueOf);
            members.read("n_at", loads.forceAt, from_json::pointOf);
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
        if (loads->forceAt) members.point("n_at", *loads->forceAt);
        members.value("mx", loads->mx);
        members.value("my", loads->my);
        if (!loads->shear.x.is(0)) members.value("vx", loads->shear.x);
        if (!loads->shear.y.is(0)) members.value("vy", loads->shear.y);
        members.points("probes", loads->probes);
    }

    std::vector<PartKey> partKeys() const override {
        return {{modulusKey, {.units = units::stress, .isRelative = true}, false, true}};
    }

    void visitValues(Document& document, const Visit& visit) const override {
        auto* loads = document.questions.find<Loads>();
        if (loads == nullptr) return;
        for (Value* force : {&loads->n, &loads->shear.x, &loads->shear.y}) visit(*force, {units::force});
        for (Value* moment : {&loads->mx, &loads->my}) visit(*moment, {units::moment});
        for (ValuePoint& probe : loads->probes) visitPlace(probe, visit);
        if (loads->forceAt) visitPlace(*loads->forceAt, visit);
    }

    void answer(const Document& document, Results& results, Scrutiny scrutiny) const override {
        const auto* loads = document.questions.find<Loads>();
        const Region& region = results.region;
        if (const std::optional<AreaProperties>& area = results.area) {
            if (auto transformed = transformedOf(document, results.layout, region, *area, results.warnings))
                results.answers.put(std::move(*transformed));
            if (loads != nullptr || scrutiny == Scrutiny::Full)
                results.answers.put(ElasticModuli::of(area->centroidal, area->localBounds, area->localCentroid));
        }
        if (loads == nullptr) return;
        tryToAnswer(results, "loads", [&] {
            const Stress& stress = results.answers.put(
                stressOf(*loads, results.layout.scope, region, areaOf(results), results.answers.find<Transformed>()));
            for (const Stress::Sample& probe : stress.probes) {
                if (!probe.onMaterial) results.warnings.push_back(Diagnostic::of(words::probeOutside, probe.at));
            }
            const Scope& scope = results.layout.scope;
            answerShear({loads->shear.x.in(scope, units::force), loads->shear.y.in(scope, units::force)}, results);
        });
    }

    void addRows(RowList rows, const Results& results) const override {
        if (const auto* stress = results.answers.find<Stress>())
            addStressRows(rows.unlisted(results.answers.has<Shear>() && stress->n == 0 && !stress->bends()), *stress,
                          results.answers.find<Supplied>());
        if (const auto* shear = results.answers.find<Shear>()) {
            rows.newer().add("shear.max", shear->greatest);
            rows.newer().addCoordinate("shear.level", shear->level);
        }
        if (const auto* elastic = results.answers.find<ElasticModuli>()) {
            RowList own = rows.unlisted(results.answers.has<Supplied>());
            own.add("elastic.top", elastic->top);
            own.add("elastic.bottom", elastic->bottom);
            own.add("elastic.left", elastic->left);
            own.add("elastic.right", elastic->right);
        }
        if (const auto* transformed = results.answers.find<Transformed>()) {
            RowList own = rows.unlisted(transformed->isOfOneMaterial());
            own.add("transformed.area", transformed->properties.area);
            own.addPoint("transformed.centroid.", transformed->properties.centroid);
            own.addMoments("transformed.", transformed->properties.centroidal);
        }
    }

    std::vector<std::string_view> groupsOnRequest() const override { return {"elastic"}; }
    std::vector<std::string_view> listKeys() const override { return {"stress.at"}; }

    void declare(Declarations& list) const override {
        list.group("bending");
        list.add("stress.max", units::stress, "\\sigma _{\\mathrm{max}}").signedAs(Sense::Tension);
        list.add("stress.min", units::stress, "\\sigma _{\\mathrm{min}}").signedAs(Sense::Tension);
        list.add("stress.neutral_axis", angleUnits, "\\beta ").repeatingEvery(180);
        list.add("stress.neutral_distance", units::length, "d_0").ofEitherSign();
        list.addPoint("stress.eccentricity", "e_@");
        list.add("stress.at.#", units::stress, "\\sigma _{#}").signedAs(Sense::Tension).onNewLine();
        list.group("shear");
        list.add("shear.max", units::stress, "\\tau _{\\mathrm{max}}").ofEitherSign();
        list.add("shear.level", units::length, "c_v").signedAs();
        list.group("transformed");
        list.add("transformed.area", units::area, "A_t").named("area");
        list.addPoint("transformed.centroid", "\\bar{@}_t");
        list.addMoments("transformed.", "\\bar{I}_{@,t}");
        list.group("moduli");
        for (const auto& [side, index] : {std::pair<std::string, std::string>("top", "_{\\mathrm{top}}"),
                                          {"bottom", "_{\\mathrm{bot}}"},
                                          {"right", "_{\\mathrm{right}}"},
                                          {"left", "_{\\mathrm{left}}"}})
            list.add("elastic." + side, units::volume, "S" + index, "W" + index).inFamily("elastic-modulus");
    }

    void work(Worksheet& sheet) const override { workBending(sheet); }
};

}  // namespace

const Topic& topic() {
    static const BendingTopic topic;
    return topic;
}

}  // namespace gyradius::bending
