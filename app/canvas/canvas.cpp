#include "app/canvas/canvas.h"

#include "app/canvas/backdrop.h"
#include "app/canvas/canvas_painter.h"
#include "app/canvas/entry_box.h"
#include "app/canvas/overruled_marks.h"
#include "app/canvas/tools/tools.h"
#include "app/editor/typing_over.h"
#include "app/text/names.h"
#include "core/edits/part_edits.h"

#include <QMouseEvent>
#include <QPointingDevice>
#include <QScopedValueRollback>

namespace gyradius {
namespace {

constexpr double rulerWidth = 18;

QChar letterOf(const QKeyEvent& event) {
    const bool plain = !(event.modifiers() & (Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier));
    return plain && event.text().size() == 1 && event.text()[0].isLetter() ? event.text()[0] : QChar();
}

}  // namespace

Canvas::Canvas(Editor& editor)
    : editor_(editor), tool_(selectTool(*this)), toolName_("select"),
      painter_(std::make_unique<CanvasPainter>(editor)) {
    entry_ = new EntryBox(this, editor, [this](bool confirmed) {
        if (!confirmed) editor_.revert();
        painter_->legend().setProposed(std::nullopt);
        QMetaObject::invokeMethod(this, &Canvas::refresh, Qt::QueuedConnection);
    });
    setObjectName("canvas");
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setAccessibleName(Tr::tr("Drawing"));
    setMinimumSize(300, 240);
    connect(&editor, &Editor::changed, this, [this] { update(); });
    connect(&editor, &Editor::highlightChanged, this, [this] { update(); });
    connect(&editor, &Editor::selectionChanged, this, [this] {
        if (toolDepth_ == 0 && editor_.committed().results == seen_) revealSelectedPart();
        refresh();
    });
    // A gesture refers to the document that it began on.
    connect(&editor, &Editor::historyChanged, this, [this] {
        if (toolDepth_ == 0) cancelGesture();
        followEdit();
        setAccessibleDescription(freedomText(editor_.committed()));
    });
}

Canvas::~Canvas() = default;

void Canvas::useTool(const std::function<void(Tool&)>& call) {
    const std::shared_ptr<Tool> tool = tool_;
    {
        const QScopedValueRollback depth(toolDepth_, toolDepth_ + 1);
        call(*tool);
    }
    refresh();
}

void Canvas::setTool(std::unique_ptr<Tool> tool, const QString& name) {
    cancelGesture();
    editor_.forgetOverruled();
    tool_ = std::move(tool);
    toolName_ = name;
    setFocus();
    emit toolChanged();
    useTool([this](Tool& current) {
        if (pointer_) current.move(*pointer_);
    });
}

void Canvas::finishTool() {
    setTool(selectTool(*this), "select");
}

void Canvas::setDrawsHoles(bool holes) {
    drawsHoles_ = holes;
    useTool([this](Tool& tool) {
        if (pointer_ && entry_->isHidden()) tool.move(*pointer_);
    });
}

void Canvas::setBackdrop(bool grid, bool rulers) {
    grid_ = grid;
    rulers_ = rulers;
    resizeEvent(nullptr);
    update();
}

const Snapper& Canvas::snapper() {
    if (!snapper_ || snapper_->state().results != editor_.committed().results)
        return snapper_.emplace(editor_.committed());
    return *snapper_;
}

double Canvas::gridPitch() const {
    return pitchFor(view_, editor_.document().gridPitch);
}

bool Canvas::cancelGesture() {
    entry_->dismiss(false);
    editor_.setAssumed({});
    const bool cancelled = tool_->cancelGesture();
    refresh();
    return cancelled;
}

bool Canvas::escape() {
    editor_.forgetOverruled();
    if (cancelGesture()) return true;
    const bool anything = toolName_ != "select" || !editor_.selection().empty();
    if (toolName_ != "select") finishTool();
    else editor_.select({});
    return anything;
}

bool Canvas::isOnLegend() const {
    return pointer_ && tool_->isIdle() && painter_->legend().contains(view_(pointer_->at));
}

QString Canvas::hint() const {
    if (isOnLegend() && !entry_->isHidden())
        return Tr::tr("Type its value. Enter makes it a dimension, and Escape leaves it free.");
    if (isOnLegend()) return Tr::tr("The dashed lines show what can still move. Click to give it a dimension.");
    if (!editor_.overruled().empty()) return overruledText(editor_);
    const bool holes = drawsHoles_ && findShape(toolName_.toStdString()) != nullptr;
    return (holes ? Tr::tr("Hole") + " · " : QString()) + tool_->hint();
}

void Canvas::proposeDimension(QPointF pixel) {
    const FreeSize* size = painter_->legend().sizeAt(pixel);
    if (size == nullptr) {
        emit editor_.refused(
            Tr::tr("No dimension can be proposed for this section. The coloured edges can still move."));
        return;
    }
    editDimension(size->dimension);
    painter_->legend().setProposed(*size);
    refresh();
}

void Canvas::refresh() {
    update();
    setCursor(panFrom_       ? Qt::ClosedHandCursor
              : spaceHeld_   ? Qt::OpenHandCursor
              : isOnLegend() ? Qt::PointingHandCursor
                             : tool_->cursor());
    const Display& display = editor_.viewing().display;
    QString position;
    if (pointer_) {
        const double fine = roundStep(0.3 / view_.scale);
        const Point at =
            tool_->lastSnap().value_or(Snap{{onGrid(pointer_->at.x, fine), onGrid(pointer_->at.y, fine)}}).at;
        position = QString("%1 %2    %3 %4    ")
                       .arg(display.letter('x'), formatLength(at.x), display.letter('y'), formatLength(at.y));
    }
    emit statusChanged(
        hint(), position + Tr::tr("grid %1 %2").arg(formatLength(gridPitch()), unitText(editor_.document().unit)));
}

std::optional<std::pair<Dimension, std::optional<std::size_t>>> Canvas::dimensionAt(Point at) const {
    const Document& document = *editor_.committed().document;
    const CanvasPainter::Label* onLine = nullptr;
    for (const CanvasPainter::Label& label : painter_->labels()) {
        // The labels are those of the last painting, which an edit may have overtaken.
        const bool current =
            label.index
                ? *label.index < document.dimensions.size() && document.dimensions[*label.index] == label.dimension
                : editor_.selectedPart() != nullptr && editor_.selectedPart()->id == label.dimension.from.part;
        if (current && label.rect.adjusted(-2, -2, 2, 2).contains(view_(at)))
            return std::pair(label.dimension, label.index);
        if (current && label.line && nearest(*label.line, at).distance < 0.4 * reach()) onLine = &label;
    }
    return onLine == nullptr ? std::nullopt : std::optional(std::pair(onLine->dimension, onLine->index));
}

void Canvas::editDimension(const Dimension& dimension) {
    const std::optional<Measurement> m = measure(editor_.document(), editor_.results().layout, dimension);
    if (!m) return;
    QString text = m->formula.empty() ? editText(m->value) : editText(Value::parse(m->formula));
    for (const Parameter& parameter : editor_.document().parameters) {
        if (parameter.name == m->formula) text += " = " + editText(parameter.value);
    }
    const auto enter = [this, dimension, text, exact = m->formula.empty() ? fullText(m->value) : text](
                           const QStringList& typed, bool confirmed) -> std::optional<Diagnostic> {
        if (!confirmed || (typed[0] == text && dimension.drives())) return std::nullopt;
        std::optional<Diagnostic> diagnostic = typeOver(editor_, dimension, typed[0] == text ? exact : typed[0]);
        if (!diagnostic) reveal();
        return diagnostic;
    };
    const QString label =
        dimension.key.empty() || keySymbol(dimension.key).isEmpty() || m->kind == Dimension::Kind::Diameter
            ? dimensionName(m->kind)
            : keySymbol(dimension.key);
    entry_->open({[=] {
                      return std::vector<Field>{{label, text, true}};
                  },
                  enter},
                 view_(m->labelPoint()) - QPointF(60, 4), {});
}

bool Canvas::switchEntry(QChar key) {
    const qsizetype mode = QStringLiteral("@<#").indexOf(key);
    return mode >= 0 && tool_->key(std::array{Tool::Key::Relative, Tool::Key::Polar, Tool::Key::Absolute}[mode]);
}

void Canvas::openFields(const QString& firstKeys) {
    const auto enter = [this](const QStringList& typed, bool confirmed) {
        std::optional<Diagnostic> diagnostic;
        useTool([&](Tool& tool) { diagnostic = tool.enter(typed, confirmed); });
        if (confirmed && !diagnostic) editor_.noteTyped(typed.join(' '));
        return diagnostic;
    };
    entry_->open({[this] { return tool_->fields(); }, enter, [this](QChar key) { return switchEntry(key); }},
                 pointer_ ? view_(pointer_->at) : view_.rect.topLeft(), firstKeys);
}

void Canvas::nudge(Point heading, bool fine) {
    const PartIds ids = editor_.selection().parts;
    if (ids.empty()) pan(QPointF(-heading.x, heading.y) * 40);
    else
        editor_.perform(Tr::tr("Nudge"),
                        [&, by = heading * (gridPitch() / (fine ? 10 : 1))](Document& document, const Layout& layout) {
                            moveParts(document, layout, ids, by);
                        });
}

bool Canvas::event(QEvent* event) {
    if (event->type() == QEvent::Leave && !pressed_) {
        pointer_.reset();
        refresh();
    }
    if (event->type() == QEvent::FocusOut) spaceHeld_ = false;
    if (event->type() == QEvent::NativeGesture) {
        const auto* gesture = static_cast<QNativeGestureEvent*>(event);
        if (gesture->gestureType() == Qt::ZoomNativeGesture) zoom(1 + gesture->value(), gesture->position());
    }
    if (event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Tab &&
        !tool_->fields().empty()) {
        openFields({});
        return true;
    }
    // While drawing, Backspace takes a point back and a letter starts a formula. Neither is a command.
    const auto* key = event->type() == QEvent::ShortcutOverride ? static_cast<QKeyEvent*>(event) : nullptr;
    if (key != nullptr && ((key->key() == Qt::Key_Backspace && toolName_ != "select") ||
                           (!letterOf(*key).isNull() && tool_->takesLetter(letterOf(*key))))) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter_->paint(painter, view_, grid_ ? gridPitch() : 0, *tool_, pointerAt());
    painter.setRenderHint(QPainter::Antialiasing, false);
    paintRulers(painter, view_, pointerAt(), currentTheme());
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
    const double margin = rulers_ ? rulerWidth : 0;
    view_.rect = QRectF(rect()).adjusted(margin, margin, 0, 0);
    if (fitted_) fit();
}

Pointer Canvas::track(const QMouseEvent& event) {
    return pointer_.emplace(Pointer{view_.toDrawing(event.position()), event.modifiers().testFlag(Qt::ShiftModifier),
                                    event.modifiers().testFlag(Qt::ControlModifier)});
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::MiddleButton || (event->button() == Qt::LeftButton && spaceHeld_)) {
        panFrom_ = event->position();
        refresh();
    } else if (event->button() == Qt::LeftButton) {
        entry_->dismiss(false);
        editor_.forgetOverruled();
        track(*event);
        if (isOnLegend()) {
            proposeDimension(event->position());
            return;
        }
        pressed_ = true;
        fitted_ = false;
        useTool([&](Tool& tool) { tool.press(track(*event)); });
    }
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    if (panFrom_) pan(event->position() - *std::exchange(panFrom_, event->position()));
    // A release is lost when a dialog opens under the pointer.
    else if (pressed_ && !event->buttons().testFlag(Qt::LeftButton))
        useTool([&](Tool& tool) { tool.release((pressed_ = false, track(*event))); });
    else if (entry_->isHidden()) useTool([&](Tool& tool) { tool.move(track(*event)); });
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    panFrom_.reset();
    useTool([&](Tool& tool) {
        if (event->button() == Qt::LeftButton && std::exchange(pressed_, false) && entry_->isHidden())
            tool.release(track(*event));
    });
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() == Qt::MiddleButton) fit();
    if (event->button() != Qt::LeftButton || isOnLegend()) return;
    pressed_ = true;
    useTool([&](Tool& tool) { tool.doubleClick(track(*event)); });
}

