#include "app/panels/question_picker.h"

#include "app/panels/panels.h"
#include "app/text/plain_math.h"
#include "app/text/questions.h"
#include "core/results/question.h"
#include "core/working/solution/solution.h"

#include <QKeyEvent>
#include <QListWidget>
#include <QStyledItemDelegate>

namespace gyradius {
namespace {

/// Qt measures a row for more width than it then gives the text, which cuts short a line that only just wraps.
class WrappedRows final : public QStyledItemDelegate {
public:
    explicit WrappedRows(QAbstractItemView* view) : QStyledItemDelegate(view), view_(view) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        constexpr int boxAndMargins = 36;
        const int room = view_->viewport()->width() - boxAndMargins;
        const QRect text = option.fontMetrics.boundingRect(0, 0, room, 0, Qt::TextWordWrap, index.data().toString());
        return {room, std::max(text.height(), option.fontMetrics.height() + 2) + 4};
    }

private:
    const QAbstractItemView* view_;
};

class QuestionPicker final : public QListWidget {
public:
    explicit QuestionPicker(Editor& editor) : editor_(editor) {
        setObjectName("question");
        setAccessibleName(Tr::tr("Find"));
        setWordWrap(true);
        setItemDelegate(new WrappedRows(this));
        setResizeMode(Adjust);
        setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setSelectionMode(NoSelection);
        // The whole row ticks, and not only its box.
        connect(this, &QListWidget::itemClicked, this, [this](QListWidgetItem* clicked) { toggle(row(clicked)); });
        follow(this, editor, [this] { list(); });
    }

protected:
    /// A question that is ticked far down the list would look like none.
    void showEvent(QShowEvent* event) override {
        QListWidget::showEvent(event);
        for (int i = 0; i < count(); ++i) {
            if (item(i)->checkState() == Qt::Checked) return scrollToItem(item(i), PositionAtCenter);
        }
        scrollToTop();
    }

    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Space && currentRow() >= 0) toggle(currentRow());
        else QListWidget::keyPressEvent(event);
    }

private:
    void list() {
        const auto state = editor_.committed();
        const Display& display = editor_.viewing().display;
        const std::vector<Row> rows = rowsOf(*state.results);
        choices_ = questionChoices();
        std::erase_if(choices_, [&](const QuestionChoice& choice) {
            return resultsNamed(choice.keys, rows).empty() && !(choice.prepare && state.results->area);
        });
        // Whoever has turned a topic on most likely asks about that.
        std::stable_partition(choices_.begin(), choices_.end(), [&](const QuestionChoice& choice) {
            const std::vector<std::string> keys = resultsNamed(choice.keys, rows);
            return !choice.prepare && !keys.empty() && declarationOf(keys[0])->isOfTopic;
        });
        choices_.push_back({Tr::tr("Single results")});
        for (const ShownResult& result : shownResults(*state.results, display)) {
            const auto isSame = [&](const QuestionChoice& choice) {
                return resultsNamed(choice.keys, rows) == std::vector{result.key};
            };
            if (std::ranges::none_of(choices_, isSame))
                choices_.push_back(
                    {plainMath(result.symbol, display).remove('_') + "  –  " + result.fullName(), {result.key}});
        }
        const std::vector<std::string> asked = askedOf(*state.document, *state.results);
        while (count() > std::ssize(choices_)) delete takeItem(count() - 1);
        for (int i = 0; i < std::ssize(choices_); ++i) {
            QListWidgetItem* entry = i < count() ? item(i) : new QListWidgetItem(this);
            const std::vector<std::string> own = resultsNamed(choices_[i].keys, rows);
            const bool all = !own.empty() && std::ranges::all_of(own, [&](const std::string& key) {
                return std::ranges::count(asked, key) > 0;
            });
            entry->setText(choices_[i].textFor(display));
            const bool heads = choices_[i].keys.empty();
            entry->setFlags(heads ? Qt::NoItemFlags : Qt::ItemIsEnabled);
            entry->setData(Qt::CheckStateRole, heads ? QVariant() : all ? Qt::Checked : Qt::Unchecked);
            entry->setForeground(heads ? currentTheme().faint : currentTheme().ink);
        }
    }

    void toggle(int index) {
        const QuestionChoice choice = choices_[index];
        if (choice.keys.empty()) return;
        const bool on = item(index)->checkState() != Qt::Checked;
        const auto state = editor_.committed();
        const std::vector<std::string> own = resultsNamed(choice.keys, rowsOf(*state.results));
        std::vector<std::string> keys = askedOf(*state.document, *state.results);
        std::erase_if(keys, [&](const std::string& key) { return std::ranges::count(own, key) > 0; });
        if (on) std::ranges::copy(own.empty() ? choice.keys : own, std::back_inserter(keys));
        // What is being typed elsewhere stays.
        if (editor_.isDrafting()) editor_.commit(Tr::tr("Change title block"));
        editor_.perform(Tr::tr("Change the question"), [&](Document& document, const Layout& /*layout*/) {
            if (on && choice.prepare) choice.prepare(document);
            if (keys.empty()) document.questions.remove<Find>();
            else document.questions.put(Find{keys});
        });
    }

    Editor& editor_;
    std::vector<QuestionChoice> choices_;
};

}  // namespace

QWidget* questionPicker(Editor& editor) {
    return new QuestionPicker(editor);
}

QString questionSummary(const Editor& editor) {
    QStringList texts;
    for (const AskedItem& item :
         askedItems(askedOf(editor.document(), editor.results()), editor.results(), editor.viewing().display))
        texts += item.text;
    return Tr::tr("Find: %1").arg(texts.isEmpty() ? Tr::tr("everything") : texts.join(", "));
}

}  // namespace gyradius
