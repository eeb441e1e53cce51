#include "app/dialogs/common/file_prompts.h"
#include "app/dialogs/import/piece_view.h"
#include "app/dialogs/report/report_dialog.h"
#include "app/report/exports.h"
#include "app/window/open_requests.h"
#include "core/files/files.h"
#include "tests/app/window_fixture.h"
#include "tests/support/dxf_text.h"

#include <QComboBox>
#include <QDropEvent>
#include <QLineEdit>
#include <QMimeData>
#include <QProcess>
#include <QTest>
#include <csignal>

#if __has_include(<sys/resource.h>)
#include <QBuffer>
#include <QFileDialog>
#include <QFileOpenEvent>
#include <QPrinter>
#include <QStandardPaths>
#include <sys/resource.h>
#endif

namespace gyradius::test {
namespace {

class Files : public WindowTest {
protected:
    QString drawAndSave() {
        type("r0\t0\n120\t80\n\x1b");
        QString path = pathTo("plate.section");
        onFileDialog(path);
        key(Qt::Key_S, Qt::ControlModifier);
        trigger("select");
        return path;
    }
    void expectDialogSaying(const QString& words) {
        onDialog([words](QDialog& dialog) {
            EXPECT_TRUE(textsOf(dialog).contains(words)) << textsOf(dialog).toStdString();
            dialog.reject();
        });
    }
};

TEST_F(Files, WhatIsSavedOpensAgainAndIsRecent) {
    const QString path = drawAndSave();
    EXPECT_FALSE(window_->isWindowModified());
    trigger("new");
    EXPECT_TRUE(document().parts.empty());
    onFileDialog(path);
    trigger("open");
    EXPECT_EQ(result("area"), 9600);
    EXPECT_EQ(recentFiles(), QStringList{path});
}

TEST_F(Files, UnsavedWorkIsNotLostWithoutAsking) {
    type("c0\t0\n10\n");
    onDialogClick("Cancel");
    trigger("new");
    onDialogClick("Cancel");
    EXPECT_FALSE(window_->close());
    EXPECT_EQ(document().parts.size(), 1U);
    onDialogClick("Save");
    onFileDialog(pathTo("Task 3.2"));
    trigger("example-bracket");
    EXPECT_EQ(document().parts.size(), 4U);
    EXPECT_EQ(loadFile(pathOf(pathTo("Task 3.2.section"))).document.parts.size(), 1U);
}

TEST_F(Files, ABadFileIsNamedAndLeavesTheDocumentAlone) {
    type("c0\t0\n10\n");
    writeFile(
        pathTo("bad.section"),
        R"({"format": "gyradius-section", "version": 1, "parts": [{"name": "<b>Web", "shape": "circle", "r": -1}]})");
    expectDialogSaying("“bad.section” cannot be opened.\n\n“<b>Web” (part 1), key r: It must be greater than zero.");
    EXPECT_FALSE(window_->file().open(pathTo("bad.section")));
    EXPECT_NEAR(result("area"), 100 * pi, 1e-12);
}

TEST_F(Files, AFileFromTheDesktopOpensInAnEmptyWindow) {
    const QString path = pathTo("plate.section");
    writeFile(path,
              R"({"format": "gyradius-section", "version": 1, "parts": [{"shape": "rectangle", "b": 2, "h": 3}]})");
    OpenRequests requests;
    QFileOpenEvent event(path);
    QApplication::sendEvent(qApp, &event);
    QApplication::processEvents();
    EXPECT_DOUBLE_EQ(result("area"), 6);
}

TEST_F(Files, AChangeOutsideIsNoticedBeforeSavingOverIt) {
    const QString path = drawAndSave();
    writeFile(path, "theirs");
    expectDialogSaying("changed by another program");
    trigger("save");
    EXPECT_EQ(fileText(path.toStdString()), "theirs");
    onDialogClick("Overwrite");
    trigger("save");
    EXPECT_EQ(loadFile(pathOf(path)).document.parts.size(), 1U);
}

#if __has_include(<sys/resource.h>)
TEST_F(Files, AWriteThatFailsLeavesTheOldFileWhole) {
    const QString path = drawAndSave();
    const std::string before = fileText(path.toStdString());
    trigger("duplicate");
    // A limit on the size of files makes writes fail part-way, as a full disk does.
    std::signal(SIGXFSZ, SIG_IGN);
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit tiny{64, usual.rlim_max};
    onDialog([&](QDialog& dialog) {
        setrlimit(RLIMIT_FSIZE, &usual);
        EXPECT_TRUE(textsOf(dialog).contains("cannot be written"));
        dialog.reject();
    });
    setrlimit(RLIMIT_FSIZE, &tiny);
    const bool saved = window_->file().save();
    setrlimit(RLIMIT_FSIZE, &usual);
    EXPECT_FALSE(saved);
    EXPECT_EQ(fileText(path.toStdString()), before);
    EXPECT_TRUE(editor().isModified());
}
#endif

TEST_F(Files, TheReportIsExportedWithItsTitleBlock) {
    load(caseDocument("homework", "bracket"));
    onDialog([](QDialog& dialog) {
        QTest::keyClicks(dialog.findChild<QLineEdit*>(), "Sheet <4> & co");
        QTest::mouseClick(dialog.findChild<QWidget*>("savePdf"), Qt::LeftButton);
    });
    onFileDialog(pathTo("out.pdf"));
    trigger("report");
    const QString text = pdfText(pathTo("out.pdf"));
    for (const char* words : {"Sheet <4> & co", "54.79", "36.61", "Mohr circle", "Page 1 of"})
        EXPECT_TRUE(text.contains(words)) << words;
    EXPECT_EQ(document().title, "Sheet <4> & co");
}

TEST_F(Files, ADroppedDrawingIsPreviewedAndNeverSavedOver) {
    writeFile(pathTo("disc.dxf"),
              "0\nSECTION\n2\nENTITIES\n0\nCIRCLE\n8\nRim\n10\n0\n20\n0\n40\n2\n0\nENDSEC\n0\nEOF\n");
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(pathTo("disc.dxf"))});
    onDialog([](QDialog& dialog) {
        EXPECT_TRUE(textsOf(dialog).contains("4 × 4 mm"));
        QTest::keyClick(dialog.findChild<QComboBox*>(), Qt::Key_Down);
        dialog.accept();
    });
    QDragEnterEvent enter({400, 300}, Qt::CopyAction, &data, {}, {});
    QDropEvent drop({400, 300}, Qt::CopyAction, &data, {}, {});
    QCoreApplication::sendEvent(window_.get(), &enter);
    QCoreApplication::sendEvent(window_.get(), &drop);
    ASSERT_TRUE(QTest::qWaitFor([&] { return !document().parts.empty(); }));
    EXPECT_EQ(document().unit, Unit::Centimetre);
    EXPECT_TRUE(window_->file().path().isEmpty());
}

