#include "app/drawing/flow/flow.h"

#include <QFontMetricsF>
#include <QPainter>
#include <numeric>

#include "core/working/typesetting/math_text.h"
#include "core/working/typesetting/unit_math.h"

namespace gyradius {
namespace {

using Face = MathBox::Face;

/// Shrinks a box that would not fit, rather than cut it off.
void paintWithin(QPainter& painter, const MathBox& box, QPointF origin, double room, const QColor& colour) {
    painter.save();
    painter.translate(origin);
    const double shrink = std::min(1.0, room / std::max(box.width, 1.0));
    painter.scale(shrink, shrink);
    box.paint(painter, {}, colour);
    painter.restore();
}

}  // namespace

Flow::Flow(double width, double textSize, const Theme& theme, const Display& display, Unit unit)
    : width_(width), em_(textSize), theme_(&theme), math_{1.16 * textSize, display, unit} {}

double Flow::height() const {
    double sum = 0;
    for (const Item& item : items_) sum += item.height;
    return sum;
}

Flow::Item Flow::wrapped(const QString& text, const QFont& face, const QColor& colour, double indent, double above,
                         double below) const {
    const QFont font = shapedFor(text, face);
    const QRectF room(indent, above, width_ - indent, 1e6);
    const int flags = QFontMetricsF(font).boundingRect(room, Qt::TextWordWrap, text).width() > room.width() + 1
                          ? Qt::TextWrapAnywhere
                          : Qt::TextWordWrap;
    return {above + QFontMetricsF(font).boundingRect(room, flags, text).height() + below, [=](QPainter& painter) {
                painter.setFont(font);
                painter.setPen(colour);
                painter.drawText(room, flags | Qt::TextDontClip, text);
            }};
}

void Flow::heading(const QString& text) {
    Item item =
        wrapped(text, textFont(1.15 * em_, true), theme_->ink, 0, (items_.empty() ? 0.2 : 1.1) * em_, 0.6 * em_);
    item.paint = [words = item.paint, rule = QLineF(0, item.height - 0.4 * em_, width_, item.height - 0.4 * em_),
                  colour = theme_->rule](QPainter& painter) {
        words(painter);
        painter.setPen(QPen(colour, 1));
        painter.drawLine(rule);
    };
    item.keepWithNext = item.startsStep = item.leads = true;
    add(std::move(item));
}

void Flow::subheading(const QString& tag, const QString& text) {
    const MathBox number = MathBox::plain(tag, lesser(0.95), Face::Bold);
    Item item = wrapped(text, textFont(lesser(0.95), true), theme_->ink,
                        tag.isEmpty() ? 0 : std::max(1.7 * em_, number.width + 0.5 * em_), 0.5 * em_, 0.1 * em_);
    item.paint = [words = item.paint, number,
                  baseline = 0.5 * em_ + QFontMetricsF(textFont(lesser(0.95), true)).ascent(),
                  colour = theme_->faint](QPainter& painter) {
        words(painter);
        number.paint(painter, {0, baseline}, colour);
    };
    item.keepWithNext = item.leads = true;
    add(std::move(item));
}

void Flow::insert(std::size_t index, const Flow& other) {
    for (Item& item : items_) {
        if (item.header && *item.header >= index) *item.header += other.items_.size();
    }
    items_.insert(items_.begin() + static_cast<std::ptrdiff_t>(index), other.items_.begin(), other.items_.end());
}

void Flow::listed(const QString& tag, const QString& text) {
    const QFont font = textFont(em_);
    Item item = wrapped(text, font, theme_->ink, 1.7 * em_, 0, 0.1 * em_);
    item.paint = [words = item.paint, number = MathBox::plain(tag, em_, Face::Bold),
                  baseline = QFontMetricsF(font).ascent(), colour = theme_->selection](QPainter& painter) {
        words(painter);
        number.paint(painter, {0, baseline}, colour);
    };
    add(std::move(item));
}

void Flow::paragraph(const QString& text, const QColor& colour, bool keepWithNext) {
    add(wrapped(text, textFont(lesser(0.92)), colour, 0, 0.2 * em_, 0.25 * em_));
    items_.back().keepWithNext = keepWithNext;
}

void Flow::remark(const QString& text, double indent, const QString& link) {
    const QFont font = textFont(lesser(0.88));
    const MathBox tag = MathBox::plain(link, lesser(0.88), Face::Bold);
    const double full = std::exchange(width_, width_ - (link.isEmpty() ? 0 : tag.width + 0.6 * em_));
    Item item = wrapped(text, font, theme_->faint, indent, 0.25 * em_, 0.1 * em_);
    width_ = full;
    item.paint = [words = item.paint, tag, at = QPointF(width_ - tag.width, 0.25 * em_ + QFontMetricsF(font).ascent()),
                  colour = theme_->selection](QPainter& painter) {
        words(painter);
        tag.paint(painter, at, colour);
    };
    item.keepWithNext = item.leads = true;
    add(std::move(item));
}

void Flow::equations(const std::vector<std::string>& markups, double indent, const std::vector<std::string>& keys) {
    const double room = width_ - indent;
    QStringList given;
    const auto flush = [&](const MathBox& line) {
        add({line.height() + 0.5 * em_,
             [line, room, origin = QPointF(indent, 0.25 * em_ + line.ascent), colour = theme_->ink](QPainter& painter) {
                 paintWithin(painter, line, origin, room, colour);
             }});
        items_.back().keys = std::exchange(given, {});
    };
    MathBox line;
    for (std::size_t i = 0; i < markups.size(); ++i) {
        const MathBox box = typeset(qs(markups[i]), math_, room);
        if (line.width > 0 && line.width + 2 * em_ + box.width > room) flush(std::exchange(line, {}));
        line.append(box, line.width > 0 ? 2 * em_ : 0);
        if (i < keys.size() && !keys[i].empty()) given += qs(keys[i]);
    }
    flush(line);
}

void Flow::labelled(const QString& text, const QString& markup) {
    MathBox line = MathBox::plain(text + ":", lesser(0.95)).append(typeset(markup, math_), 0.8 * em_);
    if (line.width > width_) {
        paragraph(text + ":", theme_->ink, true);
        equations({markup.toStdString()}, em_);
        return;
    }
    add({line.height() + 0.5 * em_, [line, origin = QPointF(0, 0.25 * em_ + line.ascent), colour = theme_->ink](
                                        QPainter& painter) { line.paint(painter, origin, colour); }});
}

void Flow::table(const Table& table) {
    const MathStyle style{0.94 * math_.size, math_.display, math_.unit};
    const MathStyle small{std::max(0.8 * math_.size, lesser(0)), math_.display, math_.unit};
    std::vector<std::vector<MathBox>> rows(2);
    for (const std::string& cell : table.header) {
        rows[0].push_back(typeset(qs(cell).section('\n', 0, 0), style));
        rows[1].push_back(typeset(qs(cell).section('\n', 1), small));
    }
    for (const Table::Row& row : table.rows) {
        rows.emplace_back();
        for (const std::string& cell : row.cells) rows.back().push_back(typeset(qs(cell), style));
    }
    std::vector<double> widths(table.header.size());
    for (const std::vector<MathBox>& row : rows) {
        for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], row[i].width);
    }
    const auto gaps = static_cast<double>(widths.size() - 1);
    const double inset = 0.3 * em_;
    const double filled = 2 * inset + std::accumulate(widths.begin(), widths.end(), 0.0);
    const double gap = std::clamp((width_ - filled) / gaps, 0.6 * em_, 7 * em_);
    const double across = std::min(width_, filled + gap * gaps);
    // The first column is set to the left and the numbers to the right.
    const auto lineOf = [&](const std::vector<MathBox>& row) {
        MathBox line;
        double left = inset;
        for (std::size_t i = 0; i < row.size(); left += widths[i++] + gap)
            line.place(row[i], {i == 0 ? left : left + widths[i] - row[i].width, 0});
        line.width = left - gap + inset;
        return line;
    };
    const auto rule = [width = across](QPainter& painter, double y, const QColor& colour) {
        painter.setPen(QPen(colour, 0.8));
        painter.drawLine(QLineF(0, y, width, y));
    };
    const std::size_t header = items_.size();
    const MathBox symbols = lineOf(rows[0]);
    const double top = std::max(1.45 * em_, symbols.ascent + 0.3 * em_);
    const double headHeight = top + std::max(0.4 * em_, symbols.descent) + 1.15 * em_;
    add({headHeight,
         [rule, symbols, units = lineOf(rows[1]), top, headHeight, em = em_, width = across,
          theme = theme_](QPainter& painter) {
             paintWithin(painter, symbols, {0, top}, width, theme->ink);
             paintWithin(painter, units, {0, headHeight - 0.35 * em}, width, theme->faint);
             rule(painter, headHeight - 0.5, theme->faint);
         },
         true, true});
    items_.back().leads = true;
    for (std::size_t i = 0; i < table.rows.size(); ++i) {
        const Table::Row& row = table.rows[i];
        const MathBox line = lineOf(rows[i + 2]);
        const double baseline = std::max(1.06 * em_, line.ascent + 0.2 * em_);
        const double height = baseline + std::max(0.36 * em_, line.descent + 0.15 * em_);
        const auto paint = [rule, line, baseline, height, total = row.total, band = i % 2 == 1, width = across,
                            theme = theme_](QPainter& painter) {
            if (band && !total) painter.fillRect(QRectF(0, 0, width, height), withAlpha(theme->faint, 16));
            if (total) rule(painter, 0.5, theme->faint);
            paintWithin(painter, line, {0, baseline}, width, theme->ink);
        };
        const bool kept =
            i + 1 < table.rows.size() && (table.rows.size() <= 10 || i == 0 || i + 2 == table.rows.size());
        add({height, paint, kept, false, header, row.element, table.reference, table.usesDx, table.usesDy});
    }
    space(0.35);
}

