#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace gyradius {

/// The bytes of a text file as UTF-8, with line feeds for line ends. It follows a byte-order mark, recognises UTF-16
/// without one, and takes what is not valid UTF-8 as Windows-1252. Refuses a file that is empty or not text.
std::string decodeText(std::string_view bytes);

std::string lowerCase(std::string_view text);
/// The line, from 1, on which a byte stands.
int lineAt(std::string_view text, std::size_t offset);
/// The start of the text, short enough to quote in a message.
std::string excerpt(std::string_view text);

/// Takes the first line off the text.
std::string_view takeLine(std::string_view& text);

}  // namespace gyradius
