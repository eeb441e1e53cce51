#pragma once

#include "app/drawing/flow/flow.h"

#include <QAbstractScrollArea>

namespace gyradius {

/// Scrolls a flow. It is set afresh only when it is about to be painted, so a hidden view costs nothing.
class FlowView : public QAbstractScrollArea {
public:
    /// Gets the width.
    using Build = std::function<Flow(double)>;

    explicit FlowView(Build build);

    void invalidate();
    /// Null when the pointer leaves.
    std::function<void(const Flow::Item*)> hovered;
    std::function<void(TopicWord)> linkClicked;
    /// Shows only so many steps, or all of them. Returns how many show.
    int revealSteps(std::optional<int> count);
    /// All the items, and how many of them show.
    std::pair<std::span<const Flow::Item>, std::size_t> revealed();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    const Flow& flow();
    std::size_t shownCount();
    /// How far to scroll so that the last step shows, no line is cut, and a chapter starts on a clean board.
    double boardTop();
    std::optional<std::size_t> itemAt(double y);
    void hover(std::optional<std::size_t> index);

    Build build_;
    std::optional<Flow> flow_;
    bool stale_ = true;
    bool follows_ = false;  ///< The next painting scrolls to the last step.
    std::optional<int> steps_;
    std::optional<std::size_t> hovered_;
};

}  // namespace gyradius
