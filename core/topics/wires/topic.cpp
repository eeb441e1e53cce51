#include "core/topics/wires/wires.h"

#include "core/files/section/members.h"

namespace gyradius::wires {
namespace {

std::optional<WireProperties> wiresOf(const Document& document, const Layout& layout) {
    WireProperties wires;
    for (std::size_t i = 0; i < document.parts.size(); ++i) {
        if (document.parts[i].hasArea() || document.parts[i].hidden) continue;
        const LineMoments own = lineMomentsOf(layout.parts[i].outline);
        wires.items.push_back({i, {own.length, layout.parts[i].frame(own.centroid()) * own.length}});
        wires.total = wires.total + wires.items.back().moments;
    }
    return wires.items.empty() ? std::nullopt : std::optional(wires);
}

void addLineRows(RowList& rows, const std::string& group, const LineMoments& line) {
    rows.add(group + "length", line.length);
    rows.addPoint(group + "centroid.", line.centroid());
}

class WiresTopic final : public Topic {
public:
    void read(Members& top, Document& document) const override {
        bool asked = false;
        top.object("view", [&](Members& view) { view.read("outline_centroid", asked, from_json::flagOf); });
        if (asked) document.questions.put(OutlineCentroid{});
    }

    void write(const Document& document, MemberWriter& top) const override {
        if (document.questions.has<OutlineCentroid>()) top.object("view").flag("outline_centroid");
    }

    void answer(const Document& document, Results& results, Scrutiny scrutiny) const override {
        if (std::optional<WireProperties> wires = wiresOf(document, results.layout)) {
            if (!results.area) results.centreOfGravity = wires->total.centroid();
            results.answers.put(std::move(*wires));
        }
        if (!results.area || (!document.questions.has<OutlineCentroid>() && scrutiny != Scrutiny::Full)) return;
        const LineMoments local = lineMomentsOf(results.region.overlay.boundary);
        results.answers.put(OutlineProperties{{local.length, local.first + results.region.origin * local.length}});
    }

    void addRows(RowList rows, const Results& results) const override {
        if (const auto* wires = results.answers.find<WireProperties>()) addLineRows(rows, "wire.", wires->total);
        if (const auto* outline = results.answers.find<OutlineProperties>())
            addLineRows(rows, "outline.", outline->total);
    }

    std::vector<std::string_view> groupsOnRequest() const override { return {"outline"}; }

    void declare(Declarations& list) const override {
        list.group("wires");
        list.add("wire.length", units::length, "L");
        list.addPoint("wire.centroid", "@_L");
        list.group("outline");
        list.add("outline.length", units::length, "L_P").unlisted();
        list.addPoint("outline.centroid", "@_P");
    }

    void work(Worksheet& sheet) const override { workWires(sheet); }
};

}  // namespace

const Topic& topic() {
    static const WiresTopic topic;
    return topic;
}

}  // namespace gyradius::wires
