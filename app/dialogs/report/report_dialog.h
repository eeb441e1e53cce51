#pragma once

#include "app/editor/editor.h"
#include "app/report/report.h"

class QPrinter;
class QWidget;

namespace gyradius {

/// On the paper that the printer is set to. Returns whether it took the report.
bool printReport(QPrinter& printer, const Editor& editor, const ReportOptions& options);
/// `savePdf` returns whether it wrote the file.
void previewReport(QWidget* parent, Editor& editor, const ReportOptions& options,
                   const std::function<bool(QWidget*, const ReportOptions&)>& savePdf);

}  // namespace gyradius
