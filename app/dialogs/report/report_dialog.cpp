#include "app/dialogs/report/report_dialog.h"
#include "app/editor/background.h"
#include "app/panels/form.h"
#include "app/panels/question_picker.h"
#include "core/results/question.h"

#include "app/report/output_file.h"
#include "app/text/diagnostics.h"
#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QMessageBox>
#include <QPdfWriter>
#include <QPrintDialog>
#include <QPrintPreviewWidget>
#include <QPrinter>
#include <QPushButton>
#include <QSettings>
#include <QTimer>

namespace gyradius {
namespace {

class ReportDialog final : public QDialog {
public:
    using SavePdf = std::function<bool(QWidget*, const ReportOptions&)>;

    ReportDialog(QWidget* parent, Editor& editor, ReportOptions options, const SavePdf& savePdf)
        : QDialog(parent), editor_(editor), options_(std::move(options)) {
        setWindowTitle(Tr::tr("Report"));
        sheet_.setOutputFormat(QPrinter::PdfFormat);
        setPaper(sheet_);
        preview_ = new QPrintPreviewWidget(&sheet_);
        preview_->setAccessibleName(Tr::tr("Preview"));
        preview_->fitToWidth();
        connect(preview_, &QPrintPreviewWidget::paintRequested, this, [this](QPrinter* printer) {
            if (pages_) pages_(*printer);
        });
        pause_.setSingleShot(true);
        connect(&pause_, &QTimer::timeout, this, [this] { layOut(); });
        connect(&editor, &Editor::historyChanged, this, [this] { pause_.start(0); });
        pause_.start(0);
        addTitleBlock();
        addChoices();
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        QPushButton* save = buttons->addButton(Tr::tr("Save PDF…"), QDialogButtonBox::ActionRole);
        save->setObjectName("savePdf");
        connect(save, &QPushButton::clicked, this, [this, savePdf] {
            keepTitleBlock();
            if (savePdf(this, options_)) accept();
        });
        connect(buttons->addButton(Tr::tr("Print…"), QDialogButtonBox::ActionRole), &QPushButton::clicked, this,
                [this] { print(); });
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(this, &QDialog::finished, this, [this] { keepTitleBlock(); });
        auto* grid = new QGridLayout(this);
        grid->addLayout(form_, 0, 0);
        grid->addWidget(preview_, 0, 1);
        grid->addWidget(buttons, 1, 0, 1, 2);
        grid->setColumnMinimumWidth(0, 290);
        grid->setColumnStretch(1, 1);
        save->setDefault(true);
        resize(QSize(1080, 900).boundedTo(parent->size() - QSize(40, 40)));
    }

private:
    /// Cancelling leaves the preview empty, and not out of date.
    void layOut() {
        if (isWaiting()) return pause_.start(100);
        pages_ = nullptr;
        shown_ = editor_.shown();
        try {
            pages_ = layOutReport(sheet_, *shown_.document, *shown_.results, options_);
        } catch (const Refusal&) {
            pages_ = [](QPagedPaintDevice& device) { return QPainter(&device).isActive(); };
        }
        preview_->updatePreview();
        const bool general = !options_.sheet && !shown_.document->questions.has<Find>();
        for (QCheckBox* box : general_) box->setEnabled(general);
    }

    void setPaper(QPrinter& printer) const {
        printer.setFullPage(true);
        printer.setPageSize(QPageSize(options_.paper));
    }

    void print() {
        QPrinter printer(QPrinter::HighResolution);
        setPaper(printer);
        QPrintDialog dialog(&printer, this);
        dialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
        QString cause;
        try {
            if (dialog.exec() != Accepted || printReport(printer, editor_, options_)) return;
            cause = Tr::tr("The report could not be printed on “%1”. Check the printer, or save a PDF and print that.")
                        .arg(printer.printerName());
        } catch (const Refusal& refusal) {
            if (refusal.diagnostic.code != Code::CannotWrite) return;  // Cancelled.
            cause = describe(refusal.diagnostic);
        }
        QMessageBox box(QMessageBox::Warning, "Gyradius", cause, QMessageBox::Ok, this);
        box.setTextFormat(Qt::PlainText);
        box.exec();
    }

    void keepTitleBlock() { editor_.commit(Tr::tr("Change title block")); }

