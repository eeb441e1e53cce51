#pragma once

#include "app/canvas/input/tool.h"

#include <QFrame>

class QGridLayout;
class QLabel;
class QLineEdit;

namespace gyradius {

/// The fields that open at the cursor. Tab moves on, Enter confirms and Escape closes them.
class EntryBox : public QFrame {
public:
    struct Client {
        std::function<std::vector<Field>()> fields;
        std::function<std::optional<Diagnostic>(const QStringList& typed, bool confirmed)> enter;
        /// Returns whether a key that was typed first changed the fields.
        std::function<bool(QChar)> switchMode{};
    };

    /// `closed` is told whether the entry was confirmed.
    EntryBox(QWidget* parent, Editor& editor, std::function<void(bool)> closed);

    void open(Client client, QPointF near, const QString& firstKeys);
    void dismiss(bool confirmed);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void build();
    QLineEdit* addField(const Field& field, int index);
    /// Opens a field for the value of a name that has none.
    void askFor(const std::string& name);
    std::optional<Diagnostic> assumeAsked();
    void showFormula();
    void submit(bool confirmed);
    void place();

    Editor& editor_;
    std::function<void(bool)> closed_;
    Client client_;
    QPointF near_;
    QGridLayout* grid_;
    QLabel* formula_;
    QLabel* error_;
    std::vector<QWidget*> widgets_;
    std::vector<QLineEdit*> edits_;  ///< The client's, and then one for each name in `asked_`.
    std::vector<std::string> asked_;
    std::vector<Parameter> assumedBefore_;  ///< What the editor assumed as the fields opened.
    bool checksLive_ = false;
    bool startsPair_ = false;
};

}  // namespace gyradius
