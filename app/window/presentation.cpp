#include "app/window/presentation.h"

#include "app/canvas/canvas.h"
#include "app/dialogs/help/examples.h"
#include "app/dialogs/help/help.h"
#include "app/editor/background.h"
#include "app/panels/flow_view.h"
#include "app/panels/sliders.h"
#include "app/text/diagnostics.h"
#include "app/window/main_window.h"

#include "app/window/chapter_bar.h"
#include "core/working/chapters/mohr_strokes.h"
#include <QCollator>
#include <QDir>
#include <QLayout>
#include <QMessageBox>
#include <QPushButton>
#include <QScreen>
#include <QScrollBar>
#include <QSettings>
#include <QShortcut>
#include <QToolBar>

namespace gyradius {
namespace {

/// The results to mark on the figure once so many items show. In large type there is room only for those of the
/// present chapter, and for the centroid, the sizes found and those of a span. A point is found only when both its
/// coordinates are.
QStringList keysReached(std::span<const Flow::Item> items, std::size_t shown) {
    QStringList reached;
    QStringList toCome;
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (i < shown && !items[i].chapter.isEmpty())
            reached.removeIf([](const QString& key) {
                const Declaration* declared = declarationOf(key.toStdString());
                const bool ofSpan = declared != nullptr && declared->units.isOfSpan;
                return !key.startsWith("centroid.") && !key.startsWith("parameters.") && !ofSpan;
            });
        (i < shown ? reached : toCome) += items[i].keys;
    }
    reached.removeIf([&](const QString& key) { return key.endsWith(".x") && toCome.contains(key.chopped(1) + "y"); });
    return reached;
}

/// How many steps show once an item does.
int stepOfItem(std::span<const Flow::Item> items, std::size_t index) {
    return static_cast<int>(std::ranges::count(items.first(index + 1), true, &Flow::Item::startsStep));
}

/// The step that opens each chapter.
std::vector<int> chapterSteps(std::span<const Flow::Item> items) {
    std::vector<int> steps;
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (!items[i].chapter.isEmpty()) steps.push_back(stepOfItem(items, i));
    }
    return steps;
}

/// As far as the present chapter has drawn a Mohr circle.
std::optional<Construction> constructionOf(std::span<const Flow::Item> shown) {
    Construction circle;
    for (const Flow::Item& item : shown) {
        if (!item.chapter.isEmpty()) circle = {};
        if (item.strokes != 0) circle = {circle.strokes | item.strokes, item.atDatum, item.moments};
    }
    return circle.strokes != 0 ? std::optional(circle) : std::nullopt;
}

/// Type of this share of the screen's height can be read from the back row.
constexpr double legibleShare = 1.0 / 25;
/// Each step of the type's size is this factor.
constexpr double typeStep = 1.1;
constexpr int mostTypeSteps = 4;
constexpr int turnMilliseconds = 1600;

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

Presentation::Presentation(MainWindow& window)
    : window_(window), sliders_(new QToolBar), top_(new QToolBar),
      chapters_(new ChapterBar([this](int number) { openChapter(number); })),
      pollView_(new FlowView([this](double width) {
          return poll_.value_or(Poll{window_.editor().committed()}).flowFor(width, window_.editor().viewing());
      })) {
    top_->setObjectName("chapterBar");
    top_->setMovable(false);
    top_->setStyleSheet("QToolBar { padding: 0; }");
    top_->addWidget(chapters_);
    window.addToolBar(Qt::TopToolBarArea, top_);
    top_->hide();
    pollView_->setObjectName("poll");
    pollView_->setAccessibleName(Tr::tr("Ask the Class"));
    steps().parentWidget()->layout()->addWidget(pollView_);
    pollView_->hide();
    turning_.setStartValue(0.0);
    turning_.setEndValue(1.0);
    turning_.setDuration(turnMilliseconds);
    turning_.setEasingCurve(QEasingCurve::InOutSine);
    connect(&turning_, &QVariantAnimation::valueChanged, this, [this] {
        if (turning_.state() == QAbstractAnimation::Running) mark();
    });
    for (int number = 0; number <= 9; ++number) {
        auto* key = new QShortcut(QKeySequence(QString::number(number)), &window);
        connect(key, &QShortcut::activated, this, [this, number] {
            if (!isWaiting()) openChapter(number);
        });
        key->setEnabled(false);
        window.commands().onRefresh([this, key] { key->setEnabled(takesPlainKeys()); });
    }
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
            if (!on_) return;
            if (poll_ && poll_->state.results != window_.editor().committed().results) showPoll(std::nullopt);
            mark();
        },
        Qt::QueuedConnection);
}

