#pragma once

#include "app/text/display.h"
#include "core/analysis/rows.h"

namespace gyradius {

/// A result as people see it: in the display unit, and with their sign for the product of inertia.
struct ShownResult {
    std::string key;
    QString group;
    QString name;
    QString symbol;  ///< Mathematics.
    double value = 0;
    QString unit;
    Measure measure = Measure::Length;
    bool startsLine = false;  ///< Where results stand two to a line.

    QString text(int figures) const;
};

/// In the order of the panel and the report.
std::vector<ShownResult> shownResults(const Document& document, const Results& results, const Display& display);

/// Stress is shown in MPa, or in ksi where the force is in pounds or kips.
struct StressUnit {
    QString name;
    double factor = 1;
};
StressUnit stressUnitOf(const Document& document);

/// A cell that a spreadsheet takes as text, even if it starts like a formula.
QString textCell(QString text, QChar separator);
/// A row for each result. With tabs it has the locale's decimal mark, for pasting; with commas, a point.
QString resultsAsTable(const Document& document, const Results& results, const Display& display, QChar separator);

}  // namespace gyradius
