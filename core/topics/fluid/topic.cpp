#include "core/topics/fluid/fluid.h"

#include "core/files/section/members.h"

namespace gyradius::fluid {
namespace {

class FluidTopic final : public Topic {
public:
    void read(Members& top, Document& document) const override {
        top.object("fluid", [&](Members& members) {
            if (members.has("weight") && members.has("density"))
                refuse(Code::ExpectedOneOf, {"weight, density", "weight, density"});
            Fluid& fluid = document.questions.put(Fluid{.isDensity = members.has("density")});
            members.require("surface", fluid.surface, from_json::valueOf);
            members.require(fluid.isDensity ? "density" : "weight", fluid.weight, from_json::valueOf);
            fluid.isDensity = fluid.isDensity || isDensityByUnits(fluid.weight, document);
            members.read("tilt", fluid.tilt, from_json::valueOf);
        });
    }

    void write(const Document& document, MemberWriter& top) const override {
        const auto* fluid = document.questions.find<Fluid>();
        if (fluid == nullptr) return;
        MemberWriter members = top.object("fluid");
        members.value("surface", fluid->surface);
        members.value(fluid->isDensity ? "density" : "weight", fluid->weight);
        if (!fluid->tilt.is(90)) members.value("tilt", fluid->tilt);
    }

    void visitValues(Document& document, const Visit& visit) const override {
        auto* fluid = document.questions.find<Fluid>();
        if (fluid == nullptr) return;
        visit(fluid->surface, {1, Axis::Y});
        visit(fluid->weight, {fluid->weightUnits()});
        visit(fluid->tilt, anAngle);
    }

    void answer(const Document& document, Results& results, Scrutiny /*scrutiny*/) const override {
        const auto* fluid = document.questions.find<Fluid>();
        if (fluid == nullptr) return;
        tryToAnswer(results, "fluid", [&] {
            if (!results.answers.put(Thrust::of(*fluid, results)).isWet())
                results.warnings.push_back(Diagnostic::of(words::dry));
        });
    }

    void declare(Declarations& list) const override {
        list.group("fluid");
        list.add("fluid.force", units::force, "F_R");
        list.add("fluid.centroid_depth", units::length, "\\bar{h}");
        list.addPoint("fluid.centre", "@_{\\mathrm{CP}}");
        list.add("fluid.depth", units::length, "h_{\\mathrm{CP}}");
        list.add("fluid.area", units::area, "A_w");
    }

    void addRows(RowList rows, const Results& results) const override {
        const auto* thrust = results.answers.find<Thrust>();
        if (thrust == nullptr) return;
        rows.newer().add("fluid.force", thrust->force);
        if (!thrust->isWet()) return;
        rows.newer().add("fluid.centroid_depth", thrust->depthAt(thrust->centroid.y));
        rows.newer().addPoint("fluid.centre.", thrust->centre);
        rows.newer().add("fluid.depth", thrust->depthAt(thrust->centre.y));
        if (thrust->isPartlyWet) rows.newer().add("fluid.area", thrust->area);
    }

    void work(Worksheet& sheet) const override { workFluid(sheet); }
};

}  // namespace

const Topic& topic() {
    static const FluidTopic topic;
    return topic;
}

}  // namespace gyradius::fluid
