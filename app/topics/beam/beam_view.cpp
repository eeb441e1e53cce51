#include "app/topics/beam/pane.h"

#include "app/panels/panels.h"
#include "app/text/diagnostics.h"
#include "app/topics/beam/fields.h"
#include "app/topics/beam/figure.h"
#include "core/topics/beam/statics.h"

#include <QApplication>
#include <QMenu>
#include <QMouseEvent>

namespace gyradius::beam {
namespace {

QString moveLabelOf(Item item) {
    return item.isOfLoad()                    ? Tr::tr("Move load")
           : item.kind == Item::Kind::Support ? Tr::tr("Move support")
                                              : Tr::tr("Move station");
}

class BeamView final : public QWidget {
public:
    explicit BeamView(Editor& editor) : editor_(editor) {
        setObjectName("beamView");
        setAccessibleName(Tr::tr("Beam"));
        setAccessibleDescription(hint());
        setFocusPolicy(Qt::StrongFocus);
        setMouseTracking(true);
        setAttribute(Qt::WA_OpaquePaintEvent);
        setMinimumHeight(150);
        follow(this, editor, [this] { update(); });
        connect(&editor, &Editor::historyChanged, this, [this] {
            for (std::optional<Item>* item : {&chosen_, &hovered_}) {
                if (*item && !(*item)->isOn(span())) item->reset();
            }
            drag_.reset();
        });
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.fillRect(rect(), currentTheme().paper);
        const Scene scene = editor_.scene();
        Contents contents = Contents::of(scene);
        contents.lit = drag_ ? drag_->item : hovered_ ? hovered_ : hasFocus() ? chosen_ : std::nullopt;
        // The diagrams are flattened first, and only then does the text shrink.
        const double leastHeight = loadingHeight + 0.68 * (contents.height() - loadingHeight);
        const double em =
            std::clamp(std::min(height() / leastHeight, width() / 30.0), 8.0, 12 * editor_.viewing().textScale);
        Pen pen(painter, currentTheme(), std::floor(em), scene.display);
        drawn_ = paintBeam(pen, QRectF(rect()).adjusted(2, 0, -2, -2), scene, contents);
        pen.finish();
        if (const std::optional<Diagnostic>& fault = scene.results.answers.get<Span>().fault) {
            painter.setPen(currentTheme().error);
            painter.drawText(rect().adjusted(40, qRound(pen.extent().bottom()) + 12, -40, 0),
                             Qt::AlignHCenter | Qt::TextWordWrap, describe(*fault));
        }
    }

    bool event(QEvent* event) override {
        if (event->type() == QEvent::ShortcutOverride && takes(*static_cast<QKeyEvent*>(event))) {
            event->accept();
            return true;
        }
        return QWidget::event(event);
    }

    /// Tab goes through what stands on the beam, and then on to the next widget.
    bool focusNextPrevChild(bool next) override {
        const std::vector<Item> all = items();
        const auto now = std::ranges::find(all, chosen_);
        const std::ptrdiff_t index = now == all.end() ? (next ? 0 : -1) : now - all.begin() + (next ? 1 : -1);
        if (!hasFocus() || index < 0 || index >= std::ssize(all)) return QWidget::focusNextPrevChild(next);
        choose(all[static_cast<std::size_t>(index)]);
        return true;
    }

    void focusInEvent(QFocusEvent* event) override {
        if (event->reason() == Qt::TabFocusReason) choose(items().front());
        if (event->reason() == Qt::BacktabFocusReason) choose(items().back());
        update();
    }

    void mousePressEvent(QMouseEvent* event) override {
        if (event->button() != Qt::LeftButton || !editor_.results().answers.has<Span>()) return;
        const std::optional<Item> item = itemAt(event->position());
        const double offset = item && item->kind != Item::Kind::Station
                                  ? item->placeOn(span()) - drawn_.ruler.placeAt(event->position().x())
                                  : 0;
        drag_ = {item.value_or(Item{}), event->position(), offset, drawn_.ruler};
        choose(item);
    }

