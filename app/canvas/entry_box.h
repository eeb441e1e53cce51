#pragma once

#include "app/canvas/tool.h"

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
        std::function<std::optional<Problem>(const QStringList& typed, bool confirmed)> enter;
        /// Returns whether a key that was typed first changed the fields.
        std::function<bool(QChar)> switchMode{};
    };

    /// `closed` is told whether the entry was confirmed.
    EntryBox(QWidget* parent, std::function<void(bool)> closed);

    void open(Client client, QPointF near, const QString& firstKeys);
    void dismiss(bool confirmed);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void build();
    void submit(bool confirmed);
    void place();

    std::function<void(bool)> closed_;
    Client client_;
    QPointF near_;
    QGridLayout* grid_;
    QLabel* error_;
    std::vector<QWidget*> widgets_;
    std::vector<QLineEdit*> edits_;
    bool checksLive_ = false;
    bool startsPair_ = false;
};

}  // namespace gyradius
