#include "core/formula/typed_marks.h"

#include "core/formula/formula.h"
#include "core/support/number_text.h"

namespace gyradius {
namespace {

/// The first number whose `mark` is taken as a decimal mark, and has so many digits after it.
std::optional<Diagnostic> doubtOver(std::string_view typed, char mark, std::size_t fewest, std::size_t most,
                                    std::size_t mostBefore) {
    constexpr std::string_view digits = "0123456789";
    const std::string read = withDecimalPoints(typed);
    for (std::size_t at = typed.find(mark, 1); at != std::string_view::npos; at = typed.find(mark, at + 1)) {
        const std::size_t start = typed.find_last_not_of(digits, at - 1) + 1;
        const std::size_t end = std::min(typed.find_first_not_of(digits, at + 1), typed.size());
        const std::optional<double> value = readNumber(std::string_view(read).substr(start, end - start));
        if (value && start < at && at - start <= mostBefore && typed[start] != '0' && end - at > fewest &&
            end - at <= most + 1)
            return Diagnostic{Code::DoubtComma, {std::string(typed.substr(start, end - start)), numberText(*value)}};
    }
    return std::nullopt;
}

}  // namespace

std::optional<Diagnostic> doubtOverTyped(std::string_view typed, char decimalMark) {
    return doubtOver(typed, decimalMark == ',' ? '.' : ',', 3, 3, 3);
}

std::optional<Diagnostic> doubtOverSetting(std::string_view typed) {
    return doubtOver(typed, ',', 2, typed.size(), typed.size());
}

}  // namespace gyradius
