#include "app/dialogs/help/examples.h"
#include "app/dialogs/help/help.h"
#include "app/drawing/scene/figure.h"
#include "app/text/names.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QVBoxLayout>

namespace gyradius {
namespace {

constexpr QSize pictureSize{144, 104};

QListWidgetItem* itemOf(const Example& example, double pixelRatio) {
    const State state = example.open();
    QPixmap picture(pictureSize * pixelRatio);
    picture.setDevicePixelRatio(pixelRatio);
    picture.fill(currentTheme().paper);
    QPainter painter(&picture);
    paintThumbnail(painter, QRectF({}, pictureSize).adjusted(3, 3, -3, -3), *state.document, *state.results,
                   currentTheme());
    painter.end();
    QIcon icon(picture);
    icon.addPixmap(picture, QIcon::Selected);
    auto* item = new QListWidgetItem(icon, example.title());
    QStringList words{example.title(), example.topic(), example.file};
    for (const Part& part : state.document->parts) words += shapeName(part.shape->id);
    item->setData(Qt::UserRole, words.join(' '));
    item->setToolTip(example.topic());
    item->setSizeHint(pictureSize + QSize(16, 48));
    return item;
}

}  // namespace

const Example* chooseExample(QWidget* parent) {
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Examples"));
    auto* search = new QLineEdit;
    search->setPlaceholderText(Tr::tr("Search by title, topic or shape"));
    search->setAccessibleName(search->placeholderText());
    auto* list = new QListWidget;
    list->setAccessibleName(Tr::tr("Examples"));
    list->setViewMode(QListView::IconMode);
    list->setMovement(QListView::Static);
    list->setResizeMode(QListView::Adjust);
    list->setVerticalScrollMode(QListView::ScrollPerPixel);
    list->setFrameShape(QFrame::NoFrame);
    list->setIconSize(pictureSize);
    list->setWordWrap(true);
    for (const Example& example : examples()) list->addItem(itemOf(example, parent->devicePixelRatioF()));
    list->setCurrentRow(0);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    QObject::connect(search, &QLineEdit::textChanged, list, [list, buttons](const QString& text) {
        int first = -1;
        for (int i = list->count() - 1; i >= 0; --i) {
            const QString words = list->item(i)->data(Qt::UserRole).toString();
            list->setRowHidden(i, !std::ranges::all_of(text.split(' '), [&](const QString& word) {
                                   return words.contains(word, Qt::CaseInsensitive);
                               }));
            if (!list->isRowHidden(i)) first = i;
        }
        list->setCurrentRow(first);
        buttons->button(QDialogButtonBox::Open)->setEnabled(first >= 0);
    });
    QObject::connect(list, &QListWidget::itemActivated, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    for (QWidget* widget : std::initializer_list<QWidget*>{search, list, buttons}) layout->addWidget(widget);
    dialog.resize(QSize(1010, 700).boundedTo(parent->size() - QSize(40, 40)));
    return dialog.exec() == QDialog::Accepted && list->currentRow() >= 0 ? &examples()[list->currentRow()] : nullptr;
}

}  // namespace gyradius
