#include "app/text/paths.h"
#include "app/window/application.h"
#include "app/window/main_window.h"
#include "app/window/open_requests.h"
#include "app/window/pictures.h"
#include "app/window/presentation.h"
#include "app/window/style.h"

#include "app/report/output_file.h"
#include <QCommandLineParser>
#include <QFileInfo>

int main(int argc, char** argv) {
    using namespace gyradius;
    Application application(argc, argv);
    QApplication::setApplicationVersion(GYRADIUS_VERSION);
    setUpApplication();
    surviveFileSizeLimit();
    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("Draw a cross-section and see its exact properties."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", Tr::tr("A section, a DXF drawing or a table of corners"), "[FILE]");
    parser.addOption({"present", Tr::tr("Presents the files, or the sections in a folder, one after another.")});
    parser.process(commandLineOf(argc, argv));

    OpenRequests requests;
    MainWindow* first = MainWindow::openNew();
    QTimer::singleShot(0, first, [first, files = parser.positionalArguments(), present = parser.isSet("present")] {
        QStringList list;
        for (const QString& file : files)
            list += QFileInfo(file).isDir() ? sectionsIn(file) : QStringList{QFileInfo(file).absoluteFilePath()};
        const bool inTurn = present || list.size() != files.size();
        first->presentation().follow(list);
        for (qsizetype i = 0; i < (inTurn ? std::min<qsizetype>(list.size(), 1) : list.size()); ++i)
            openAnyFile(*(i == 0 ? first : MainWindow::openNew()), list[i]);
        if (present) first->presentation().turn(true);
        else first->offerRecovery();
    });
    return QApplication::exec();
}
