#include "app/window/files/document_file.h"

#include "app/dialogs/common/file_prompts.h"
#include "app/dialogs/import/import_dialog.h"
#include "app/editor/background.h"
#include "app/report/exports.h"
#include "app/text/diagnostics.h"
#include "core/files/files.h"
#include "core/support/input_limits.h"

#include "core/files/section/section_file.h"
#include <QDir>
#include <QFileInfo>
#include <QMessageBox>
#include <QRegularExpression>

namespace gyradius {

DocumentFile::DocumentFile(QWidget& window, Editor& editor)
    : window_(window), editor_(editor), recovery_(editor, origin_) {}

QString DocumentFile::name() const {
    return !path().isEmpty()        ? QFileInfo(path()).completeBaseName()
           : unsavedName_.isEmpty() ? Tr::tr("Untitled")
                                    : unsavedName_;
}

QString DocumentFile::suggestedPath(const QString& extension) const {
    return QDir(path().isEmpty() ? lastFolder() : QFileInfo(path()).path())
        .filePath(name().replace(QRegularExpression(R"([/\\:*?"<>|])"), "-") + "." + extension);
}

bool DocumentFile::mayReplace() {
    if (!editor_.isModified()) return true;
    const auto answer = ask(&window_, Tr::tr("Save the changes to “%1”?").arg(name()),
                            QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool DocumentFile::mayClose() {
    if (!mayReplace()) return false;
    recovery_.discard();
    return true;
}

void DocumentFile::replace(State state, const Origin& origin, const QString& name,
                           const std::vector<Diagnostic>& warnings, bool modified) {
    origin_ = origin;
    unsavedName_ = name;
    editor_.reset(std::move(state), modified);
    emit renamed();
    emit replaced(warnings);
}

void DocumentFile::startNew() {
    if (mayReplace()) replace(State::of({.unit = editor_.document().unit}), {}, {}, {});
}

void DocumentFile::openUnsaved(State state, const QString& name) {
    if (mayReplace()) replace(std::move(state), {}, name, {});
}

bool DocumentFile::open(const QString& path) {
    const QString label = Tr::tr("Opening %1…").arg(QFileInfo(path).fileName());
    try {
        std::string bytes;
        FileKind kind = FileKind::Section;
        Import import;
        Opened opened;
        runWithProgress(label, [&] {
            bytes = readBytes(pathOf(path));
            kind = kindOf(pathOf(path), bytes);
            if (kind != FileKind::Section) import = importOf(kind, bytes);
            if (kind == FileKind::Dxf || std::ranges::any_of(import.warnings, &Diagnostic::isDoubt)) return;
            Loaded loaded = kind == FileKind::Section ? readSection(bytes) : import.soundSection();
            opened = {State::of(std::move(loaded.document)), std::move(loaded.warnings)};
        });
        const auto readLayers = [&](const std::set<std::string>& layers) { return importOf(kind, bytes, {layers}); };
        if (!opened.state.document)
            opened = previewImport(&window_, QFileInfo(shownPath(path)).fileName(), std::move(import), readLayers);
        const QByteArray before = origin_.fingerprint;
        if (!opened.state.document || !mayReplace()) return false;
        const QString whole = QFileInfo(path).absoluteFilePath();
        // Saving just now may have replaced the very file that was read.
        if (origin_.fingerprint != before && QFileInfo(origin_.path) == QFileInfo(whole)) return true;
        const bool writable = shownPath(whole) == whole;
        if (writable) noteRecent(whole);
        // An import must never be saved over its source.
        replace(opened.state, kind == FileKind::Section && writable ? Origin::of(whole, bytes) : Origin{},
                QFileInfo(shownPath(path)).completeBaseName(), opened.warnings);
        return true;
    } catch (const Refusal& refusal) {
        showFileError(&window_, Tr::tr("“%1” cannot be opened."), path, refusal.diagnostic);
        return false;
    }
}

bool DocumentFile::recover(const Recovery::Orphan& orphan) {
    try {
        State state;
        runWithProgress(Tr::tr("Recovering…"), [&] { state = State::of(loadFile(pathOf(orphan.file)).document); });
        replace(state, orphan.origin, {}, {}, true);
        if (recovery_.write()) orphan.discard();
        return true;
    } catch (const Refusal& refusal) {
        showFileError(&window_, Tr::tr("“%1” cannot be opened."), orphan.file, refusal.diagnostic);
        return false;
    }
}

DocumentFile::Held DocumentFile::read(const QString& path) {
    Held held{.name = QFileInfo(path).completeBaseName()};
    runWithProgress(Tr::tr("Opening %1…").arg(QFileInfo(path).fileName()), [&] {
        const std::string bytes = readBytes(pathOf(path));
        held.state = State::of(readSection(bytes).document);
        held.origin = Origin::of(path, bytes);
    });
    return held;
}

void DocumentFile::takeUp(const Held& section) {
    replace(section.state, section.origin, section.name, {}, section.modified);
    if (section.modified) recovery_.write();
}

bool DocumentFile::save() {
    const Origin::Saving where = origin_.whereToSave(window_);
    return where == Origin::Saving::Here ? writeTo(path()) : where == Origin::Saving::Elsewhere && saveAs();
}

bool DocumentFile::saveAs() {
    const QString chosen = askSavePath(&window_, Tr::tr("Save"), suggestedPath("section"), Tr::tr("Sections"));
    return !chosen.isEmpty() && writeTo(chosen);
}

bool DocumentFile::writeTo(const QString& path) {
    try {
        const std::string bytes = writeSection(*editor_.committed().document);
        // A file beyond the limit could never be opened again.
        if (bytes.size() > limits::fileBytes) refuse(Code::FileTooLarge, {std::to_string(limits::fileMegabytes)});
        writeFile(path, QByteArray::fromStdString(bytes));
        origin_ = Origin::of(path, bytes);
    } catch (const Refusal& refusal) {
        showFileError(&window_, Tr::tr("“%1” cannot be saved."), path, refusal.diagnostic);
        return false;
    }
    noteRecent(origin_.path);
    editor_.markSaved();
    emit renamed();
    return true;
}

}  // namespace gyradius
