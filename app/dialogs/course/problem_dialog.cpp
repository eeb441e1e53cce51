#include "app/dialogs/course/course.h"

#include "app/dialogs/common/file_prompts.h"
#include "app/dialogs/common/painted.h"
#include "app/dialogs/common/table_file.h"
#include "app/dialogs/course/range_table.h"
#include "app/drawing/scene/figure.h"
#include "app/editor/background.h"
#include "app/panels/form.h"
#include "app/panels/question_picker.h"
#include "app/problems/problem_set.h"
#include "app/text/diagnostics.h"
#include "core/problems/roster.h"
#include "core/results/question.h"
#include "core/results/rows.h"
#include "core/support/number_text.h"
#include "core/support/progress.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QProgressDialog>
#include <QPushButton>
#include <QSpinBox>
#include <QTimer>

namespace gyradius {
namespace {

constexpr std::size_t mostThumbnails = 9;

class ProblemDialog final : public QDialog {
public:
    ProblemDialog(QWidget* parent, Editor& editor, Proposal proposal, ReportOptions options, Class& students,
                  AskPath pathFor)
        : QDialog(parent), editor_(editor), proposal_(std::move(proposal)), options_(std::move(options)),
          class_(students), pathFor_(std::move(pathFor)),
          ranges_(new RangeTable(proposal_.candidates, editor.document().questions.get<Exercise>(),
                                 editor.results().course.file)),
          lettered_(State::of(proposal_.withNames(proposal_.candidates))) {
        setWindowTitle(Tr::tr("Problem Set"));
        auto* grid = new QGridLayout(this);
        grid->addLayout(questionColumn(), 0, 0);
        grid->addLayout(rangeColumn(), 0, 1);
        grid->addWidget(figure_, 0, 2);
        grid->addWidget(thumbnails_, 1, 0, 1, 3);
        grid->addWidget(status_, 2, 0, 1, 2);
        grid->addWidget(buttons(), 2, 2);
        for (const int column : {0, 1, 2}) grid->setColumnStretch(column, column == 2 ? 11 : 10);
        grid->setHorizontalSpacing(14);
        grid->setRowStretch(0, 7);
        grid->setRowStretch(1, 3);
        status_->setObjectName("status");
        pause_.setSingleShot(true);
        connect(&pause_, &QTimer::timeout, this, [this] { preview(); });
        connect(&editor, &Editor::historyChanged, this, [this] { pause_.start(0); });
        connect(ranges_, &QTableWidget::cellChanged, this, [this] { touch(); });
        resize(QSize(1200, 700).boundedTo(parent->size() - QSize(40, 30)));
        pause_.start(0);
    }

    /// Closing keeps what was set, since the same file must mark the answers.
    void done(int result) override {
        ranges_->setCurrentItem(nullptr);
        if (!changed_ || keep() || std::exchange(warned_, true)) QDialog::done(result);
        else say(status_->text() + " " + Tr::tr("Close again to discard your changes."), true);
    }

private:
    QLayout* questionColumn() {
        statement_->setObjectName("statement");
        statement_->setAccessibleName(Tr::tr("Statement"));
        statement_->setPlainText(qs(editor_.document().questions.get<Exercise>().statement));
        statement_->setPlaceholderText(Tr::tr("What the sheet says above the givens"));
        statement_->setTabChangesFocus(true);
        statement_->setFixedHeight(4 * fontMetrics().height() + 12);
        connect(statement_, &QPlainTextEdit::textChanged, this, [this] { changed_ = true; });
        auto* column = new QVBoxLayout;
        for (QWidget* widget :
             std::initializer_list<QWidget*>{plainLabel(Tr::tr("Statement"), "firstHeading"), statement_,
                                             plainLabel(Tr::tr("Find"), "heading"), questionPicker(editor_)})
            column->addWidget(widget);
        return column;
    }

