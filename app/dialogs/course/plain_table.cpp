#include "app/dialogs/course/plain_table.h"

#include <QHeaderView>

namespace gyradius {

PlainTable::PlainTable(const char* name, const QString& label) {
    setObjectName(name);
    setAccessibleName(label);
    setEditTriggers(NoEditTriggers);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setStretchLastSection(true);
}

void PlainTable::start(const QStringList& headings, std::size_t rows) {
    clear();
    setColumnCount(static_cast<int>(headings.size()));
    setRowCount(static_cast<int>(rows));
    setHorizontalHeaderLabels(headings);
}

void PlainTable::put(std::size_t row, int column, const QString& text, const QColor& colour) {
    constexpr qsizetype shortText = 12;
    auto* item = new QTableWidgetItem(text.left(300));
    if (colour.isValid()) item->setForeground(colour);
    if (text.size() > shortText) item->setToolTip("<p>" + text.left(1000).toHtmlEscaped() + "</p>");
    setItem(static_cast<int>(row), column, item);
}

void PlainTable::fitColumns(int widest) {
    resizeColumnsToContents();
    for (int column = 0; column + 1 < columnCount(); ++column)
        setColumnWidth(column, std::min(columnWidth(column) + 6, widest));
}

}  // namespace gyradius
