#pragma once

#include "core/diagnostics/diagnostic.h"

#include <QMessageBox>

namespace gyradius {

/// The latest first.
QStringList recentFiles();
void noteRecent(const QString& path);
QString lastFolder();

/// The question is plain text.
QMessageBox::StandardButton ask(QWidget* parent, const QString& question, QMessageBox::StandardButtons buttons,
                                QMessageBox::StandardButton safest);
/// A message with the file's name and the cause, as plain text.
void showFileError(QWidget* parent, const QString& heading, const QString& path, const Diagnostic& diagnostic);
/// Asks where to write, and adds the extension if it is missing. Empty if the user cancels.
QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion, const QString& filter);

}  // namespace gyradius
