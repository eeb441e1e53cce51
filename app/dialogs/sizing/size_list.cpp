#include "app/dialogs/sizing/size_list.h"

#include "app/editor/size_tables.h"
#include "app/text/display.h"
#include "core/diagnostics/diagnostic.h"
#include "core/files/tables/size_table.h"

#include <QHeaderView>
#include <QRegularExpression>

namespace gyradius {
namespace {

/// Sorts by a number of its own, since the rows differ in their units.
class SizeCell final : public QTableWidgetItem {
public:
    SizeCell(const QString& text, double rank) : QTableWidgetItem(text), rank_(rank) {}
    bool operator<(const QTableWidgetItem& other) const override {
        return rank_ < static_cast<const SizeCell&>(other).rank_;
    }

private:
    double rank_;
};

QString searchKey(QString name) {
    static const QRegularExpression gaps("[\\s-]");
    return name.toLower().remove(gaps).replace("×", "x").replace('*', 'x').replace(',', '.');
}

std::optional<RolledSize> exactSize(const QString& typed) {
    try {
        return sizeNamed(typed.toStdString(), availableSizes());
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

/// As its table prints it, in centimetres or inches.
SizeCell* measureCell(double value, int power, Unit own) {
    const Unit unit = own == Unit::Inch || own == Unit::Foot ? Unit::Inch
                      : power == 1                           ? Unit::Millimetre
                                                             : Unit::Centimetre;
    const double shown = value * std::pow(convertLength(1, own, unit), power);
    return new SizeCell(formatLength(roundedTo(shown, 4)) + " " + unitText(unit, power),
                        value * std::pow(convertLength(1, own, Unit::Millimetre), power));
}

}  // namespace

SizeList::SizeList() : QTableWidget(0, 8) {
    setHorizontalHeaderLabels({Tr::tr("Name"), Tr::tr("Metric name"), Tr::tr("Mass"), Tr::tr("Depth"), Tr::tr("Width"),
                               Tr::tr("Area"), "Ix", "Iy"});
    setAccessibleName(Tr::tr("Rolled section"));
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setEditTriggers(NoEditTriggers);
    setTabKeyNavigation(false);
    setShowGrid(false);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    for (const int column : {0, 1}) {
        horizontalHeader()->setSectionResizeMode(column, QHeaderView::Fixed);
        setColumnWidth(column, fontMetrics().horizontalAdvance("L3-1/2x2-1/2x5/16") + 12);
    }
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSortIndicator(0, Qt::AscendingOrder);
}

bool SizeList::find(const QString& typed, const std::string& family) {
    const QString key = searchKey(typed);
    const std::optional<RolledSize> exact = exactSize(typed);
    sizes_.clear();
    for (const RolledSize& size : availableSizes()) {
        if ((family.empty() || size.family() == family) &&
            (searchKey(qs(size.name)).startsWith(key) || searchKey(qs(size.otherName)).startsWith(key)))
            sizes_.push_back(size);
    }
    if (exact && std::ranges::count(sizes_, *exact) == 0) sizes_.insert(sizes_.begin(), *exact);
    const bool found = !sizes_.empty();
    for (const RolledSize* size : sizesNear(typed.toStdString(), availableSizes(), found ? 0 : 8))
        sizes_.push_back(*size);
    fill();
    // Enter must not place a size that was only offered.
    for (int row = 0; row < rowCount(); ++row) {
        if (exact == sizes_[item(row, 0)->data(Qt::UserRole).toULongLong()]) selectRow(row);
    }
    return found;
}

void SizeList::fill() {
    setSortingEnabled(false);
    setRowCount(0);
    setRowCount(static_cast<int>(sizes_.size()));
    for (int row = 0; row < rowCount(); ++row) {
        const RolledSize& size = sizes_[static_cast<std::size_t>(row)];
        const RolledSize full = withAllValues(size);
        const double mass = size.kilogramsPerMetre();
        const std::array cells{new SizeCell(qs(size.name), row),
                               new SizeCell(qs(size.otherName), row),
                               new SizeCell(formatNumber(mass, 3) + " kg/m", mass),
                               measureCell(size.d, 1, size.unit),
                               measureCell(size.b, 1, size.unit),
                               measureCell(full.area, 2, size.unit),
                               measureCell(full.ix, 4, size.unit),
                               measureCell(full.iy, 4, size.unit)};
        cells[0]->setData(Qt::UserRole, row);
        for (int column = 0; SizeCell * cell : cells) {
            cell->setTextAlignment(Qt::AlignVCenter | (column < 2 ? Qt::AlignLeft : Qt::AlignRight));
            setItem(row, column++, cell);
        }
    }
    setSortingEnabled(true);
}

const RolledSize* SizeList::chosen() const {
    const QModelIndexList rows = selectionModel()->selectedRows();
    return rows.isEmpty() ? nullptr : &sizes_[rows[0].data(Qt::UserRole).toULongLong()];
}

}  // namespace gyradius
