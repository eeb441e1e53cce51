#include "core/working/letters/nearby.h"

#include "core/edits/settle.h"

#include <algorithm>

namespace gyradius {
namespace {

constexpr std::size_t mostTriedSingly = 24;

/// Another number of sides makes another number of edges.
std::vector<std::size_t> contactsOf(const Results& results, bool withEdges) {
    const Overlay& overlay = results.region.overlay;
    std::vector<std::size_t> counts{static_cast<std::size_t>(overlay.bodies), results.faults.size()};
    if (withEdges) counts.insert(counts.end(), {overlay.boundary.size(), overlay.seams.size()});
    std::vector<std::size_t> layers;
    for (const Overlay::Surplus& surplus : overlay.surplus) layers.push_back(static_cast<std::size_t>(surplus.layer));
    if (!withEdges) {
        std::ranges::sort(layers);
        layers.erase(std::unique(layers.begin(), layers.end()), layers.end());
    }
    counts.insert(counts.end(), layers.begin(), layers.end());
    return counts;
}

/// Changes the parameters one after another, and keeps each change that keeps the contacts.
class Mover {
public:
    Mover(const Document& document, const Results& results)
        : document_(document), results_(results),
          scrutiny_(findRow(rowsOf(results), "plastic.zx") != nullptr ? Scrutiny::Full : Scrutiny::AsAsked) {}

    /// A parameter that must be whole is multiplied by `times` instead, and grows by 1.
    std::optional<Nearby> moved(const std::vector<Parameter>& settings, double times) {
        std::optional<Nearby> state = settings.empty() ? std::nullopt : attempt(settings, true);
        if (state || settings.size() > mostTriedSingly) return state;
        std::vector<Parameter> kept;
        std::vector<Parameter> counts;
        const auto keep = [&](const Parameter& setting, bool withEdges) {
            kept.push_back(setting);
            if (std::optional<Nearby> further = attempt(kept, withEdges)) state = std::move(further);
            else kept.pop_back();
        };
        for (const Parameter& setting : settings) {
            keep(setting, true);
            if (wantedWhole_)
                counts.push_back({setting.name, results_.layout.scope.names.at(setting.name) * times + 1});
        }
        for (const Parameter& count : counts) keep(count, false);
        return state;
    }

private:
    std::optional<Nearby> attempt(const std::vector<Parameter>& settings, bool withEdges) {
        wantedWhole_ = false;
        try {
            const Results moved = evaluate(withParameters(document_, settings), scrutiny_);
            if (contactsOf(moved, withEdges) == contactsOf(results_, withEdges))
                return Nearby{moved.layout, rowsOf(moved)};
            wantedWhole_ = std::ranges::count(moved.faults, Code::MustBeWhole, &Diagnostic::code) > 0;
        } catch (const Refusal& refusal) {
            wantedWhole_ = refusal.diagnostic.code == Code::MustBeWhole;
        }
        return std::nullopt;
    }

    const Document& document_;
    const Results& results_;
    Scrutiny scrutiny_;
    bool wantedWhole_ = false;  ///< Why the last attempt failed.
};

}  // namespace

std::vector<Nearby> nearbyOf(const Document& document, const Results& results, double share) {
    Mover mover(document, results);
    std::vector<Nearby> states;
    for (const double trial : {1, 2}) {
        std::vector<Parameter> all;
        for (const auto& [name, value, wanted] : document.parameters) {
            const double phase = 2.4 * static_cast<double>(all.size()) + 1.3 * trial;
            const double change =
                share * (0.6 + 0.4 * std::sin(phase)) * ((all.size() + (trial == 1 ? 0 : 1)) % 2 == 0 ? 1 : -1);
            if (value.formula() == nullptr) all.push_back({name, value.is(0) ? change : value.number() * (1 + change)});
        }
        if (std::optional<Nearby> state = mover.moved(all, trial)) states.push_back(std::move(*state));
    }
    return states;
}

}  // namespace gyradius
