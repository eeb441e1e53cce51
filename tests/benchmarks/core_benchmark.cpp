#include "core/results/results.h"
#include "core/sketch/solver/solver.h"
#include "core/topics/torsion/torsion.h"
#include "core/working/letters/letters.h"
#include "core/working/solution/solution.h"
#include "tests/benchmarks/workloads.h"
#include "tests/support/sections.h"

#include "core/edits/settle.h"
#include "core/problems/variants.h"
#include "core/topics/bending/shear.h"
#include <benchmark/benchmark.h>
#include <cstdlib>

namespace {

/// Each block from operator new starts with its size.
constexpr std::size_t headerSize = alignof(std::max_align_t);
bool counting = false;
std::ptrdiff_t bytesHeld = 0;
std::ptrdiff_t mostBytesHeld = 0;

}  // namespace

[[gnu::noinline]] void* operator new(std::size_t size) {
    auto* block = static_cast<std::size_t*>(std::malloc(size + headerSize));
    if (block == nullptr) throw std::bad_alloc();
    *block = size;
    if (counting) mostBytesHeld = std::max(mostBytesHeld, bytesHeld += static_cast<std::ptrdiff_t>(size));
    return block + headerSize / sizeof(std::size_t);
}

[[gnu::noinline]] void operator delete(void* memory) noexcept {
    if (memory == nullptr) return;
    auto* block = static_cast<std::size_t*>(memory) - headerSize / sizeof(std::size_t);
    if (counting) bytesHeld -= static_cast<std::ptrdiff_t>(*block);
    std::free(block);
}

void operator delete(void* memory, std::size_t /*size*/) noexcept {
    operator delete(memory);
}

namespace gyradius::bench {
namespace {

struct Outcome {
    double area = 0;
    Principal principal{};
};

Outcome outcomeOf(const Moments& moments) {
    return {static_cast<double>(moments.area), Principal::of(Inertia::of(moments.central()), 0)};
}

Outcome byGyradius(const Document& document) {
    const AreaProperties area = evaluate(document).area.value_or(AreaProperties{});
    return {area.area, area.principal};
}

void countPeakBytes(benchmark::State& state, const std::function<void()>& work) {
    counting = true;
    bytesHeld = mostBytesHeld = 0;
    work();
    counting = false;
    state.counters["peak_bytes"] = static_cast<double>(mostBytesHeld);
}

void measure(benchmark::State& state, Outcome (*method)(const Document&), const Workload& work) {
    Outcome found;
    for ([[maybe_unused]] const auto iteration : state) benchmark::DoNotOptimize(found = method(work.document));
    const Outcome exact = outcomeOf(work.exact);
    std::array<char, 64> label{};
    std::snprintf(label.data(), label.size(), "error: area %.0e, I1 %.0e", std::abs(found.area / exact.area - 1),
                  std::abs(found.principal.i1 / exact.principal.i1 - 1));
    state.SetLabel(label.data());
    if (method == byGyradius) countPeakBytes(state, [&] { method(work.document); });
}

/// As the command line does it: the parameter a, if there is one, changes, and all is worked out.
void evaluateAll(benchmark::State& state, const Document& document) {
    const auto work = [&] {
        benchmark::DoNotOptimize(
            evaluate(document.parameters.empty() ? document : withParameters(document, {{"a", 12}}), Scrutiny::Full));
    };
    for ([[maybe_unused]] const auto iteration : state) work();
    countPeakBytes(state, work);
}

/// Only the search for the greatest stress, in a section that has been worked out.
void findShear(benchmark::State& state, const Document& document) {
    const Results results = evaluate(document);
    const auto work = [&] { benchmark::DoNotOptimize(bending::Shear::of({0, 1000}, results)); };
    for ([[maybe_unused]] const auto iteration : state) work();
    countPeakBytes(state, work);
}

void searchVariants(benchmark::State& state, const Document& document) {
    for ([[maybe_unused]] const auto iteration : state)
        state.counters["found"] = static_cast<double>(Variants(document, 1).findUpTo(1));
}

/// The parameter a moves every other point.
void solveSketch(benchmark::State& state, const Document& document) {
    const Layout layout = layOut(document);
    for ([[maybe_unused]] const auto iteration : state) {
        Document changed = document;
        changed.parameters[0].value = 12;
        solve(changed, {document, layout});
        benchmark::DoNotOptimize(changed);
    }
}

/// Every result, or the working for the file's question.
void inLetters(benchmark::State& state, const Document& document, bool steps) {
    const Results results = evaluate(document);
    for ([[maybe_unused]] const auto iteration : state) {
        if (steps) benchmark::DoNotOptimize(solutionOf(document, results, {.letters = true}));
        else benchmark::DoNotOptimize(resultsInLetters(document, results));
    }
}

/// `exact` is the torsion constant, where it is known.
void twist(benchmark::State& state, Document document, double exact) {
    document.questions.get<torsion::Twist>();
    torsion::Torsion found;
    for ([[maybe_unused]] const auto iteration : state)
        benchmark::DoNotOptimize(found = evaluate(document).answers.get<torsion::Torsion>());
    state.counters["estimate"] = found.error;
    if (exact > 0) state.counters["error"] = std::abs(found.constant / exact - 1);
}

void add(const std::string& name, const Workload& work, [[maybe_unused]] bool withPeers) {
    const auto addMethod = [&](const char* who, Outcome (*method)(const Document&)) {
        benchmark::RegisterBenchmark((name + "/" + who).c_str(), measure, method, work)->Unit(benchmark::kMillisecond);
    };
    addMethod("gyradius", byGyradius);
#ifdef GYRADIUS_PEERS
    if (!withPeers) return;
    addMethod("clipper", [](const Document& document) { return outcomeOf(byClipper(document)); });
    addMethod("opencascade", [](const Document& document) { return outcomeOf(byOpenCascade(document)); });
#endif
}

}  // namespace
}  // namespace gyradius::bench

