#include "app/dialogs/course/drill_form.h"

#include "app/drawing/style/theme.h"
#include "app/panels/form.h"
#include "app/problems/marks.h"
#include "app/text/diagnostics.h"
#include "app/text/plain_math.h"
#include "app/text/solution_text.h"
#include "app/text/verdict_text.h"

#include <QAction>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QLocale>
#include <QPainter>

namespace gyradius {
namespace {

using JudgementKind = Drill::Judgement::Kind;

QColor colourOf(JudgementKind kind) {
    const Theme& theme = currentTheme();
    return kind == JudgementKind::Right ? theme.datum : kind == JudgementKind::Follows ? theme.warning : theme.error;
}

/// So that colour is not the only difference.
QString signOf(JudgementKind kind) {
    return kind == JudgementKind::Right ? "✓" : kind == JudgementKind::Follows ? "↳" : "✗";
}

QIcon iconOf(JudgementKind kind) {
    QPixmap picture(32, 32);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    MathBox::plain(signOf(kind), 28, MathBox::Face::Bold).paintCentred(painter, {16, 16}, colourOf(kind));
    painter.end();
    return {picture};
}

}  // namespace

MathLabel::MathLabel(const QString& markup, const MathStyle& style, Qt::Alignment alignment)
    : style_(style), alignment_(alignment) {
    setMarkup(markup);
}

void MathLabel::setMarkup(const QString& markup, double width) {
    box_ = typeset(markup, style_, width);
    setAccessibleName(plainMath(markup, style_.display, style_.unit));
    setMinimumWidth(width < 1e9 ? 0 : static_cast<int>(box_.width) + 4);
    setFixedHeight(static_cast<int>(box_.height()) + 5);
    update();
}

void MathLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const double spare = width() - box_.width - 2;
    const double left = alignment_.testFlag(Qt::AlignLeft)    ? 1
                        : alignment_.testFlag(Qt::AlignRight) ? spare
                                                              : spare / 2;
    box_.paint(painter, {left, 2 + box_.ascent}, currentTheme().ink);
}

DrillForm::DrillForm(Drill& drill, const Document& document, const MathStyle& style) : drill_(drill) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 0, 8, 0);
    TopicWord heading;
    for (const Drill::Grid& grid : drill.grids()) {
        if (std::exchange(heading, grid.heading) != grid.heading)
            layout->addWidget(plainLabel(wordsOf({.word = heading}, {}, document), "heading"));
        addGrid(layout, grid, style);
    }
    layout->addStretch();
    if (!fields_.empty()) current_ = fields_[0].first;
}

void DrillForm::addGrid(QVBoxLayout* layout, const Drill::Grid& grid, const MathStyle& style) {
    const MathStyle small{0.85 * style.size, style.display, style.unit};
    auto* table = new QGridLayout;
    table->setSpacing(3);
    layout->addLayout(table);
    int column = 0;
    for (const std::string& cell : grid.header) {
        table->addWidget(new MathLabel(qs(cell).section('\n', 0, 0), style), 0, ++column);
        table->addWidget(new MathLabel(qs(cell).section('\n', 1), small), 1, column);
    }
    int line = 1;
    for (const Drill::Grid::Row& row : grid.rows) {
        auto* label = new MathLabel(qs(row.label), style, Qt::AlignRight);
        label->setMinimumWidth(std::max(label->minimumWidth(), grid.header.empty() ? 64 : 24));
        table->addWidget(label, ++line, 0);
        column = 0;
        for (const std::optional<Drill::Cell>& cell : row.cells) {
            ++column;
            if (!cell) continue;
            QLineEdit* field = fieldFor(*cell);
            const QString heading =
                grid.header.empty() ? "" : qs(grid.header[static_cast<std::size_t>(column - 1)]).section('\n', 0, 0);
            field->setAccessibleName(
                heading.isEmpty()
                    ? label->accessibleName()
                    : Tr::tr("%1, row %2").arg(plainMath(heading, style.display), label->accessibleName()));
            table->addWidget(field, line, column);
        }
        if (grid.header.empty()) table->addWidget(new MathLabel(qs(row.unit), small, Qt::AlignLeft), line, ++column);
    }
    for (int i = 1; i <= (grid.header.empty() ? 1 : column); ++i) table->setColumnStretch(i, 100);
    table->setColumnStretch(column + 1, 1);
}