    QLayout* rangeColumn() {
        const Exercise& exercise = editor_.document().questions.get<Exercise>();
        QStringList conditions;
        for (const Comparison& each : exercise.require) conditions += qs(each.text());
        conditions_->setText(conditions.join("; "));
        conditions_->setPlaceholderText(Tr::tr("None, or such as b > h; r < h/4"));
        tolerance_->setRange(0.01, 99);
        tolerance_->setDecimals(2);
        tolerance_->setSuffix(" %");
        tolerance_->setValue(100 * exercise.tolerance);
        seed_->setText(QString::number(exercise.seed));
        seed_->setToolTip(Tr::tr("Another seed gives other variants"));
        count_->setObjectName("count");
        count_->setRange(1, mostVariants);
        showClass();
        count_->setAccessibleName(Tr::tr("Variants"));
        list_->setAutoDefault(false);
        auto* students = new QHBoxLayout;
        students->addWidget(count_);
        students->addWidget(list_, 1);
        auto* form = new QFormLayout;
        form->setHorizontalSpacing(10);
        form->addRow(plainLabel(Tr::tr("Sizes that vary"), "firstHeading"));
        form->addRow(ranges_);
        form->addRow(Tr::tr("Variants"), students);
        for (const auto& [label, field] : {std::pair<QString, QWidget*>(Tr::tr("Conditions"), conditions_),
                                           {Tr::tr("Tolerance"), tolerance_},
                                           {Tr::tr("Seed"), seed_}}) {
            field->setAccessibleName(label);
            form->addRow(label, field);
        }
        for (QLineEdit* field : {conditions_, seed_}) connect(field, &QLineEdit::textEdited, this, [this] { touch(); });
        connect(tolerance_, &QDoubleSpinBox::valueChanged, this, [this] { touch(); });
        connect(count_, &QSpinBox::valueChanged, this, [this](int count) {
            if (count != std::ssize(class_.roster)) class_ = {{}, {}, count};
            showClass();
            pause_.start(250);
        });
        connect(list_, &QPushButton::clicked, this, [this] {
            std::vector<std::string> names;
            const QString file = useTableFile(this, Tr::tr("Class List"), [&](std::string_view bytes) {
                names = readRoster(bytes);
                if (names.size() > mostVariants) refuse(Code::TooManyVariants, {std::to_string(mostVariants)});
            });
            if (!file.isEmpty()) class_ = {names, file, static_cast<int>(names.size())};
            showClass();
        });
        return form;
    }

    QWidget* buttons() {
        auto* box = new QDialogButtonBox(QDialogButtonBox::Close);
        export_ = box->addButton(Tr::tr("Export"), QDialogButtonBox::ActionRole);
        export_->setObjectName("export");
        export_->setMenu(new QMenu(this));
        const auto add = [&](const char* name, const QString& text, const QString& ending, const char* format,
                             bool sheet) {
            QAction* action = export_->menu()->addAction(text, this, [=, this] { write(ending, format, sheet); });
            action->setObjectName(name);
        };
        add("sheets", Tr::tr("Problem Sheets as PDF…"), Tr::tr("sheets") + ".pdf", "PDF", true);
        add("solutions", Tr::tr("Worked Solutions as PDF…"), Tr::tr("solutions") + ".pdf", "PDF", false);
        add("key", Tr::tr("Key as CSV…"), Tr::tr("key") + ".csv", "CSV", false);
        add("blank", Tr::tr("Empty Table for the Answers…"), Tr::tr("answers") + ".csv", "CSV", true);
        add("moodle", Tr::tr("Moodle Question Bank…"), "Moodle.xml", "Moodle XML", false);
        add("canvas", Tr::tr("Canvas Package…"), "Canvas.zip", "QTI", false);
        mark_ = box->addButton(Tr::tr("Mark Answers…"), QDialogButtonBox::ActionRole);
        connect(mark_, &QPushButton::clicked, this, [this] {
            if (keep()) showMarking(this, editor_, class_, pathFor_);
            showClass();
        });
        connect(box, &QDialogButtonBox::rejected, this, &QDialog::reject);
        for (QPushButton* button : box->findChildren<QPushButton*>()) button->setAutoDefault(false);
        return box;
    }

    void touch() {
        changed_ = true;
        warned_ = false;
        pause_.start(250);
    }

    void showClass() {
        list_->setText(class_.roster.empty()
                           ? Tr::tr("Class List") + "…"
                           : fontMetrics().elidedText(class_.file, Qt::ElideMiddle, 150).replace('&', "&&"));
        count_->setValue(class_.count);
        pause_.start(0);
    }

