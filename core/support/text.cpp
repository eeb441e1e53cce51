#include "core/support/text.h"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>
#include <new>
#include <optional>
#include <utf8proc.h>

namespace gyradius {
namespace {

constexpr char32_t replacementCharacter = 0xFFFD;

const utf8proc_uint8_t* unsignedBytes(std::string_view text) {
    return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

/// Takes the first character off the text, or one byte if it does not start with valid UTF-8.
std::optional<char32_t> takeCodePoint(std::string_view& text) {
    utf8proc_int32_t c = 0;
    const utf8proc_ssize_t length = utf8proc_iterate(unsignedBytes(text), std::ssize(text), &c);
    text.remove_prefix(length > 0 ? static_cast<std::size_t>(length) : 1);
    return length > 0 ? std::optional(static_cast<char32_t>(c)) : std::nullopt;
}

/// Valid UTF-8 with its accents apart (UTF8PROC_DECOMPOSE) or joined to their letters (UTF8PROC_COMPOSE).
std::string normalForm(std::string_view text, utf8proc_option_t form) {
    utf8proc_uint8_t* bytes = nullptr;
    const utf8proc_ssize_t length = utf8proc_map(unsignedBytes(text), std::ssize(text), &bytes, form);
    const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(bytes, std::free);
    if (length < 0) throw std::bad_alloc();
    return {reinterpret_cast<const char*>(bytes), static_cast<std::size_t>(length)};
}

/// Takes the accents apart from their letters, has `write` put down what stands for each character, and joins them
/// again. Bytes that are not UTF-8 stay as they are.
std::string respelt(std::string_view text, void (*write)(std::string&, char32_t)) {
    // Sorting a run of accents takes quadratic time. Unicode's stream-safe format cuts runs at this length too.
    constexpr int mostMarksInARun = 30;
    std::string result;
    std::string run;
    int marks = 0;
    const auto endRun = [&] {
        if (run.empty()) return;
        std::string written;
        for (const char32_t c : codePointsOf(normalForm(run, UTF8PROC_DECOMPOSE))) write(written, c);
        result += normalForm(written, UTF8PROC_COMPOSE);
        run.clear();
        marks = 0;
    };
    while (!text.empty()) {
        const char first = text.front();
        if (const std::optional<char32_t> c = takeCodePoint(text)) {
            const utf8proc_category_t category = utf8proc_category(static_cast<utf8proc_int32_t>(*c));
            marks = category == UTF8PROC_CATEGORY_MN || category == UTF8PROC_CATEGORY_MC ? marks + 1 : 0;
            appendUtf8(run, *c);
            if (marks == mostMarksInARun) endRun();
        } else {
            endRun();
            result += first;
        }
    }
    endRun();
    return result;
}

}  // namespace

std::string lowerCase(std::string_view text) {
    std::string result(text);
    for (char& c : result) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return result;
}

void appendUtf8(std::string& text, char32_t c) {
    const auto code = static_cast<utf8proc_int32_t>(c);
    if (!utf8proc_codepoint_valid(code)) return appendUtf8(text, replacementCharacter);
    std::array<utf8proc_uint8_t, 4> bytes{};
    const utf8proc_ssize_t length = utf8proc_encode_char(code, bytes.data());
    text.append(reinterpret_cast<const char*>(bytes.data()), static_cast<std::size_t>(length));
}

std::u32string codePointsOf(std::string_view text) {
    std::u32string points;
    while (!text.empty()) points += takeCodePoint(text).value_or(replacementCharacter);
    return points;
}

std::string foldedCase(std::string_view text) {
    // A DXF file has a layer's name, nearly always in ASCII, on every entity.
    if (std::ranges::none_of(text, [](char c) { return (c & 0x80) != 0; })) return lowerCase(text);
    // Not Unicode's full case folding, which would make one name of Weiß and Weiss.
    return respelt(text, [](std::string& result, char32_t c) {
        appendUtf8(result,
                   c == U'ς' ? U'σ' : static_cast<char32_t>(utf8proc_tolower(static_cast<utf8proc_int32_t>(c))));
    });
}

std::string withoutAccents(std::string_view text) {
    std::string plain = respelt(text, [](std::string& result, char32_t c) {
        // Only the block of diacritical marks. In Devanagari or kana, a mark makes another syllable.
        if (c < 0x0300 || c > 0x036F) appendUtf8(result, c);
    });
    // Unicode takes these for letters of their own.
    for (const auto& [letter, typed] : {std::pair("đ", "d"), {"ı", "i"}, {"ł", "l"}, {"ø", "o"}, {"ß", "ss"}})
        replaceAll(plain, letter, typed);
    return plain;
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
