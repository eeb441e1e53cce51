#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace gyradius {

/// The bytes of a text file as UTF-8, with line feeds for line ends. It follows a byte-order mark, recognises UTF-16
/// without one, and takes what is not valid UTF-8 as Windows-1252. Refuses a file that is empty or not text.
std::string decodeText(std::string_view bytes);
/// The lines, from 1, in which decodeText() takes some bytes as Windows-1252.
std::set<int> guessedLines(std::string_view bytes);

/// Turns the full-width digits, letters and signs of East Asian keyboards into those of ASCII.
void narrowFullWidth(std::string& text);

/// As decodeText(), for a file that names its own code page: bytes that are not UTF-8 stay as they are.
std::string plainLines(std::string_view bytes);
/// As UTF-8, unless it is that already. `encoding` is such as "CP1251", and one that is not known counts as CP1252.
std::string decodeCodePage(std::string_view bytes, const std::string& encoding);

}  // namespace gyradius