    void say(const QString& text, bool fault) {
        status_->setStyleSheet(fault ? "color: " + currentTheme().error.name() : QString());
        status_->setText(text);
    }

    Document composed() const {
        const Document& present = *editor_.committed().document;
        const std::vector<Candidate> chosen = ranges_->chosen();
        const bool names =
            std::ranges::any_of(chosen, [](const Candidate& each) { return each.dimension.has_value(); });
        Document document = names || named_ ? proposal_.withNames(chosen) : present;
        document.questions = present.questions;
        Exercise exercise{statement_->toPlainText().trimmed().toStdString(), tidy(tolerance_->value() / 100)};
        if (exercise.statement.size() > Exercise::longestStatement)
            refuseKey("statement", Code::MustBeAtMost, {std::to_string(Exercise::longestStatement)});
        bool whole = false;
        exercise.seed = seed_->text().toULongLong(&whole);
        if (!whole) refuseKey("seed", Code::MustBeWhole);
        for (const QString& text : conditions_->text().split(';')) {
            if (!text.trimmed().isEmpty())
                exercise.require.push_back(Comparison::parse(withDecimalPoints(text.toStdString())));
        }
        for (const Candidate& candidate : chosen) exercise.vary.push_back(candidate.variation);
        document.questions.put(exercise);
        return document;
    }

    bool keep() {
        try {
            const Document document = composed();
            named_ |= document.parameters != editor_.document().parameters;
            const auto diagnostic = editor_.apply(
                Tr::tr("Set problem"), [&](Document& target, const Layout& /*layout*/) { target = document; });
            if (diagnostic) throw Refusal(*diagnostic);
        } catch (const Refusal& refusal) {
            say(describe(refusal.diagnostic), true);
            return false;
        }
        changed_ = false;
        return true;
    }

    void preview() {
        if (isWaiting()) return pause_.start(100);
        shown_.clear();
        bool ready = false;
        try {
            Document document = composed();
            const bool asked = document.questions.has<Find>();
            if (!asked) document.questions.put(Find{{rowsOf(*editor_.committed().results).at(0).key}});
            const auto wanted = static_cast<std::size_t>(count_->value());
            std::vector<State> states;
            Variants variants(document, document.questions.get<Exercise>().seed);
            std::size_t found = 0;
            runWithProgress(Tr::tr("Looking for variants…"), [&] {
                found = variants.findUpTo(wanted);
                for (std::size_t i = 1; i <= std::min(found, mostThumbnails); ++i)
                    states.push_back(State::of(variants.documentOf(i)));
            });
            shown_ = std::move(states);
            if (!asked) refuse(Code::NothingAsked);
            ready = found == wanted;
            if (ready)
                say(written_.isEmpty() ? Tr::tr("%n different variant(s), each with the contacts of the original.",
                                                nullptr, count_->value())
                                       : std::exchange(written_, {}),
                    false);
            else if (ranges_->chosen().empty()) say(Tr::tr("Tick the sizes that vary."), false);
            else refuse(Code::TooFewVariants, {std::to_string(found)});
        } catch (const Refusal& refusal) {
            say(describe(refusal.diagnostic), refusal.diagnostic.code != Code::NothingAsked);
        }
        for (QPushButton* button : {export_, mark_}) button->setEnabled(ready);
        thumbnails_->update();
    }

    void write(const QString& ending, const QString& format, bool sheet) {
        if (!keep()) return;
        const QString path = pathFor_(this, ending, format);
        if (path.isEmpty()) return;
        pause_.stop();
        const Document document = editor_.document();
        QProgressDialog progress(Tr::tr("Writing the variants…"), Tr::tr("Cancel"), 0, count_->value(), this);
        progress.setWindowModality(Qt::WindowModal);
        progress.setMinimumDuration(300);
        try {
            Variants variants(document, document.questions.get<Exercise>().seed);
            ProblemSet set{variants, static_cast<std::size_t>(count_->value()), class_.roster, options_};
            set.options.sheet = set.blank = sheet;
            set.options.display.inLetters = false;
            set.progress = [&](std::size_t count) {
                progress.setValue(static_cast<int>(count));
                if (progress.wasCanceled()) refuse(Code::Interrupted);
            };
            writeProblemSet(path, set, TableStyle::spreadsheet());
            written_ = (class_.roster.empty()
                            ? Tr::tr("Wrote %1. Save the section too, since marking needs it.")
                            : Tr::tr("Wrote %1. Save the section and keep the class list, since marking needs them."))
                           .arg(QFileInfo(path).fileName());
        } catch (const Refusal& refusal) {
            progress.reset();
            if (refusal.diagnostic.code != Code::Interrupted)
                showFileError(this, Tr::tr("“%1” cannot be saved."), path, refusal.diagnostic);
        }
        pause_.start(0);
    }

