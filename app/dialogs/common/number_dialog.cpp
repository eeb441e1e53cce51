#include "app/dialogs/common/number_dialog.h"
#include "app/panels/form.h"
#include "app/text/diagnostics.h"
#include "core/formula/reading.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>

namespace gyradius {

void askNumbers(QWidget* parent, Editor& editor, const QString& title, const std::vector<NumberField>& fields,
                const std::function<void(Document&, const Layout&, const std::vector<double>&)>& edit) {
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    auto* grid = new QGridLayout(&dialog);
    grid->setSizeConstraint(QLayout::SetFixedSize);
    QLabel* error = plainLabel({}, "error");
    std::vector<QLineEdit*> edits;
    const auto submit = [&](bool confirmed) {
        std::vector<std::string> texts;
        texts.reserve(edits.size());
        for (const QLineEdit* field : edits) texts.push_back(withDecimalPoints(field->text().toStdString()));
        const auto apply = [&](Document& document, const Layout& layout) {
            // A number that was not retyped keeps all its digits.
            std::vector<double> numbers;
            for (std::size_t i = 0; i < texts.size(); ++i)
                numbers.push_back(texts[i] == withDecimalPoints(editText(fields[i].value).toStdString())
                                      ? fields[i].value
                                      : typedValue(Value::parse(texts[i]), layout.scope, fields[i].units));
            edit(document, layout, numbers);
        };
        const std::optional<Diagnostic> diagnostic = confirmed ? editor.apply(title, apply) : editor.preview(apply);
        error->setText(diagnostic ? causeOf(*diagnostic) : QString());
        error->setVisible(diagnostic && confirmed);
        if (!confirmed || diagnostic) return;
        for (const QLineEdit* field : edits) editor.noteTyped(field->isModified() ? field->text() : QString());
        dialog.accept();
    };
    for (const NumberField& field : fields) {
        const int row = static_cast<int>(edits.size());
        QLineEdit* line = edits.emplace_back(new QLineEdit(editText(field.value)));
        line->setAccessibleName(field.label);
        line->setMinimumWidth(200);
        grid->addWidget(new QLabel(field.label), row, 0);
        grid->addWidget(line, row, 1);
        grid->addWidget(plainLabel(unitText(units::heldIn(field.units, {editor.document().unit}).name), "note"), row,
                        2);
        QObject::connect(line, &QLineEdit::textEdited, &dialog, [&] { submit(false); });
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    grid->addWidget(error, grid->rowCount(), 0, 1, 3);
    grid->addWidget(buttons, grid->rowCount(), 0, 1, 3);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, [&] { submit(true); });
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    edits.front()->selectAll();
    submit(false);
    // Over the side panel, so that the preview stays in sight.
    dialog.move(parent->mapToGlobal(QPoint(48, parent->height() / 3)));
    dialog.exec();
    editor.revert();
}

}  // namespace gyradius
