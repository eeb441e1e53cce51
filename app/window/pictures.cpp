#include "app/window/pictures.h"

#include "app/canvas/canvas.h"
#include "app/dialogs/common/file_prompts.h"
#include "app/dialogs/common/number_dialog.h"
#include "app/editor/background.h"
#include "app/text/paths.h"
#include "app/window/menus.h"
#include "core/files/files.h"

#include "app/window/assignment_window.h"
#include <QBuffer>
#include <QFileDialog>
#include <QImageReader>
#include <QMenu>
#include <QMessageBox>
#include <QPainter>
#include <QPushButton>

namespace gyradius {
namespace {

/// Of the longer side, as it is kept in the section.
constexpr int mostPixels = 2000;
constexpr int mostMegapixels = 210;

/// The first point becomes the origin, since a traced figure is measured from one of its corners.
void scaleUnderlay(MainWindow& window) {
    const auto scale = [&window](const std::vector<Point>& points) {
        const double length = distance(points[0], points[1]);
        const auto edit = [=](Document& document, const Layout& /*layout*/, const std::vector<double>& numbers) {
            if (numbers[0] <= 0) refuse(Code::MustBePositive);
            if (auto& underlay = document.underlay)
                underlay = {underlay->image,
                            Point{numbers[1], numbers[2]} + (underlay->at - points[0]) * (numbers[0] / length),
                            underlay->width * numbers[0] / length};
        };

        const Display& display = window.editor().viewing().display;
        askNumbers(&window, window.editor(), Tr::tr("Scale Picture"),
                   {{Tr::tr("Length"), onGrid(length, window.canvas().gridPitch())},
                    {Tr::tr("First point") + " " + display.letter('x'), 0},
                    {Tr::tr("First point") + " " + display.letter('y'), 0}},
                   edit);
        window.canvas().fit();
    };
    pickPoints(window,
               {Tr::tr("Scale the picture: click one end of a length that you know"),
                Tr::tr("Scale the picture: click the other end")},
               scale, false);
}

QImage readPicture(const QString& path) {
    QByteArray bytes = QByteArray::fromStdString(readBytes(pathOf(path)));
    QBuffer buffer(&bytes);
    QImageReader reader(&buffer);
    reader.setAutoTransform(true);
    const QSize size = reader.size();
    if (static_cast<double>(size.width()) * size.height() > 1e6 * mostMegapixels)
        refuse(Code::PictureTooLarge, {std::to_string(mostMegapixels)});
    // A JPEG is then shrunk as it is decoded. Other formats need room for the whole.
    if (std::max(size.width(), size.height()) > mostPixels)
        reader.setScaledSize(size.scaled(mostPixels, mostPixels, Qt::KeepAspectRatio).expandedTo({1, 1}));
    const int usualLimit = QImageReader::allocationLimit();
    QImageReader::setAllocationLimit(4 * mostMegapixels);
    QImage image = reader.read();
    QImageReader::setAllocationLimit(usualLimit);
    if (image.isNull()) refuse(Code::CannotRead, {reader.errorString().toStdString()});
    return image;
}

}  // namespace

QString picturePatterns() {
    return "*.png *.jpg *.jpeg *.JPG *.bmp *.gif *.webp *.tif *.tiff";
}

bool isPicture(const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    return QImageReader::supportedImageFormats().contains(suffix.toLatin1()) ||
           picturePatterns().split(' ').contains("*." + suffix);
}

void setUnderlay(MainWindow& window, const QImage& image) {
    QImage flat(
        image.size().scaled(image.size().boundedTo({mostPixels, mostPixels}), Qt::KeepAspectRatio).expandedTo({1, 1}),
        QImage::Format_RGB32);
    flat.fill(Qt::white);
    QPainter(&flat).drawImage(flat.rect(), image.scaled(flat.size(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    QBuffer buffer;
    flat.save(&buffer, "PNG");
    const Box visible = window.canvas().view().visible();
    const double aspect = static_cast<double>(flat.height()) / flat.width();
    const double width = 0.85 * std::min(visible.width(), visible.height() / aspect);
    const Underlay underlay{std::make_shared<const std::string>(buffer.data().toBase64().toStdString()),
                            visible.centre() - Point{1, aspect} * (width / 2), width};
    if (window.editor().perform(Tr::tr("Add picture"),
                                [&](Document& document, const Layout& /*layout*/) { document.underlay = underlay; }))
        scaleUnderlay(window);
}

void tracePicture(MainWindow& window, const QString& path) {
    try {
        QImage image;
        runWithProgress(Tr::tr("Opening %1…").arg(QFileInfo(shownPath(path)).fileName()),
                        [&] { image = readPicture(path); });
        setUnderlay(window, image);
    } catch (const Refusal& refusal) {
        showFileError(&window, Tr::tr("“%1” cannot be opened."), path, refusal.diagnostic);
    }
}

void openAnyFile(MainWindow& window, const QString& path) {
    if (isAssignmentPath(path)) {
        AssignmentWindow::open(&window, path);
        return;
    }
    if (!isPicture(path)) {
        window.file().open(path);
        return;
    }
    QMessageBox box(QMessageBox::Question, "Gyradius",
                    Tr::tr("“%1” is a picture. Put it behind the drawing, to trace over it?")
                        .arg(QFileInfo(shownPath(path)).fileName()),
                    QMessageBox::Cancel, &window);
    box.setTextFormat(Qt::PlainText);
    QPushButton* trace = box.addButton(Tr::tr("Trace"), QMessageBox::AcceptRole);
    box.setDefaultButton(trace);
    box.exec();
    if (box.clickedButton() == trace) tracePicture(window, path);
}

void addTracing(MainWindow& window, QMenu* menu) {
    Actions& actions = window.commands();
    Editor& editor = window.editor();
    const auto hasUnderlay = [&editor] { return editor.document().underlay.has_value(); };
    actions
        .add(menu, "openUnderlay", Tr::tr("Open Picture…"),
             [&window] {
                 const QString path = QFileDialog::getOpenFileName(&window, Tr::tr("Open"), lastFolder(),
                                                                   Tr::tr("Pictures") + " (" + picturePatterns() + ")");
                 if (!path.isEmpty()) tracePicture(window, path);
             })
        .tip(Tr::tr("A figure to draw over. You can also paste one."));
    actions.add(menu, "scaleUnderlay", Tr::tr("Scale Picture"), [&window] { scaleUnderlay(window); })
        .tip(Tr::tr("From two points and a length"))
        .enabledWhen(hasUnderlay);
    actions
        .add(menu, "removeUnderlay", Tr::tr("Remove Picture"),
             [&editor] {
                 editor.perform(Tr::tr("Remove Picture"),
                                [](Document& document, const Layout& /*layout*/) { document.underlay.reset(); });
             })
        .enabledWhen(hasUnderlay);
}

}  // namespace gyradius
