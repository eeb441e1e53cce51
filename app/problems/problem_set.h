#pragma once

#include "app/report/report.h"
#include "app/text/result_table.h"
#include "core/problems/variants.h"

namespace gyradius {

struct ProblemSet {
    Variants& variants;
    std::size_t count = 1;
    std::vector<std::string> roster{};  ///< Empty, or a name for each variant.
    ReportOptions options{};
    bool blank = false;  ///< The key has no values, and is a table to collect the answers in.
    /// Gets the number of variants done. It may throw, to cancel.
    std::function<void(std::size_t)> progress = [](std::size_t /*done*/) {};

    /// `use` gets each variant's number, document and results.
    void forEach(const std::function<void(std::size_t, const Document&, const Results&)>& use) const;
    QString title() const;
};

/// "pdf" for sheets or solutions, "csv" for the key, "xml" for Moodle and "zip" for Canvas.
QStringList problemSetExtensions();
/// In the format of the path's extension. A run that fails leaves the file as it was.
void writeProblemSet(const QString& path, const ProblemSet& set, const TableStyle& style = {});

}  // namespace gyradius
