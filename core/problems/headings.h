#pragma once

#include "core/files/tables/sheet.h"
#include "core/units/course_units.h"

#include <optional>

/// What the headings of class lists and forms say, in the languages that we know.
namespace gyradius {

/// In lower case, with nothing but its letters, digits and points.
std::string plainHeading(std::string_view cell);
/// In lower case and without accents. A letter under a bar is spelt as in "ybar", and "I_x" is one word.
std::vector<std::string> wordsOfHeading(std::string_view cell);

/// What a column holds.
enum class ColumnRole { Unused, Time, Id, Email, Name, FirstName, LastName, Variant, Answer };
/// In that order, as files and the command line spell them.
inline constexpr std::array<std::string_view, 9> columnRoleNames{"unused",     "time",      "id",      "email", "name",
                                                                 "first-name", "last-name", "variant", "answer"};

/// By the words of a heading, which may be a whole question such as "What is your student number?". Never Answer.
ColumnRole roleOfHeading(std::string_view cell);
/// Whether it has a word that heads lists and is nobody's name.
bool soundsLikeHeading(std::string_view cell);

/// Where a table has its names: in one column, or in two.
struct NameColumns {
    std::vector<std::size_t> columns{};

    /// Empty if the row heads no such column.
    static NameColumns in(const Spreadsheet::Row& header);
    std::string nameIn(const Spreadsheet::Row& row) const;
};

/// The unit that a heading gives its column, as in "Ix (10^6 mm^4)", "[CM^4]:" or "Ix in cm⁴".
struct HeadingUnit {
    std::optional<units::NamedUnit> unit{};  ///< It may measure something else, and then no answer can be read in it.
    std::string unread{};                    ///< What looks like a unit and is none.

    /// A power of ten that stands alone multiplies `usual`.
    static HeadingUnit in(std::string_view heading, const units::NamedUnit& usual);
};

/// Whether it asks for a compressive stress, and not for tension as well.
bool asksForCompression(std::string_view heading);

/// Up to its first bracket.
std::string_view withoutBrackets(std::string_view heading);

}  // namespace gyradius
