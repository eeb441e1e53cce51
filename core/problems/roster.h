#pragma once

#include "core/diagnostics/diagnostic.h"
#include "core/files/tables/sheet.h"

namespace gyradius {

struct Student {
    std::string name{};
    std::string id{};
    std::string email{};
    std::vector<std::string> otherIds{};  ///< Canvas has its own number, the university's and a login.

    bool isNamed() const { return !name.empty() || !id.empty() || !email.empty(); }
    /// The name, or failing that what else is known.
    const std::string& label() const { return !name.empty() ? name : !id.empty() ? id : email; }
    bool operator==(const Student&) const = default;
};

/// A class, as Canvas, Moodle or a spreadsheet lists it.
struct ClassList {
    Spreadsheet sheet{};
    std::vector<Student> students{};  ///< In the list's order.
    std::vector<std::size_t> rows{};  ///< Of the sheet, for each student.
    std::optional<std::size_t> headingRow{};
    std::optional<std::size_t> pointsRow{};  ///< Canvas's "Points Possible".
    std::vector<Diagnostic> warnings{};
    std::size_t firstMarkColumn = 0;  ///< Those before it say who a student is.

    /// Refuses a list without anybody.
    static ClassList of(Spreadsheet table);
    /// Who has each variant of a problem without an assignment. A row that release 0.1 took for a student, such as a
    /// heading that it did not know, keeps its number and is nobody's.
    std::vector<Student> byVariant() const;
    std::vector<std::string> names() const;  ///< Of those.
};

/// The same for "Roe, Ann" and "ann roe".
std::string nameKey(std::string_view name);
/// Likewise, and without accents, hyphens and points.
std::string looseNameKey(std::string_view name);
/// Of an ID or an email: without case, blanks, or the zeros that a spreadsheet drops from a number.
std::string idKey(std::string_view id);

}  // namespace gyradius