int main(int argc, char** argv) {
    using namespace gyradius::bench;
    add("bracket", bracket(), true);
    for (const int holes : {100, 1'000, 1'024, 10'000})
        add("holes_" + std::to_string(holes), perforatedPlate(holes), holes == 100 || holes == 1024);
    for (const int corners : {100, 1'000, 10'000, 100'000})
        add("corners_" + std::to_string(corners), polygon(corners), false);
    for (const int count : {200, 2'000}) {
        for (const auto& [name, document] :
             {std::pair("solve_stairs_", dimensionedStairs(count)), {"solve_holes_", chainedHoles(count)}})
            benchmark::RegisterBenchmark((name + std::to_string(count)).c_str(), solveSketch, document)
                ->Unit(benchmark::kMillisecond);
    }
    for (const auto& [name, method, make, size] : {std::tuple("growth/shear_corners_", &findShear, &shearedStar, 300),
                                                   {"growth/shear_materials_", &findShear, &shearedStack, 100},
                                                   {"growth/dimensions_", &evaluateAll, &chainedBoards, 500},
                                                   {"growth/beam_loads_", &evaluateAll, &loadedBeam, 100},
                                                   {"growth/circles_", &evaluateAll, &heapOfCircles, 30}}) {
        for (const int count : {size, 10 * size})
            benchmark::RegisterBenchmark((name + std::to_string(count)).c_str(), method, make(count))
                ->Unit(benchmark::kMillisecond);
    }
    benchmark::RegisterBenchmark("growth/no_variants", searchVariants, problemWithoutVariants())
        ->Unit(benchmark::kMillisecond);
    for (const std::string& name : gyradius::test::exampleNames()) {
        for (const bool steps : {false, true})
            benchmark::RegisterBenchmark(((steps ? "letters/steps/" : "letters/results/") + name).c_str(), inLetters,
                                         gyradius::test::example(name), steps)
                ->Unit(benchmark::kMillisecond);
    }
    for (const auto& [name, document, exact] :
         {std::tuple("torsion/channel", gyradius::test::caseDocument("torsion", "channel"), 100868.33193398267),
          {"torsion/flat_bar", gyradius::test::caseDocument("torsion", "flat-bar"), 2858520.9639946367},
          {"torsion/channel_with_stress", gyradius::test::example("channel-in-torsion"), 100868.33193398267},
          {"torsion/holes_100", perforatedPlate(100).document, 0},
          {"torsion/square_holes_100", grating(10), 0},
          {"torsion/deck_ribs_10", ribbedDeck(10), 0},
          {"torsion/deck_ribs_40", ribbedDeck(40), 0},
          {"torsion/deck_troughs_10", troughDeck(10), 0},
          {"torsion/deck_troughs_40", troughDeck(40), 0}})
        benchmark::RegisterBenchmark(name, twist, document, exact)
            ->Unit(benchmark::kMillisecond)
            ->MeasureProcessCPUTime()
            ->UseRealTime();
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
