#include "app/dialogs/course/plain_table.h"

#include <QHeaderView>
#include <QScrollBar>
#include <numeric>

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

void PlainTable::narrowToFit() {
    constexpr int leastOfFirst = 190;
    constexpr int leastOfOthers = 96;
    constexpr int step = 4;
    const int room = width() - 2 * frameWidth() - verticalScrollBar()->sizeHint().width();
    std::vector<int> widths;
    for (int column = 0; column < columnCount(); ++column)
        widths.push_back(column + 1 < columnCount() ? columnWidth(column)
                                                    : std::min(sizeHintForColumn(column), 2 * leastOfOthers));
    const auto spare = [&](const int& each) { return each - (&each == widths.data() ? leastOfFirst : leastOfOthers); };
    while (std::accumulate(widths.begin(), widths.end(), 0) > room) {
        const auto widest = std::ranges::max_element(widths, {}, spare);
        if (widest == widths.end() || spare(*widest) <= 0) break;
        *widest -= step;
    }
    for (int column = 0; column < columnCount(); ++column)
        setColumnWidth(column,
                       std::max(widths[static_cast<std::size_t>(column)], horizontalHeader()->sectionSizeHint(column)));
}

}  // namespace gyradius
