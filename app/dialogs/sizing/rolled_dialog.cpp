#include "app/dialogs/sizing/sizing.h"

#include "app/dialogs/common/painted.h"
#include "app/dialogs/common/table_file.h"
#include "app/dialogs/sizing/size_list.h"
#include "app/editor/size_tables.h"
#include "app/panels/form.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>

namespace gyradius {
namespace {

class RolledDialog final : public QDialog {
public:
    RolledDialog(QWidget* parent, const std::string& present) : QDialog(parent) {
        setWindowTitle(Tr::tr("Rolled section"));
        search_->setObjectName("sizeSearch");
        search_->setAccessibleName(Tr::tr("Name"));
        search_->setPlaceholderText("IPE 300,  HE 200 B,  W14x38,  C250x30,  L6x4x1/2");
        search_->setClearButtonEnabled(true);
        family_->setAccessibleName(Tr::tr("Family"));
        family_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        picture_->setFixedWidth(150);
        auto* top = new QHBoxLayout;
        top->addWidget(search_, 1);
        top->addWidget(family_);
        auto* middle = new QHBoxLayout;
        middle->addWidget(list_, 1);
        middle->addWidget(picture_);
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(top);
        layout->addLayout(middle, 1);
        layout->addWidget(note_);
        layout->addWidget(buttons_);
        addOwnTableButtons();
        connect(search_, &QLineEdit::textChanged, this, [this] { list(); });
        connect(family_, &QComboBox::activated, this, [this] { list(); });
        connect(list_, &QTableWidget::itemSelectionChanged, this, [this] { follow(); });
        connect(list_, &QTableWidget::doubleClicked, this, &QDialog::accept);
        connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
        listFamilies();
        for (int row = 0; row < list_->rowCount(); ++row) {
            if (list_->item(row, 0)->text() == qs(present)) list_->selectRow(row);
        }
        resize(1000, 560);
    }

    const RolledSize* chosen() const { return list_->chosen(); }

protected:
    void showEvent(QShowEvent* event) override {
        QDialog::showEvent(event);
        list_->scrollTo(list_->currentIndex(), QAbstractItemView::PositionAtCenter);
    }

    /// The arrows go through the list while the search has the focus.
    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() != Qt::Key_Down && event->key() != Qt::Key_Up) return QDialog::keyPressEvent(event);
        const int row = chosen() == nullptr ? 0 : list_->currentRow() + (event->key() == Qt::Key_Down ? 1 : -1);
        if (row >= 0 && row < list_->rowCount()) list_->selectRow(row);
    }

private:
    void addOwnTableButtons() {
        QPushButton* load = buttons_->addButton(Tr::tr("Load Your Own Table…"), QDialogButtonBox::ResetRole);
        forget_ = buttons_->addButton(Tr::tr("Forget It"), QDialogButtonBox::ResetRole);
        load->setToolTip(Tr::tr("A CSV table with the columns %1")
                             .arg("name, shape, unit, d, b, tf, tw, r, r2, slope, area, ix, iy"));
        for (QPushButton* button : {load, forget_}) button->setAutoDefault(false);
        connect(load, &QPushButton::clicked, this, [this] {
            if (!useTableFile(this, Tr::tr("Rolled section"), setOwnSizes).isEmpty()) listFamilies();
        });
        connect(forget_, &QPushButton::clicked, this, [this] {
            setOwnSizes(std::nullopt);
            listFamilies();
        });
    }

    void listFamilies() {
        family_->clear();
        family_->addItem(Tr::tr("All families"));
        for (const std::string& family : familiesOf(availableSizes())) family_->addItem(qs(family), qs(family));
        forget_->setVisible(hasOwnSizes());
        list();
    }

    void list() {
        const bool found = list_->find(search_->text(), family_->currentData().toString().toStdString());
        note_->setText(found ? Tr::tr("Click a heading to sort by it.")
                             : Tr::tr("No size has that name. These are the nearest."));
        follow();
    }

    void follow() {
        buttons_->button(QDialogButtonBox::Ok)->setEnabled(chosen() != nullptr);
        picture_->update();
    }

    void paintChosen(QPainter& painter, const QRectF& rect) const {
        if (chosen() == nullptr) {
            painter.setPen(currentTheme().faint);
            painter.drawText(rect.adjusted(8, 0, -8, 0), Qt::AlignCenter | Qt::TextWordWrap,
                             Tr::tr("Choose a size to see its shape."));
            return;
        }
        const Outline outline = outlineOf(chosen()->figureIn(Unit::Millimetre));
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(currentTheme().ink);
        painter.setBrush(currentTheme().material);
        painter.drawPath(View::fitting(boundsOf(outline), rect, 8).path(outline));
    }

    QLineEdit* search_ = new QLineEdit;
    QComboBox* family_ = new QComboBox;
    SizeList* list_ = new SizeList;
    QLabel* note_ = plainLabel({}, "note");
    Painted* picture_ = new Painted([this](QPainter& painter, const QRectF& rect) { paintChosen(painter, rect); });
    QDialogButtonBox* buttons_ = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QPushButton* forget_ = nullptr;
};

}  // namespace

std::optional<RolledSize> chooseRolledSize(QWidget* parent, const std::string& present) {
    RolledDialog dialog(parent, present);
    if (dialog.exec() != QDialog::Accepted || dialog.chosen() == nullptr) return std::nullopt;
    return *dialog.chosen();
}

}  // namespace gyradius
