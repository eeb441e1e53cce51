#pragma once

#include "app/drawing/scene.h"

#include <QPageSize>

class QPagedPaintDevice;

namespace gyradius {

struct ReportOptions {
    QPageSize::PageSizeId paper = QPageSize::A4;
    Display display{};
    Overlays overlays{};
    QString fallbackTitle{};
    bool results = true;
    bool charts = true;
    bool steps = true;
    bool convention = true;
    bool derivations = false;
    bool sheet = false;  ///< The figure, the givens and the question, and nothing that gives the answer away.
    /// Carries out long work that touches no widget. The window shows its progress.
    std::function<void(const std::function<void()>&)> runLong = [](const std::function<void()>& work) { work(); };
};

/// The paper that the locale's country uses.
QPageSize::PageSizeId localPaper();

/// Paints pages that have been laid out. Returns whether the device, which must have no margins, took every page.
using ReportPages = std::function<bool(QPagedPaintDevice&)>;
/// For the device's paper and orientation. The results must outlive the pages.
ReportPages layOutReport(const QPagedPaintDevice& device, const Document& document, const Results& results,
                         const ReportOptions& options);
QByteArray reportPdf(const Document& document, const Results& results, const ReportOptions& options);

}  // namespace gyradius
