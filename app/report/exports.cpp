#include "app/report/exports.h"

#include "app/drawing/scene/figure.h"
#include "app/report/latex.h"
#include "app/text/result_table.h"
#include "core/files/dxf/dxf.h"
#include "core/files/section/section_file.h"
#include "core/working/letters/dimension_letters.h"

#include "core/working/decomposition/inputs.h"
#include <QBuffer>
#include <QDir>
#include <QFileInfo>
#include <QSvgGenerator>
#include <QTemporaryDir>

namespace gyradius {
namespace {

void withFigure(const Document& document, const Results& results, const ReportOptions& options, QSizeF room,
                const std::function<void(const FittedFigure&)>& use) {
    const Document shown =
        options.overlays.dimensions && document.dimensions.empty() ? fullyDimensioned(document, results) : document;
    Scene scene{shown, results, options.display, options.overlays};
    scene.overlays.linesOfSymmetry = true;
    if (options.display.inLetters)
        options.runLong([&] { scene.dimensionLetters = dimensionsInLetters(shown, results); });
    use(FittedFigure(scene, room, 15));
}

constexpr double padding = 12;

QSize paddedSize(const FittedFigure& figure) {
    return (figure.size() + QSizeF(2 * padding, 2 * padding)).boundedTo({4000, 4000}).toSize();
}

QByteArray dxfBytes(const Document& document, const Results& results) {
    const QTemporaryDir folder;
    QFile file(folder.filePath("drawing.dxf"));
    const bool written = folder.isValid() &&
                         writeDxf(document, results, QFile::encodeName(file.fileName()).toStdString()) &&
                         file.open(QIODevice::ReadOnly);
    QByteArray bytes = written ? file.readAll() : QByteArray();
    if (!bytes.trimmed().endsWith("EOF")) cannotWrite(Tr::tr("the folder for temporary files is full or locked"));
    return bytes;
}

}  // namespace

QByteArray pngBytes(const QImage& image) {
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data();
}

QImage drawingImage(const Document& document, const Results& results, const ReportOptions& options, QSizeF room,
                    double density) {
    QImage image;
    withFigure(document, results, options, room, [&](const FittedFigure& figure) {
        image = QImage(paddedSize(figure) * density, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        painter.scale(density, density);
        figure.paint(painter, {padding, padding});
    });
    return image;
}

QByteArray drawingSvg(const Document& document, const Results& results, const ReportOptions& options) {
    QBuffer buffer;
    withFigure(document, results, options, {820, 660}, [&](const FittedFigure& figure) {
        QSvgGenerator generator;
        generator.setOutputDevice(&buffer);
        generator.setSize(paddedSize(figure));
        generator.setViewBox(QRect({}, paddedSize(figure)));
        generator.setResolution(72);
        generator.setTitle("@title@");
        generator.setDescription("Gyradius");
        QPainter painter(&generator);
        figure.paint(painter, {padding, padding});
    });
    // Put in afterwards, because only some versions of Qt escape the title.
    QString title = qs(document.title).simplified();
    title.removeIf([](QChar c) { return c < ' ' || c.isNonCharacter(); });
    return QByteArray(buffer.data()).replace("@title@", title.toHtmlEscaped().toUtf8());
}

QStringList exportExtensions() {
    return {"section", "dxf", "svg", "png", "csv", "tex", "pdf"};
}

void exportFile(const QString& path, const Document& document, const Results& results, const ReportOptions& options) {
    const QString extension = QFileInfo(path).suffix().toLower();
    if (extension == "section") writeFile(path, QByteArray::fromStdString(writeSection(document)));
    else if (extension == "dxf") writeFile(path, dxfBytes(document, results));
    else if (extension == "svg") writeFile(path, drawingSvg(document, results, options));
    else if (extension == "png") writeFile(path, pngBytes(drawingImage(document, results, options)));
    else if (extension == "csv")
        writeFile(path, resultsAsTable(document, results, options.display, TableStyle::spreadsheet()).toUtf8());
    else if (extension == "tex") writeFile(path, solutionLatex(document, results, options).toUtf8());
    else writeFile(path, reportPdf(document, results, options));
}

}  // namespace gyradius