    void addTitleBlock() {
        for (const auto& [label, member] : {std::pair(Tr::tr("Title"), &Document::title),
                                            {Tr::tr("Name"), &Document::author},
                                            {Tr::tr("Course"), &Document::course},
                                            {Tr::tr("Date"), &Document::date}}) {
            auto* field = new QLineEdit(qs(editor_.document().*member));
            field->setAccessibleName(label);
            if (member == &Document::date) field->setPlaceholderText(Tr::tr("Today"));
            form_->addRow(label, field);
            fields_.emplace_back(field, member);
            connect(field, &QLineEdit::textEdited, this, [this] {
                editor_.preview([this](Document& document, const Layout& /*layout*/) {
                    for (const auto& each : fields_) document.*each.second = each.first->text().toStdString();
                });
                pause_.start(350);
            });
        }
    }

    void addBox(const QString& label, const QStringList& choices, int current, const std::function<void(int)>& set) {
        auto* box = new QComboBox;
        box->addItems(choices);
        box->setCurrentIndex(current % box->count());
        box->setAccessibleName(label);
        form_->addRow(label, box);
        connect(box, &QComboBox::activated, this, [this, set](int index) {
            set(index);
            pause_.start(0);
        });
    }

    void addChoices() {
        addBox(Tr::tr("Paper"), {"A4", "Letter"}, options_.paper == QPageSize::Letter ? 1 : 0, [this](int index) {
            options_.paper = index == 1 ? QPageSize::Letter : QPageSize::A4;
            QSettings().setValue("letterPaper", index == 1);
            setPaper(sheet_);
        });
        addBox(Tr::tr("Content"), {Tr::tr("Solution"), Tr::tr("Problem sheet")}, options_.sheet ? 1 : 0,
               [this](int index) { options_.sheet = index == 1; });
        auto* grid = new QGridLayout;
        for (const auto& [label, flag] : {std::pair(Tr::tr("Results"), &options_.results),
                                          {Tr::tr("Charts"), &options_.charts},
                                          {Tr::tr("Sign convention"), &options_.convention},
                                          {Tr::tr("Steps"), &options_.steps},
                                          {Tr::tr("Derivations"), &options_.derivations},
                                          {Tr::tr("In letters"), &options_.display.inLetters}}) {
            auto* box = new QCheckBox(label);
            box->setChecked(*flag);
            if (grid->count() < 3) general_.push_back(box);
            grid->addWidget(box, grid->count() % 3, grid->count() / 3);
            connect(box, &QCheckBox::toggled, this, [this, set = flag](bool on) {
                *set = on;
                pause_.start(0);
            });
        }
        form_->addRow(grid);
        form_->addRow(plainLabel(Tr::tr("Find"), "heading"));
        form_->addRow(questionPicker(editor_));
    }

    Editor& editor_;
    ReportOptions options_;
    QPrinter sheet_{QPrinter::HighResolution};
    QPrintPreviewWidget* preview_ = nullptr;
    QFormLayout* form_ = new QFormLayout;
    std::vector<std::pair<QLineEdit*, std::string Document::*>> fields_;
    std::vector<QCheckBox*> general_;  ///< Of what only a report without a question has.
    State shown_;
    ReportPages pages_;
    QTimer pause_;
};

}  // namespace

bool printReport(QPrinter& printer, const Editor& editor, const ReportOptions& options) {
    printer.setFullPage(true);  // The print dialog may have changed it.
    const auto paintOn = [&](QPagedPaintDevice& device) {
        return layOutReport(device, editor.document(), editor.results(), options)(device);
    };
    if (printer.outputFileName().isEmpty()) return paintOn(printer) && printer.printerState() != QPrinter::Error;
    // Qt's printer would not notice a full disk.
    bool painted = false;
    writeFile(printer.outputFileName(), [&](QIODevice& file) {
        QPdfWriter writer(&file);
        writer.setPageLayout({printer.pageLayout().pageSize(), printer.pageLayout().orientation(), {}});
        painted = paintOn(writer);
    });
    return painted;
}

void previewReport(QWidget* parent, Editor& editor, const ReportOptions& options,
                   const std::function<bool(QWidget*, const ReportOptions&)>& savePdf) {
    ReportDialog(parent, editor, options, savePdf).exec();
}

}  // namespace gyradius