TEST_F(Files, ANameWithoutItsExtensionReplacesNothingUnasked) {
    writeFile(pathTo("kept.section"), "precious");
    type("c0\t0\n10\n");
    onDialog([](QDialog& dialog) {
        // GTK's dialog would ask only about the name as it was typed.
        EXPECT_TRUE(static_cast<QFileDialog&>(dialog).defaultSuffix().isEmpty());
        dialog.reject();
    });
    trigger("saveAs");
    onFileDialog(pathTo("kept"));
    onDialogClick("No");
    onFileDialog(pathTo("other"));
    trigger("saveAs");
    EXPECT_EQ(fileText(pathTo("kept.section").toStdString()), "precious");
    EXPECT_EQ(window_->file().path(), pathTo("other.section"));
}

TEST_F(Files, ACopyIsOfferedIfItsLockIsEmptyOrFromAnotherMachine) {
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
    folder.mkpath(".");
    for (const QByteArray lock : {"", "4242\ngyradius\nlab-pc-17\n0123456789abcdef\nboot\n"}) {
        writeFile(folder.filePath("a.section"), "{}");
        writeFile(folder.filePath("a.lock"), lock);
        const std::vector<Recovery::Orphan> orphans = Recovery::orphans();
        ASSERT_EQ(orphans.size(), 1U);
        orphans[0].discard();
    }
}

TEST_F(Files, PiecesAreClickedInAndOutOfAnImport) {
    writeFile(pathTo("views.dxf"),
              QByteArray::fromStdString(drawing(polygon(channelAt(0, 0)) + rectangle(100, 0, 200, 80))));
    onDialog([](QDialog& dialog) {
        EXPECT_TRUE(textsOf(dialog).contains("Area 750 mm²") && textsOf(dialog).contains("other views"));
        auto* pieces = static_cast<PieceView*>(dialog.findChild<QWidget*>("pieces"));
        for (const Point p : {Point{200, 40}, {2.5, 40}})
            QTest::mouseClick(pieces, Qt::LeftButton, {}, pieces->view()(p).toPoint());
        QTest::keyClicks(dialog.findChild<QLineEdit*>("scale"), "/4");
        EXPECT_TRUE(textsOf(dialog).contains("Area 1000 mm²") && !textsOf(dialog).contains("other views"));
        dialog.accept();
    });
    window_->file().open(pathTo("views.dxf"));
    EXPECT_EQ(result("area"), 1000);
}

