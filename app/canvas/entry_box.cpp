#include "app/canvas/entry_box.h"

#include "app/drawing/math/formula_picture.h"
#include "app/text/diagnostics.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QLocale>
#include <QRegularExpression>
#include <QTextDocumentFragment>

namespace gyradius {

EntryBox::EntryBox(QWidget* parent, Editor& editor, std::function<void(bool)> closed)
    : QFrame(parent), editor_(editor), closed_(std::move(closed)), grid_(new QGridLayout), formula_(new QLabel),
      error_(new QLabel) {
    setObjectName("entry");
    setCursor(Qt::ArrowCursor);
    error_->setObjectName("error");
    error_->setTextFormat(Qt::PlainText);
    error_->setWordWrap(true);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 6, 8, 6);
    layout->setSpacing(4);
    layout->addLayout(grid_);
    layout->addWidget(formula_);
    layout->addWidget(error_);
    hide();
}

void EntryBox::open(Client client, QPointF near, const QString& firstKeys) {
    client_ = std::move(client);
    near_ = near;
    assumedBefore_ = editor_.assumed();
    build();
    if (edits_.empty()) return;
    if (!firstKeys.isEmpty()) edits_[0]->setText(firstKeys);
    submit(false);
}

QLineEdit* EntryBox::addField(const Field& field, int index) {
    const int columns = checksLive_ ? 1 : 3;
    auto* label = new QLabel(field.label, this);
    auto* edit = new QLineEdit(field.formula ? field.value : QString(), this);
    edit->setFixedWidth(fontMetrics().averageCharWidth() * (checksLive_ ? 26 : 11));
    edit->setAccessibleName(QTextDocumentFragment::fromHtml(field.label).toPlainText());
    edit->installEventFilter(this);
    connect(edit, &QLineEdit::textEdited, this, [this] { submit(false); });
    grid_->addWidget(label, index / columns, 2 * (index % columns));
    grid_->addWidget(edit, index / columns, 2 * (index % columns) + 1);
    widgets_.insert(widgets_.end(), {label, edit});
    edits_.push_back(edit);
    label->show();
    edit->show();
    return edit;
}

void EntryBox::askFor(const std::string& name) {
    const auto found = std::ranges::find(asked_, name);
    if (found == asked_.end())
        addField({"<i>" + qs(name).toHtmlEscaped() + "</i> ="}, 3 * static_cast<int>(edits_.size()));
    (found == asked_.end() ? edits_.back() : *(edits_.end() - (asked_.end() - found)))->setFocus();
    if (found == asked_.end()) asked_.push_back(name);
    error_->setText(Tr::tr("Give “%1” a value, and it becomes a parameter.").arg(qs(name)));
}

std::optional<Diagnostic> EntryBox::assumeAsked() {
    if (!asked_.empty()) editor_.setAssumed(assumedBefore_);
    return diagnosticOf([&] {
        for (std::size_t i = 0; i < asked_.size(); ++i) {
            const std::string text = edits_[edits_.size() - asked_.size() + i]->text().trimmed().toStdString();
            if (!text.empty()) editor_.assume({asked_[i], Value::parse(withDecimalPoints(text))});
        }
        return std::nullopt;
    });
}

void EntryBox::showFormula() {
    const auto* edit = qobject_cast<QLineEdit*>(focusWidget());
    const QPixmap picture = formulaPicture(edit != nullptr ? edit->text() : QString(), editor_.results().layout.scope,
                                           {}, devicePixelRatioF());
    formula_->setPixmap(picture);
    formula_->setHidden(picture.isNull());
}

void EntryBox::build() {
    asked_.clear();
    edits_.clear();
    for (QWidget* widget : std::exchange(widgets_, {})) {
        grid_->removeWidget(widget);
        widget->hide();
        widget->deleteLater();
    }
    const std::vector<Field> fields = client_.fields();
    checksLive_ = std::any_of(fields.begin(), fields.end(), [](const Field& field) { return field.formula; });
    startsPair_ = fields.size() > 1 && fields[0].startsPair;
    for (const Field& field : fields) addField(field, static_cast<int>(edits_.size()));
    if (edits_.empty()) return;
    show();
    raise();
    edits_[0]->setFocus();
    // Of "b = 120" only the number, so that typing over it keeps the parameter.
    const QString text = edits_[0]->text();
    const int start = text.contains(" = ") ? static_cast<int>(text.indexOf(" = ")) + 3 : 0;
    edits_[0]->setSelection(start, static_cast<int>(text.size()) - start);
}

