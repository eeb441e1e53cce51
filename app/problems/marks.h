#pragma once

#include "app/text/result_table.h"
#include "core/problems/marking.h"

namespace gyradius {

/// A marked table, in words.
struct ClassMarks {
    std::vector<std::string> keys{};
    std::vector<MarkedRow> rows{};
    /// For each row and key, what each of its mistakes was, or why it is unreadable.
    std::vector<std::vector<QStringList>> messages{};

    static ClassMarks of(Variants& variants, std::string_view table, const std::vector<std::string>& roster,
                         const Display& display);
    QString asCsv(const TableStyle& style) const;
};

/// "correct", "wrong", "blank" or "unreadable", in every language.
const char* verdictWordOf(const MarkedAnswer& answer);
int scoreOf(const MarkedRow& row);
QString remarksOf(const MarkedRow& row);

}  // namespace gyradius
