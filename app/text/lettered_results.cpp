#include "app/text/lettered_results.h"

#include "app/text/solution_text.h"

namespace gyradius {

QStringList addFormulas(std::vector<ShownResult>& shown, const std::vector<ResultInLetters>& letters,
                        const Document& document, const Display& display) {
    QStringList remarks;
    if (!document.parameters.empty()) remarks += wordsOf({.word = words::holdsForContacts}, {}, document);
    for (ShownResult& result : shown) {
        const auto found = std::ranges::find(letters, result.key, &ResultInLetters::key);
        if (found == letters.end()) continue;
        if (found->obstacle != algebra::Obstacle::None) remarks += describe(found->obstacle);
        else if (found->worthShowing && (found->hasLetters || display.unit.value_or(document.unit) == document.unit))
            result.formula = qs(found->markup) + (found->hasLetters ? "=" : "\\approx ");
    }
    remarks.removeDuplicates();
    return remarks;
}

}  // namespace gyradius
