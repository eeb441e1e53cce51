#include "core/problems/answer_box.h"

#include "core/model/exercise.h"

namespace gyradius {

AnswerBox AnswerBox::in(const units::NamedUnit& unit, const std::string& key, const Document& document) {
    const Declaration& declared = *declarationOf(key);
    const units::CourseUnits course{{document.unit, document.forceUnit}};
    return {key, unit,
            declared.signIn({document.questions.get<Exercise>().productSign()}) *
                course.valueIn(unit, 1, declared.units)};
}

std::vector<AnswerBox> sheetBoxes(const Document& document, const Results& results) {
    const std::vector<Row> rows = rowsOf(results);
    std::vector<AnswerBox> boxes;
    for (const std::string& key : askedOf(document, results))
        boxes.push_back(AnswerBox::in(findRow(rows, key)->shownUnit(results, document.questions.get<Exercise>().unit),
                                      key, document));
    return boxes;
}

std::vector<AnswerBox> keyBoxes(const Document& document, const Results& results) {
    std::vector<AnswerBox> boxes = sheetBoxes(document, results);
    for (AnswerBox& box : boxes) {
        const Units held = declarationOf(box.key)->units;
        if (!held.dimension().isPowerOfLength())
            box = AnswerBox::in(units::heldIn(held, results.course.file), box.key, document);
    }
    return boxes;
}

}  // namespace gyradius
