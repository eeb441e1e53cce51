#include "core/edits/document_edits.h"
#include "core/edits/part_edits.h"
#include "core/files/section/section_file.h"
#include "core/topics/joint/joint.h"
#include "tests/support/expect_results.h"
#include "tests/support/expect_working.h"

#include <random>

namespace gyradius::test {
namespace {

std::string board(double x, double y, double b, double h, const std::string& more = {}) {
    return R"({"shape": "rectangle", "b": )" + std::to_string(b) + R"(, "h": )" + std::to_string(h) + R"(, "at": [)" +
           std::to_string(x) + "," + std::to_string(y) + "]" + more + "}";
}

std::string builtUp(const std::vector<std::string>& boards, const std::string& joint,
                    const std::string& loads = R"("vy": 3000)") {
    std::string parts;
    for (const std::string& each : boards) parts += (parts.empty() ? "" : ",") + each;
    return R"("parts": [)" + parts + R"(], "loads": {)" + loads + R"(}, "joint": {)" + joint + "}";
}

/// 120 wide and 200 deep, with its top and bottom between its sides.
std::vector<std::string> boxBoards() {
    return {board(0, 0, 20, 200), board(100, 0, 20, 200), board(20, 0, 80, 30), board(20, 170, 80, 30)};
}
constexpr double boxInertia = (120 * 200.0 * 200 * 200 - 80 * 140.0 * 140 * 140) / 12;
constexpr double boxFlow = 3000 * 80 * 30 * 85 / boxInertia;

std::vector<std::string> iBoards() {
    return {board(0, 0, 100, 20), board(40, 20, 20, 100), board(0, 120, 100, 20)};
}

std::string jointWarnings(const std::string& members) {
    std::string names;
    for (const Diagnostic& warning : evaluate(documentWith(members)).warnings)
        names += warning.name().starts_with("joint") ? warning.name() : "";
    return names;
}

TEST(Joint, FreesABoardBetweenTwoOthers) {
    for (const std::string part : {"3", "4"}) {
        const std::string box =
            builtUp(boxBoards(), R"("fastener": 400, "rows": 2, "pitch": 50, "parts": [)" + part + "]");
        expectResults(box, {{"joint.q", 80 * 30 * 85},
                            {"joint.width", 60},
                            {"joint.flow", boxFlow},
                            {"joint.stress", boxFlow / 60},
                            {"joint.spacing", 800 / boxFlow},
                            {"joint.force", 25 * boxFlow}});
        EXPECT_EQ(jointWarnings(box), "");
    }
}

TEST(Joint, IsTheSameFromEitherSideAndForEitherSense) {
    expectResults(builtUp(boxBoards(), R"("parts": [1, 2, 3])", R"("vy": -3000)"), {{"joint.flow", boxFlow}});
}

TEST(Joint, TakesASidewaysShearForceAboutTheOtherAxis) {
    const double inertia = (200 * 120.0 * 120 * 120 - 140 * 80.0 * 80 * 80) / 12;
    const std::string box = builtUp(boxBoards(), R"("parts": [1])", R"("vx": 500)");
    expectResults(box, {{"joint.q", 200000}, {"joint.flow", 500 * 200000 / inertia}});
    EXPECT_EQ(jointWarnings(box), "");
}

TEST(Joint, CountsEachMaterialByItsModulus) {
    // With n = 3 above, the neutral axis is 1.25 up, and I = 4/12 + 1 × 0.75² + 3 × 0.25².
    const std::string beam =
        builtUp({board(0, 0, 1, 1, R"(, "e": 1)"), board(0, 1, 1, 1, R"(, "e": 3)")}, R"("parts": [2])", R"("vy": 13)");
    expectResults(beam, {{"joint.q", 0.75}, {"joint.flow", 9}});
    expectWorkedByHand(documentWith(beam), {"joint.q", "joint.flow", "joint.stress"});
}

TEST(Joint, LosesWhatAHoleTakesFromTheBoardAndTheFace) {
    const std::string beam =
        builtUp({board(0, 0, 10, 4), board(0, 4, 10, 4), board(4, 3, 2, 2, R"(, "hole": true)")}, R"("parts": [2])");
    expectResults(beam, {{"joint.q", 79}, {"joint.width", 8}});
    expectWorkedByHand(documentWith(beam), {"joint.q", "joint.width", "joint.flow"});
}

TEST(Joint, HasACurvedFace) {
    expectResults(
        R"("parts": [{"shape": "circle", "r": 5}, {"shape": "circle", "r": 1, "at": [0, 3]}], "joint": {"parts": [2]})",
        {{"joint.q", 3 * pi}, {"joint.width", 2 * pi}});
}

// The flow is the bending force on the board under a moment of V per unit length, and the stress is linear, so its
// value at the board's middle gives that force.
TEST(Joint, BalancesTheBendingForceOnAnyBoardOfAnUnsymmetricStack) {
    std::mt19937 random(26);
    const auto between = [&](unsigned low, unsigned high) {
        return static_cast<double>(low + random() % (high - low + 1));
    };
    for (int trial = 0; trial < 12; ++trial) {
        std::vector<std::string> boards;
        std::vector<Box> boxes;
        for (double y = 0; boards.size() < 4; y = boxes.back().high.y) {
            const Point low{between(0, 20), y};
            boxes.push_back({low, low + Point{between(25, 90), between(5, 60)}});
            boards.push_back(board(low.x, y, boxes.back().width(), boxes.back().height(),
                                   R"(, "e": )" + std::to_string(between(1, 4))));
        }
        const auto chosen = static_cast<std::size_t>(between(0, 3));
        const Point force{between(0, 2) * 100, between(1, 9) * 100};
        const Point middle = boxes[chosen].centre();
        const Document beam = documentWith(
            builtUp(boards, R"("parts": [)" + std::to_string(chosen + 1) + "]",
                    R"("vx": )" + std::to_string(force.x) + R"(, "vy": )" + std::to_string(force.y) + R"(, "mx": )" +
                        std::to_string(force.y) + R"(, "my": )" + std::to_string(-force.x) + R"(, "probes": [[)" +
                        std::to_string(middle.x) + "," + std::to_string(middle.y) + "]]"));
        const double wanted = std::abs(resultOf(beam, "stress.at.0")) * boxes[chosen].width() * boxes[chosen].height();
        EXPECT_NEAR(resultOf(beam, "joint.flow"), wanted, 1e-10 * wanted) << trial;
        expectWorkedByHand(beam, {"joint.flow", "joint.stress"});
    }
}

TEST(Joint, TakesTheWorstShearForceOfABeamOrThatAtItsStation) {
    const auto under = [](const std::string& station) {
        return builtUp(boxBoards(), R"("parts": [4], "fastener": 400, "rows": 2)", "") +
               R"(, "beam": {"length": "4 m", )" + station +
               R"("supports": [{"at": 0, "kind": "pin"}, {"at": "4 m", "kind": "roller"}], "loads": [{"at": "3 m", "force": "4 kN"}]})";
    };
    expectResults(under(""), {{"joint.flow", boxFlow}});
    expectResults(under(R"("at": "1 m", )"), {{"joint.flow", boxFlow / 3}});
    expectWorkedByHand(documentWith(under("")), {"joint.spacing", "joint.stress"});
}

TEST(Joint, SaysWhyPartsMakeNoJoint) {
    EXPECT_EQ(faultOf(builtUp(iBoards(), R"("parts": [])")), "joint-none-chosen");
    EXPECT_EQ(faultOf(builtUp(iBoards(), R"("parts": [1, 2, 3])")), "joint-all-chosen");
    EXPECT_EQ(faultOf(builtUp({board(0, 0, 4, 4), board(0, 5, 4, 4)}, R"("parts": [2])")), "joint-no-contact");
    EXPECT_EQ(faultOf(builtUp({board(0, 0, 4, 4), board(4, 4, 4, 4)}, R"("parts": [2])")), "joint-no-contact");
    for (const std::string idle : {R"(, "hole": true)", R"(, "hidden": true)"})
        EXPECT_EQ(faultOf(builtUp({board(0, 0, 4, 4), board(1, 1, 1, 1, idle)}, R"("parts": [2])")),
                  "joint-no-material");
    for (const std::string number : {"0", "4", "1.5", "-1"})
        EXPECT_EQ(refusalOf([&] { documentWith(builtUp(iBoards(), R"("parts": [)" + number + "]")); }).name(),
                  "joint-no-such-part");
    for (const std::string given : {R"("rows": 0)", R"("rows": 1.5)", R"("fastener": -1)", R"("pitch": 0)"})
        EXPECT_TRUE(refusalOf([&] {
                        evaluate(documentWith(builtUp(iBoards(), R"("parts": [1], )" + given)));
                    }).key.starts_with("joint."));
}

TEST(Joint, WarnsWhereOneFlowMisleads) {
    EXPECT_EQ(jointWarnings(builtUp(iBoards(), R"("parts": [3])")), "");
    EXPECT_EQ(faultOf(builtUp(iBoards(), R"("parts": [1, 3])")), "joint-cancelled");
    EXPECT_EQ(faultOf(builtUp(iBoards(), R"("parts": [2])")), "joint-cancelled");
    EXPECT_EQ(faultOf(builtUp(boxBoards(), R"("parts": [1])")), "joint-cancelled");
    std::vector<std::string> covered = iBoards();
    covered.push_back(board(10, 140, 80, 10));
    EXPECT_EQ(jointWarnings(builtUp(covered, R"("parts": [3])")), "joint-opposed");
    EXPECT_EQ(jointWarnings(builtUp(covered, R"("parts": [3, 4])")), "");
    std::vector<std::string> lopsided = boxBoards();
    lopsided[1] = board(100, 0, 40, 200);
    EXPECT_EQ(jointWarnings(builtUp(lopsided, R"("parts": [4])")), "joint-uneven");
    EXPECT_EQ(jointWarnings(builtUp({board(40, 0, 20, 140), board(0, 120, 100, 20)}, R"("parts": [2])")),
              "joint-overlap");
}

TEST(Joint, KeepsItsPartsThroughReorderingDeletingAndSaving) {
    Document box = documentWith(builtUp(boxBoards(), R"("parts": [4], "fastener": "0.4 kN", "rows": 2, "pitch": 50)"));
    const PartId top = box.parts[3].id;
    reorderPart(box, top, 0);
    const Document reopened = readSection(writeSection(box)).document;
    EXPECT_EQ(reopened.questions.get<joint::Joint>().parts, PartIds{reopened.parts[0].id});
    EXPECT_NEAR(resultOf(reopened, "joint.spacing"), 800 / boxFlow, 1e-9);
    const Part copy = box.parts[0];
    removeParts(box, layOut(box), {top});
    ASSERT_EQ(addPart(box, copy), top);
    EXPECT_EQ(evaluate(readSection(writeSection(box)).document).faults.at(0).name(), "joint-none-chosen");
}

TEST(Joint, FollowsAChangeOfUnits) {
    Document box = documentWith(builtUp(boxBoards(), R"("parts": [4], "fastener": 400, "rows": 2, "pitch": 50)"));
    convertUnit(box, Unit::Inch);
    convertForceUnit(box, ForceUnit::Kilonewton);
    EXPECT_NEAR(resultOf(box, "joint.spacing"), 800 / boxFlow / 25.4, 1e-8);
    EXPECT_NEAR(resultOf(box, "joint.force"), boxFlow / 40, 1e-9);
}

TEST(Joint, IsWorkedInLetters) {
    const Document planks = documentWith(R"("parameters": {"b": 100, "h": 50, "V": 900, "F": 300},
        "parts": [{"shape": "rectangle", "b": "b", "h": "h"}, {"shape": "rectangle", "b": "b", "h": "h", "at": [0, "h"]}],
        "loads": {"vy": "-V"}, "joint": {"parts": [1], "fastener": "F", "rows": 2})");
    // At the middle of a rectangle of depth 2h, q = 3V/(4h).
    const std::map<std::string, double> values{{"b", 2}, {"h", 3}, {"V", 8}, {"F", 5}};
    EXPECT_NEAR(inLettersAt(planks, "joint.stress", values), 1, 1e-12);
    EXPECT_NEAR(inLettersAt(planks, "joint.spacing", values), 5, 1e-12);
}

TEST(Joint, HasItsSlips) {
    const Document box = documentWith(builtUp(boxBoards(), R"("parts": [4], "fastener": 400, "rows": 2)"));
    const auto slipFor = [&](const std::string& key, double value) {
        return slipBehind(box, key, std::to_string(value));
    };
    EXPECT_EQ(slipFor("joint.spacing", 800 / boxFlow), "correct");
    EXPECT_EQ(slipFor("joint.spacing", 400 / boxFlow), "rows-omitted");
    EXPECT_EQ(slipFor("joint.spacing", 800 / boxFlow * 80 / 120), "q-of-straight-cut");
    EXPECT_EQ(slipFor("joint.q", 80 * 30 * 85 + 40 * 100 * 50), "q-at-neutral-axis");
    EXPECT_EQ(slipFor("joint.q", 80 * 30 * 185), "q-arm-from-origin");
    EXPECT_EQ(slipFor("joint.stress", boxFlow / 30), "one-face-only");
    EXPECT_EQ(slipFor("joint.flow", boxFlow / 2), "share-of-one-face");
}

}  // namespace
}  // namespace gyradius::test
