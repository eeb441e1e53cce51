#include "app/window/files/origin.h"

#include "app/text/tr.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QMessageBox>
#include <QPushButton>

namespace gyradius {

Origin Origin::of(const QString& path, const std::string& bytes) {
    return {path, QCryptographicHash::hash(QByteArrayView(bytes), QCryptographicHash::Sha1)};
}

Origin::Saving Origin::whereToSave(QWidget& window) const {
    if (path.isEmpty()) return Saving::Elsewhere;
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly) || of(path, file.readAll().toStdString()).fingerprint == fingerprint)
        return Saving::Here;
    QMessageBox box(
        QMessageBox::Warning, "Gyradius",
        Tr::tr("“%1” has been changed by another program since you opened it.").arg(QFileInfo(path).fileName()),
        QMessageBox::Cancel, &window);
    box.setTextFormat(Qt::PlainText);
    QPushButton* elsewhere = box.addButton(Tr::tr("Save &As…"), QMessageBox::AcceptRole);
    const QPushButton* overwrite = box.addButton(Tr::tr("Overwrite"), QMessageBox::DestructiveRole);
    box.setDefaultButton(elsewhere);
    box.exec();
    return box.clickedButton() == overwrite   ? Saving::Here
           : box.clickedButton() == elsewhere ? Saving::Elsewhere
                                              : Saving::Cancelled;
}

}  // namespace gyradius
