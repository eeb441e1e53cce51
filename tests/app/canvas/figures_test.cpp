// Draws figures with an unsteady hand, resizes them, and compares them with closed forms. A figure is one JSON line:
// `name`, `steps`, and `expect`, which maps a result key to [value, allowed error]. The steps, in millimetres, are:
//
//   key K ...      presses keys            click X Y   clicks there
//   type A B ...   types A Tab B Enter     edge X Y    clicks the edge that was drawn there, wherever it now lies
//   away DX DY     clicks that far from the last click

#include "core/files/section/section_file.h"
#include "core/sketch/solver/equations.h"
#include "tests/app/window_fixture.h"
#include "tests/support/lattice.h"

#include <nlohmann/json.hpp>

namespace gyradius::test {
namespace {

std::vector<nlohmann::json> gestureFigures() {
    std::vector<nlohmann::json> figures;
    for (const std::string suite : {"first", "textbook"}) {
        std::istringstream lines(fileText("tests/app/canvas/figures/" + suite + ".jsonl"));
        for (std::string line; std::getline(lines, line);) figures.push_back(nlohmann::json::parse(line));
    }
    return figures;
}

class Figures : public WindowTest, public testing::WithParamInterface<nlohmann::json> {
protected:
    void perform(const QString& step, Dice& hand) {
        QStringList words = step.split(' ');
        const QString verb = words.takeFirst();
        if (verb == "key" || verb == "type") {
            type(verb == "key" ? words.join("").replace("Escape", "\x1b").replace("Return", "\n")
                               : words.join('\t') + '\n');
            return;
        }
        const Point given{words[0].toDouble(), words[1].toDouble()};
        aim_ = verb == "away" ? aim_ + given : verb == "edge" ? onEdgeDrawnAt(given) : given;
        constexpr double tremor = 2;  // Pixels, each way.
        const Point miss{2 * hand.fraction() - 1, 2 * hand.fraction() - 1};
        click(aim_ + miss * (tremor / window_->canvas().view().scale));
    }

    /// Rounding noise is what lies very near a short decimal, and is not that decimal.
    void expectCleanNumbers() {
        for (const Part& part : document().parts) {
            for (const Number& number : numbersOf(part)) {
                const double value = number.in(part) != nullptr ? number.in(part)->number() : 0;
                const double rounded = std::round(value * 1e4) / 1e4;
                EXPECT_TRUE(value == rounded || std::abs(value - rounded) > 1e-10) << writeSection(document());
            }
        }
    }

private:
    Point onEdgeDrawnAt(Point at) {
        const Layout& layout = editor().committed().results->layout;
        for (const PlacedPart& part : layout.parts) asDrawn_.try_emplace(part.id, part.worldOutline());
        Point found;
        double least = infinity;
        for (const auto& [id, outline] : asDrawn_) {
            for (std::size_t i = 0; i < outline.size(); ++i) {
                const Foot foot = nearest(outline[i], at);
                if (foot.distance < least) found = layout[id].worldOutline().at(i).pointAt(foot.s);
                least = std::min(least, foot.distance);
            }
        }
        return found;
    }

    Point aim_;
    std::map<PartId, Outline> asDrawn_;
};

TEST_P(Figures, ComeOutAsTheyWereMeant) {
    const char* seed = std::getenv("GYRADIUS_TREMOR");
    Dice hand(seed != nullptr ? std::stoul(seed) : 1);
    window_->canvas().setFocus();
    for (const nlohmann::json& step : GetParam()["steps"]) perform(qs(step.get<std::string>()), hand);
    const std::string saved = writeSection(*editor().committed().document);
    const Document reopened = readSection(saved).document;
    for (const auto& [key, wanted] : GetParam()["expect"].items())
        ASSERT_NEAR(resultOf(reopened, key), wanted[0].get<double>(), wanted[1].get<double>()) << key << '\n' << saved;
    expectCleanNumbers();
}

INSTANTIATE_TEST_SUITE_P(ByHand, Figures, testing::ValuesIn(gestureFigures()),
                         [](const testing::TestParamInfo<nlohmann::json>& figure) {
                             std::string name = figure.param["name"];
                             std::ranges::replace(name, '-', '_');
                             return name;
                         });

}  // namespace
}  // namespace gyradius::test