Presentation::~Presentation() {
    if (on_) setCurrentTheme(currentTheme().dark ? Theme::night() : Theme::light());
}

FlowView& Presentation::steps() const {
    return *static_cast<FlowView*>(window_.findChild<QWidget*>("steps"));
}

void Presentation::turn(bool on) {
    if (on == std::exchange(on_, on)) return;
    const Theme& theme = currentTheme().dark ? Theme::night() : Theme::light();
    setCurrentTheme(on ? theme.projected() : theme);
    window_.layOutFor(on);
    top_->setVisible(on);
    applyType();
    restart();
    if (!on) settleChanges();
}

void Presentation::applyType() {
    const int steps = std::clamp(QSettings().value("lectureType").toInt(), -mostTypeSteps, mostTypeSteps);
    const double size = std::ceil(window_.screen()->size().height() * legibleShare * std::pow(typeStep, steps));
    window_.editor().changeViewing([&](Viewing& viewing) {
        viewing.presenting = on_;
        viewing.textScale = on_ ? std::max(size, 14.0) / 13 : 1;
    });
}

void Presentation::resizeType(int steps) {
    QSettings settings;
    settings.setValue("lectureType",
                      std::clamp(settings.value("lectureType").toInt() + steps, -mostTypeSteps, mostTypeSteps));
    applyType();
    showSliders();
    pollView_->invalidate();
    if (!poll_) show(shown_);
    mark();
    window_.canvas().fit();
}

bool Presentation::takesPlainKeys() const {
    return on_ && window_.canvas().toolName() == "select" && window_.editor().selection().empty();
}

void Presentation::restart() {
    showSliders();
    show(0);
    window_.canvas().fit();
}

void Presentation::showSliders() {
    qDeleteAll(sliders_->actions());
    QWidget* row = on_ ? sliderRow(window_.editor()) : nullptr;
    if (row != nullptr) sliders_->addWidget(row);
    sliders_->setVisible(row != nullptr);
}

void Presentation::advance(int count) {
    const auto items = steps().revealed().first;
    if (poll_ && poll_->isRevealed == (count < 0)) {
        poll_->isRevealed = !poll_->isRevealed;
        return pollView_->invalidate();
    }
    if (auto* results = window_.findChild<QAbstractScrollArea*>("results"); results->isVisible()) {
        // The results may fill several boards.
        QScrollBar& bar = *results->verticalScrollBar();
        const int before = bar.value();
        bar.setValue(before + count * bar.pageStep() * 3 / 4);
        if (bar.value() != before) return;
    }
    int wanted = shown_ + count;
    if (poll_) {
        const auto asked =
            std::ranges::find_if(items, [&](const Flow::Item& item) { return item.keys.contains(qs(poll_->key)); });
        wanted = count < 0 || asked == items.end() ? shown_
                                                   : stepOfItem(items, static_cast<std::size_t>(asked - items.begin()));
    }
    const auto hasTurned = [this] {
        return (window_.editor().viewing().overlays.construction.value_or(Construction{}).strokes &
                mohr_strokes::turn) != 0;
    };
    const bool before = hasTurned();
    show(wanted);
    if (before || count < 0 || !hasTurned()) return;
    turning_.start();
    mark();
}

