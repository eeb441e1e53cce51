#include "app/panels/form.h"

#include "app/drawing/math/formula_picture.h"
#include "app/panels/icons.h"
#include "app/text/diagnostics.h"
#include "core/edits/document_edits.h"
#include "core/support/number_text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPointer>
#include <QPushButton>
#include <QScrollArea>
#include <QSlider>
#include <QTextDocumentFragment>
#include <QToolButton>

namespace gyradius {

QLabel* plainLabel(const QString& text, const char* role) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setObjectName(role);
    label->setText(text);
    return label;
}

QWidget* scrolling(QWidget* widget) {
    auto* area = new QScrollArea;
    area->setWidget(widget);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return area;
}

ValueField::ValueField(Editor& editor, Binding binding, QLabel* error, QLabel* note, QLabel* unit)
    : editor_(editor), binding_(std::move(binding)), error_(error), note_(note), unit_(unit) {
    setMinimumWidth(40);
    connect(this, &QLineEdit::textEdited, this, [this] { submit(false); });
    connect(this, &QLineEdit::editingFinished, this, [this] { submit(true); });
}

void ValueField::refresh() {
    if (isModified() && hasFocus()) return;
    if (const QString current = binding_.text(); current != text()) {
        setText(current);
        if (!hasFocus()) setCursorPosition(0);
    }
    setModified(false);
    if (!error_->isHidden()) error_->hide();
    explain(true);
}

void ValueField::explain(bool isValid) {
    if (note_ == nullptr || !binding_.isFormula) return;
    const Results& results = editor_.results();
    const units::NamedUnit unit =
        binding_.unit.unitFor(binding_.value ? binding_.value() : Value(), *editor_.committed().results);
    const QString understood = isValid ? binding_.unit.understood(text(), results, unit) : QString();
    note_->setText(understood);
    if (note_->isHidden() != understood.isEmpty()) note_->setHidden(understood.isEmpty());
    if (unit_ != nullptr) unit_->setText(FieldUnit::hasOwnUnit(text(), results) ? QString() : unitText(unit.name));
}

void ValueField::submit(bool confirmed) {
    if (!isModified()) return;
    const auto edit = [set = binding_.set, typed = text().toStdString()](Document& document, const Layout& layout) {
        set(document, layout, typed);
    };
    const std::optional<Diagnostic> diagnostic =
        confirmed ? editor_.apply(binding_.undoLabel, edit) : editor_.preview(edit);
    if (confirmed && !diagnostic) {
        editor_.noteTyped(text());
        setModified(false);
        refresh();
    }
    // The fault may lie with another key or part, which this value has made impossible.
    const bool shown = diagnostic && (confirmed || binding_.complainsLive || diagnostic->code == Code::WrongQuantity);
    explain(!diagnostic);
    const bool own = diagnostic && (diagnostic->key.empty() || qs(diagnostic->key).section('.', -1) == objectName());
    const bool samePart =
        diagnostic && !diagnostic->parts.empty() && editor_.selection().parts == PartIds{diagnostic->parts[0].id};
    if (shown)
        error_->setText(own ? causeOf(*diagnostic) : samePart ? describeBriefly(*diagnostic) : describe(*diagnostic));
    const QPixmap picture =
        shown || confirmed || !binding_.isFormula
            ? QPixmap()
            : formulaPicture(text(), editor_.results().layout.scope, binding_.unit.wanted, devicePixelRatioF());
    if (!picture.isNull()) error_->setPixmap(picture);
    error_->setVisible(shown || !picture.isNull());
    if (confirmed && diagnostic && diagnostic->code == Code::UnknownName && isParameterName(diagnostic->args[0]))
        offerParameter(diagnostic->args[0], edit);
}

void ValueField::offerParameter(const std::string& name, const Editor::Edit& edit) {
    // A lone letter takes the value that it replaces.
    const std::optional<double> was = readNumber(withDecimalPoints(binding_.text().toStdString()));
    const Parameter parameter{name, text().trimmed() == qs(name) ? was.value_or(1) : 1};
    emit editor_.offered(causeOf({Code::UnknownName, {name}}),
                         Tr::tr("Add %1 = %2").arg(qs(name), editText(parameter.value)),
                         [&editor = editor_, field = QPointer(this), parameter, edit, label = binding_.undoLabel] {
                             if (field != nullptr) field->setModified(false);
                             editor.assume(parameter);
                             editor.perform(label, edit);
                         });
}

bool ValueField::event(QEvent* event) {
    // Once its text is committed, undo and redo belong to the document.
    const auto* key =
        event->type() == QEvent::ShortcutOverride && !isModified() ? static_cast<QKeyEvent*>(event) : nullptr;
    if (key != nullptr && key->modifiers().testFlag(Qt::ControlModifier) &&
        (key->key() == Qt::Key_Z || key->key() == Qt::Key_Y))
        return false;
    return QLineEdit::event(event);
}

void ValueField::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Escape || !isModified()) {
        QLineEdit::keyPressEvent(event);
        return;
    }
    setModified(false);
    editor_.revert();
    refresh();
}

Form::Form(Editor& editor) : editor_(editor) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 6, 10, 8);
    layout->addStretch();
}

