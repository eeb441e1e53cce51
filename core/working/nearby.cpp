#include "core/working/nearby.h"

#include "core/edits/settle.h"

namespace gyradius {
namespace {

constexpr std::size_t mostTriedSingly = 24;

std::vector<std::size_t> contactsOf(const Results& results) {
    const Overlay& overlay = results.region.overlay;
    std::vector<std::size_t> counts{static_cast<std::size_t>(overlay.bodies), overlay.boundary.size(),
                                    overlay.seams.size(), results.faults.size()};
    for (const Overlay::Surplus& surplus : overlay.surplus) counts.push_back(static_cast<std::size_t>(surplus.layer));
    return counts;
}

}  // namespace

std::vector<Nearby> nearbyOf(const Document& document, const Results& results, double share) {
    const Scrutiny scrutiny = findRow(rowsOf(results), "plastic.zx") != nullptr ? Scrutiny::Full : Scrutiny::AsAsked;
    const auto attempt = [&](const std::vector<Parameter>& settings) -> std::optional<Nearby> {
        try {
            const Results moved = evaluate(withParameters(document, settings), scrutiny);
            if (contactsOf(moved) == contactsOf(results)) return Nearby{moved.layout, rowsOf(moved)};
        } catch (const Refusal&) {
            return std::nullopt;
        }
        return std::nullopt;
    };
    std::vector<Nearby> states;
    for (const double trial : {1, 2}) {
        std::vector<Parameter> all;
        for (const auto& [name, value] : document.parameters) {
            const double phase = 2.4 * static_cast<double>(all.size()) + 1.3 * trial;
            const double change =
                share * (0.6 + 0.4 * std::sin(phase)) * ((all.size() + (trial == 1 ? 0 : 1)) % 2 == 0 ? 1 : -1);
            if (value.formula() == nullptr) all.push_back({name, value.is(0) ? change : value.number() * (1 + change)});
        }
        std::optional<Nearby> state = all.empty() ? std::nullopt : attempt(all);
        if (!state && all.size() <= mostTriedSingly) {
            std::vector<Parameter> kept;
            for (const Parameter& setting : all) {
                kept.push_back(setting);
                if (std::optional<Nearby> further = attempt(kept)) state = std::move(further);
                else kept.pop_back();
            }
        }
        if (state) states.push_back(std::move(*state));
    }
    return states;
}

}  // namespace gyradius