TEST_F(Files, APhotoIsOfferedForTracingAsItsCameraWasHeld) {
    QImage photo(8700, 5800, QImage::Format_Grayscale8);
    photo.fill(200);
    QBuffer buffer;
    photo.save(&buffer, "JPG");
    // An EXIF block with one tag: orientation 6, a quarter turn.
    const QByteArray exif =
        QByteArray::fromHex("ffe100224578696600004d4d002a00000008000101120003000000010006000000000000");
    writeFile(pathTo("photo.jpg"), QByteArray(buffer.data()).insert(2, exif));
    onFileDialog(pathTo("photo.jpg"));
    onDialogClick("Trace");
    trigger("open");
    const QImage kept =
        QImage::fromData(QByteArray::fromBase64(QByteArray::fromStdString(*document().underlay.value().image)));
    EXPECT_EQ(kept.size(), QSize(1333, 2000));
}

TEST_F(Files, PrintingFollowsThePrintersPaperAndNoticesAFailure) {
    load(caseDocument("homework", "bracket"));
    QPrinter printer;
    printer.setOutputFileName(pathTo("small.pdf"));
    printer.setPageSize(QPageSize(QPageSize::A5));
    printer.setPageOrientation(QPageLayout::Landscape);
    ASSERT_TRUE(printReport(printer, editor(), {}));
    // On a page laid out for A4, the footer would lie below the paper.
    EXPECT_TRUE(pdfText(pathTo("small.pdf")).contains("Page 1 of"));
    printer.setOutputFileName(pathTo("no such folder/a.pdf"));
    EXPECT_EQ(refusalOf([&] { printReport(printer, editor(), {}); }).code, Code::CannotWrite);
}

TEST_F(Files, ATypedNumberThatMayBeThousandsIsPointedOut) {
    QString said;
    QObject::connect(&editor(), &Editor::refused, [&](const QString& text) { said = text; });
    type("c0\t0\n1,200\n");
    EXPECT_TRUE(said.contains("“1,200” can be read in two ways, and was taken as 1.2.")) << said.toStdString();
    editor().disconnect(SIGNAL(refused(QString)));
}

/// Run only by the next test, in a process of its own, which that test kills.
TEST_F(Files, DISABLED_WorkUntilKilled) {
    qputenv("XDG_DATA_HOME", qgetenv("GYRADIUS_PARENT_DATA"));
    std::array<MainWindow, 2> windows;
    for (std::size_t i = 0; i < windows.size(); ++i) {
        windows[i].editor().perform("Draw", [i](Document& document, const Layout& /*layout*/) {
            document = documentOf(R"({"shape": "circle", "r": )" + std::to_string(i + 1) + "}");
        });
    }
    QTest::qWait(3000);
    EXPECT_TRUE(Recovery::orphans().empty());
    std::puts("copied");
    std::fflush(stdout);
    QTest::qWait(60'000);
}

TEST_F(Files, UntitledWorkInTwoWindowsSurvivesAKill) {
    QProcess victim;
    qputenv("GYRADIUS_PARENT_DATA", qgetenv("XDG_DATA_HOME"));
    victim.start(QCoreApplication::applicationFilePath(),
                 {"--gtest_also_run_disabled_tests", "--gtest_filter=*WorkUntilKilled"});
    QByteArray output;
    ASSERT_TRUE(QTest::qWaitFor([&] { return (output += victim.readAll()).contains("copied"); }, 60'000));
    EXPECT_TRUE(Recovery::orphans().empty());
    victim.kill();
    victim.waitForFinished();
    std::vector<double> areas;
    for (const Recovery::Orphan& orphan : Recovery::orphans())
        areas.push_back(resultOf(loadFile(pathOf(orphan.file)).document, "area") / pi);
    ASSERT_EQ(areas.size(), 2U);
    EXPECT_NEAR(areas[0] * areas[1], 4, 1e-12);
    Recovery::orphans().back().discard();
    onDialogClick("Recover");
    window_->offerRecovery();
    EXPECT_EQ(document().parts.size(), 1U);
    EXPECT_TRUE(editor().isModified());
    EXPECT_TRUE(Recovery::orphans().empty());
}

}  // namespace
}  // namespace gyradius::test