    void mouseMoveEvent(QMouseEvent* event) override {
        if (!drag_) return hover(itemAt(event->position()));
        drag_->started |= std::abs(event->position().x() - drag_->from.x()) >= QApplication::startDragDistance() / 2.0;
        if (!drag_->started) return;
        const double place = drag_->ruler.placeAt(event->position().x()) + drag_->offset;
        const Item item = drag_->item;
        if (const auto refusal =
                editor_.preview(moving(item, event->modifiers().testFlag(Qt::AltModifier) ? place : snapped(place)))) {
            cancelDrag();
            emit editor_.refused(describe(*refusal));
        }
    }

    void mouseReleaseEvent(QMouseEvent* event) override {
        if (event->button() != Qt::LeftButton) return;
        if (const std::optional<Drag> drag = std::exchange(drag_, std::nullopt); drag && drag->started) {
            editor_.commit(moveLabelOf(drag->item));
            choose(drag->item);
        }
        update();
    }

    void mouseDoubleClickEvent(QMouseEvent* event) override {
        if (event->button() == Qt::LeftButton) focusFieldOf(*window(), itemAt(event->position()));
    }

    void contextMenuEvent(QContextMenuEvent* event) override {
        const std::optional<Item> item = event->reason() == QContextMenuEvent::Mouse ? itemAt(event->pos()) : chosen_;
        if (!item || drag_) return;
        choose(item);
        QMenu menu;
        menu.addAction(Tr::tr("Type Its Value"), this, [&] { focusFieldOf(*window(), item); });
        menu.addAction(Tr::tr("Remove"), this, [&] { removeChosen(); });
        menu.exec(event->globalPos());
    }

    void enterEvent(QEnterEvent* /*event*/) override { say(hint()); }

    void leaveEvent(QEvent* /*event*/) override {
        hover({});
        say({});
    }

    void focusOutEvent(QFocusEvent* /*event*/) override {
        say({});
        update();
    }

    void keyPressEvent(QKeyEvent* event) override {
        if (!takes(*event)) return event->ignore();
        const int key = event->key();
        if (drag_) return key == Qt::Key_Escape ? cancelDrag() : void();
        if (key == Qt::Key_Escape) return choose({});
        if (key == Qt::Key_Delete || key == Qt::Key_Backspace) return removeChosen();
        if (key == Qt::Key_Return || key == Qt::Key_Enter) return focusFieldOf(*window(), chosen_);
        const Item item = chosen_.value_or(Item{});
        const int steps = (key == Qt::Key_Right || key == Qt::Key_Up ? 1 : -1) *
                          (event->modifiers().testFlag(Qt::ShiftModifier) ? 5 : 1);
        const std::shared_ptr<const Results> results = editor_.committed().results;
        if (key == Qt::Key_Up || key == Qt::Key_Down) {
            editor_.perform(Tr::tr("Change: %1").arg(Tr::tr("Load")),
                            [&](Document& document, const Layout& /*layout*/) {
                                stepSize(document.questions.get<Beam>(), item, steps, *results);
                            });
            return;
        }
        const double step = placeStep(*results);
        const double from = item.kind == Item::Kind::Station ? placeOfSection(*results).value_or(item.placeOn(span()))
                                                             : item.placeOn(span());
        editor_.perform(moveLabelOf(item), moving(item, (std::round(from / step) + steps) * step));
    }

private:
    struct Drag {
        Item item;
        QPointF from;
        double offset;  ///< From the pointer to the item's place.
        Ruler ruler;    ///< As it was at the start, since the figure may rescale on the way.
        bool started = false;
    };

    static QString hint() {
        return Tr::tr(
            "Drag a support or a load, or drag along a diagram to move the station. Double-click to type a value.");
    }

    const Span& span() const { return editor_.committed().results->answers.get<Span>(); }

    bool takes(const QKeyEvent& event) const {
        constexpr std::array keys{Qt::Key_Left,   Qt::Key_Right,     Qt::Key_Up,     Qt::Key_Down, Qt::Key_Escape,
                                  Qt::Key_Delete, Qt::Key_Backspace, Qt::Key_Return, Qt::Key_Enter};
        // In a lecture, the arrow keys turn its steps.
        const bool active = drag_ || (chosen_ && !editor_.viewing().presenting);
        return active && std::ranges::count(keys, event.key()) > 0;
    }

