#include "app/canvas/tools/equation_list.h"

#include "app/text/tr.h"

#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>
#include <QVBoxLayout>

namespace gyradius {
namespace {

/// In pixels, from the corner of the canvas. It clears the rulers.
constexpr int listInset = 26;

QLabel* addListLabel(QVBoxLayout& column, const char* role) {
    auto* label = new QLabel;
    label->setObjectName(role);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    column.addWidget(label);
    return label;
}

void setListText(QLabel& label, const QString& text) {
    label.setText(text);
    label.setHidden(text.isEmpty());
}

}  // namespace

EquationList::EquationList(QWidget& canvas, const QStringList& texts, Client client)
    : QFrame(&canvas), client_(std::move(client)), body_(new QWidget), column_(new QVBoxLayout) {
    setObjectName("equations");
    setCursor(Qt::ArrowCursor);
    setAttribute(Qt::WA_NoMousePropagation);
    auto* inner = new QVBoxLayout(body_);
    inner->setContentsMargins(6, 4, 6, 4);
    inner->setSpacing(4);
    addListLabel(*inner, "firstHeading")->setText(Tr::tr("Curves of the region"));
    inner->addLayout(column_);
    formula_ = addListLabel(*inner, "");
    note_ = addListLabel(*inner, "note");
    refusal_ = addListLabel(*inner, "error");
    auto* area = new QScrollArea;
    area->setWidget(body_);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* outer = new QVBoxLayout(this);
    outer->setContentsMargins(3, 3, 3, 3);
    outer->addWidget(area);
    for (const QString& text : texts) addRow(text);
    addRow({});
    move(listInset, listInset);
    show();
    // The canvas takes the focus as its tool changes.
    QMetaObject::invokeMethod(
        this, [this] { focusRow(static_cast<int>(rows_.size()) - 1); }, Qt::QueuedConnection);
}

void EquationList::addRow(const QString& text) {
    auto* edit = new QLineEdit(text);
    edit->setAccessibleName(Tr::tr("Equation %1").arg(rows_.size() + 1));
    edit->setPlaceholderText(rows_.empty() ? Tr::tr("such as %1").arg("y^2 = 4x") : Tr::tr("another equation"));
    edit->installEventFilter(this);
    connect(edit, &QLineEdit::textEdited, this, &EquationList::noteEdit);
    column_->addWidget(edit);
    edit->show();
    rows_.push_back({edit, addListLabel(*column_, "error")});
    rows_.back().error->hide();
}

void EquationList::noteEdit() {
    if (!rows_.back().edit->text().isEmpty()) addRow({});
    if (client_.changed) client_.changed();
}

QStringList EquationList::texts() const {
    QStringList list;
    for (const Row& row : rows_) list += row.edit->text().trimmed();
    return list;
}

void EquationList::focusRow(int row) {
    if (isHidden()) return;
    QLineEdit* edit = rows_[std::clamp(row, 0, static_cast<int>(rows_.size()) - 1)].edit;
    edit->setFocus();
    findChild<QScrollArea*>()->ensureWidgetVisible(edit);
}

void EquationList::startRow(const QString& text) {
    rows_.back().edit->setText(text);
    focusRow(static_cast<int>(rows_.size()) - 1);
    noteEdit();
}

void EquationList::showErrors(const QStringList& errors) {
    for (std::size_t i = 0; i < rows_.size(); ++i)
        setListText(*rows_[i].error, errors.value(static_cast<qsizetype>(i)));
    fitContents();
}

void EquationList::showNote(const QPixmap& formula, const QString& note, bool isError) {
    formula_->setPixmap(formula);
    formula_->setHidden(formula.isNull());
    setListText(*note_, isError ? QString() : note);
    setListText(*refusal_, isError ? note : QString());
    fitContents();
}

void EquationList::fitContents() {
    constexpr int border = 8;  // Pixels, of both sides together.
    const int inner = fontMetrics().averageCharWidth() * 31;
    formula_->setMaximumWidth(inner - 2 * border);
    body_->layout()->activate();
    resize(inner + border, std::min(body_->heightForWidth(inner) + border, parentWidget()->height() - 2 * listInset));
}

void EquationList::retire() {
    client_ = {};
    if (isAncestorOf(window()->focusWidget())) parentWidget()->setFocus();
    hide();
    deleteLater();
}

bool EquationList::eventFilter(QObject* watched, QEvent* event) {
    if (!client_.changed || (event->type() != QEvent::FocusIn && event->type() != QEvent::KeyPress)) return false;
    const auto row = static_cast<int>(std::ranges::find(rows_, watched, &Row::edit) - rows_.begin());
    if (event->type() == QEvent::FocusIn) {
        if (std::exchange(current_, row) != row) client_.changed();
        return false;
    }
    switch (static_cast<QKeyEvent*>(event)->key()) {
    case Qt::Key_Return:
    case Qt::Key_Enter:
        if (Client(client_).confirmed(row)) focusRow(row + 1);
        return true;
    case Qt::Key_Down: focusRow(row + 1); return true;
    case Qt::Key_Up: focusRow(row - 1); return true;
    default: return false;
    }
}

}  // namespace gyradius
