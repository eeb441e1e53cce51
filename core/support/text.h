#pragma once

#include <string>
#include <string_view>

namespace gyradius {

/// Of ASCII letters only.
std::string lowerCase(std::string_view text);
/// UTF-8 text in lower case, to compare names by. Accents are joined to their letters, since macOS may write them
/// apart. Bytes that are not UTF-8 stay as they are.
std::string foldedCase(std::string_view text);
/// Of text in lower case: "josé" gives "jose".
std::string withoutAccents(std::string_view text);
void replaceAll(std::string& text, std::string_view from, std::string_view to);
void appendUtf8(std::string& text, char32_t c);
/// Each byte that is not UTF-8 gives U+FFFD.
std::u32string codePointsOf(std::string_view text);
/// The line, from 1, on which a byte stands.
int lineAt(std::string_view text, std::size_t offset);
/// The start of the text, short enough to quote in a message.
std::string excerpt(std::string_view text);

/// Takes the first line off the text.
std::string_view takeLine(std::string_view& text);

}  // namespace gyradius
