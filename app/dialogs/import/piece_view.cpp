#include "app/dialogs/import/piece_view.h"

#include "app/drawing/style/theme.h"
#include "app/text/tr.h"

#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>

namespace gyradius {

PieceView::PieceView(const Import& import) : import_(import) {
    setObjectName("pieces");
    setAccessibleName(Tr::tr("Pieces of the drawing"));
    setMouseTracking(true);
    setMinimumSize(320, 240);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void PieceView::showAll() {
    constexpr std::size_t mostUnused = 50'000;
    unused_.clear();
    for (std::size_t i = 0; i < std::min(import_.unused.size(), mostUnused); ++i)
        appendCurves(unused_, import_.unused[i]);
    for (const std::vector<Vertex>& path : import_.paths) {
        for (std::size_t i = 1; i < path.size(); ++i)
            unused_.push_back({path[i - 1].at, path[i].at, path[i - 1].bulge});
    }
    Box box;
    for (const Piece& piece : import_.pieces) box.add(piece.loop.box());
    // A stray line far away must not shrink the drawing to a speck.
    if (const Box lines = boundsOf(unused_); box.empty() || lines.size() < 3 * box.size()) box.add(lines);
    view_ = View::fitting(box.empty() ? Box{{0, 0}, {1, 1}} : box, rect(), 14);
    view_.coarse = true;
    hovered_.reset();
    fitted_ = true;
    update();
}

void PieceView::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = currentTheme();
    const std::vector<Piece>& pieces = import_.pieces;
    QPainter painter(this);
    painter.fillRect(rect(), theme.paper);
    const Box visible = view_.visible();
    std::vector<QPainterPath> paths;
    // Parents come first, so each piece paints over the one round it.
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        paths.push_back(pieces[i].loop.box().meets(visible) ? view_.path(pieces[i].loop.outline()) : QPainterPath());
        if (isEdge(pieces, i)) painter.fillPath(paths.back(), pieces[i].material ? theme.material : theme.paper);
    }
    if (hovered_) painter.fillPath(view_.path(boundaryOf(pieces, *hovered_)), withAlpha(theme.selection, 45));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.strokePath(view_.path(unused_), QPen(withAlpha(theme.faint, 110), 0));
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        const bool bold = isEdge(pieces, i) && pieces.size() < 300 && paths[i].elementCount() < 3000;
        painter.strokePath(paths[i], QPen(isEdge(pieces, i) ? theme.ink : theme.faint, bold ? 1.5 : 0));
    }
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setPen(theme.rule);
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
}

void PieceView::resizeEvent(QResizeEvent* /*event*/) {
    view_.rect = rect();
    if (fitted_) showAll();
}

void PieceView::pan(QPointF by) {
    view_.centre = view_.centre - Point{by.x(), -by.y()} / view_.scale;
    fitted_ = false;
    update();
}

void PieceView::mousePressEvent(QMouseEvent* event) {
    pressed_ = event->position();
    dragging_ = event->button() != Qt::LeftButton;
}

void PieceView::mouseMoveEvent(QMouseEvent* event) {
    dragging_ = pressed_ && (dragging_ || (event->position() - *pressed_).manhattanLength() > 5);
    if (dragging_) pan(event->position() - *std::exchange(pressed_, event->position()));
    const std::optional<std::size_t> piece = pieceAt(import_.pieces, view_.toDrawing(event->position()));
    setCursor(dragging_ ? Qt::ClosedHandCursor : piece ? Qt::PointingHandCursor : Qt::ArrowCursor);
    if (piece != std::exchange(hovered_, piece)) update();
}

void PieceView::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<std::size_t> piece = pieceAt(import_.pieces, view_.toDrawing(event->position()));
    if (std::exchange(pressed_, std::nullopt) && !std::exchange(dragging_, false) && piece) clicked(*piece, false);
}

void PieceView::mouseDoubleClickEvent(QMouseEvent* event) {
    const std::optional<std::size_t> piece = pieceAt(import_.pieces, view_.toDrawing(event->position()));
    if (piece && event->button() == Qt::LeftButton) clicked(*piece, true);
    else showAll();
}

void PieceView::wheelEvent(QWheelEvent* event) {
    if (const std::optional<QPointF> by = wheel_.panOf(*event)) return pan(*by);
    const Point fixed = view_.toDrawing(event->position());
    const double scale = view_.scale * std::pow(1.2, event->angleDelta().y() / 120.0);
    const double size = import_.pieces.empty() ? boundsOf(unused_).size() : import_.pieces.front().loop.box().size();
    if (scale > view_.scale ? scale * size < 1e6 : scale * size > 20) view_.scale = scale;
    view_.centre = view_.centre + fixed - view_.toDrawing(event->position());
    pan({});
}

void PieceView::leaveEvent(QEvent* /*event*/) {
    hovered_.reset();
    update();
}

}  // namespace gyradius