void Flow::resultLine(std::span<const ShownResult> cells, int columns, bool withNames) {
    const double pitch = (width_ + 1.2 * em_) / (withNames ? 2 : columns);
    MathBox strong;
    MathBox weak;
    Item item;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const ShownResult& cell = cells[i];
        // The second column is mostly short, so without names it gives up some of its room.
        double left = static_cast<double>(i) * (pitch + (withNames ? 0 : 0.5 * em_));
        if (withNames) {
            const QString name =
                QFontMetricsF(textFont(0.84 * em_)).elidedText(cell.name, Qt::ElideRight, pitch - 12.4 * em_);
            weak.place(MathBox::plain(name, 0.84 * em_), {left, 0});
            left += pitch - 12.2 * em_;
        }
        const MathBox symbol = typeset(cell.symbol, math_);
        const MathBox number =
            MathBox::plain(formatNumber(cell.value, std::min(math_.display.figures, cell.mostFigures)), em_);
        strong.place(symbol, {left, 0});
        strong.place(number, {left += std::max(2.5 * em_, symbol.width + 0.4 * em_), 0});
        weak.place(MathBox::plain(cell.unit, lesser(0.9)),
                   {left + number.width + (cell.declared->units == angleUnits ? 0 : 0.3 * em_), 0});
        item.tips += cell.explained();
    }
    strong.width = weak.width = lastWidth_ = std::max(strong.width, weak.width);
    const double baseline = std::max(1.12 * em_, strong.ascent + 0.1 * em_);
    item.height = baseline + std::max(0.44 * em_, strong.descent);
    item.paint = [strong, weak, baseline, width = width_, theme = theme_](QPainter& painter) {
        paintWithin(painter, strong, {0, baseline}, width, theme->ink);
        paintWithin(painter, weak, {0, baseline}, width, theme->faint);
    };
    add(std::move(item));
}

