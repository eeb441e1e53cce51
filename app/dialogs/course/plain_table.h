#pragma once

#include <QTableWidget>

namespace gyradius {

/// Rows of plain text that cannot be edited.
class PlainTable : public QTableWidget {
public:
    PlainTable(const char* name, const QString& label);

    /// Empties it.
    void start(const QStringList& headings, std::size_t rows);
    /// A long text is cut short, and the tip has more of it.
    void put(std::size_t row, int column, const QString& text, const QColor& colour = {});
    /// Each column as wide as its text, up to so many pixels. The last takes what is left.
    void fitColumns(int widest);
    /// Takes from the widest columns until all are in view, or none is wider than a number needs.
    void narrowToFit();
};

}  // namespace gyradius
