#include "app/dialogs/help/help.h"

#include <QDialog>
#include <QFile>
#include <QHBoxLayout>
#include <QListWidget>
#include <QMessageBox>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace gyradius {
namespace {

/// Qt sets Markdown tightly, and its tables without padding.
void loosen(QTextDocument& document) {
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        if (cursor.currentTable() != nullptr || format.hasProperty(QTextFormat::BlockCodeFence)) continue;
        format.setTopMargin(format.headingLevel() > 1 ? 18 : 4);
        format.setBottomMargin(7);
        cursor.setBlockFormat(format);
    }
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        auto* table = qobject_cast<QTextTable*>(frame);
        if (table == nullptr) continue;
        QTextTableFormat format = table->format();
        format.setBorderCollapse(true);
        format.setBorderBrush(currentTheme().rule);
        format.setCellPadding(5);
        format.setTopMargin(8);
        format.setBottomMargin(8);
        table->setFormat(format);
    }
}

}  // namespace

void showManual(QWidget* parent, const QString& page) {
    if (auto* open = parent->findChild<QDialog*>("manualWindow")) {
        open->show();
        open->raise();
        return;
    }
    auto* dialog = new QDialog(parent);
    dialog->setObjectName("manualWindow");
    dialog->setWindowTitle(Tr::tr("Manual"));
    auto* pages = new QListWidget;
    auto* browser = new QTextBrowser;
    pages->setAccessibleName(Tr::tr("Pages"));
    pages->setFixedWidth(200);
    pages->setFrameShape(QFrame::NoFrame);
    browser->setAccessibleName(Tr::tr("Manual"));
    browser->document()->setDocumentMargin(18);
    // The index gives the pages and their order.
    QFile index(":/docs/index.md");
    const QString contents = index.open(QIODevice::ReadOnly) ? QString::fromUtf8(index.readAll()) : QString();
    for (auto links = QRegularExpression(R"(\[([^\]]+)\]\(([a-z-]+\.md)\))").globalMatch(contents); links.hasNext();) {
        const QRegularExpressionMatch link = links.next();
        (new QListWidgetItem(link.captured(1), pages))->setData(Qt::UserRole, QUrl("qrc:/docs/" + link.captured(2)));
    }
    QObject::connect(pages, &QListWidget::currentItemChanged, browser,
                     [browser](const QListWidgetItem* item) { browser->setSource(item->data(Qt::UserRole).toUrl()); });
    QObject::connect(browser, &QTextBrowser::sourceChanged, pages, [pages, browser](const QUrl& source) {
        loosen(*browser->document());
        const QSignalBlocker blocker(pages);
        for (int i = 0; i < pages->count(); ++i) {
            if (pages->item(i)->data(Qt::UserRole).toUrl().fileName() == source.fileName()) pages->setCurrentRow(i);
        }
    });
    if (page.isEmpty()) pages->setCurrentRow(0);
    else browser->setSource(QUrl("qrc:/docs/" + page));
    auto* layout = new QHBoxLayout(dialog);
    layout->addWidget(pages);
    layout->addWidget(browser);
    dialog->resize(QSize(980, 720).boundedTo(parent->size() - QSize(40, 40)));
    dialog->show();
}

void showAbout(QWidget* parent) {
    QMessageBox::about(parent, Tr::tr("About Gyradius"),
                       "Gyradius " + QCoreApplication::applicationVersion() + "\n\n" +
                           Tr::tr("Draw a cross-section and see its exact properties.") + "\n\n" +
                           Tr::tr("Built with Qt, Qt Charts, dxflib, Eigen and JSON for Modern C++. Qt Charts and "
                                  "dxflib put this program under the GPL 3.0.") +
                           "\n\n" + Tr::tr("The Spanish and German texts are model-translated."));
}

}  // namespace gyradius