void EntryBox::place() {
    layout()->activate();
    const int width =
        std::max({grid_->sizeHint().width() + 18, formula_->isHidden() ? 0 : formula_->sizeHint().width() + 18,
                  error_->isHidden() ? 0 : 260});
    resize(width, std::max(heightForWidth(width), error_->isHidden() ? sizeHint().height() : 0));
    const QRect room = parentWidget()->rect().adjusted(24, 24, -4, -4);
    const QPoint corner = near_.toPoint() + QPoint(14, 16);
    move(std::max(room.left(), std::min(corner.x(), room.right() - width)),
         std::max(room.top(), std::min(corner.y(), room.bottom() - height())));
}

void EntryBox::submit(bool confirmed) {
    QStringList typed;
    for (const QLineEdit* edit : edits_) typed += edit->text().trimmed();
    typed.resize(typed.size() - std::ssize(asked_));
    // While the second field is empty, a comma in the first is more likely to part two numbers than to be a decimal
    // mark.
    if (startsPair_ && typed[1].isEmpty() && !edits_[1]->hasFocus()) {
        const QRegularExpression pair(QString(R"(^([^,;(]+?)\s*(?:;|,%1|(?<=[\d\s])[x×](?=[\d\s]))\s*([^,;]+)$)")
                                          .arg(locale().decimalPoint() == "," ? "\\s" : ""));
        if (const QRegularExpressionMatch match = pair.match(typed[0]); match.hasMatch()) {
            typed[0] = match.captured(1);
            typed[1] = match.captured(2);
        }
    }
    // Out of the way first, since confirming may open the next fields or a dialog.
    if (confirmed) dismiss(true);
    const Client client = client_;
    std::optional<Diagnostic> diagnostic = assumeAsked();
    if (!diagnostic) diagnostic = client.enter(typed, confirmed);
    parentWidget()->update();
    if (confirmed && !diagnostic) return;
    const std::vector<Field> fields = client.fields();
    for (std::size_t i = 0; i < std::min(fields.size(), edits_.size() - asked_.size()); ++i)
        edits_[i]->setPlaceholderText(typed[static_cast<qsizetype>(i)].isEmpty() ? fields[i].value
                                                                                 : typed[static_cast<qsizetype>(i)]);
    const bool shown = diagnostic && (confirmed || checksLive_);
    if (shown) error_->setText(describeBriefly(*diagnostic));
    error_->setVisible(shown);
    if (confirmed) {
        show();
        (focusWidget() != nullptr ? focusWidget() : edits_[0])->setFocus();
        if (diagnostic->code == Code::UnknownName && isParameterName(diagnostic->args[0])) askFor(diagnostic->args[0]);
    }
    showFormula();
    place();
}

void EntryBox::dismiss(bool confirmed) {
    if (isHidden()) return;
    parentWidget()->setFocus();
    hide();
    // A value that was half typed for a letter may mean nothing.
    if (!confirmed) editor_.setAssumed(assumedBefore_);
    closed_(confirmed);
}

bool EntryBox::eventFilter(QObject* watched, QEvent* event) {
    const auto current = std::find(edits_.begin(), edits_.end(), watched);
    if (event->type() != QEvent::KeyPress || current == edits_.end()) return false;
    const auto* key = static_cast<QKeyEvent*>(event);
    if (key->key() == Qt::Key_Return || key->key() == Qt::Key_Enter) {
        submit(true);
    } else if (key->key() == Qt::Key_Escape) {
        dismiss(false);
    } else if (key->key() == Qt::Key_Tab || key->key() == Qt::Key_Backtab) {
        const std::ptrdiff_t count = std::ssize(edits_);
        QLineEdit* next = edits_[(current - edits_.begin() + (key->key() == Qt::Key_Tab ? 1 : count - 1)) % count];
        next->setFocus(Qt::TabFocusReason);
        showFormula();
        place();
    } else if (key->text().size() == 1 && client_.switchMode && client_.switchMode(key->text()[0])) {
        // "40<30" carries the length over into the polar fields.
        const QString first = edits_[0]->text();
        build();
        edits_[0]->setText(first);
        if (!first.isEmpty()) edits_[1]->setFocus();
        submit(false);
    } else {
        return false;
    }
    return true;
}

}  // namespace gyradius
