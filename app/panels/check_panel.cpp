#include "app/editor/background.h"
#include "app/panels/form.h"
#include "app/panels/panels.h"
#include "app/panels/result_picker.h"
#include "app/text/diagnostics.h"
#include "app/text/solution_text.h"
#include "app/text/verdict_text.h"

#include <QCheckBox>
#include <QLabel>
#include <QLocale>
#include <QPushButton>
#include <QVBoxLayout>
#include <set>

namespace gyradius {
namespace {

/// Those that are asked for come first. A topic of which the panel lists nothing is left out.
std::vector<ShownResult> checkable(std::vector<ShownResult> results, const std::vector<std::string>& asked) {
    std::set<std::string_view> listed;
    for (const ShownResult& result : results) {
        if (result.isListed) listed.insert(result.declared->group);
    }
    const auto isAsked = [&](const ShownResult& result) { return std::ranges::count(asked, result.key) > 0; };
    std::erase_if(results, [&](const ShownResult& result) {
        return result.isRepeat ||
               (result.declared->isOfTopic && !listed.contains(result.declared->group) && !isAsked(result));
    });
    std::stable_partition(results.begin(), results.end(), isAsked);
    return results;
}

class CheckPanel final : public QWidget {
public:
    explicit CheckPanel(Editor& editor) : editor_(editor) {
        auto* button = new QPushButton(Tr::tr("Check"));
        answer_->setObjectName("answer");
        answer_->setAccessibleName(Tr::tr("Your answer"));
        answer_->setPlaceholderText(Tr::tr("Your answer"));
        verdict_->setAccessibleName(Tr::tr("Verdict"));
        auto* row = new QHBoxLayout;
        row->addWidget(answer_, 1);
        row->addWidget(unit_);
        row->addWidget(button);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(12, 10, 12, 8);
        layout->addWidget(plainLabel(Tr::tr("Type a result that you worked out by hand, as a number or a formula. If "
                                            "it is wrong, Gyradius looks for the slip."),
                                     "note"));
        layout->addWidget(picker_);
        layout->addLayout(row);
        layout->addWidget(verdict_);
        layout->addWidget(reasons_);
        layout->addStretch();
        layout->addWidget(practice_);
        connect(button, &QPushButton::clicked, this, [this] { check(); });
        connect(answer_, &QLineEdit::returnPressed, this, [this] { check(); });
        connect(answer_, &QLineEdit::textEdited, this, [this] { clearVerdict(); });
        connect(picker_, &QComboBox::activated, this, [this] { clearVerdict(); });
        connect(practice_, &QCheckBox::clicked, this,
                [this](bool on) { editor_.changeViewing([on](Viewing& viewing) { viewing.overlays.answers = !on; }); });
        // A section without a history has just been opened or begun.
        connect(&editor, &Editor::historyChanged, this, [this] {
            if (editor_.undoLabel().isEmpty() && editor_.redoLabel().isEmpty()) answer_->clear();
        });
        follow(this, editor, [this] { offerResults(); });
    }

private:
    void offerResults() {
        const Viewing& viewing = editor_.viewing();
        practice_->setChecked(!viewing.overlays.answers);
        if (offered_ == editor_.committed().results && display_ == viewing.display) return;
        offered_ = editor_.committed().results;
        display_ = viewing.display;
        const std::vector<std::string> asked = askedOf(*editor_.committed().document, *offered_);
        picker_->offer(checkable(shownResults(*offered_, display_), asked), display_);
        if (std::exchange(asked_, asked) != asked && !asked.empty()) picker_->choose(asked[0]);
        clearVerdict();
    }

    void clearVerdict() {
        unit_->setText(picker_->chosen() != nullptr ? picker_->chosen()->unit : QString());
        verdict_->clear();
        reasons_->clear();
    }

    void say(const QString& verdict, const QColor& colour, const QStringList& reasons) {
        verdict_->setStyleSheet("color: " + colour.name());
        verdict_->setText(verdict);
        reasons_->setText(reasons.join("\n\n"));
    }

    void check() {
        const ShownResult* shown = picker_->chosen();
        if (shown == nullptr || answer_->text().isEmpty()) return;
        const State state = editor_.committed();
        const Document& document = *state.document;
        try {
            const Answer answer =
                readAnswer(answer_->text().toStdString(), shown->key, document, *state.results,
                           {shown->namedUnit, display_.productSign, QLocale().decimalPoint().front().toLatin1()});
            Verdict verdict;
            runWithProgress(Tr::tr("Looking for the slip…"),
                            [&, key = shown->key] { verdict = checkAnswer(document, *state.results, key, answer); });
            QStringList reasons;
            for (const Mistake& mistake : verdict.mistakes) {
                const QString text = describe(mistake, *state.results, display_);
                const bool alternative = !reasons.isEmpty() && mistake.slip != slips::onlyAtTheseSizes;
                if (reasons.size() < 3) reasons += alternative ? Tr::tr("Or: %1").arg(text) : text;
            }
            if (verdict.correct) reasons += Tr::tr("The exact value is %1.").arg(shown->text(display_.figures + 2));
            else if (reasons.isEmpty()) reasons += Tr::tr("None of the usual slips gives that number.");
            reasons += readingOf(answer, verdict);
            if (verdict.correct) say("✓ " + Tr::tr("Correct"), currentTheme().datum, reasons);
            else if (!verdict.mistakes.empty() && verdict.mistakes[0].slip == slips::tooCoarse)
                say(Tr::tr("More figures, please"), currentTheme().warning, reasons);
            else if (!verdict.mistakes.empty() && verdict.mistakes[0].slip == slips::wrongSign)
                say("✗ " + Tr::tr("Check the sign"), currentTheme().warning, reasons);
            else say("✗ " + Tr::tr("Not right yet"), currentTheme().error, reasons);
        } catch (const Refusal& refusal) {
            say({}, currentTheme().error, {causeOf(refusal.diagnostic)});
        }
    }

    Editor& editor_;
    ResultPicker* picker_ = new ResultPicker;
    QLineEdit* answer_ = new QLineEdit;
    QLabel* unit_ = plainLabel({}, "note");
    QLabel* verdict_ = plainLabel({}, "heading");
    QLabel* reasons_ = plainLabel({}, "reasons");
    QCheckBox* practice_ = new QCheckBox(Tr::tr("Hide the Results"));
    std::shared_ptr<const Results> offered_;
    Display display_;
    std::vector<std::string> asked_;
};

}  // namespace

QWidget* checkPanel(Editor& editor) {
    return scrolling(new CheckPanel(editor));
}

}  // namespace gyradius