void Flow::formulaLine(const ShownResult& result, bool withName) {
    const double left = withName ? (width_ + 1.2 * em_) / 2 - 12.2 * em_ : 0;
    const QString markup = result.symbol + "=" + result.formula +
                           qs(math::withUnit(math::num(result.value), math::unit(result.namedUnit.name)));
    equations({markup.toStdString()}, left);
    Item& item = items_.back();
    item.tips += result.explained();
    lastWidth_ = width_;
    if (!withName) return;
    const MathBox name = MathBox::plain(
        QFontMetricsF(textFont(0.84 * em_)).elidedText(result.name, Qt::ElideRight, left - 0.2 * em_), 0.84 * em_);
    item.paint = [line = item.paint, name, at = QPointF(0, 0.25 * em_ + typeset(markup, math_, width_ - left).ascent),
                  colour = theme_->faint](QPainter& painter) {
        line(painter);
        name.paint(painter, at, colour);
    };
}

void Flow::changeLine(const QString& change) {
    const MathBox box = MathBox::plain(change, 0.88 * em_);
    Item& item = items_.back();
    if (lastWidth_ + box.width + 0.6 * em_ > width_) item.height += 1.15 * em_;
    item.paint = [line = item.paint, box, at = QPointF(width_ - box.width, item.height - 0.44 * em_),
                  colour = theme_->selection](QPainter& painter) {
        line(painter);
        box.paint(painter, at, colour);
    };
}

void Flow::results(const std::vector<ShownResult>& shown, bool withNames, const QStringList& changes) {
    const bool lettered = std::ranges::any_of(shown, [](const ShownResult& each) { return !each.formula.isEmpty(); });
    const int columns = changes.isEmpty() && !lettered && width_ > (withNames ? 40 : 21) * em_ ? 2 : 1;
    for (std::size_t i = 0; i < shown.size();) {
        if (i == 0 || shown[i].group != shown[i - 1].group) {
            if (i > 0) items_.back().keepWithNext = false;
            add({1.75 * em_,
                 [title = MathBox::plain(shown[i].group, lesser(0.86), Face::Bold), y = 1.35 * em_, em = em_,
                  width = width_, theme = theme_](QPainter& painter) {
                     title.paint(painter, {0, y}, theme->faint);
                     painter.fillRect(
                         QRectF(title.width + 0.6 * em, std::round(y - 0.3 * em), width - title.width - 0.6 * em, 1),
                         theme->rule);
                 },
                 true, true});
        }
        const bool paired =
            columns == 2 && i + 1 < shown.size() && shown[i + 1].group == shown[i].group && !shown[i + 1].startsLine;
        if (shown[i].formula.isEmpty()) resultLine({&shown[i], paired ? 2U : 1U}, columns, withNames);
        else formulaLine(shown[i], withNames);
        if (const QString change = changes.value(static_cast<qsizetype>(i)); !change.isEmpty()) changeLine(change);
        i += paired ? 2 : 1;
        items_.back().keepWithNext = i < shown.size();
    }
}

}  // namespace gyradius
