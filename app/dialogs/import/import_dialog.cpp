#include "app/dialogs/import/import_dialog.h"

#include "app/dialogs/import/piece_view.h"
#include "app/editor/background.h"
#include "app/panels/form.h"
#include "app/text/diagnostics.h"
#include "app/text/names.h"
#include "core/formula/typed_marks.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace gyradius {
namespace {

class ImportDialog final : public QDialog {
public:
    using ReadLayers = std::function<Import(const std::set<std::string>&)>;

    ImportDialog(QWidget* parent, const QString& name, Import import, ReadLayers readLayers)
        : QDialog(parent), import_(std::move(import)), readLayers_(std::move(readLayers)) {
        setWindowTitle(Tr::tr("Import %1").arg(name));
        buttons_->button(QDialogButtonBox::Ok)->setText(Tr::tr("Import"));
        auto* grid = new QGridLayout(this);
        grid->addWidget(pieces_, 0, 0);
        grid->addWidget(side(), 0, 1);
        grid->addWidget(
            plainLabel(
                Tr::tr("Click a piece to put it in or take it out, or double-click to keep it alone. The wheel zooms."),
                "note"),
            1, 0);
        grid->addWidget(buttons_, 1, 1);
        grid->setColumnStretch(0, 1);
        grid->setHorizontalSpacing(14);
        resize(QSize(1080, 660).boundedTo(parent->size() - QSize(40, 40)));
        connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
        pieces_->clicked = [this](std::size_t piece, bool alone) {
            for (std::size_t i = 0; alone && i < import_.pieces.size(); ++i) import_.pieces[i].material = false;
            import_.toggle(piece);
            present();
        };
    }

    Opened run() {
        showMeasure();
        present();
        return exec() == Accepted ? opened_ : Opened{};
    }

private:
    QWidget* side() {
        unit_->setAccessibleName(Tr::tr("Unit"));
        for (const Unit unit : allUnits) unit_->addItem(unitName(unit));
        connect(unit_, &QComboBox::activated, this, [this](int index) {
            import_.setUnit(*(chosen_.unit = allUnits[index]));
            present();
        });
        scale_->setObjectName("scale");
        scale_->setAccessibleName(Tr::tr("Scale"));
        scale_->setToolTip(Tr::tr("Multiplies every length. For a drawing at 2 : 1, type 1/2."));
        connect(scale_, &QLineEdit::textEdited, this, [this] { present(); });
        auto* fields = new QFormLayout;
        fields->setHorizontalSpacing(10);
        fields->addRow(Tr::tr("Unit"), unit_);
        fields->addRow(Tr::tr("Scale"), scale_);

        auto* words = new QWidget;
        auto* notes = new QVBoxLayout(words);
        notes->setContentsMargins(0, 4, 0, 0);
        notes->setSpacing(12);
        for (QLabel* label : {doubts_, notes_}) notes->addWidget(label);
        notes->addStretch();

        auto* panel = new QWidget;
        panel->setFixedWidth(300);
        auto* column = new QVBoxLayout(panel);
        column->setContentsMargins(0, 0, 0, 0);
        column->setSpacing(8);
        column->addWidget(area_);
        column->addWidget(size_);
        column->addLayout(fields);
        if (!import_.layers.empty()) addLayers(*column);
        column->addWidget(scrolling(words), 1);
        return panel;
    }

    void addLayers(QVBoxLayout& column) {
        auto* list = new QListWidget;
        list->setAccessibleName(Tr::tr("Layers"));
        for (const auto& [name, read] : import_.layers)
            (new QListWidgetItem(qs(name), list))->setCheckState(read ? Qt::Checked : Qt::Unchecked);
        list->setFixedHeight(std::min(list->count(), 7) * list->sizeHintForRow(0) + 6);
        list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        connect(list, &QListWidget::itemChanged, this, [this, list] {
            std::set<std::string> names;
            for (int i = 0; i < list->count(); ++i) {
                if (list->item(i)->checkState() == Qt::Checked) names.insert(list->item(i)->text().toStdString());
            }
            read(names);
        });
        column.addWidget(plainLabel(Tr::tr("Layers"), "heading"));
        column.addWidget(list);
    }