void Presentation::show(int step) {
    turning_.stop();
    showPoll(std::nullopt);
    window_.enlargeChart(false);
    window_.showPanel(on_ ? "steps" : "results");
    const int wanted = std::max(0, step);
    const int possible = steps().revealSteps(on_ ? std::optional(wanted) : std::nullopt);
    shown_ = std::min(wanted, possible + 1);
    if (shown_ > possible) window_.showPanel("results");
    mark();
}

void Presentation::openChapter(int number) {
    const std::vector<int> starts = chapterSteps(steps().revealed().first);
    show(number <= 0                    ? 0
         : number <= std::ssize(starts) ? starts[static_cast<std::size_t>(number - 1)]
                                        : std::numeric_limits<int>::max());
}

void Presentation::skipChapter(bool forwards) {
    const std::vector<int> starts = chapterSteps(steps().revealed().first);
    const auto passed =
        std::ranges::count_if(starts, [&](int start) { return forwards ? start <= shown_ : start < shown_; });
    openChapter(static_cast<int>(passed) + (forwards ? 1 : 0));
}

void Presentation::askClass() {
    if (poll_ && !poll_->isRevealed) return advance(1);
    if (poll_) advance(1);
    const auto [items, count] = steps().revealed();
    QStringList toCome;
    for (const Flow::Item& item : items.subspan(count)) toCome += item.keys;
    const State state = window_.editor().committed();
    std::optional<Poll> poll;
    try {
        runWithProgress(Tr::tr("Ask the Class"), [&] { poll = Poll::of(state, toCome); });
    } catch (const Refusal&) {
        return;
    }
    if (!poll) {
        emit window_.editor().refused(Tr::tr("None of the next results has enough usual slips to choose from."));
        return;
    }
    window_.enlargeChart(false);
    showPoll(std::move(poll));
    mark();
}

void Presentation::showPoll(std::optional<Poll> poll) {
    poll_ = std::move(poll);
    steps().setHidden(poll_.has_value());
    pollView_->setHidden(!poll_);
    pollView_->invalidate();
}

void Presentation::mark() {
    const auto [items, count] = steps().revealed();
    const bool stepping = on_ && steps().parentWidget()->isVisible();
    const bool enlarged = on_ && window_.hasLargeChart() && count < items.size();
    std::optional<Flow::Item> last;
    QStringList titles;
    for (std::size_t i = 0; i < items.size() && on_; ++i) {
        if (items[i].paint && i < count && stepping && !poll_) last = items[i];
        if (!items[i].chapter.isEmpty()) titles += items[i].chapter;
    }
    std::optional<Construction> circle =
        (stepping || enlarged) && !poll_ ? constructionOf(items.first(count)) : std::nullopt;
    if (circle && turning_.state() == QAbstractAnimation::Running) circle->turned = turning_.currentValue().toDouble();
    const auto nextChapter = std::find_if(items.begin() + static_cast<std::ptrdiff_t>(count), items.end(),
                                          [](const Flow::Item& item) { return !item.chapter.isEmpty(); });
    const std::optional<QStringList> reached = on_ ? std::optional(keysReached(items, count)) : std::nullopt;
    const std::optional<QStringList> toReach =
        on_ ? std::optional(keysReached(items, static_cast<std::size_t>(nextChapter - items.begin()))) : std::nullopt;
    const auto begun = std::ranges::count_if(chapterSteps(items), [&](int start) { return start <= shown_; });
    const QString name = qs(window_.editor().document().title).simplified();
    chapters_->setChapters(titles, static_cast<int>(begun) + (stepping ? 0 : 1),
                           stepping ? name.isEmpty() ? window_.file().name() : name : Tr::tr("Results"),
                           13 * window_.editor().viewing().textScale);
    const bool refits = window_.editor().viewing().toReach != toReach;
    window_.editor().changeViewing([&](Viewing& viewing) {
        viewing.overlays.reached = reached;
        viewing.overlays.construction = circle;
        viewing.toReach = toReach;
        viewing.numberParts = (steps().isVisible() || poll_) && (!on_ || shown_ > 0);
    });
    if (stepping) window_.showChartBelowSteps(circle.has_value());
    if (refits && on_) window_.canvas().fit();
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