QLineEdit* DrillForm::fieldFor(const Drill::Cell& cell) {
    auto* field = new QLineEdit(this);
    field->setMinimumWidth(88);
    field->setMaximumWidth(150);
    field->setEnabled(cell.blank);
    (cell.blank ? fields_ : repeats_).emplace_back(cell.id, field);
    if (!cell.blank) {
        field->setStyleSheet("QLineEdit { border: none; background: transparent }");
        field->setPlaceholderText(Tr::tr("as above"));
        return field;
    }
    field->setObjectName(QString("cell-%1").arg(fields_.size()));
    field->addAction(QIcon(), QLineEdit::TrailingPosition)->setVisible(false);
    field->installEventFilter(this);
    return field;
}

bool DrillForm::eventFilter(QObject* watched, QEvent* event) {
    const auto found = std::ranges::find_if(fields_, [&](const auto& each) { return each.second == watched; });
    if (found == fields_.end()) return false;
    if (event->type() == QEvent::FocusIn && std::exchange(current_, found->first) != found->first && moved) moved();
    if (event->type() == QEvent::FocusOut && found->second->isModified()) judge(found->first);
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key != Qt::Key_Return && key != Qt::Key_Enter) return false;
    if (judge(found->first) && found + 1 != fields_.end()) found[1].second->setFocus(Qt::TabFocusReason);
    return true;
}

bool DrillForm::judge(std::size_t id) {
    QLineEdit* field = std::ranges::find(fields_, id, &std::pair<std::size_t, QLineEdit*>::first)->second;
    field->setModified(false);
    QString text;
    try {
        drill_.enter(id, field->text().toStdString(), QLocale().decimalPoint().front().toLatin1());
    } catch (const Refusal& refusal) {
        text = refusal.diagnostic.code == Code::UnknownName ? Tr::tr("Type a number, or a sum such as 40*60/2.")
                                                            : causeOf(refusal.diagnostic);
    }
    colourFields();
    const std::optional<Drill::Judgement> judgement = drill_.judgementOf(id);
    const JudgementKind kind = judgement ? judgement->kind : JudgementKind::Wrong;
    if (judgement)
        text = signOf(kind) + " " + field->accessibleName().remove('=').remove('_').simplified() + ": " +
               (kind == JudgementKind::Right ? Tr::tr("Correct")
                : kind == JudgementKind::Follows
                    ? Tr::tr("This step is right, but it follows from an earlier cell that is wrong.")
                : judgement->slip ? describe(*judgement->slip)
                                  : Tr::tr("Not right yet."));
    if (judged) judged(text, colourOf(kind));
    return kind != JudgementKind::Wrong || text.isEmpty();
}

void DrillForm::colourFields() {
    for (const auto& [id, field] : fields_) {
        const std::optional<Drill::Judgement> judgement = drill_.judgementOf(id);
        const JudgementKind kind = judgement ? judgement->kind : JudgementKind::Wrong;
        const QString sign = judgement || !field->text().trimmed().isEmpty() ? signOf(kind) : "";
        for (const auto& [repeated, copy] : repeats_) {
            if (repeated == id) copy->setText(field->text());
        }
        if (field->accessibleDescription() == sign) continue;
        field->setAccessibleDescription(sign);
        field->setStyleSheet(
            sign.isEmpty() ? ""
                           : "QLineEdit { background: " + withAlpha(colourOf(kind), 36).name(QColor::HexArgb) + " }");
        field->actions()[0]->setIcon(iconOf(kind));
        field->actions()[0]->setVisible(!sign.isEmpty());
    }
}

int DrillForm::rightCount() const {
    return static_cast<int>(std::ranges::count_if(fields_, [](const auto& each) {
        return each.second->accessibleDescription() == signOf(JudgementKind::Right);
    }));
}

void DrillForm::focusNext() {
    const auto next = std::ranges::find_if(
        fields_, [](const auto& each) { return each.second->accessibleDescription() != signOf(JudgementKind::Right); });
    if (next != fields_.end()) next->second->setFocus(Qt::TabFocusReason);
}

}  // namespace gyradius
