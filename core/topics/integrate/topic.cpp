#include "core/topics/integrate/integrate.h"

#include "core/files/section/members.h"
#include "core/working/chapters/integration.h"

namespace gyradius::integrate {
namespace {

const std::vector<std::string_view>& elementNames() {
    static const std::vector<std::string_view> names{"vertical", "horizontal", "ring", "sector"};
    return names;
}

class IntegrateTopic final : public Topic {
public:
    void read(Members& top, Document& document) const override {
        top.object("integrate", [&](Members& members) {
            Integrate& question = document.questions.get<Integrate>();
            members.read("element", question.element, [](const Json& json) {
                return static_cast<Integrate::Element>(from_json::choiceOf(json, elementNames()));
            });
            members.read("place", question.place,
                         [](const Json& json) { return std::clamp(from_json::numberOf(json), 0.0, 1.0); });
        });
    }

    void write(const Document& document, MemberWriter& top) const override {
        const auto* question = document.questions.find<Integrate>();
        if (question == nullptr) return;
        MemberWriter members = top.object("integrate");
        members.word("element", elementNames()[static_cast<std::size_t>(question->element)]);
        if (question->place != Integrate{}.place) members.value("place", question->place);
    }

    void prepare(Worksheet& sheet) const override {
        constexpr std::array differentials{Differential::VerticalStrip, Differential::HorizontalStrip,
                                           Differential::Ring, Differential::Sector};
        if (const auto* question = sheet.document.questions.find<Integrate>();
            question != nullptr && sheet.options.shortcuts)
            sheet.differential = differentials[static_cast<std::size_t>(question->element)];
    }

    void work(Worksheet& sheet) const override {
        if (sheet.differential >= Differential::Ring && !sheet.pieces.empty() &&
            !firstRoundPart(sheet.document, sheet.results.layout))
            sheet.explain(sheet.pieces[0].area, {words::nothingRound});
        const auto* section = sheet.shared.find<SectionBands>();
        for (std::size_t i = 0;
             section != nullptr && sheet.differential != Differential::None && i < section->bands.size(); ++i) {
            const Band& band = section->bands[i].second;
            for (const auto& [member, formula] :
                 {std::pair("from", band.from), {"to", band.to}, {"low", band.low}, {"high", band.high}})
                sheet.functions.emplace_back("integrate." + std::to_string(i) + "." + member, formula);
        }
    }
};

}  // namespace

std::optional<RoundPart> firstRoundPart(const Document& document, const Layout& layout) {
    for (std::size_t i = 0; i < document.parts.size(); ++i) {
        const PlacedPart& part = layout.parts[i];
        const std::string_view opening = part.figure.shape->trace.opening;
        if (document.parts[i].hidden) continue;
        if (part.figure.shape->id == "tube") return RoundPart{part.frame, part.figure["d"] / 2};
        if (opening.empty()) continue;
        const Point angles = ExactFigure{part.figure.shape, {part.figure.values.begin(), part.figure.values.end()}}
                                 .points(opening)[0]
                                 .value();
        return RoundPart{part.frame, part.figure["r"], toDegrees(angles.x), toDegrees(angles.y)};
    }
    return std::nullopt;
}

const Topic& topic() {
    static const IntegrateTopic topic;
    return topic;
}

}  // namespace gyradius::integrate
