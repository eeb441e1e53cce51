#include "core/topics/plastic/plastic.h"

#include "core/topics/bending/bending.h"

namespace gyradius::plastic {
namespace {

void addCapacityRows(RowList rows, const Capacity& capacity) {
    rows.add("plastic.mx", capacity.aboutX.moment);
    rows.add("plastic.my", capacity.aboutY.moment);
    // With one yield stress, they are the equal-area lines.
    rows.unlisted(capacity.isUniform).addPoint("plastic.neutral.", {capacity.aboutY.level, capacity.aboutX.level});
    if (!capacity.firstYield) return;
    rows.add("plastic.first_yield.mx", capacity.firstYield->x);
    rows.add("plastic.first_yield.my", capacity.firstYield->y);
    rows.add("plastic.shape_factor.mx", capacity.aboutX.moment / capacity.firstYield->x);
    rows.add("plastic.shape_factor.my", capacity.aboutY.moment / capacity.firstYield->y);
}

class PlasticTopic final : public Topic {
public:
    std::vector<const Topic*> needs() const override { return {&bending::topic()}; }

    std::vector<PartKey> partKeys() const override { return {{yieldKey, {units::stress}, false, true}}; }

    void answer(const Document& document, Results& results, Scrutiny /*scrutiny*/) const override {
        if (!results.area) return;
        const AreaProperties& area = *results.area;
        const bool yields = hasYieldStress(document);
        // The first yield is worked from the elastic moduli, so the two kinds always come together.
        if (yields)
            results.answers.put(bending::ElasticModuli::of(area.centroidal, area.localBounds, area.localCentroid));
        if (results.answers.has<bending::ElasticModuli>()) results.answers.put(Moduli::of(results.region, area));
        if (auto capacity = yields ? capacityOf(document, results) : std::nullopt)
            results.answers.put(std::move(*capacity));
    }

    void addRows(RowList rows, const Results& results) const override {
        const auto* moduli = results.answers.find<Moduli>();
        if (moduli == nullptr) return;
        const auto* capacity = results.answers.find<Capacity>();
        // They are of the plain area, and would mislead beside the moments of several yield stresses.
        const bool misleading = capacity != nullptr && !capacity->isUniform;
        const bool idle = misleading || (capacity == nullptr && results.answers.has<bending::Supplied>());
        rows.goBefore("transformed.");
        RowList plain = rows.unlisted(idle);
        plain.add("plastic.zx", moduli->aboutX.moment);
        plain.add("plastic.zy", moduli->aboutY.moment);
        plain.addPoint("plastic.", {moduli->aboutY.level, moduli->aboutX.level});
        RowList principal = rows.newer().unlisted(idle || areaOf(results).centroidal.ixy == 0);
        principal.add("plastic.z1", moduli->z1);
        principal.add("plastic.z2", moduli->z2);
        if (capacity != nullptr) addCapacityRows(rows.newer(), *capacity);
    }

    std::vector<std::string_view> groupsOnRequest() const override { return {"plastic"}; }

    void declare(Declarations& list) const override {
        using Letters = std::pair<std::string, std::string>;
        const std::array axes{Letters("x", "y"), Letters("y", "x")};
        list.group("moduli");
        for (const auto& [axis, across] : axes) {
            list.add("plastic.z" + axis, units::volume, "Z_{" + axis + "}", "W_{\\mathrm{pl}," + axis + "}")
                .named("plastic-modulus")
                .inFamily("plastic-modulus");
            list.add("plastic." + across, units::length, across + "_{\\mathrm{pl}}")
                .named("equal-area-line")
                .inFamily("equal-area-line")
                .signedAs();
        }
        for (const int number : {1, 2}) {
            const std::string axis = std::to_string(number);
            list.add("plastic.z" + axis, units::volume, "Z_{" + axis + "}", "W_{\\mathrm{pl}," + axis + "}")
                .named("principal-plastic-modulus")
                .inFamily("principal-plastic-modulus", number);
        }
        list.group("plastic-bending");
        for (const auto& [axis, across] : axes) {
            list.add("plastic.m" + axis, units::moment, "M_{p," + axis + "}", "M_{\\mathrm{pl}," + axis + "}")
                .named("plastic-moment")
                .inFamily("plastic-moment")
                .ofEitherSign()
                .onNewLine();
            list.add("plastic.neutral." + across, units::length, across + "_p")
                .named("plastic-neutral-axis")
                .inFamily("plastic-neutral-axis")
                .signedAs();
            list.add("plastic.first_yield.m" + axis, units::moment, "M_{Y," + axis + "}",
                     "M_{\\mathrm{el}," + axis + "}")
                .named("yield-moment")
                .inFamily("yield-moment")
                .ofEitherSign();
            list.add("plastic.shape_factor.m" + axis, units::none, "f_{s," + axis + "}",
                     "\\alpha _{\\mathrm{pl}," + axis + "}")
                .named("shape-factor")
                .inFamily("shape-factor");
        }
    }

    void work(Worksheet& sheet) const override { workPlastic(sheet); }
};

}  // namespace

const Topic& topic() {
    static const PlasticTopic topic;
    return topic;
}

}  // namespace gyradius::plastic
