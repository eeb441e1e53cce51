#include "core/files/text/encoding.h"

#include "core/diagnostics/diagnostic.h"
#include "core/files/text/code_page.h"
#include "core/support/number_text.h"
#include "core/support/text.h"

#include <algorithm>
#include <array>

namespace gyradius {
namespace {

using namespace std::string_view_literals;

/// The bytes of the first character, or 0 if they are not UTF-8.
std::size_t utf8Length(std::string_view bytes) {
    const auto lead = static_cast<unsigned char>(bytes[0]);
    if (lead < 0x80) return 1;
    const std::size_t more = 1 + (lead >= 0xE0) + (lead >= 0xF0);
    if (lead < 0xC2 || lead > 0xF4 || more >= bytes.size()) return 0;
    char32_t c = lead & (0x3F >> more);
    for (std::size_t k = 1; k <= more; ++k) {
        if ((bytes[k] & 0xC0) != 0x80) return 0;
        c = c << 6 | (bytes[k] & 0x3F);
    }
    const bool barred =
        (more == 2 && c < 0x800) || (more == 3 && (c < 0x10000 || c > 0x10FFFF)) || (c >= 0xD800 && c < 0xE000);
    return barred ? 0 : 1 + more;
}

/// Of what is outside ASCII.
struct ByteCensus {
    std::size_t characters = 0;  ///< In UTF-8.
    std::size_t strays = 0;

    explicit ByteCensus(std::string_view bytes) {
        for (std::size_t i = 0; i < bytes.size();) {
            const std::size_t length = (bytes[i] & 0x80) == 0 ? 1 : utf8Length(bytes.substr(i));
            characters += length > 1 ? 1 : 0;
            strays += length == 0 ? 1 : 0;
            i += std::max<std::size_t>(length, 1);
        }
    }

    bool isMostlyUtf8() const { return characters >= strays; }
};

std::string fromWide(std::string_view bytes, std::size_t width, bool bigEndian) {
    const auto unitAt = [&](std::size_t at) {
        char32_t unit = 0;
        for (std::size_t k = 0; k < width; ++k)
            unit = unit << 8 | static_cast<unsigned char>(bytes[at + (bigEndian ? k : width - 1 - k)]);
        return unit;
    };
    std::string text;
    for (std::size_t i = 0; i + width <= bytes.size(); i += width) {
        char32_t c = unitAt(i);
        if (c >> 10 == 0x36 && i + 2 * width <= bytes.size() && unitAt(i + width) >> 10 == 0x37)
            c = 0x10000 + ((c & 0x3FF) << 10 | (unitAt(i += width) & 0x3FF));
        appendUtf8(text, c);
    }
    return text;
}

std::string fromWindows1252(std::string_view bytes) {
    constexpr std::u32string_view high = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
    std::string text;
    for (const char byte : bytes) {
        const auto c = static_cast<unsigned char>(byte);
        appendUtf8(text, c >= 0x80 && c < 0xA0 ? high[c - 0x80] : c);
    }
    return text;
}

/// Two programs have written to the file.
std::string withStraysDecoded(std::string_view bytes) {
    std::string text;
    while (!bytes.empty()) {
        const std::size_t length = utf8Length(bytes);
        if (length > 0) text += bytes.substr(0, length);
        else text += fromWindows1252(bytes.substr(0, 1));
        bytes.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return text;
}

/// Only what is in UTF-16 or UTF-32 is changed.
std::string narrowed(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv)) return fromWide(bytes.substr(4), 4, false);
    if (bytes.starts_with("\0\0\xFE\xFF"sv)) return fromWide(bytes.substr(4), 4, true);
    if (bytes.starts_with("\xFF\xFE")) return fromWide(bytes.substr(2), 2, false);
    if (bytes.starts_with("\xFE\xFF")) return fromWide(bytes.substr(2), 2, true);
    if (bytes.size() >= 4 && bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0) return fromWide(bytes, 2, false);
    if (bytes.size() >= 4 && bytes[1] != 0 && bytes[0] == 0 && bytes[2] == 0) return fromWide(bytes, 2, true);
    while (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
    return std::string(bytes);
}

}  // namespace

std::string decodeCodePage(std::string_view bytes, const std::string& encoding) {
    if (ByteCensus(bytes).strays == 0) return std::string(bytes);
    const std::optional<std::string> text = fromCodePage(bytes, encoding);
    return text ? *text : fromWindows1252(bytes);
}

std::string decodeText(std::string_view bytes) {
    std::string text = plainLines(bytes);
    const ByteCensus census(text);
    if (census.strays == 0) return text;
    return census.isMostlyUtf8() ? withStraysDecoded(text) : fromWindows1252(text);
}

std::set<int> guessedLines(std::string_view bytes) {
    const std::string text = plainLines(bytes);
    const bool mixed = ByteCensus(text).isMostlyUtf8();
    std::set<int> lines;
    std::string_view rest = text;
    for (int line = 1; !rest.empty(); ++line) {
        const ByteCensus census(takeLine(rest));
        if (census.strays > 0 || (!mixed && census.characters > 0)) lines.insert(line);
    }
    return lines;
}

std::string plainLines(std::string_view bytes) {
    std::string text = narrowed(bytes);
    // Old programs end a file with Ctrl+Z, or pad it with zeros.
    while (!text.empty() && (text.back() == '\x1A' || text.back() == '\0')) text.pop_back();
    if (text.find('\0') != std::string::npos) refuse(Code::NotText);
    std::size_t kept = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        // A file converted twice has two returns before each line feed.
        const bool beforeFeed =
            text[i] == '\r' && (text[i + 1] == '\n' || (text[i + 1] == '\r' && text[i + 2] == '\n'));
        if (!beforeFeed) text[kept++] = text[i] == '\r' ? '\n' : text[i];
    }
    text.resize(kept);
    if (trimmed(text).empty()) refuse(Code::FileEmpty);
    return text;
}

void narrowFullWidth(std::string& text) {
    // U+FF01 to U+FF5E stand in the order of ASCII.
    for (std::size_t at = text.find('\xEF'); at != std::string::npos && at + 2 < text.size();
         at = text.find('\xEF', at + 1)) {
        const int offset = ((text[at + 1] & 0x3F) << 6 | (text[at + 2] & 0x3F)) - 0xF00;
        if (offset >= 1 && offset <= 0x5E) text.replace(at, 3, 1, static_cast<char>(' ' + offset));
    }
}

}  // namespace gyradius