void Form::rebuild(const QString& signature, const std::function<void()>& build) {
    if (body_ == nullptr || signature != signature_) {
        signature_ = signature;
        refreshers_.clear();
        if (body_ != nullptr) {
            // The fields that go refer to what may be gone, so losing the focus must not submit them.
            for (QWidget* child : body_->findChildren<QWidget*>()) child->blockSignals(true);
            // Qt would pass the focus on to whatever comes next, where the arrow keys mean something else.
            if (auto* canvas = window()->findChild<QWidget*>("canvas");
                canvas != nullptr && body_->isAncestorOf(window()->focusWidget()))
                canvas->setFocus();
            body_->hide();
            body_->setParent(nullptr);
            body_->deleteLater();
        }
        body_ = new QWidget;
        grid_ = new QGridLayout(body_);
        grid_->setContentsMargins(0, 0, 0, 0);
        grid_->setHorizontalSpacing(5);
        grid_->setVerticalSpacing(4);
        grid_->setColumnStretch(2, 1);
        row_ = 0;
        build();
        static_cast<QVBoxLayout*>(layout())->insertWidget(0, body_);
    }
    refresh();
}

void Form::refresh() {
    for (const auto& refresher : refreshers_) refresher();
}

void Form::addWidget(QWidget* widget, const std::function<void()>& refresher) {
    grid_->addWidget(widget, row_++, 0, 1, 4);
    if (refresher) refreshers_.push_back(refresher);
}

QLabel* Form::addErrorLine() {
    QLabel* error = plainLabel({}, "error");
    addWidget(error);
    error->hide();
    return error;
}

QLabel* Form::addNoteLine() {
    QLabel* note = plainLabel({}, "understood");
    grid_->addWidget(note, row_++, 2, 1, 2);
    note->hide();
    return note;
}

void Form::addHeading(const QString& text, const std::function<void()>& remove) {
    grid_->addWidget(plainLabel(text, row_ == 0 ? "firstHeading" : "heading"), row_, 0, 1, 3);
    if (remove) {
        auto* button = new QToolButton;
        button->setIcon(iconNamed("close"));
        button->setIconSize({14, 14});
        button->setToolTip(Tr::tr("Remove"));
        button->setAccessibleName(Tr::tr("Remove") + " " + text);
        connect(button, &QToolButton::clicked, this, remove);
        grid_->addWidget(button, row_, 3, Qt::AlignRight | Qt::AlignBottom);
    }
    ++row_;
}

ValueField* Form::addField(const QString& name, const QString& symbol, const FieldUnit& unit,
                           ValueField::Binding binding) {
    const int row = row_++;
    binding.unit = unit;
    const bool named = !unit.unitFor({}, editor_.results()).name.empty();
    QLabel* unitLabel = named ? plainLabel({}, "note") : nullptr;
    QLabel* note = addNoteLine();
    auto* field = new ValueField(editor_, std::move(binding), addErrorLine(), note, unitLabel);
    field->setAccessibleName((name + " " + QTextDocumentFragment::fromHtml(symbol).toPlainText()).trimmed());
    grid_->addWidget(new QLabel(name), row, 0, 1, symbol.isEmpty() ? 2 : 1);
    if (!symbol.isEmpty()) grid_->addWidget(new QLabel(symbol), row, 1, Qt::AlignRight);
    grid_->addWidget(field, row, 2, 1, named ? 1 : 2);
    if (named) grid_->addWidget(unitLabel, row, 3);
    refreshers_.emplace_back([field] { field->refresh(); });
    return field;
}

ValueField* Form::addValue(const QString& name, const QString& symbol, const FieldUnit& unit, const Read& read,
                           const Place& place) {
    return addOptionalValue(name, symbol, unit, read, [place](Document& document, const std::optional<Value>& value) {
        if (!value) refuse(Code::FormulaEmpty);
        place(document) = *value;
    });
}

ValueField* Form::addOptionalValue(const QString& name, const QString& symbol, const FieldUnit& unit,
                                   const ReadOptional& read, const WriteOptional& write) {
    const auto text = [this, unit, read] {
        const std::optional<Value> value = read(editor_.document());
        return value ? unit.textOf(*value, editor_.results()) : QString();
    };
    const auto set = [&editor = editor_, unit, read, write](Document& document, const Layout& /*layout*/,
                                                            const std::string& typed) {
        if (trimmed(typed).empty()) return write(document, std::nullopt);
        const Value entered = enterValue(document, typed);
        write(document, unit.valueFor(entered, read(document).value_or(0), document, *editor.committed().results));
    };
    return addField(name, symbol, unit,
                    {.undoLabel = Tr::tr("Change: %1").arg(name.isEmpty() ? Tr::tr("Position") : name),
                     .text = text,
                     .set = set,
                     .value = [this, read] { return read(*editor_.committed().document).value_or(0); }});
}

void Form::addCheck(const QString& text, const std::function<bool()>& checked, const std::function<void(bool)>& set) {
    auto* box = new QCheckBox(text);
    connect(box, &QCheckBox::clicked, this, set);
    addWidget(box, [box, checked] { box->setChecked(checked()); });
}

void Form::addChoice(const QString& name, const QStringList& choices, const std::function<int()>& current,
                     const std::function<void(int)>& set) {
    auto* box = new QComboBox;
    box->addItems(choices);
    box->setAccessibleName(name);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(box, &QComboBox::activated, this, set);
    grid_->addWidget(new QLabel(name), row_, 0, 1, 2);
    grid_->addWidget(box, row_++, 2, 1, 2);
    refreshers_.emplace_back([box, current] { box->setCurrentIndex(current()); });
}

void Form::addSlider(const Slider& slider) {
    const auto [widget, refresher] = widgetOf(slider, editor_);
    addWidget(widget, refresher);
}

void Form::addButton(const QString& text, const std::function<void()>& click) {
    auto* button = new QPushButton(text);
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(button, &QPushButton::clicked, this, click);
    addWidget(button);
}

void Form::addNote(const QString& text) {
    addWidget(plainLabel(text, "note"));
}

}  // namespace gyradius
