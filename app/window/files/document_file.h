#pragma once

#include "app/editor/editor.h"
#include "app/window/files/recovery.h"

class QWidget;

namespace gyradius {

/// The file behind a window's document: opening, saving, and never losing work unasked.
class DocumentFile : public QObject {
    Q_OBJECT

public:
    /// A section that no window shows.
    struct Held {
        State state{};
        Origin origin{};
        QString name{};
        bool modified = false;
    };

    DocumentFile(QWidget& window, Editor& editor);

    /// Empty until it has been saved.
    const QString& path() const { return origin_.path; }
    QString name() const;
    /// Where to offer to write a file of that extension.
    QString suggestedPath(const QString& extension) const;

    /// Offers to save. Returns false if the user would rather keep the document open.
    bool mayReplace();
    /// As mayReplace(), for closing the window.
    bool mayClose();
    void startNew();
    /// A file that cannot be read leaves the open document alone.
    bool open(const QString& path);
    void openUnsaved(State state, const QString& name);
    bool recover(const Recovery::Orphan& orphan);
    Held held() const { return {editor_.committed(), origin_, name(), editor_.isModified()}; }
    /// Of a section file. Refuses one that cannot be read.
    static Held read(const QString& path);
    /// Replaces the document without a question.
    void takeUp(const Held& section);
    bool save();
    bool saveAs();

signals:
    /// Another document stands in the window.
    void replaced(const std::vector<Diagnostic>& warnings);
    void renamed();

private:
    void replace(State state, const Origin& origin, const QString& name, const std::vector<Diagnostic>& warnings,
                 bool modified = false);
    bool writeTo(const QString& path);

    QWidget& window_;
    Editor& editor_;
    Origin origin_;
    QString unsavedName_;
    Recovery recovery_;
};

}  // namespace gyradius
