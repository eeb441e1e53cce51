#include "app/panels/icons.h"
#include "app/panels/panels.h"
#include "app/panels/part_form.h"
#include "app/text/names.h"
#include "core/edits/part_edits.h"

#include <QDropEvent>
#include <QListWidget>
#include <QSplitter>
#include <QToolBar>
#include <QVBoxLayout>

namespace gyradius {
namespace {

/// The parts in painting order. A tick shows or hides one, and dragging reorders.
class PartList final : public QListWidget {
public:
    explicit PartList(Editor& editor) : editor_(editor) {
        setAccessibleName(Tr::tr("Parts"));
        setSelectionMode(ExtendedSelection);
        setDragDropMode(InternalMove);
        setUniformItemSizes(true);
        setFrameShape(QFrame::NoFrame);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setIconSize({20, 20});
        connect(this, &QListWidget::itemSelectionChanged, this, [this] {
            PartIds ids;
            for (const QModelIndex& index : selectedIndexes()) ids.push_back(idAt(index.row()));
            if (!updating_) editor_.select({ids});
        });
        connect(this, &QListWidget::itemChanged, this, [this](QListWidgetItem* changed) {
            const bool hidden = changed->checkState() == Qt::Unchecked;
            const PartId id = idAt(row(changed));
            if (!updating_)
                editor_.perform(
                    hidden ? Tr::tr("Hide") : Tr::tr("Show"),
                    [&](Document& document, const Layout& /*layout*/) { document.find(id)->hidden = hidden; });
        });
    }

    void refresh() {
        updating_ = true;
        if (listed_ != editor_.committed().document) list(*(listed_ = editor_.committed().document));
        const PartIds& ids = editor_.selection().parts;
        if (std::exchange(selected_, ids) != ids || std::exchange(relisted_, false)) {
            QItemSelection rows;
            for (const PartId id : ids) {
                const QModelIndex index = model()->index(static_cast<int>(listed_->indexOf(id)), 0);
                rows.select(index, index);
                if (ids.size() == 1) selectionModel()->setCurrentIndex(index, QItemSelectionModel::NoUpdate);
            }
            selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
        }
        updating_ = false;
    }

protected:
    void dropEvent(QDropEvent* event) override {
        const int from = currentRow();
        const int over = indexAt(event->position().toPoint()).row();
        const int gap = over < 0 ? count() : over + (dropIndicatorPosition() == BelowItem ? 1 : 0);
        const PartId id = idAt(from);
        editor_.perform(Tr::tr("Reorder"), [&](Document& document, const Layout& /*layout*/) {
            reorderPart(document, id, gap > from ? gap - 1 : gap);
        });
        // The list follows the document, so Qt must not move the row as well.
        event->setDropAction(Qt::IgnoreAction);
        event->accept();
    }

private:
    PartId idAt(int index) const { return item(index)->data(Qt::UserRole).toUInt(); }

    void list(const Document& document) {
        const int wanted = static_cast<int>(document.parts.size());
        while (count() > wanted) delete takeItem(count() - 1);
        for (int i = 0; i < wanted; ++i) {
            const Part& part = document.parts[i];
            const PartRef ref = document.refTo(i);
            if (i == count()) addItem(new QListWidgetItem);
            QListWidgetItem& entry = *item(i);
            const QString text =
                qs(ref.label()) + "  " + (part.hole ? Tr::tr("%1 (hole)").arg(partTitle(ref)) : partTitle(ref));
            if (entry.text() != text || entry.data(Qt::UserRole + 1) != qs(ref.shape))
                entry.setIcon(iconOf(part.rolled ? *findShape(part.rolled->shape) : *part.shape, part.hole));
            entry.setText(text);
            entry.setData(Qt::UserRole, part.id);
            entry.setData(Qt::UserRole + 1, qs(ref.shape));
            entry.setCheckState(part.hidden ? Qt::Unchecked : Qt::Checked);
        }
        relisted_ = true;
    }

    Editor& editor_;
    std::shared_ptr<const Document> listed_;
    PartIds selected_;
    bool relisted_ = false;
    bool updating_ = false;
};

}  // namespace

QWidget* partsPanel(Editor& editor, const QList<QAction*>& actions) {
    auto* list = new PartList(editor);
    auto* buttons = new QToolBar;
    buttons->setObjectName("partButtons");
    buttons->setIconSize({18, 18});
    buttons->addActions(actions);
    auto* top = new QWidget;
    auto* layout = new QVBoxLayout(top);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(list);
    layout->addWidget(buttons);
    auto* form = new Form(editor);
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setObjectName("partsSplitter");
    splitter->addWidget(top);
    splitter->addWidget(scrolling(form));
    splitter->setChildrenCollapsible(false);
    follow(splitter, editor, [list, form, &editor] {
        list->refresh();
        showSelection(*form, editor);
    });
    return splitter;
}

}  // namespace gyradius
