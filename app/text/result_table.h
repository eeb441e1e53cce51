#pragma once

#include "app/text/display.h"
#include "core/results/rows.h"

namespace gyradius {

inline Notation notationOf(const Display& display) {
    return {display.productSign, display.european};
}

/// With the unit and the sign that the document's problem fixes, if it fixes any.
Display withConventions(Display display, const Document& document);

/// A result as people see it: in the display unit, and with their sign for the product of inertia.
struct ShownResult {
    std::string key;
    const Declaration* declared = nullptr;
    QString group;
    QString name;
    QString symbol;  ///< Mathematics.
    double value = 0;
    double factor = 1;  ///< From the row's value to this one.
    units::NamedUnit namedUnit{};
    QString unit;
    bool startsLine = false;  ///< Where results stand two to a line.
    QString formula{};        ///< In letters: mathematics, which ends in the sign that leads on to the value.
    int mostFigures = 17;     ///< That its method supports.
    bool isRepeat = false;
    bool isListed = true;

    QString text(int figures) const;
    /// Whether its name says enough without its group.
    bool standsAlone() const;
    /// With its group, where that tells it from others.
    QString fullName() const;
    /// Its full name, and a sentence on what it means.
    QString explained() const;
};

/// Every result once, in the order of the panel and the report.
std::vector<ShownResult> shownResults(const Results& results, const Display& display);
/// Those that are shown unasked or have been asked for, with their repeats.
std::vector<ShownResult> listedResults(const Document& document, const Results& results, const Display& display);

/// A condition on a result for the sizing. A plain `target` is in the result's shown unit and sign.
std::string conditionOn(const ShownResult& shown, const std::string& sign, const QString& target,
                        const Results& results);

/// A cell that a spreadsheet takes as text, even if it starts like a formula.
QString textCell(QString text, QChar separator);

/// How a table is written as text. The default is for scripts, and is the same in every language.
struct TableStyle {
    QChar separator = ',';
    QString decimalMark = ".";
    QString start{};

    /// With a byte-order mark, which tells that it is UTF-8, and semicolons where the language has decimal commas.
    static TableStyle spreadsheet();
    static TableStyle clipboard();
    QString number(double value) const;
};

/// A row for each result.
QString resultsAsTable(const Document& document, const Results& results, const Display& display,
                       const TableStyle& style);

}  // namespace gyradius