    void paintFigure(QPainter& painter, const QRectF& rect) const {
        painter.fillRect(rect, Theme::light().paper);
        const Scene scene{*lettered_.document, *lettered_.results, {}, {.answers = false}};
        const FittedFigure figure(scene, rect.size(), 12);
        figure.paint(painter, rect.center() - QPointF(figure.size().width(), figure.size().height()) / 2);
    }

    /// All to one scale, so that they differ as the sheets do.
    void paintThumbnails(QPainter& painter, const QRectF& rect) const {
        const QSizeF cell(rect.width() / mostThumbnails, rect.height());
        double scale = infinity;
        for (const State& state : shown_)
            scale = std::min(scale, View::fitting(state.results->bounds(), {{}, cell - QSizeF(0, 44)}, 7).scale);
        for (std::size_t i = 0; i < shown_.size(); ++i) {
            const QRectF room(rect.topLeft() + QPointF(static_cast<double>(i) * cell.width(), 0), cell);
            const Scene scene{*shown_[i].document, *shown_[i].results, {}, {.answers = false}};
            Pen pen(painter, currentTheme(), 10, {});
            const View view{room.adjusted(0, 0, 0, -44), scene.results.bounds().centre(), scale};
            paintMaterial(pen, view, scene);
            paintTopics(pen, view, scene);
            QStringList values;
            for (const Variation& each : scene.document.questions.get<Exercise>().vary)
                values += qs(each.name) + "=" + formatLength(scene.results.layout.scope.names.at(each.name));
            painter.setFont(textFont(11));
            painter.setPen(currentTheme().faint);
            painter.drawText(room.adjusted(3, cell.height() - 44, -3, 0), Qt::AlignHCenter | Qt::TextWordWrap,
                             values.join("  "));
        }
    }

    Editor& editor_;
    Proposal proposal_;
    ReportOptions options_;
    Class& class_;
    AskPath pathFor_;
    RangeTable* ranges_;
    State lettered_;  ///< With a name for every size.
    QPlainTextEdit* statement_ = new QPlainTextEdit;
    QLineEdit* conditions_ = new QLineEdit;
    QLineEdit* seed_ = new QLineEdit;
    QDoubleSpinBox* tolerance_ = new QDoubleSpinBox;
    QSpinBox* count_ = new QSpinBox;
    QPushButton* list_ = new QPushButton(Tr::tr("Class List") + "…");
    QPushButton* export_ = nullptr;
    QPushButton* mark_ = nullptr;
    QLabel* status_ = plainLabel();
    Painted* figure_ = new Painted([this](QPainter& painter, const QRectF& rect) { paintFigure(painter, rect); });
    Painted* thumbnails_ =
        new Painted([this](QPainter& painter, const QRectF& rect) { paintThumbnails(painter, rect); });
    std::vector<State> shown_;
    QString written_;
    QTimer pause_;
    bool changed_ = false;
    bool warned_ = false;
    bool named_ = false;  ///< The document has taken names from the proposal.
};

}  // namespace

void showProblemSet(QWidget* parent, Editor& editor, const ReportOptions& options, Class& students,
                    const AskPath& pathFor) {
    try {
        Proposal proposal;
        const State state = editor.committed();
        runWithProgress(Tr::tr("Looking for variants…"), [&] { proposal = Proposal::of(*state.document); });
        ProblemDialog(parent, editor, std::move(proposal), options, students, pathFor).exec();
    } catch (const Refusal& refusal) {
        emit editor.refused(describe(refusal.diagnostic));
    }
}

}  // namespace gyradius
