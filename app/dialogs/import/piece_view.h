#pragma once

#include "app/canvas/wheel.h"
#include "app/drawing/paint/view.h"
#include "core/files/outlines/import.h"

#include <QWidget>

namespace gyradius {

/// Shows every piece of an import, with the material filled. The wheel zooms, and dragging pans.
class PieceView : public QWidget {
public:
    explicit PieceView(const Import& import);

    /// Gets the piece under a click, and whether the click was a double one.
    std::function<void(std::size_t, bool)> clicked;

    const View& view() const { return view_; }
    /// Call it when the import has other pieces.
    void showAll();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void pan(QPointF by);

    const Import& import_;
    Outline unused_;
    View view_;
    WheelReader wheel_;
    std::optional<std::size_t> hovered_;
    std::optional<QPointF> pressed_;
    bool dragging_ = false;
    bool fitted_ = true;
};

}  // namespace gyradius
