#include "app/drawing/flow/derivations.h"
#include "app/text/diagnostics.h"
#include "app/text/solution_text.h"
#include "app/topic_ui/topic_ui.h"
#include "core/files/section/section_file.h"
#include "core/results/topic.h"
#include "tests/support/sections.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

TEST(TopicLists, HaveAUiForEachTopicAndNoWordTwice) {
    EXPECT_EQ(topicUis().size(), topics().size());
    for (const TopicUi* topic : topicUis()) {
        for (const auto& [word, text] : topic->wording()) EXPECT_EQ(textOf(word), text) << word.name;
    }
}

TEST(TopicLists, PutWhatATopicNeedsBeforeIt) {
    std::vector<const Topic*> earlier;
    for (const Topic* topic : topics()) {
        for (const Topic* needed : topic->needs()) EXPECT_EQ(std::ranges::count(earlier, needed), 1) << earlier.size();
        earlier.push_back(topic);
    }
}

TEST(TopicLists, WordEveryStepOfAFileThatAsksEverything) {
    const Document document = readSection(fileText("tests/fixtures/version-1.section")).document;
    const Results results = evaluate(document);
    const Solution solution = solutionOf(document, results);
    int ofTopics = 0;
    for (const Block& block : solution.blocks) {
        if (block.kind != Block::Kind::Heading && block.kind != Block::Kind::Remark) continue;
        EXPECT_FALSE(wordsOf(block, solution, document).isEmpty()) << block.word.name;
        ofTopics += block.word.name.empty() ? 0 : 1;
    }
    EXPECT_GE(ofTopics, std::ssize(topics()));
}

TEST(TopicLists, WordEveryStepOfTheExamples) {
    for (const std::string& name : exampleNames()) {
        const Document document = example(name);
        const Solution solution = solutionOf(document, evaluate(document));
        for (const Block& block : solution.blocks)
            EXPECT_TRUE(block.word.name.empty() || block.kind == Block::Kind::Figure ||
                        !wordsOf(block, solution, document).isEmpty())
                << block.word.name;
    }
}

TEST(TopicLists, DeriveEachTheorem) {
    for (const char* theorem : {"principle-of-moments", "parallel-axes", "perpendicular-axes", "product-of-inertia",
                                "turned-axes", "mohr-circle", "pappus", "pure-bending"})
        EXPECT_TRUE(hasDerivation({theorem})) << theorem;
}

TEST(TopicLists, WordTheirProblemsWithThePartsAsSubjectOrPlace) {
    const Results weightless = evaluate(documentOf(
        R"({"shape": "circle", "r": 1, "density": 1}, {"name": "Lug", "shape": "circle", "r": 1, "at": [2, 0]})"));
    EXPECT_EQ(describe(weightless.warnings.at(0)),
              "No density is given for “Lug” (part 2), which counts as weightless.");
    const Results cut =
        evaluate(documentWith(R"("parts": [{"shape": "circle", "r": 1}], "revolve": {"direction": 0})"));
    EXPECT_TRUE(describe(cut.faults.at(0)).startsWith("The axis of revolution cuts the area."));
}

}  // namespace
}  // namespace gyradius::test
