#include "app/panels/flow_view.h"

#include <QHelpEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

namespace gyradius {
namespace {

constexpr double inset = 12;

}  // namespace

FlowView::FlowView(Build build) : build_(std::move(build)) {
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // Always there, though it shows nothing when idle, so that the width never depends on the height.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    viewport()->setMouseTracking(true);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    verticalScrollBar()->setSingleStep(24);
}

void FlowView::invalidate() {
    stale_ = follows_ = true;
    hovered_.reset();
    viewport()->update();
}

const Flow& FlowView::flow() {
    const double width = std::max(viewport()->width() - inset - 2, 100.0);
    if (std::exchange(stale_, false) || !flow_ || flow_->width() != width) return flow_.emplace(build_(width));
    return *flow_;
}

std::size_t FlowView::shownCount() {
    const std::vector<Flow::Item>& items = flow().items();
    int steps = 0;
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (items[i].startsStep && steps_ && ++steps > *steps_) return i;
    }
    return items.size();
}

double FlowView::boardTop() {
    const std::vector<Flow::Item>& items = flow().items();
    std::size_t first = shownCount();
    for (double filled = 0; first > 0; --first) {
        const bool any = filled > 0;
        filled += items[first - 1].height;
        if (any && (filled > viewport()->height() || !items[first].chapter.isEmpty())) break;
    }
    double top = 0;
    for (std::size_t i = 0; i < first; ++i) top += items[i].height;
    return top;
}

void FlowView::resizeEvent(QResizeEvent* event) {
    follows_ = true;
    QAbstractScrollArea::resizeEvent(event);
}

int FlowView::revealSteps(std::optional<int> count) {
    const std::vector<Flow::Item>& items = flow().items();
    const auto all = static_cast<int>(
        std::count_if(items.begin(), items.end(), [](const Flow::Item& item) { return item.startsStep; }));
    steps_ = count ? std::optional(std::clamp(*count, 0, all)) : std::nullopt;
    follows_ = true;
    if (!count) verticalScrollBar()->setValue(0);
    viewport()->update();
    return steps_.value_or(all);
}

void FlowView::paintEvent(QPaintEvent* /*event*/) {
    const std::size_t count = shownCount();
    const std::vector<Flow::Item>& items = flow().items();
    double height = 8;
    for (std::size_t i = 0; i < count; ++i) height += items[i].height;
    const int top = steps_ ? static_cast<int>(std::ceil(boardTop())) : 0;
    verticalScrollBar()->setRange(0, std::max(top, static_cast<int>(height) - viewport()->height()));
    if (std::exchange(follows_, false) && steps_) verticalScrollBar()->setValue(top);
    verticalScrollBar()->setPageStep(viewport()->height());
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), currentTheme().panel);
    painter.setRenderHint(QPainter::Antialiasing);
    const Flow::Item* lit = hovered_ && *hovered_ < count && items[*hovered_].element ? &items[*hovered_] : nullptr;
    double y = -verticalScrollBar()->value();
    for (std::size_t i = 0; i < count && y < viewport()->height(); y += items[i++].height) {
        if (y + items[i].height <= 0 || !items[i].paint) continue;
        // The class never sees half a line.
        const bool isCut = y < -2 || y + items[i].height > viewport()->height() + 2;
        if (isCut && currentTheme().isProjected && items[i].height < viewport()->height()) continue;
        painter.setTransform(QTransform::fromTranslate(inset, std::round(y)));
        if (lit != nullptr && items[i].element == lit->element)
            painter.fillRect(QRectF(-inset, 0, viewport()->width(), std::round(y + items[i].height) - std::round(y)),
                             withAlpha(currentTheme().selection, 32));
        items[i].paint(painter);
    }
}

std::optional<std::size_t> FlowView::itemAt(double y) {
    y += verticalScrollBar()->value();
    for (std::size_t i = 0, count = shownCount(); i < count; ++i) {
        y -= flow().items()[i].height;
        if (y < 0) return i;
    }
    return std::nullopt;
}

void FlowView::hover(std::optional<std::size_t> index) {
    if (!hovered || (index == std::exchange(hovered_, index) && index)) return;
    hovered(index ? &flow().items()[*index] : nullptr);
    viewport()->update();
}

void FlowView::mouseMoveEvent(QMouseEvent* event) {
    const std::optional<std::size_t> index = itemAt(event->position().y());
    viewport()->setCursor(index && !flow().items()[*index].theorem.name.empty() ? Qt::PointingHandCursor
                                                                                : Qt::ArrowCursor);
    hover(index);
}

void FlowView::mousePressEvent(QMouseEvent* event) {
    const std::optional<std::size_t> index = itemAt(event->position().y());
    const TopicWord theorem = index ? flow().items()[*index].theorem : TopicWord{};
    if (linkClicked && !theorem.name.empty()) linkClicked(theorem);
}

std::pair<std::span<const Flow::Item>, std::size_t> FlowView::revealed() {
    const std::size_t count = shownCount();
    return {flow().items(), count};
}

bool FlowView::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::Leave) hover(std::nullopt);
    if (event->type() != QEvent::ToolTip) return QAbstractScrollArea::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const std::optional<std::size_t> index = itemAt(help->y());
    const QStringList tips = index ? flow().items()[*index].tips : QStringList();
    const QString tip = tips.value(help->x() > viewport()->width() * 0.55 ? tips.size() - 1 : 0).toHtmlEscaped();
    // As rich text, so that a long sentence wraps.
    QToolTip::showText(
        help->globalPos(),
        tip.isEmpty() ? tip : "<nobr><b>" + tip.section('\n', 0, 0) + "</b></nobr><br>" + tip.section('\n', 1), this);
    return true;
}

}  // namespace gyradius
