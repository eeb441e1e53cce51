#pragma once

#include "app/report/report.h"

namespace gyradius {

/// The worked solution as a whole LaTeX document.
QString solutionLatex(const Document& document, const Results& results, const ReportOptions& options);

/// Text that LaTeX prints as it stands, whatever characters it holds.
QString latexText(const QString& text);

}  // namespace gyradius
