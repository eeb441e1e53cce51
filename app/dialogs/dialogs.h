#pragma once

#include "app/editor/editor.h"
#include "app/report/report.h"

class QWidget;

namespace gyradius {

struct Example;

struct NumberField {
    QString label;
    double value = 0;
    QString unit{};
};

/// Asks for numbers, shows their effect on the canvas as they are typed, and applies them as one step.
void askNumbers(QWidget* parent, Editor& editor, const QString& title, const std::vector<NumberField>& fields,
                const std::function<void(Document&, const Layout&, const std::vector<double>&)>& edit);

struct Opened {
    State state{};
    std::vector<Problem> warnings{};
};

/// Shows a DXF with its size, unit and layers. The state is empty if the user cancels. Refuses a file that is not DXF.
Opened previewImport(QWidget* parent, const QString& name, const std::string& bytes);

/// `savePdf` returns whether it wrote the file.
void previewReport(QWidget* parent, Editor& editor, const ReportOptions& options,
                   const std::function<bool(QWidget*, const ReportOptions&)>& savePdf);
/// Null if the user cancels.
const Example* chooseExample(QWidget* parent);
void showSizing(QWidget* parent, Editor& editor);
void showManual(QWidget* parent);
void showReferenceSheet(QWidget* parent, const Display& display);
void showAbout(QWidget* parent);

}  // namespace gyradius
