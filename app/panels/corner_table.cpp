#include "app/panels/corner_table.h"

#include "app/text/diagnostics.h"
#include "core/edits/corner_edits.h"
#include "core/edits/document_edits.h"
#include "core/files/tables/table.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>

namespace gyradius {

class CornerTableView::Model final : public QAbstractTableModel {
public:
    explicit Model(CornerTableView& view)
        : QAbstractTableModel(&view), view_(view), isWall_(part() != nullptr && part()->shape->isWall()) {}

    int rowCount(const QModelIndex& /*parent*/) const override { return rows_; }
    int columnCount(const QModelIndex& /*parent*/) const override {
        return isWall_ ? thicknessColumn + 1 : thicknessColumn;
    }
    Qt::ItemFlags flags(const QModelIndex& index) const override {
        if (index.column() == thicknessColumn && !startsWall(index.row())) return QAbstractTableModel::flags(index);
        return QAbstractTableModel::flags(index) | Qt::ItemIsEditable;
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (role == Qt::ToolTipRole && orientation == Qt::Horizontal && section == 2)
            return showsBulge_
                       ? Tr::tr("Bends the edge to the next corner: 1 is a semicircle, 0 is straight. Click for the "
                                "radius.")
                       : Tr::tr("Of the arc to the next corner, negative if it is hollow. Click for the bulge.");
        if (role == Qt::ToolTipRole && orientation == Qt::Horizontal && section == thicknessColumn)
            return Tr::tr("The thickness of the wall to the next corner");
        if (role != Qt::DisplayRole) return {};
        if (orientation == Qt::Vertical) return section + 1;
        if (section == thicknessColumn) return "t";
        return section == 2 ? (showsBulge_ ? Tr::tr("Bulge") : Tr::tr("Radius"))
                            : QString(view_.editor_.viewing().display.letter(section == 0 ? 'x' : 'y'));
    }

    QVariant data(const QModelIndex& index, int role) const override {
        if ((role != Qt::DisplayRole && role != Qt::EditRole) || index.row() >= std::ssize(corners())) return {};
        if (index.column() == thicknessColumn && !startsWall(index.row())) return {};
        const Value& value = cellOf(corners()[index.row()], index.column());
        if (index.column() == 2 && !showsBulge_) {
            const double radius = corners()[index.row()].bulge.is(0)
                                      ? 0
                                      : edgeRadius(view_.editor_.results().layout[view_.id_], index.row());
            if (radius == 0) return {};
            return role == Qt::EditRole ? editText(radius) : formatLength(radius);
        }
        if (role == Qt::EditRole || value.formula() != nullptr) return editText(value);
        return index.column() == 2 && value.is(0) ? QString() : formatLength(value.number());
    }

    bool setData(const QModelIndex& index, const QVariant& typed, int /*role*/) override {
        if (typed == data(index, Qt::EditRole)) return false;
        if (index.column() == thicknessColumn) return setThickness(index.row(), typed.toString().toStdString());
        const std::string text =
            typed.toString().isEmpty() && index.column() == 2 ? "0" : typed.toString().toStdString();
        view_.report(view_.editor_.apply(Tr::tr("Move corner"), [&](Document& document, const Layout& layout) {
            const Value value = enterValue(document, text);
            if (index.column() < 2)
                setCoordinate(document, view_.id_, index.row(), static_cast<Axis>(index.column()), value);
            else if (showsBulge_) setBulge(document, view_.id_, index.row(), value);
            else setEdgeRadius(document, layout, view_.id_, index.row(), value);
        }));
        view_.editor_.noteTyped(qs(text));
        return true;
    }

    const std::vector<Corner>& corners() const {
        static const std::vector<Corner> none;
        return part() != nullptr ? part()->corners : none;
    }

    void switchArcColumn() {
        showsBulge_ = !showsBulge_;
        emit headerDataChanged(Qt::Horizontal, 2, 2);
        emit dataChanged(index(0, 2), index(rows_ - 1, 2));
    }

    void refresh() {
        if (rows_ == std::ssize(corners())) return;
        beginResetModel();
        rows_ = static_cast<int>(corners().size());
        endResetModel();
    }

private:
    static constexpr int thicknessColumn = 3;

    const Part* part() const { return view_.editor_.document().find(view_.id_); }
    bool startsWall(int row) const { return part() != nullptr && (part()->closed || row + 1 < std::ssize(corners())); }

