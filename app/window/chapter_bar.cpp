
#include "app/window/chapter_bar.h"

#include "app/drawing/style/theme.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace gyradius {
namespace {

constexpr double barInset = 12;

}  // namespace

ChapterBar::ChapterBar(std::function<void(int)> choose) : choose_(std::move(choose)) {
    setObjectName("chapters");
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

void ChapterBar::setChapters(const QStringList& chapters, int current, const QString& title, double textSize) {
    chapters_ = chapters;
    current_ = current;
    title_ = chapters.value(current - 1, title);
    em_ = textSize;
    setAccessibleName(title_);
    setFixedHeight(qRound(1.6 * em_));
    update();
}

double ChapterBar::pitch() const {
    return std::min(1.55 * em_, 0.6 * width() / static_cast<double>(std::max<qsizetype>(chapters_.size(), 1)));
}

int ChapterBar::chapterAt(double x) const {
    const double fromRight = (width() - barInset - x) / pitch();
    const auto count = static_cast<int>(chapters_.size());
    return fromRight < 0 || fromRight >= count ? 0 : count - static_cast<int>(fromRight);
}

void ChapterBar::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = currentTheme();
    QPainter painter(this);
    painter.fillRect(rect(), theme.paper);
    painter.setRenderHint(QPainter::Antialiasing);
    const double left = width() - barInset - pitch() * static_cast<double>(chapters_.size());
    const QRectF room(barInset, 0, left - 2 * barInset, height());
    painter.setFont(textFont(1.1 * em_, true));
    painter.setPen(theme.ink);
    painter.drawText(room, Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(title_, Qt::ElideRight, qRound(room.width())));
    const double side = 0.9 * pitch();
    for (int i = 0; i < chapters_.size(); ++i) {
        const QRectF place(left + i * pitch(), (height() - side) / 2, side, side);
        const bool present = i + 1 == current_;
        painter.setPen(Qt::NoPen);
        painter.setBrush(present ? theme.selection : withAlpha(theme.selection, i < current_ ? 50 : 0));
        painter.drawRoundedRect(place, 0.2 * side, 0.2 * side);
        painter.setFont(textFont(std::min(em_, 0.75 * side), present));
        painter.setPen(present ? theme.paper : theme.ink);
        painter.drawText(place, Qt::AlignCenter, QString::number(i + 1));
    }
}

void ChapterBar::mousePressEvent(QMouseEvent* event) {
    if (const int chapter = chapterAt(event->position().x()); chapter > 0) choose_(chapter);
}

bool ChapterBar::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), chapters_.value(chapterAt(help->x()) - 1), this);
    return true;
}

}  // namespace gyradius
