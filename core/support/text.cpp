#include "core/support/text.h"

#include <algorithm>
#include <array>

namespace gyradius {
namespace {

/// A combining mark, the letters that take it, and the same with it, in two bytes each.
constexpr std::array<std::array<std::string_view, 3>, 14> accents{{{"\u0300", "aeiou", "àèìòù"},
                                                                   {"\u0301", "aceilnorsuyz", "áćéíĺńóŕśúýź"},
                                                                   {"\u0302", "aeiou", "âêîôû"},
                                                                   {"\u0303", "ano", "ãñõ"},
                                                                   {"\u0304", "aeiou", "āēīōū"},
                                                                   {"\u0306", "ag", "ăğ"},
                                                                   {"\u0307", "ez", "ėż"},
                                                                   {"\u0308", "aeiouy", "äëïöüÿ"},
                                                                   {"\u030A", "au", "åů"},
                                                                   {"\u030B", "ou", "őű"},
                                                                   {"\u030C", "cdelnrstz", "čďěľňřšťž"},
                                                                   {"\u0326", "st", "șț"},
                                                                   {"\u0327", "cgklnst", "çģķļņşţ"},
                                                                   {"\u0328", "aeiu", "ąęįų"}}};

}  // namespace

std::string lowerCase(std::string_view text) {
    std::string result(text);
    for (char& c : result) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return result;
}

void appendUtf8(std::string& text, char32_t c) {
    if (c > 0x10FFFF || (c >= 0xD800 && c < 0xE000)) c = 0xFFFD;
    const int more = (c >= 0x80) + (c >= 0x800) + (c >= 0x10000);
    constexpr std::array<char32_t, 4> leads{0, 0xC0, 0xE0, 0xF0};
    text += static_cast<char>(leads[more] | c >> 6 * more);
    for (int i = more - 1; i >= 0; --i) text += static_cast<char>(0x80 | (c >> 6 * i & 0x3F));
}

std::u32string codePointsOf(std::string_view text) {
    std::u32string points;
    for (const char byte : text) {
        const auto c = static_cast<unsigned char>(byte);
        if ((c & 0xC0) == 0x80 && !points.empty()) points.back() = points.back() << 6 | (c & 0x3F);
        else points += c & (c < 0x80 ? 0x7F : c < 0xE0 ? 0x1F : c < 0xF0 ? 0x0F : 0x07);
    }
    return points;
}

std::string foldedCase(std::string_view text) {
    const auto within = [](char32_t c, char32_t low, char32_t high) { return c >= low && c <= high; };
    std::string result = lowerCase(text);
    // All these letters take two bytes in either case.
    for (std::size_t i = 0; i + 1 < result.size(); ++i) {
        if ((result[i] & 0xE0) != 0xC0) continue;
        char32_t c = (result[i] & 0x1F) << 6 | (result[i + 1] & 0x3F);
        if ((within(c, U'À', U'Þ') && c != U'×') || within(c, U'Α', U'Ϋ') || within(c, U'А', U'Я')) c += 0x20;
        else if (within(c, U'Ѐ', U'Џ')) c += 0x50;
        else if (within(c, U'Ā', U'į') || within(c, U'Ĳ', U'ķ') || within(c, U'Ŋ', U'ŷ')) c |= 1;
        else if (within(c, U'Ĺ', U'ň') || within(c, U'Ź', U'ž')) c += c & 1;
        result[i] = static_cast<char>(0xC0 | c >> 6);
        result[++i] = static_cast<char>(0x80 | (c & 0x3F));
    }
    // macOS may write a letter and its accent apart.
    for (const auto& [mark, plain, accented] : accents) {
        if (result.find(mark) == std::string::npos) continue;
        for (std::size_t i = 0; i < plain.size(); ++i)
            replaceAll(result, plain[i] + std::string(mark), accented.substr(2 * i, 2));
    }
    return result;
}

std::string withoutAccents(std::string text) {
    for (const auto& [mark, plain, accented] : accents) {
        for (std::size_t i = 0; i < plain.size(); ++i) replaceAll(text, accented.substr(2 * i, 2), plain.substr(i, 1));
    }
    for (const auto& [letter, plain] : {std::pair("đ", "d"), {"ı", "i"}, {"ł", "l"}, {"ø", "o"}, {"ß", "ss"}})
        replaceAll(text, letter, plain);
    return text;
}

int lineAt(std::string_view text, std::size_t offset) {
    const std::string_view before = text.substr(0, offset);
    return 1 + static_cast<int>(std::count(before.begin(), before.end(), '\n'));
}

void replaceAll(std::string& text, std::string_view from, std::string_view to) {
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
        text.replace(at, from.size(), to);
}

std::string excerpt(std::string_view text) {
    std::size_t length = 40;
    if (text.size() <= length) return std::string(text);
    while (length > 0 && (text[length] & 0xC0) == 0x80) --length;
    return std::string(text.substr(0, length)) + "…";
}

std::string_view takeLine(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    return line;
}

}  // namespace gyradius
