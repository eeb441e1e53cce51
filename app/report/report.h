#pragma once

#include "app/drawing/scene/scene.h"

#include <QPageSize>

class QImage;
class QIODevice;
class QPagedPaintDevice;
class QPainter;
class QPdfWriter;

namespace gyradius {

class Flow;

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
    std::size_t variant = 0;  ///< Of a problem set.
    QString studentId{};
    /// They add to the page: under the title block, and after the solution.
    std::function<void(Flow&)> opening{};
    std::function<void(Flow&)> closing{};
};

/// The paper that the locale's country uses.
QPageSize::PageSizeId localPaper();

/// Paints pages that have been laid out. Returns whether the device, which must have no margins, took every page.
using ReportPages = std::function<bool(QPagedPaintDevice&)>;
/// For the device's paper and orientation. The results must outlive the pages.
ReportPages layOutReport(const QPagedPaintDevice& device, const Document& document, const Results& results,
                         const ReportOptions& options);
/// Reports one after another in a PDF. Only the present one takes memory.
class ReportBook {
public:
    ReportBook(QIODevice& file, QPageSize::PageSizeId paper, QString title);
    ~ReportBook();

    void add(const Document& document, const Results& results, const ReportOptions& options);
    /// Returns whether every page was painted.
    bool finish();

private:
    std::unique_ptr<QPdfWriter> writer_;
    std::unique_ptr<QPainter> painter_;
    bool whole_ = true;
};

/// To look at before the PDF is written. `resolution` is in dots per inch.
QImage firstPageOf(const Document& document, const Results& results, const ReportOptions& options, int resolution);
QByteArray reportPdf(const Document& document, const Results& results, const ReportOptions& options);

}  // namespace gyradius
