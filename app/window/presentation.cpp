#include "app/window/presentation.h"

#include "app/canvas/canvas.h"
#include "app/dialogs/help/examples.h"
#include "app/dialogs/help/help.h"
#include "app/editor/background.h"
#include "app/panels/flow_view.h"
#include "app/panels/sliders.h"
#include "app/text/diagnostics.h"
#include "app/window/main_window.h"

#include <QCollator>
#include <QDir>
#include <QMessageBox>
#include <QPushButton>
#include <QToolBar>

namespace gyradius {
namespace {

/// A point is found only when both its coordinates are.
QStringList keysReached(std::span<const Flow::Item> items, std::size_t shown) {
    QStringList reached;
    QStringList toCome;
    for (std::size_t i = 0; i < items.size(); ++i) (i < shown ? reached : toCome) += items[i].keys;
    reached.removeIf([&](const QString& key) { return key.endsWith(".x") && toCome.contains(key.chopped(1) + "y"); });
    return reached;
}

}  // namespace

/// A changed section, with a recovery copy of its own.
struct Presentation::SetAside {
    QString place;
    DocumentFile::Held held;
    Editor editor;
    Recovery recovery{editor, held.origin};

    SetAside(QString from, DocumentFile::Held section) : place(std::move(from)), held(std::move(section)) {
        editor.reset(held.state, true);
        recovery.write();
    }
};

Presentation::Presentation(MainWindow& window) : window_(window), sliders_(new QToolBar) {
    sliders_->setObjectName("sliders");
    sliders_->setMovable(false);
    window.addToolBar(Qt::BottomToolBarArea, sliders_);
    sliders_->hide();
    steps().linkClicked = [&window](TopicWord theorem) { showDerivation(&window, window.editor().viewing(), theorem); };
    connect(&window.file(), &DocumentFile::replaced, this, [this] {
        example_ = nullptr;
        if (on_) restart();
    });
    connect(
        &window.editor(), &Editor::historyChanged, this,
        [this] {
            if (on_) mark();
        },
        Qt::QueuedConnection);
}

Presentation::~Presentation() = default;

FlowView& Presentation::steps() const {
    return *static_cast<FlowView*>(window_.findChild<QWidget*>("steps"));
}

void Presentation::turn(bool on) {
    if (on == std::exchange(on_, on)) return;
    window_.layOutFor(on);
    restart();
    if (!on) settleChanges();
}

void Presentation::restart() {
    shown_ = 0;
    showSliders();
    advance(0);
    window_.canvas().fit();
}

void Presentation::showSliders() {
    qDeleteAll(sliders_->actions());
    QWidget* row = on_ ? sliderRow(window_.editor()) : nullptr;
    if (row != nullptr) sliders_->addWidget(row);
    sliders_->setVisible(row != nullptr);
}

void Presentation::advance(int count) {
    window_.enlargeChart(false);
    window_.showPanel(on_ ? "steps" : "results");
    const int wanted = std::max(0, shown_ + count);
    const int possible = steps().revealSteps(on_ ? std::optional(wanted) : std::nullopt);
    shown_ = std::min(wanted, possible + 1);
    if (shown_ > possible) window_.showPanel("results");
    mark();
}

void Presentation::mark() {
    const auto [items, count] = steps().revealed();
    const bool stepping = on_ && steps().isVisible();
    const std::optional<QStringList> reached = stepping ? std::optional(keysReached(items, count)) : std::nullopt;
    std::optional<Flow::Item> last;
    for (std::size_t i = 0; i < count && stepping; ++i) {
        if (items[i].paint) last = items[i];
    }
    window_.editor().changeViewing([&](Viewing& viewing) {
        viewing.overlays.reached = reached;
        viewing.numberParts = steps().isVisible() && (!on_ || shown_ > 0);
    });
    steps().hovered(last ? &*last : nullptr);
}

void Presentation::explain() {
    const auto [items, count] = steps().revealed();
    TopicWord theorem;
    for (const Flow::Item& item : items.first(count)) theorem = item.theorem.name.empty() ? theorem : item.theorem;
    if (!theorem.name.empty()) steps().linkClicked(theorem);
}

QString Presentation::placeOfOpen() const {
    return example_ != nullptr ? QString(":") + example_->file : window_.file().path();
}

QStringList Presentation::places() const {
    QStringList list = paths_;
    const QString open = placeOfOpen();
    if (example_ != nullptr) {
        list.clear();
        for (const Example& example : examples()) list += QString(":") + example.file;
    } else if (!open.isEmpty() && !list.contains(open)) {
        list = sectionsIn(QFileInfo(open).path());
    }
    return list;
}

void Presentation::skip(int sections) {
    const QString from = placeOfOpen();
    const QStringList list = places();
    DocumentFile& file = window_.file();
    for (qsizetype i = list.indexOf(from) + sections; i >= 0 && i < list.size() && !isWaiting(); i += sections) {
        const QString& place = list[i];
        const auto example =
            std::ranges::find_if(examples(), [&](const Example& each) { return place == QString(":") + each.file; });
        const auto kept = std::ranges::find(setAside_, place, &SetAside::place);
        try {
            const DocumentFile::Held next = kept != setAside_.end() ? kept->held
                                            : example != examples().end()
                                                ? DocumentFile::Held{example->open(), {}, example->title()}
                                                : DocumentFile::read(place);
            if (window_.editor().isModified()) setAside_.emplace_back(from, file.held());
            file.takeUp(next);
        } catch (const Refusal& refusal) {
            // The next one serves, since a dialog would stand in front of the class.
            emit window_.editor().refused(QFileInfo(place).fileName() + ": " + describe(refusal.diagnostic));
            continue;
        }
        example_ = example != examples().end() ? &*example : nullptr;
        if (kept == setAside_.end()) return;
        kept->recovery.discard();
        setAside_.erase(kept);
        return;
    }
}

bool Presentation::settleChanges() {
    if (setAside_.empty()) return true;
    QStringList names;
    for (const SetAside& each : setAside_) names += each.held.name;
    QMessageBox box(QMessageBox::Question, "Gyradius",
                    Tr::tr("These sections were changed during the presentation:") + "\n\n" + names.join('\n'),
                    QMessageBox::Discard, &window_);
    box.setTextFormat(Qt::PlainText);
    QPushButton* open = box.addButton(Tr::tr("Open Them"), QMessageBox::AcceptRole);
    QPushButton* later = box.addButton(Tr::tr("Later"), QMessageBox::RejectRole);
    box.setEscapeButton(later);
    box.setDefaultButton(open);
    box.exec();
    if (box.clickedButton() == later) return false;
    for (SetAside& each : setAside_) {
        if (box.clickedButton() == open) MainWindow::openNew()->file().takeUp(each.held);
        each.recovery.discard();
    }
    setAside_.clear();
    return true;
}

QStringList sectionsIn(const QString& folder) {
    QStringList paths;
    for (const QFileInfo& file : QDir(folder).entryInfoList({"*.section"}, QDir::Files))
        paths += file.absoluteFilePath();
    QCollator collator{QLocale(QLocale::English)};
    collator.setNumericMode(true);
    std::sort(paths.begin(), paths.end(), collator);
    return paths;
}

}  // namespace gyradius
