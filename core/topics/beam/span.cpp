#include "core/topics/beam/span.h"

#include "core/support/number_text.h"
#include "core/support/progress.h"

namespace gyradius::beam {
namespace {

/// Makes places that differ only by rounding the same, and lists those on the beam.
void mergePlaces(Span& span) {
    std::vector<double*> places;
    for (PlacedSupport& support : span.supports) places.push_back(&support.at);
    for (PlacedLoad& load : span.loads) places.insert(places.end(), {&load.from, &load.to});
    std::ranges::sort(places, {}, [](const double* place) { return *place; });
    const double slack = tolerances::samePlace * span.length;
    span.points = {0};
    for (double* place : places) {
        if (std::abs(*place - span.length) <= slack) *place = span.length;
        else if (std::abs(*place - span.points.back()) <= slack) *place = span.points.back();
        else if (*place > 0 && *place < span.length) span.points.push_back(*place);
    }
    span.points.push_back(span.length);
    for (const double point : span.points) {
        if (span.station && std::abs(*span.station - point) <= slack) span.station = point;
    }
}

std::optional<Diagnostic> faultOfPlaces(const Span& span) {
    const auto isOff = [&](double x) { return x < 0 || x > span.length; };
    for (std::size_t i = 0; i < span.supports.size(); ++i) {
        if (isOff(span.supports[i].at)) return aboutItem(words::supportOff, i + 1);
    }
    for (std::size_t i = 0; i < span.loads.size(); ++i) {
        const PlacedLoad& load = span.loads[i];
        if (isOff(load.from) || isOff(load.to)) return aboutItem(words::loadOff, i + 1);
        if (load.kind == Load::Kind::Distributed && load.from >= load.to) return aboutItem(words::loadBackwards, i + 1);
    }
    if (span.station && isOff(*span.station)) return Diagnostic::of(words::stationOff);
    return std::nullopt;
}

/// No load acts along the beam, so a pin and a roller hold it alike.
std::optional<Diagnostic> faultOfSupports(const std::vector<PlacedSupport>& supports) {
    if (supports.empty()) return Diagnostic::of(words::noSupport);
    const auto fixed =
        static_cast<std::size_t>(std::ranges::count(supports, Support::Kind::Fixed, &PlacedSupport::kind));
    if (fixed == 0 && std::ranges::count(supports, supports[0].at, &PlacedSupport::at) == std::ssize(supports))
        return Diagnostic::of(words::wouldTurn);
    if (supports.size() + fixed > 2) return Diagnostic::of(words::indeterminate);
    return std::nullopt;
}

void spreadLoad(PlacedLoad& placed, const Load& load, const Scope& scope, std::size_t number) {
    if (load.isFormula()) {
        placed.pieces = piecesOf(load.size, scope, placed.from, placed.to, number);
    } else {
        const double start = load.size.in(scope, units::forcePerLength);
        placed.pieces = {{placed.from, placed.to, {{start}}}};
        if (load.endSize)
            placed.pieces[0].intensity.coefficients.push_back(load.endSize->in(scope, units::forcePerLength) - start);
    }
    double gross = 0;
    for (const auto& [from, to, intensity] : placed.pieces) {
        placed.force += intensity.integral(to - from)(1);
        placed.turn += (intensity * Polynomial{{from - placed.from, to - from}}).integral(to - from)(1);
        gross += (to - from) * (std::abs(intensity(0)) + intensity.variation());
    }
    if (std::abs(placed.force) <= tolerances::roundingNoise * gross) placed.force = 0;
}

}  // namespace

Units Load::units() const {
    return kind == Kind::Force ? forceUnits : kind == Kind::Couple ? momentUnits : intensityUnits;
}

bool Load::isFormula() const {
    return kind == Kind::Distributed && !endSize && size.uses(alongBeam[0]);
}

bool leavesUnitOfXOpen(const Formula& formula) {
    return std::ranges::all_of(formula.names(), [](std::string_view name) { return name == alongBeam[0]; }) &&
           std::ranges::all_of(formula.units(), [](const units::WrittenUnit& unit) {
               return unit.size.dimension == units::forcePerLength;
           });
}

double PlacedLoad::intensityAt(double x) const {
    if (pieces.empty()) return 0;
    const LoadPiece& piece = *std::ranges::lower_bound(pieces.begin(), pieces.end() - 1, x, {}, &LoadPiece::to);
    return piece.intensity((x - piece.from) / (piece.to - piece.from));
}

std::optional<double> PlacedLoad::centroid() const {
    return force == 0 ? std::nullopt : std::optional(tidy(from + turn / force, to));
}

Span Span::of(const Beam& beam, const Scope& scope) {
    if (beam.loads.size() > mostLoads) throw Refusal(aboutItem(words::tooManyLoads, mostLoads));
    Span span{forKey("beam.length", [&] { return beam.length.in(scope); })};
    if (!(span.length > 0)) refuseKey("beam.length", Code::MustBePositive);
    const auto keyOf = [](const char* list, std::size_t index) { return list + std::to_string(index); };
    for (const Support& support : beam.supports)
        span.supports.push_back({support.kind, forKey(keyOf("beam.supports.", span.supports.size()),
                                                      [&] { return support.at.in(scope); })});
    for (const Load& load : beam.loads) {
        forKey(keyOf("beam.loads.", span.loads.size()), [&] {
            const double from = load.at.in(scope);
            span.loads.push_back({load.kind, from, load.kind == Load::Kind::Distributed ? load.to.in(scope) : from});
        });
    }
    if (beam.station) span.station = forKey("beam.at", [&] { return beam.station->in(scope); });
    mergePlaces(span);
    span.fault = faultOfPlaces(span);
    if (!span.fault) span.fault = faultOfSupports(span.supports);

    constexpr std::size_t mostPieces = 200'000;  // Of all loads. It bounds the time to some seconds.
    std::size_t pieces = 0;
    for (std::size_t i = 0; i < beam.loads.size(); ++i) {
        checkCancelled();
        const Load& load = beam.loads[i];
        PlacedLoad& placed = span.loads[i];
        try {
            forKey(keyOf("beam.loads.", i), [&] {
                if (load.kind == Load::Kind::Force) placed.force = load.size.in(scope, units::force);
                else if (load.kind == Load::Kind::Couple) placed.turn = -load.size.in(scope, units::moment);
                else if (placed.from < placed.to) spreadLoad(placed, load, scope, i + 1);
            });
        } catch (const Unanswerable& cause) {
            span.fault = span.fault.value_or(cause.diagnostic);
            break;
        }
        pieces += placed.pieces.size();
        if (pieces > mostPieces) throw Refusal(aboutItem(words::loadIntricate, i + 1));
    }
    return span;
}

const Value& valueOfPoint(const Beam& beam, const Span& span, std::size_t point) {
    static const Value leftEnd;
    const double place = span.points[point];
    if (place == 0 || place == span.length) return place == 0 ? leftEnd : beam.length;
    for (std::size_t i = 0; i < span.supports.size(); ++i) {
        if (span.supports[i].at == place) return beam.supports[i].at;
    }
    const auto found = std::ranges::find_if(
        span.loads, [&](const PlacedLoad& load) { return load.from == place || load.to == place; });
    const Load& load = beam.loads[static_cast<std::size_t>(found - span.loads.begin())];
    return found->from == place ? load.at : load.to;
}

std::size_t Span::pointAt(double x) const {
    return static_cast<std::size_t>(std::ranges::lower_bound(points, x) - points.begin());
}

std::vector<std::string> Span::letters() const {
    // Those that are missing stand for quantities.
    constexpr std::string_view alphabet = "ABCDEFGHJKNRSTUYZ";
    std::vector<std::string> names(points.size());
    std::size_t used = 0;
    const auto name = [&](std::size_t point) {
        if (!names[point].empty()) return;
        names[point] = alphabet[used % alphabet.size()] +
                       std::string(used / alphabet.size() > 0 ? std::to_string(used / alphabet.size()) : "");
        ++used;
    };
    for (const PlacedSupport& support : supports) {
        if (support.at >= 0 && support.at <= length) name(pointAt(support.at));
    }
    for (std::size_t point = 0; point < points.size(); ++point) name(point);
    return names;
}

}  // namespace gyradius::beam
