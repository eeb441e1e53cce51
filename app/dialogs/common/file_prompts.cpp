#include "app/dialogs/common/file_prompts.h"

#include "app/text/diagnostics.h"

#include <QDir>
#include <QFileDialog>
#include <QSettings>

namespace gyradius {

QStringList recentFiles() {
    return QSettings().value("recent").toStringList();
}

QString lastFolder() {
    return recentFiles().isEmpty() ? QDir::currentPath() : QFileInfo(recentFiles().constFirst()).path();
}

void noteRecent(const QString& path) {
    QStringList files = recentFiles();
    files.removeAll(path);
    files.prepend(path);
    QSettings().setValue("recent", files.mid(0, 10));
}

QMessageBox::StandardButton ask(QWidget* parent, const QString& question, QMessageBox::StandardButtons buttons,
                                QMessageBox::StandardButton safest) {
    QMessageBox box(QMessageBox::Warning, "Gyradius", question, buttons, parent);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(safest);
    return static_cast<QMessageBox::StandardButton>(box.exec());
}

void showFileError(QWidget* parent, const QString& heading, const QString& path, const Diagnostic& diagnostic) {
    if (diagnostic.code != Code::Interrupted)
        ask(parent, heading.arg(QFileInfo(path).fileName()) + "\n\n" + describe(diagnostic), QMessageBox::Ok,
            QMessageBox::Ok);
}

QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion, const QString& filter) {
    const QString extension = QFileInfo(suggestion).suffix();
    for (QString path = suggestion;;) {
        // No default suffix: GTK's dialog asks about the name as typed, and Qt then adds the suffix without asking
        // again.
        QFileDialog dialog(parent, title, path, filter + " (*." + extension + ")");
        dialog.setAcceptMode(QFileDialog::AcceptSave);
        if (dialog.exec() != QDialog::Accepted) return {};
        // A name such as "Task 3.2" has a suffix already, but not ours.
        path = dialog.selectedFiles().value(0);
        if (path.endsWith("." + extension, Qt::CaseInsensitive)) return path;
        path += "." + extension;
        const QString question = Tr::tr("“%1” exists already. Replace it?").arg(QFileInfo(path).fileName());
        if (!QFileInfo::exists(path) ||
            ask(parent, question, QMessageBox::Yes | QMessageBox::No, QMessageBox::No) == QMessageBox::Yes)
            return path;
    }
}

}  // namespace gyradius
