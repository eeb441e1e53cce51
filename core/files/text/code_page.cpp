#include "core/files/text/code_page.h"

#include <cstdint>
#include <cstdlib>

#ifdef _WIN32
#include <windows.h>
#else
#include <iconv.h>
#endif

namespace gyradius {

#ifdef _WIN32

std::optional<std::string> fromCodePage(std::string_view bytes, const std::string& encoding) {
    constexpr UINT beforeIso8859 = 28590;
    const auto number = static_cast<UINT>(std::atoi(encoding.c_str() + encoding.find_last_not_of("0123456789") + 1));
    const int size = static_cast<int>(bytes.size());
    std::wstring wide(bytes.size(), L'\0');
    const int length = MultiByteToWideChar(encoding.starts_with("ISO") ? beforeIso8859 + number : number,
                                           MB_ERR_INVALID_CHARS, bytes.data(), size, wide.data(), size);
    if (length == 0) return std::nullopt;
    std::string text(3 * bytes.size(), '\0');
    text.resize(static_cast<std::size_t>(
        WideCharToMultiByte(CP_UTF8, 0, wide.data(), length, text.data(), 3 * size, nullptr, nullptr)));
    return text;
}

#else

std::optional<std::string> fromCodePage(std::string_view bytes, const std::string& encoding) {
    iconv_t converter = iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
    std::string source(bytes);
    std::string text(4 * source.size(), '\0');
    char* from = source.data();
    char* to = text.data();
    std::size_t left = source.size();
    std::size_t room = text.size();
    iconv(converter, &from, &left, &to, &room);
    iconv(converter, nullptr, nullptr, &to, &room);
    iconv_close(converter);
    text.resize(text.size() - room);
    return left == 0 ? std::optional(text) : std::nullopt;
}

#endif

}  // namespace gyradius
