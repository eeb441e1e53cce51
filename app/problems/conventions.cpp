#include "app/problems/conventions.h"

#include "app/text/result_table.h"
#include "app/text/result_words.h"
#include "app/text/solution_text.h"
#include "app/topic_ui/topic_ui.h"
#include "core/working/chapters/words.h"
#include "core/working/checking/standard.h"

namespace gyradius {

Display displayOf(const Assignment& assignment, const Document& problem) {
    return withConventions({.lettersYZ = assignment.lettersYZ, .european = assignment.europeanSymbols}, problem);
}

bool explainsGivens(const Block& block) {
    return block.kind == Block::Kind::Remark && block.word != words::statement && block.word != words::byFigure;
}

Conventions Conventions::of(const Document& document, const Results& results, const std::vector<AnswerBox>& boxes,
                            const Display& display) {
    const Standard standard{.statedTolerance = document.questions.get<Exercise>().tolerance};
    Conventions stated;
    QStringList& sentences = stated.sentences;
    for (const AnswerBox& box : boxes) {
        const Declaration& declared = *declarationOf(box.key);
        if (declared.period == 0)
            sentences.prepend(Tr::tr("Give each answer in the unit beside its box, to within %1.")
                                  .arg(formatLength(100 * standard.tolerance()) + "\u202F%"));
        // A topic's own sign, as of a sagging moment, is in its result's explanation.
        const bool isOwnSign = declared.isOfTopic && declared.period == 0 && !declared.isProduct &&
                               (declared.units != units::length || declared.units.isOfSpan);
        if (declared.sign == Sign::ByConvention && !isOwnSign)
            sentences += Tr::tr("%1 points right and %2 up, from the origin in the figure.")
                             .arg(display.letter('x'), display.letter('y'));
        if (const QString meaning = resultWords(declared.name + "?");
            declared.sign == Sign::ByConvention && isOwnSign && declared.sense == Sense::None && !meaning.isEmpty())
            sentences += resultWords(declared.name).remove(" %1") + ": " + meaning;
        if (declared.sign == Sign::OfNoAccount)
            sentences += Tr::tr("%1: either sign is right.").arg(resultWords(declared.name));
        if (declared.sense == Sense::Tension) sentences += Tr::tr("Tension is positive.");
        if (declared.sense == Sense::Rightward || declared.sense == Sense::Upward)
            sentences += Tr::tr("A force is positive to the right, and upward.");
        if (declared.sense == Sense::CounterClockwise && declared.period == 0)
            sentences += Tr::tr("Counter-clockwise is positive.");
        if (declared.period > 0) {
            sentences +=
                Tr::tr("An angle is in degrees, counter-clockwise from the positive %1 axis, and may be off by %2.")
                    .arg(display.letter('x'), formatLength(standard.angleMargin()) + "°");
            sentences += resultWords(declared.name) + ": " + resultWords(declared.name + "?");
        }
        if (declared.isProduct && stated.equations.empty()) stated.equations.push_back(productDefinition(display));
    }
    sentences.removeDuplicates();
    for (const TopicUi* topic : topicUis()) {
        const ResultWords own = topic->resultWords();
        const auto isOwn = [&](const AnswerBox& box) { return own.contains(declarationOf(box.key)->name); };
        if (std::ranges::any_of(boxes, isOwn))
            std::ranges::copy(topic->conventions(results), std::back_inserter(stated.equations));
    }
    return stated;
}

}  // namespace gyradius