    void read(const std::set<std::string>& layers) {
        Import fresh;
        try {
            runWithProgress(windowTitle(), [&] { fresh = readLayers_(layers); });
        } catch (const Refusal& refusal) {
            fresh.fault = refusal.diagnostic;
        }
        import_ = std::move(fresh);
        import_.apply(chosen_);
        pieces_->showAll();
        showMeasure();
        present();
    }

    void showMeasure() {
        unit_->setCurrentIndex(static_cast<int>(import_.unit));
        if (!scale_->isModified()) scale_->setText(editText(import_.scale));
    }

    /// Whatever is wrong is shown rather than thrown, since another choice may mend it.
    void present() {
        std::vector<Diagnostic> problems;
        opened_ = {};
        if (import_.fault) problems.push_back(*import_.fault);
        try {
            const std::string typed = scale_->text().toStdString();
            if (scale_->isModified()) import_.setScale(Value::parse(withDecimalPoints(typed)).in({}));
            if (const auto doubt = doubtOverTyped(typed, locale().decimalPoint().front().toLatin1()))
                problems.push_back(*doubt);
            Opened opened;
            runWithProgress(windowTitle(), [&] {
                Loaded loaded = import_.section();
                opened = {State::of(std::move(loaded.document)), std::move(loaded.warnings)};
            });
            opened_ = std::move(opened);
        } catch (const Refusal& refusal) {
            problems.push_back(refusal.diagnostic);
        }
        QStringList doubts;
        QStringList notes;
        for (const Diagnostic& diagnostic : problems) doubts += describe(diagnostic);
        for (const Diagnostic& warning : opened_.warnings)
            (warning.isDoubt() ? doubts : notes) += warning.line > 0 ? describe(warning) : sentenceOf(warning);
        doubts_->setText(doubts.join("\n\n"));
        doubts_->setHidden(doubts.isEmpty());
        notes_->setText(notes.join('\n'));
        showSize();
        pieces_->update();
    }

    void showSize() {
        const State& state = opened_.state;
        const bool any = state.results && state.results->hasContent();
        const Box box = any ? state.results->bounds() : Box{};
        const bool hasArea = any && state.results->area;
        area_->setText(hasArea ? Tr::tr("Area %1").arg(formatNumber(state.results->area->area, 5) + " " +
                                                       unitText(import_.unit, 2))
                               : Tr::tr("No area"));
        size_->setText(any ? QString("%1 × %2 %3")
                                 .arg(formatLength(box.width()), formatLength(box.height()), unitText(import_.unit))
                           : QString());
        buttons_->button(QDialogButtonBox::Ok)->setEnabled(any);
    }

    Import import_;
    ReadLayers readLayers_;
    ImportOptions chosen_;
    Opened opened_;
    PieceView* pieces_ = new PieceView(import_);
    QLabel* area_ = plainLabel({}, "title");
    QLabel* size_ = plainLabel({}, "note");
    QComboBox* unit_ = new QComboBox;
    QLineEdit* scale_ = new QLineEdit;
    QLabel* doubts_ = plainLabel({}, "warning");
    QLabel* notes_ = plainLabel({}, "note");
    QDialogButtonBox* buttons_ = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
};

}  // namespace

Opened previewImport(QWidget* parent, const QString& name, Import import,
                     const std::function<Import(const std::set<std::string>&)>& readLayers) {
    Opened opened = ImportDialog(parent, name, std::move(import), readLayers).run();
    // The user has just read these, with the drawing beside them.
    std::erase_if(opened.warnings,
                  [](const Diagnostic& warning) { return warning.code == Code::Skipped || warning.isDoubt(); });
    return opened;
}

}  // namespace gyradius
