#include "app/window/command_search.h"

#include "app/canvas/canvas.h"
#include "app/drawing/style/theme.h"
#include "app/text/search_words.h"
#include "app/text/tr.h"
#include "app/window/main_window.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QListWidget>
#include <QMenu>
#include <QMenuBar>
#include <QPainter>
#include <QStyledItemDelegate>

namespace gyradius {
namespace {

constexpr int detailRole = Qt::UserRole;

/// The command, and under it in faint type where it stands and what it does.
class MatchRows final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return {0, 2 * option.fontMetrics.height() + 8};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const Theme& theme = currentTheme();
        const QRect row = option.rect;
        if (option.state.testFlag(QStyle::State_Selected)) painter->fillRect(row, withAlpha(theme.selection, 45));
        index.data(Qt::DecorationRole).value<QIcon>().paint(painter, {row.left() + 6, row.center().y() - 11, 22, 22});
        const QRect text = row.adjusted(36, 4, -8, -4);
        painter->setPen(index.flags().testFlag(Qt::ItemIsEnabled) ? theme.ink : theme.faint);
        painter->drawText(text, Qt::AlignTop,
                          option.fontMetrics.elidedText(index.data().toString(), Qt::ElideRight, text.width()));
        painter->setPen(theme.faint);
        painter->drawText(
            text, Qt::AlignBottom,
            option.fontMetrics.elidedText(index.data(detailRole).toString(), Qt::ElideRight, text.width()));
    }
};

}  // namespace

CommandSearch::CommandSearch(MainWindow& window) : window_(window), list_(new QListWidget(&window)) {
    setObjectName("commandSearch");
    setAccessibleName(Tr::tr("Search shapes and commands"));
    setPlaceholderText(accessibleName());
    setFocusPolicy(Qt::ClickFocus);
    setFixedWidth(fontMetrics().horizontalAdvance(placeholderText()) + 40);
    list_->setObjectName("commandMatches");
    list_->setAccessibleName(accessibleName());
    list_->setItemDelegate(new MatchRows(list_));
    list_->setFocusPolicy(Qt::NoFocus);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->hide();
    connect(this, &QLineEdit::textEdited, this, [this] { list(); });
    connect(list_, &QListWidget::itemClicked, this, [this](QListWidgetItem* item) { run(list_->row(item)); });
}

void CommandSearch::gather(const QList<QAction*>& actions, const QString& path,
                           const std::map<QString, QString>& words) {
    for (QAction* action : actions) {
        const QString title = action->iconText();
        if (const QMenu* menu = QMenu::menuInAction(action)) {
            gather(menu->actions(), path.isEmpty() ? title : path + " › " + title, words);
        } else if (!action->isSeparator()) {
            const auto known = words.find(action->objectName());
            const QString others =
                (known == words.end() ? "" : known->second) + " " + action->statusTip() + " " + path.section(" › ", 1);
            // Examples and recent files come after all the shapes and commands.
            const bool isCommand = !action->objectName().isEmpty() && !action->objectName().startsWith("example-");
            constexpr int leadOfCommands = 10;
            // Undo and Redo name the last edit, and a search for that must not take it back.
            const bool namesEdit = action->objectName() == "undo" || action->objectName() == "redo";
            if (const int score = searchScore(text(), namesEdit ? title.section(' ', 0, 0) : title, others); score > 0)
                matches_.push_back({action, path, score + (isCommand ? leadOfCommands : 0)});
        }
    }
}

void CommandSearch::list() {
    constexpr std::size_t mostListed = 9;
    constexpr int width = 460;
    matches_.clear();
    gather(window_.menuBar()->actions(), {}, searchWords());
    std::ranges::stable_sort(matches_, std::greater(), [this](const Match& match) {
        // Of titles that start alike, the shortest is the likeliest.
        const QString title = match.action->iconText();
        return std::tuple(match.score, match.action->isEnabled(),
                          title.startsWith(text(), Qt::CaseInsensitive) ? -title.size() : 0);
    });
    matches_.resize(std::min(matches_.size(), mostListed));
    list_->clear();
    for (const auto& [action, menu, score] : matches_) {
        auto* item = new QListWidgetItem(action->icon(), action->iconText(), list_);
        const QString keys = action->shortcut().toString(QKeySequence::NativeText);
        const QString detail = !action->isEnabled() ? Tr::tr("Needs a section, or a selection") : action->statusTip();
        item->setData(detailRole,
                      menu + (keys.isEmpty() ? "" : " (" + keys + ")") + (detail.isEmpty() ? "" : ". " + detail));
        if (!action->isEnabled()) item->setFlags(Qt::NoItemFlags);
        else if (list_->currentRow() < 0) list_->setCurrentItem(item);
    }
    if (matches_.empty()) {
        auto* item = new QListWidgetItem(Tr::tr("No shape or command is called that."), list_);
        item->setData(detailRole, Tr::tr("Press F1 for the manual."));
        item->setFlags(Qt::NoItemFlags);
    }
    const QPoint below = mapTo(&window_, rect().bottomLeft());
    list_->setGeometry(std::min(below.x(), window_.width() - width - 4), below.y() + 3, width,
                       list_->count() * list_->sizeHintForRow(0) + 2 * list_->frameWidth());
    list_->setVisible(!text().trimmed().isEmpty());
    list_->raise();
}

void CommandSearch::leave() {
    clear();
    list_->hide();
}

void CommandSearch::run(int row) {
    if (row < 0 || row >= std::ssize(matches_) || list_->isHidden()) return;
    QAction* action = matches_[static_cast<std::size_t>(row)].action;
    if (!action->isEnabled()) return;
    leave();
    window_.canvas().setFocus();
    // A search for a topic that is on means to see it, not to withdraw it.
    if (action->isChecked() && action->property("showsPanel").isValid())
        window_.showPanel(action->property("showsPanel").toString());
    else action->trigger();
}

bool CommandSearch::event(QEvent* event) {
    // The arrows step through the matches, whatever they do in the window.
    const int key = event->type() == QEvent::ShortcutOverride ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key != Qt::Key_Up && key != Qt::Key_Down) return QLineEdit::event(event);
    event->accept();
    return true;
}

void CommandSearch::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (key == Qt::Key_Return || key == Qt::Key_Enter) run(list_->currentRow());
    else if (key == Qt::Key_Up || key == Qt::Key_Down) QCoreApplication::sendEvent(list_, event);
    else QLineEdit::keyPressEvent(event);
}

void CommandSearch::focusOutEvent(QFocusEvent* event) {
    QLineEdit::focusOutEvent(event);
    // A click on a match must still find it.
    if (event->reason() != Qt::PopupFocusReason && !(event->reason() == Qt::MouseFocusReason && list_->underMouse()))
        leave();
}

}  // namespace gyradius