    /// An empty cell goes back to the part's thickness.
    bool setThickness(int row, const std::string& text) {
        view_.report(view_.editor_.apply(Tr::tr("Change: %1").arg(Tr::tr("Thickness")), [&](Document& document,
                                                                                            const Layout& /*layout*/) {
            const std::optional<Value> value = text.empty() ? std::nullopt : std::optional(enterValue(document, text));
            Part& wall = *document.find(view_.id_);
            wall.corners[row].thickness = value == wall.keys.at("t") ? std::nullopt : value;
        }));
        view_.editor_.noteTyped(qs(text));
        return true;
    }

    const Value& cellOf(const Corner& corner, int column) const {
        if (column == thicknessColumn) return corner.thickness ? *corner.thickness : part()->keys.at("t");
        return column == 0 ? corner.at.x : column == 1 ? corner.at.y : corner.bulge;
    }

    CornerTableView& view_;
    bool isWall_;
    int rows_ = 0;
    bool showsBulge_ = false;
};

CornerTableView::CornerTableView(Editor& editor, PartId id) : editor_(editor), id_(id), model_(new Model(*this)) {
    setModel(model_);
    setAccessibleName(Tr::tr("Corners"));
    setToolTip(Tr::tr("Paste a table from a spreadsheet to replace the corners"));
    setTabKeyNavigation(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    connect(horizontalHeader(), &QHeaderView::sectionClicked, this, [this](int column) {
        if (column == 2) model_->switchArcColumn();
    });
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this](const QModelIndex& current) {
        if (current.isValid() && hasFocus()) editor_.select({{id_}, {}, current.row()});
    });
}

void CornerTableView::refresh() {
    model_->refresh();
    if (error_ != nullptr) error_->hide();
    setFixedHeight((std::min(model_->rowCount({}), 8) + 1) * verticalHeader()->defaultSectionSize() + 6);
    if (const std::optional<std::size_t> corner = editor_.selection().corner;
        corner && !hasFocus() && state() != EditingState)
        selectRow(static_cast<int>(*corner));
    viewport()->update();
}

void CornerTableView::report(const std::optional<Diagnostic>& diagnostic) {
    if (diagnostic) error_->setText(diagnostic->line > 0 ? describe(*diagnostic) : causeOf(*diagnostic));
    error_->setVisible(diagnostic.has_value());
}

bool CornerTableView::event(QEvent* event) {
    const auto* key = event->type() == QEvent::ShortcutOverride ? static_cast<QKeyEvent*>(event) : nullptr;
    if (key == nullptr || !(key->matches(QKeySequence::Paste) || key->matches(QKeySequence::Copy)))
        return QTableView::event(event);
    event->accept();
    return true;
}

void CornerTableView::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Paste)) paste();
    else if (event->matches(QKeySequence::Copy)) copy();
    else QTableView::keyPressEvent(event);
}

void CornerTableView::copy() const {
    QString text = "x\ty\tbulge\n";
    for (const Vertex& corner : editor_.results().layout[id_].figure.corners)
        text += fullText(corner.at.x) + '\t' + fullText(corner.at.y) + '\t' + fullText(corner.bulge) + '\n';
    QGuiApplication::clipboard()->setText(text);
}

void CornerTableView::paste() {
    const std::string text = QGuiApplication::clipboard()->text().toStdString();
    report(editor_.apply(Tr::tr("Paste corners"), [&](Document& document, const Layout& layout) {
        const CornerTable table = readCornerTable(text);
        const auto length = [&](double value) {
            return convertLength(value, table.unit.value_or(document.unit), document.unit);
        };
        std::vector<Corner> corners;
        for (const Vertex& vertex : table.corners)
            corners.push_back({{length(vertex.at.x), length(vertex.at.y)}, vertex.bulge});
        if (layout[id_].figure.closed && corners.size() > 3 && corners.front().at == corners.back().at)
            corners.pop_back();
        if (const std::vector<Corner>& before = document.find(id_)->corners; before.size() == corners.size()) {
            for (std::size_t i = 0; i < corners.size(); ++i) corners[i].thickness = before[i].thickness;
        }
        replaceCorners(document, layout, id_, std::move(corners));
    }));
}

}  // namespace gyradius
