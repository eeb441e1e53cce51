#include "core/files/tables/size_table.h"

#include "core/area/inertia.h"
#include "core/diagnostics/diagnostic.h"
#include "core/files/tables/cells.h"
#include "core/files/tables/sheet.h"
#include "core/geometry/integrals.h"
#include "core/support/number_text.h"
#include "core/support/text.h"

#include <algorithm>
#include <map>

namespace gyradius {
namespace {

constexpr std::size_t mostOwnSizes = 5000;

struct SizeColumn {
    std::size_t index = 0;
    std::optional<Unit> unit{};  ///< From a heading such as "Ix (cm^4)".
};

std::map<std::string, SizeColumn> sizeColumnsOf(const Spreadsheet::Row& header) {
    const std::map<std::string, std::string> others{{"a", "area"}, {"h", "d"},       {"bf", "b"},        {"t", "tf"},
                                                    {"r1", "r"},   {"size", "name"}, {"section", "name"}};
    std::map<std::string, SizeColumn> columns;
    for (std::size_t i = 0; i < header.cells.size(); ++i) {
        const std::string cell = lowerCase(header.cells[i]);
        const std::size_t bracket = std::min(cell.find_first_of("(["), cell.size());
        const std::string key(trimmed(cell.substr(0, bracket)));
        const std::string inside = cell.substr(std::min(bracket + 1, cell.size()));
        const std::optional<Unit> unit =
            unitNamed(inside.substr(0, inside.find_first_not_of("abcdefghijklmnopqrstuvwxyz")));
        if (others.contains(key)) columns.emplace(others.at(key), SizeColumn{i, unit});
        else columns[key] = {i, unit};
    }
    return columns;
}

void checkColumns(const std::map<std::string, SizeColumn>& columns, int line) {
    for (const char* key : {"name", "d", "b", "tf"}) {
        if (!columns.contains(key)) refuseLine(line, Code::MissingColumn, {key});
    }
    // Without its unit, a size in inches would be a plausible one in centimetres.
    if (!columns.contains("unit") && !columns.at("d").unit) refuseLine(line, Code::MissingColumn, {"unit"});
}

void dropTitles(Spreadsheet& sheet) {
    const auto header =
        std::ranges::find_if(sheet.rows, [](const Spreadsheet::Row& row) { return sizeColumnsOf(row).contains("tf"); });
    if (header != sheet.rows.end()) sheet.rows.erase(sheet.rows.begin(), header);
}

RolledSize sizeIn(const Spreadsheet::Row& row, const std::map<std::string, SizeColumn>& columns,
                  const table::NumberReader& reader) {
    const auto cell = [&](const char* key) {
        return columns.contains(key) ? row.at(columns.at(key).index) : std::string();
    };
    RolledSize size{cell("name"), {}, lowerCase(cell("shape"))};
    if (size.name.empty()) refuse(Code::MissingKey, {"name"});
    if (size.shape == "i") size.shape = "i-section";
    if (size.shape.empty()) refuse(Code::MissingKey, {"shape"});
    const std::optional<Unit> unit = cell("unit").empty() ? columns.at("d").unit : table::unitCalled(cell("unit"));
    if (!unit) refuseKey("unit", Code::ExpectedOneOf, {excerpt(cell("unit")), "mm, cm, m, in, ft"});
    size.unit = *unit;
    for (const auto& [key, member] : rolledNumbers) {
        if (cell(key).empty()) continue;
        const std::string_view name = key;
        const int power = name == "slope" ? 0 : name == "area" ? 2 : name[0] == 'i' ? 4 : 1;
        const Unit own = table::unitSuffix(cell(key)).value_or(columns.at(key).unit.value_or(*unit));
        size.*member = tidy(reader.read(cell(key), row.line) * std::pow(convertLength(1, own, *unit), power));
    }
    checkSize(size);
    return size;
}

}  // namespace

RolledSize withAllValues(RolledSize size) {
    const Moments moments = momentsOf(outlineOf(size.figureIn(size.unit)));
    const Inertia own = Inertia::of(moments.central());
    for (const auto& [value, exact] : {std::pair(&size.area, static_cast<double>(moments.area)),
                                       {&size.ix, own.ix},
                                       {&size.iy, own.iy},
                                       {&size.x, moments.centroid().x},
                                       {&size.y, moments.centroid().y}}) {
        if (*value == 0) *value = exact;
    }
    return size;
}

void checkSize(const RolledSize& size) {
    if (size.shape != "i-section" && size.shape != "channel" && size.shape != "angle")
        refuseKey("shape", Code::ExpectedOneOf, {excerpt(size.shape), "i-section, channel, angle"});
    RolledSize bare = size;
    bare.area = bare.ix = bare.iy = bare.x = bare.y = 0;
    const RolledSize outline = withAllValues(bare);
    for (const auto& [key, member] : rolledNumbers) {
        const double printed = size.*member;
        const double exact = outline.*member;
        if (printed != 0 && printed < 0.9 * exact) refuseKey(key, Code::MustBeAtLeast, {numberText(0.9 * exact, 3)});
        if (printed > 1.1 * exact) refuseKey(key, Code::MustBeAtMost, {numberText(1.1 * exact, 3)});
    }
}

std::vector<RolledSize> withStandardSizes(std::vector<RolledSize> own) {
    own.insert(own.end(), standardSizes().begin(), standardSizes().end());
    return own;
}

std::vector<RolledSize> readSizeTable(std::string_view bytes) {
    Spreadsheet sheet = Spreadsheet::read(bytes);
    dropTitles(sheet);
    if (sheet.rows.size() < 2) refuse(Code::FileEmpty);
    if (sheet.rows.size() > mostOwnSizes + 1) refuse(Code::TooManyParts, {std::to_string(mostOwnSizes)});
    const std::map<std::string, SizeColumn> columns = sizeColumnsOf(sheet.rows[0]);
    checkColumns(columns, sheet.rows[0].line);
    table::NumberReader reader(sheet.separator);
    for (const Spreadsheet::Row& row : sheet.rows) {
        for (const std::string& cell : row.cells) reader.observe(cell);
    }
    std::vector<RolledSize> sizes;
    for (std::size_t i = 1; i < sheet.rows.size(); ++i) {
        const Spreadsheet::Row& row = sheet.rows[i];
        try {
            if (const std::size_t wanted = sheet.rows[0].cells.size(); row.cells.size() > wanted)
                refuse(Code::CellCount, {std::to_string(row.cells.size()), std::to_string(wanted)});
            RolledSize size = sizeIn(row, columns, reader);
            if (std::ranges::count(sizes, size.name, &RolledSize::name) > 0)
                refuse(Code::DuplicateKey, {excerpt(size.name)});
            sizes.push_back(std::move(size));
        } catch (Refusal& refusal) {
            refusal.diagnostic.line = row.line;
            throw;
        }
    }
    return sizes;
}

}  // namespace gyradius
