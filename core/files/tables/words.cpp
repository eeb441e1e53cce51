#include "core/files/tables/words.h"

#include "core/support/text.h"

#include <algorithm>

namespace gyradius::table {

std::vector<std::string> wordsOf(std::string_view text) {
    std::vector<std::string> words(1);
    for (const char c : lowerCase(text)) {
        if ((c >= 'a' && c <= 'z') || (c & 0x80) != 0 || c == '"') words.back() += c;
        else if (!words.back().empty()) words.emplace_back();
    }
    return words;
}

Heading::Heading(std::string_view text) {
    for (const std::string& word : wordsOf(text)) {
        const bool axis = word.size() <= 2 && !word.empty() && word[0] >= 'x' && word[0] <= 'z' &&
                          (word.size() == 1 || word[1] == 'i');
        if (name.empty() && (axis || word == "bulge")) name = axis ? word.substr(0, 1) : word;
        else if (const std::optional<Unit> found = unitCalled(word)) unit = found;
        else if (word == "km" || word == "dm" || word == "um" || word == "µm" || word == "μm" || word == "nm" ||
                 word == "yd" || word == "mil")
            strangeUnit = word;
    }
    if (!strangeUnit.empty()) unit.reset();
}

Line rejoined(Line line) {
    for (std::size_t i = line.cells.size(); i-- > 1;) {
        const std::string& cell = line.cells[i];
        if (!cell.starts_with('(') && !cell.starts_with('[') && cell != "/" && !unitCalled(cell)) continue;
        if (Heading(line.cells[i - 1]).unit && line.cells[i - 1] != "in") continue;
        line.cells[i - 1] += " " + cell;
        line.cells.erase(line.cells.begin() + static_cast<std::ptrdiff_t>(i));
    }
    return line;
}

bool startsWithOneOf(std::string_view cell, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, wordsOf(cell).front()) != words.end();
}

bool isTotal(const Line& line) {
    return std::ranges::any_of(line.cells, [](const std::string& cell) {
        return cell.size() >= 2 && !looksNumeric(cell) &&
               startsWithOneOf(cell, {"total", "totals",   "sum",       "summe",     "suma",        "gesamt",
                                      "Σ",     "mean",     "average",   "avg",       "mittel",      "mittelwert",
                                      "media", "promedio", "centroid",  "centroide", "schwerpunkt", "area",
                                      "área",  "fläche",   "perimeter", "umfang",    "perímetro"});
    });
}

}  // namespace gyradius::table
