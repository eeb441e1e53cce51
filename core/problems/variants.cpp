#include "core/problems/variants.h"

#include "core/edits/document_edits.h"
#include "core/edits/settle.h"
#include "core/results/question.h"
#include "core/results/rows.h"
#include "core/shapes/enclosure.h"
#include "core/support/progress.h"

#include "core/problems/walls.h"
#include <algorithm>
#include <bit>
#include <set>
#include <utility>

namespace gyradius {
namespace {

constexpr std::uint64_t mostCombinations = std::uint64_t{1} << 62U;
/// The search gives up after so many tries, and this many more for each variant found.
constexpr std::uint64_t firstTries = 20'000;
constexpr std::uint64_t triesForEach = 200;
/// A wall is sensible if it has this share of the section's size, or that share of what the original's has.
constexpr double sensibleWall = 0.05;
constexpr double mostThinning = 0.5;

// Sheets that have been handed out depend on mixed() and shuffled(), so neither may ever change.

/// SplitMix64's finaliser.
std::uint64_t mixed(std::uint64_t x) {
    x = (x ^ (x >> 30U)) * 0xBF58476D1CE4E5B9U;
    x = (x ^ (x >> 27U)) * 0x94D049BB133111EBU;
    return x ^ (x >> 31U);
}

/// A permutation of the numbers below `count`: six Feistel rounds, repeated until they land within it.
std::uint64_t shuffled(std::uint64_t index, std::uint64_t count, std::uint64_t seed) {
    const auto half = static_cast<unsigned>(std::bit_width(count) + 1) / 2;
    const std::uint64_t mask = (std::uint64_t{1} << half) - 1;
    do {
        for (std::uint64_t round = 1; round <= 6; ++round) {
            const std::uint64_t low = index & mask;
            index = low << half | (((index >> half) ^ mixed(mixed(seed + round * 0x9E3779B97F4A7C15U) ^ low)) & mask);
        }
    } while (index >= count);
    return index;
}

/// Which parts touch, overlap and show, how many loops there are, and where those pinch.
std::vector<std::int64_t> contactsIn(const Results& results) {
    const Overlay& overlay = results.region.overlay;
    std::set<std::pair<double, double>> corners;
    for (const Curve& curve : overlay.boundary) corners.emplace(curve.start.x, curve.start.y);
    const std::int64_t pinches = std::ssize(overlay.boundary) - std::ssize(corners);
    const Outline loops = chained(overlay.boundary);
    std::set<std::array<int, 3>> meetings;
    for (const Overlay::Seam& seam : overlay.seams)
        meetings.insert({0, std::min(seam.left, seam.right), std::max(seam.left, seam.right)});
    for (const Overlay::Surplus& surplus : overlay.surplus)
        meetings.insert({1, surplus.layer, surplus.beneath == noLayer ? 0 : 1});
    for (const int owner : overlay.owners) meetings.insert({2, owner, 0});
    for (const Diagnostic& warning : results.warnings) {
        // A doubt about units comes with the file's text, and says nothing of how the parts lie.
        if (!warning.isDoubt()) meetings.insert({3, static_cast<int>(warning.code), 0});
    }
    // The point of a region must not slip into a neighbouring area.
    for (const PlacedPart& part : results.layout.parts) {
        if (!part.figure.enclosure) continue;
        for (const auto& [branch, side] : part.figure.enclosure->sides())
            meetings.insert({side ? 4 : 5, static_cast<int>(part.id), static_cast<int>(branch)});
    }
    std::vector<std::int64_t> contacts{overlay.bodies, pinches, pinches > 0 ? 0 : std::ssize(chainsOf(loops))};
    for (const std::array<int, 3>& meeting : meetings) contacts.insert(contacts.end(), meeting.begin(), meeting.end());
    return contacts;
}

}  // namespace

Results resultsAsAsked(const Document& document) {
    Scrutiny scrutiny = Scrutiny::AsAsked;
    for (const std::string& key : document.questions.get<Find>().keys) scrutiny = std::max(scrutiny, scrutinyFor(key));
    return evaluate(document, scrutiny);
}

Variants::Variants(Document document, std::uint64_t seed, Walls walls)
    : document_(std::move(document)), seed_(seed), walls_(walls) {
    const std::vector<std::string> asked = document_.questions.get<Find>().keys;
    if (asked.empty()) refuse(Code::NothingAsked);
    const Results& results = *(results_ = std::make_shared<const Results>(resultsAsAsked(document_)));
    requireComplete(results);
    for (const std::string& key : asked) {
        if (resultsNamed({key}, rowsOf(results)).empty()) refuse(Code::UnknownResult, {key});
    }
    keys_ = resultsNamed(asked, rowsOf(results));
    contacts_ = contactsIn(results);
    if (walls == Walls::Sensible && results.area)
        leastWall_ = std::min(sensibleWall, mostThinning * thinnestWall(results) / results.bounds().size());
    const Exercise exercise = document_.questions.get<Exercise>();
    for (const Comparison& condition : exercise.require)
        forKey("problem.require", [&] { return condition.holds(results.layout.scope); });
    for (const Variation& variation : exercise.vary) {
        forKey("problem.vary", [&] {
            if (document_.findParameter(variation.name) == nullptr) refuse(Code::UnknownName, {variation.name});
            if (!isParameterUsed(document_, variation.name)) refuse(Code::UnusedParameter, {variation.name});
            variation.check();
        });
        combinations_ =
            combinations_ > mostCombinations / variation.count() ? mostCombinations : combinations_ * variation.count();
    }
}

bool Variants::meetsConditions(const Variant& variant) const {
    const Exercise& exercise = document_.questions.get<Exercise>();
    if (exercise.require.empty()) return true;
    Document bare;
    bare.unit = document_.unit;
    bare.forceUnit = document_.forceUnit;
    bare.parameters = document_.parameters;
    setParameters(bare, variant);
    const Scope scope = scopeOf(bare);
    return std::ranges::all_of(exercise.require, [&](const Comparison& condition) { return condition.holds(scope); });
}

bool Variants::accepts(const Variant& variant) {
    try {
        // The quick tests come first, since ranges that allow no variant are tried thousands of times.
        if (!meetsConditions(variant) || (clash_ && clash_->recursWith(document_, variant))) return false;
        const Results results = resultsAsAsked(withParameters(document_, variant));
        clash_ = results.faults.empty() ? Clash::between(document_, *results_, results) : std::nullopt;
        return results.faults.empty() && contactsIn(results) == contacts_ &&
               resultsNamed(keys_, rowsOf(results)).size() == keys_.size() && hasSensibleWalls(results) &&
               (walls_ == Walls::Any || rowsOf(results).size() == rowsOf(*results_).size());
    } catch (const Refusal&) {
        return false;
    }
}

bool Variants::hasSensibleWalls(const Results& results) const {
    if (leastWall_ == 0) return true;
    const double wall = thinnestWall(results);
    return wall >= (1 - tolerances::sameValue) * leastWall_ * results.bounds().size() ||
           std::ranges::any_of(results.layout.scope.names, [&](const auto& each) {
               const auto& varied = document_.questions.get<Exercise>().vary;
               return std::ranges::count(varied, each.first, &Variation::name) > 0 &&
                      std::abs(each.second - wall) <= tolerances::sameValue * wall;
           });
}

std::size_t Variants::findUpTo(std::size_t count) {
    while (found_.size() < count && tried_ < std::min(combinations_, firstTries + triesForEach * found_.size())) {
        checkCancelled();
        const std::uint64_t index = shuffled(tried_, combinations_, seed_);
        std::uint64_t digits = index;
        Variant variant;
        for (const Variation& variation : std::as_const(document_).questions.get<Exercise>().vary) {
            // With more combinations than the index has digits for, each parameter draws by itself.
            if (combinations_ == mostCombinations) digits = mixed(index + mixed(variant.size() + 1));
            variant.push_back({variation.name, variation.at(digits % variation.count())});
            digits /= variation.count();
        }
        if (accepts(variant)) found_.push_back(std::move(variant));
        ++tried_;  // Only now, so that a search that was cancelled passes over nothing when it goes on.
    }
    return std::min(count, found_.size());
}

void Variants::require(std::size_t count) {
    if (count > mostVariants) refuse(Code::TooManyVariants, {std::to_string(mostVariants)});
    if (findUpTo(count) < count) refuse(Code::TooFewVariants, {std::to_string(found_.size())});
}

Document Variants::documentOf(std::size_t number) const {
    return withParameters(document_, (*this)[number]);
}

}  // namespace gyradius