void Canvas::wheelEvent(QWheelEvent* event) {
    if (const std::optional<QPointF> by = wheel_.panOf(*event)) pan(*by);
    else zoom(std::pow(1.2, event->angleDelta().y() / 120.0), event->position());
}

void Canvas::trackModifiers(const QKeyEvent& event) {
    if (!pointer_ || !entry_->isHidden() || (event.key() != Qt::Key_Shift && event.key() != Qt::Key_Control)) return;
    (event.key() == Qt::Key_Shift ? pointer_->shift : pointer_->free) = event.type() == QEvent::KeyPress;
    useTool([pointer = *pointer_](Tool& tool) { tool.move(pointer); });
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    trackModifiers(*event);
    const auto toTool = [this](Tool::Key key) { useTool([key](Tool& tool) { tool.key(key); }); };
    const bool fine = event->modifiers().testFlag(Qt::ShiftModifier);
    switch (event->key()) {
    case Qt::Key_Escape: event->setAccepted(escape()); return;
    case Qt::Key_Return:
    case Qt::Key_Enter: toTool(Tool::Key::Enter); return;
    case Qt::Key_Backspace: toTool(Tool::Key::Backspace); return;
    case Qt::Key_Left: nudge({-1, 0}, fine); return;
    case Qt::Key_Right: nudge({1, 0}, fine); return;
    case Qt::Key_Up: nudge({0, 1}, fine); return;
    case Qt::Key_Down: nudge({0, -1}, fine); return;
    case Qt::Key_Space:
        spaceHeld_ = true;
        refresh();
        return;
    default: break;
    }
    const QChar typed = event->text().size() == 1 ? event->text()[0] : QChar();
    if (event->key() == Qt::Key_A && tool_->key(Tool::Key::Arc)) refresh();
    else if (typed.isDigit() || !letterOf(*event).isNull() || QStringLiteral("-+.,(√").contains(typed))
        openFields(typed);
    else if (typed == '=' || switchEntry(typed)) openFields({});
    else QWidget::keyPressEvent(event);
}

void Canvas::keyReleaseEvent(QKeyEvent* event) {
    trackModifiers(*event);
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat()) spaceHeld_ = false;
    refresh();
}

void Canvas::contextMenuEvent(QContextMenuEvent* event) {
    if (toolName_ != "select") {
        escape();
        return;
    }
    if (event->reason() == QContextMenuEvent::Mouse) {
        const Pointer pointer{view_.toDrawing(event->pos())};
        const PartIds& selected = editor_.selection().parts;
        if (selected.size() < 2 || !holds(selected, snapper().partAt(pointer.at, reach())))
            useTool([&](Tool& tool) {
                tool.press(pointer);
                tool.release(pointer);
            });
    }
    emit contextMenuWanted(event->globalPos());
}

}  // namespace gyradius
