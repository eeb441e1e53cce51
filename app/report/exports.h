#pragma once

#include "app/report/report.h"
#include "app/text/paths.h"

#include "app/report/output_file.h"
#include <QImage>

namespace gyradius {

/// It fits `room`, with `density` pixels to each of that size's.
QImage drawingImage(const Document& document, const Results& results, const ReportOptions& options,
                    QSizeF room = {820, 660}, double density = 2);
QByteArray pngBytes(const QImage& image);
QByteArray drawingSvg(const Document& document, const Results& results, const ReportOptions& options);

/// "section", "dxf", "svg", "png", "csv", "tex" and "pdf".
QStringList exportExtensions();
/// In the format of the path's extension, which must be one of those.
void exportFile(const QString& path, const Document& document, const Results& results, const ReportOptions& options);

}  // namespace gyradius
