#pragma once

#include "app/editor/editor.h"

#include <QTableView>

class QLabel;

namespace gyradius {

/// The corners of a polygon, in its own frame. It copies to and pastes from a spreadsheet.
class CornerTableView : public QTableView {
public:
    CornerTableView(Editor& editor, PartId id);

    void setErrorLine(QLabel* error) { error_ = error; }
    void refresh();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Model;

    void report(const std::optional<Diagnostic>& diagnostic);
    void copy() const;
    void paste();

    Editor& editor_;
    PartId id_;
    Model* model_;
    QLabel* error_ = nullptr;
};

}  // namespace gyradius
