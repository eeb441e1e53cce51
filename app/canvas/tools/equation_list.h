#pragma once

#include <QFrame>
#include <functional>

class QLabel;
class QLineEdit;
class QVBoxLayout;

namespace gyradius {

/// A column of fields in the corner of the canvas, which always ends in an empty one. It stays open while the pointer
/// works on the drawing.
class EquationList : public QFrame {
public:
    struct Client {
        std::function<void()> changed;  ///< The texts, or the row that has the focus.
        /// Enter was pressed in that row. Returns whether the focus should move on to the next.
        std::function<bool(int row)> confirmed;
    };

    EquationList(QWidget& canvas, const QStringList& texts, Client client);

    QStringList texts() const;
    int currentRow() const { return current_; }
    void focusRow(int row);
    /// Fills the empty last row, and goes there.
    void startRow(const QString& text);
    /// One for each row, empty where it has no fault.
    void showErrors(const QStringList& errors);
    /// Beneath the rows: the current one typeset, and what to do next.
    void showNote(const QPixmap& formula, const QString& note, bool isError);
    /// Calls the client no more, and goes once the present event is over.
    void retire();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Row {
        QLineEdit* edit = nullptr;
        QLabel* error = nullptr;
    };

    void addRow(const QString& text);
    void noteEdit();
    void fitContents();

    Client client_;
    std::vector<Row> rows_;
    int current_ = 0;
    QWidget* body_;
    QVBoxLayout* column_;
    QLabel* formula_;
    QLabel* note_;
    QLabel* refusal_;
};

}  // namespace gyradius
