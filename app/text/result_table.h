#pragma once

#include "app/text/display.h"
#include "core/results/notation.h"
#include "core/results/rows.h"

namespace gyradius {

inline Notation notationOf(const Display& display) {
    return {display.productSign, display.european};
}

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
    QString formula{};        ///< In letters: mathematics, which ends in the sign that leads on to the value.
    int mostFigures = 17;     ///< That its method supports.
    bool isRepeat = false;

    QString text(int figures) const;
    /// With its group, where that tells it from others.
    QString fullName() const;
};

/// Gives rows their words. A key that is not among the results is passed over.
class ResultList {
public:
    ResultList(const Document& document, const Results& results, const Display& display);

    const Display& display() const { return display_; }
    /// Heads what is added from now on.
    void group(const QString& title) { group_ = title; }
    void add(const std::string& key, const QString& name, bool startsLine = false);
    /// A result that also has a place of its own, beside one that it is compared with.
    void repeat(const std::string& key, const QString& name);
    void addPoint(const std::string& prefix, const QString& name);
    void addInertia(const std::string& prefix, const QString& group);
    std::vector<ShownResult> take() { return std::move(shown_); }

private:
    const Document& document_;
    const Display& display_;
    std::vector<Row> rows_;
    QString group_;
    std::vector<ShownResult> shown_;
};

/// In the order of the panel and the report, with their repeats.
std::vector<ShownResult> listedResults(const Document& document, const Results& results, const Display& display);
/// Each result once.
std::vector<ShownResult> shownResults(const Document& document, const Results& results, const Display& display);

/// What a value shown in the drawing's unit is to the core's.
double shownFactorOf(const ShownResult& shown, const Document& document, const Display& display);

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
