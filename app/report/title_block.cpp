#include "app/report/title_block.h"

#include <QDate>
#include <QFontMetricsF>
#include <QLocale>
#include <QPainter>

namespace gyradius {
namespace {

Flow::Item titleLines(const Flow& flow, const QString& title) {
    const QFont font = shapedFor(title, textFont(1.75 * flow.em(), true));
    const QRectF room(0, 0, flow.width(), 1e4);
    const int flags = QFontMetricsF(font).boundingRect(room, Qt::TextWordWrap, title).width() > room.width()
                          ? Qt::TextWrapAnywhere
                          : Qt::TextWordWrap;
    return {QFontMetricsF(font).boundingRect(room, flags, title).height() + 0.5 * flow.em(),
            [font, room, flags, title, ink = flow.theme().ink](QPainter& painter) {
                painter.setFont(font);
                painter.setPen(ink);
                painter.drawText(room, flags, title);
            }};
}

/// Long text is set smaller, and then cut short.
void paintTitleCell(QPainter& painter, const QRectF& cell, const QString& caption, const QString& text, double size,
                    const Theme& theme) {
    painter.setPen(QPen(theme.faint, 0.7));
    painter.drawRect(cell);
    MathBox::plain(caption, 0.75 * size).paint(painter, cell.topLeft() + QPointF(0.5 * size, size), theme.faint);
    const double room = cell.width() - size;
    const double fitted =
        std::clamp(std::floor(size * room / (MathBox::plain(text, size).width + 1)), 0.7 * size, size);
    MathBox::plain(QFontMetricsF(textFont(fitted)).elidedText(text, Qt::ElideRight, room), fitted)
        .paint(painter, cell.topLeft() + QPointF(0.5 * size, 2.25 * size), theme.ink);
}

}  // namespace

void addTitleBlock(Flow& flow, const QString& title, const Document& document, const QString& studentId) {
    flow.add(titleLines(flow, title));
    const QString date =
        document.date.empty() ? QLocale().toString(QDate::currentDate(), Tr::tr("d MMMM yyyy")) : qs(document.date);
    std::vector<std::pair<QString, QString>> cells{
        {Tr::tr("Name"), qs(document.author)}, {Tr::tr("Course"), qs(document.course)}, {Tr::tr("Date"), date}};
    std::vector edges{0.0, 0.38, 0.74, 1.0};
    if (!studentId.isEmpty()) {
        cells.insert(cells.begin() + 1, {Tr::tr("ID"), studentId});
        edges = {0, 0.3, studentId.size() > 14 ? 0.56 : 0.48, 0.79, 1};
    }
    flow.add({3.3 * flow.em(),
              [cells, edges, width = flow.width(), size = flow.em(), theme = &flow.theme()](QPainter& painter) {
                  for (std::size_t i = 0; i < cells.size(); ++i) {
                      const QRectF cell(edges[i] * width, 0, (edges[i + 1] - edges[i]) * width, 2.8 * size);
                      paintTitleCell(painter, cell, cells[i].first, cells[i].second.simplified(), size, *theme);
                  }
              }});
}

}  // namespace gyradius
