#pragma once

#include "app/drawing/math/math_box.h"
#include "core/problems/drill.h"

#include <QWidget>

class QLineEdit;
class QVBoxLayout;

namespace gyradius {

/// A piece of mathematics as a widget.
class MathLabel : public QWidget {
public:
    MathLabel(const QString& markup, const MathStyle& style, Qt::Alignment alignment = Qt::AlignCenter);

    /// It is broken to that width.
    void setMarkup(const QString& markup, double width = 1e9);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    MathStyle style_;
    Qt::Alignment alignment_;
    MathBox box_;
};

/// The grids of a drill, with a field for each blank. Each is judged when it is left.
class DrillForm : public QWidget {
public:
    DrillForm(Drill& drill, const Document& document, const MathStyle& style);

    /// The cell that has the focus, or had it last.
    std::size_t current() const { return current_; }
    int rightCount() const;
    /// To the first cell that is not right yet.
    void focusNext();

    /// Gets what to say of the cell that was just judged.
    std::function<void(const QString&, const QColor&)> judged;
    std::function<void()> moved;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void addGrid(QVBoxLayout* layout, const Drill::Grid& grid, const MathStyle& style);
    QLineEdit* fieldFor(const Drill::Cell& cell);
    /// Returns whether the work can go on from it.
    bool judge(std::size_t id);
    void colourFields();

    Drill& drill_;
    std::vector<std::pair<std::size_t, QLineEdit*>> fields_;
    std::vector<std::pair<std::size_t, QLineEdit*>> repeats_;
    std::size_t current_ = 0;
};

}  // namespace gyradius
