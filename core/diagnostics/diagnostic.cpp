#include "core/diagnostics/diagnostic.h"

#include <array>

namespace gyradius {

std::string_view nameOf(Code code) {
#define GYRADIUS_NAME(name, text) std::string_view(text),
    static constexpr std::array names{GYRADIUS_CODES(GYRADIUS_NAME)};
#undef GYRADIUS_NAME
    return names[static_cast<std::size_t>(code)];
}

void refuse(Code code, std::vector<std::string> args) {
    throw Refusal({code, std::move(args)});
}

void refuseKey(std::string_view key, Code code, std::vector<std::string> args) {
    throw Refusal({code, std::move(args), {}, std::string(key)});
}

void refuseLine(int line, Code code, std::vector<std::string> args) {
    throw Refusal({code, std::move(args), {}, {}, line});
}

}  // namespace gyradius