    std::vector<Item> items() const {
        std::vector<Item> all;
        for (std::size_t i = 0; i < span().supports.size(); ++i) all.push_back({Item::Kind::Support, i});
        for (std::size_t i = 0; i < span().loads.size(); ++i) {
            all.push_back({Item::Kind::Load, i});
            if (span().loads[i].kind == Load::Kind::Distributed)
                all.insert(all.end(), {{Item::Kind::LoadStart, i}, {Item::Kind::LoadEnd, i}});
        }
        all.push_back({Item::Kind::Station});
        return all;
    }

    std::optional<Item> itemAt(QPointF position) const {
        const auto found = std::find_if(drawn_.handles.rbegin(), drawn_.handles.rend(), [&](const Handle& handle) {
            return handle.rect.contains(position) && handle.item.isOn(span());
        });
        if (found != drawn_.handles.rend()) return found->item;
        const std::optional<double> station = placeOfSection(*editor_.committed().results);
        constexpr double reach = 5;  // Pixels.
        return station && std::abs(drawn_.ruler(*station) - position.x()) <= reach ? std::optional(Item{})
                                                                                   : std::nullopt;
    }

    /// To a point of the beam that is near, and else to a round place. The station also finds the peaks of the moment.
    double snapped(double place) const {
        constexpr double reach = 5;  // Pixels.
        const auto distance = [&](double point) { return std::abs(point - place); };
        std::vector<double> marks = span().points;
        const auto* statics = editor_.committed().results->answers.find<Statics>();
        if (statics != nullptr && drag_->item.kind == Item::Kind::Station)
            std::ranges::copy(statics->moment.turningPoints(), std::back_inserter(marks));
        const double nearest = std::ranges::min(marks, {}, distance);
        const double step = placeStep(*editor_.committed().results);
        return distance(nearest) * drag_->ruler.scale <= reach ? nearest : std::round(place / step) * step;
    }

    Editor::Edit moving(Item item, double place) const {
        return [item, place, results = editor_.committed().results](Document& document, const Layout& /*layout*/) {
            beam::move(document.questions.get<Beam>(), item, place, *results);
        };
    }

    void choose(std::optional<Item> item) {
        chosen_ = item;
        say(!item ? hint()
            : item->isOfLoad()
                ? Tr::tr("← → move it, ↑ ↓ change its size, Enter types its value, Delete removes it, Tab goes to the "
                         "next.")
                : Tr::tr("← → move it, Enter types its place, Delete removes it, Tab goes to the next."));
        update();
    }

    void hover(std::optional<Item> item) {
        if (item == hovered_) return;
        hovered_ = item;
        const bool isEnd = item && (item->kind == Item::Kind::LoadStart || item->kind == Item::Kind::LoadEnd);
        setCursor(!item ? Qt::ArrowCursor : isEnd ? Qt::SplitHCursor : Qt::SizeHorCursor);
        update();
    }

    /// In the status line.
    void say(const QString& text) {
        QStatusTipEvent tip(text);
        QApplication::sendEvent(this, &tip);
    }

    void cancelDrag() {
        drag_.reset();
        editor_.revert();
    }

    void removeChosen() {
        const std::optional<Item> item = std::exchange(chosen_, std::nullopt);
        if (!item) return;
        hovered_.reset();
        editor_.perform(
            Tr::tr("Remove: %1").arg(nameOf(*item, editor_.document().questions.get<Beam>())),
            [&](Document& document, const Layout& /*layout*/) { remove(document.questions.get<Beam>(), *item); });
    }

    Editor& editor_;
    Drawn drawn_;
    std::optional<Item> chosen_;
    std::optional<Item> hovered_;
    std::optional<Drag> drag_;
};

}  // namespace

QWidget* newBeamView(Editor& editor) {
    return new BeamView(editor);
}

}  // namespace gyradius::beam
