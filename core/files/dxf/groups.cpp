#include "core/files/dxf/groups.h"

#include "core/diagnostics/diagnostic.h"
#include "core/support/input_limits.h"
#include "core/support/number_text.h"
#include "core/support/text.h"

#include <array>
#include <bit>
#include <charconv>

namespace gyradius::dxf {
namespace {

constexpr std::string_view binaryMark = "AutoCAD Binary DXF\r\n\x1A";

enum class Storage { Text, Double, Chunk, Byte, Short, Int, Long };

/// Each entry holds from its code up to the next.
Storage storageOf(int code) {
    using enum Storage;
    constexpr std::array<std::pair<int, Storage>, 25> ranges{
        {{0, Text},     {10, Double},  {60, Short},    {90, Int},    {100, Text}, {110, Double}, {160, Long},
         {170, Short},  {210, Double}, {270, Short},   {290, Byte},  {300, Text}, {310, Chunk},  {320, Text},
         {370, Short},  {390, Text},   {400, Short},   {410, Text},  {420, Int},  {430, Text},   {440, Int},
         {460, Double}, {470, Text},   {1010, Double}, {1060, Short}}};
    if (code == 1004 || code == 1071) return code == 1004 ? Chunk : Int;
    return std::prev(std::ranges::upper_bound(ranges, code, {}, &std::pair<int, Storage>::first))->second;
}

std::uint64_t littleEndian(std::string_view bytes) {
    std::uint64_t value = 0;
    for (std::size_t i = bytes.size(); i-- > 0;) value = value << 8 | static_cast<unsigned char>(bytes[i]);
    return value;
}

}  // namespace

double Group::number() const {
    std::optional<double> result = binary ? binary : readNumber(value);
    if (!result) {
        // Some programs write their own locale's decimal comma.
        std::string text(value);
        std::replace(text.begin(), text.end(), ',', '.');
        result = readNumber(text);
    }
    if (!result) refuseLine(line, Code::NotANumber, {excerpt(value)});
    if (!(std::abs(*result) <= limits::largest)) refuseLine(line, Code::TooLarge, {numberText(limits::largest)});
    return *result;
}

bool Groups::isBinary(std::string_view bytes) {
    return bytes.starts_with(binaryMark);
}

Groups Groups::of(std::string_view bytes) {
    if (!isBinary(bytes)) return {bytes, Format::Text, 1};
    bytes.remove_prefix(std::min(binaryMark.size() + 1, bytes.size()));
    if (bytes.size() < 2) refuse(Code::DxfCutShort);
    // The first code is 0, for a section.
    return {bytes, bytes[0] == 0 && bytes[1] != 0 ? Format::ShortCodes : Format::LongCodes, 0};
}

std::optional<Group> Groups::nextText() {
    std::string_view code;
    while (code.empty() && !rest_.empty()) {
        code = trimmed(takeLine(rest_));
        ++line_;
    }
    if (code.empty()) return std::nullopt;
    Group group{0, line_++, trimmed(takeLine(rest_))};
    const auto [end, error] = std::from_chars(code.data(), code.data() + code.size(), group.code);
    if (error != std::errc() || end != code.data() + code.size())
        refuseLine(group.line - 1, Code::DxfSyntax, {excerpt(code)});
    return group;
}

std::string_view Groups::take(std::size_t count) {
    if (count > rest_.size()) refuse(Code::DxfCutShort);
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(count);
    return taken;
}

std::optional<Group> Groups::nextBinary() {
    if (rest_.empty()) return std::nullopt;
    Group group{static_cast<int>(littleEndian(take(format_ == Format::ShortCodes ? 1 : 2)))};
    if (format_ == Format::ShortCodes && group.code == 255) group.code = static_cast<int>(littleEndian(take(2)));
    if (group.code > 1071) refuse(Code::DxfSyntax, {std::to_string(group.code)});
    switch (storageOf(group.code)) {
    case Storage::Text:
        group.value = trimmed(take(rest_.find('\0')));
        take(1);
        break;
    case Storage::Chunk: take(littleEndian(take(1))); break;
    case Storage::Double: group.binary = std::bit_cast<double>(littleEndian(take(8))); break;
    case Storage::Byte: group.binary = static_cast<double>(littleEndian(take(1))); break;
    case Storage::Short: group.binary = static_cast<std::int16_t>(littleEndian(take(2))); break;
    case Storage::Int: group.binary = static_cast<std::int32_t>(littleEndian(take(4))); break;
    case Storage::Long: group.binary = static_cast<double>(static_cast<std::int64_t>(littleEndian(take(8)))); break;
    }
    return group;
}

Fields::Fields(Groups groups) {
    groups.next();
    groups_.reserve(16);
    // An embedded object has codes of its own, which would pass for the entity's.
    for (std::optional<Group> group = groups.next(); group && group->code != 101; group = groups.next()) {
        if (groups_.size() > 16 * limits::edges) refuse(Code::TooManyValues);
        groups_.push_back(*group);
    }
}

const Group* Fields::find(int code) const {
    const auto found = std::ranges::find_if(groups_, [&](const Group& g) { return g.code == code || g.code == 0; });
    return found != groups_.end() && found->code == code ? &*found : nullptr;
}

double Fields::number(int code, double fallback) const {
    const Group* group = find(code);
    return group != nullptr ? group->number() : fallback;
}

std::string_view Fields::text(int code) const {
    const Group* group = find(code);
    return group != nullptr ? group->value : std::string_view();
}

bool Fields::flag(int code, int bit) const {
    const Group* group = find(code);
    return group != nullptr && group->has(bit);
}

}  // namespace gyradius::dxf
