#include "app/cli/commands.h"
#include "app/drawing/style/theme.h"
#include "app/text/paths.h"
#include "app/text/tr.h"

#include <QApplication>
#include <QTextStream>

int main(int argc, char** argv) {
    // Fonts and charts need a GUI application, but never a display.
    const bool paints = std::any_of(argv + 1, argv + argc, [](std::string_view word) {
        return word == "report" || word == "export" || word == "problems" || word.starts_with("--feedback");
    });
#ifndef _WIN32  // There the offscreen platform has no fonts, and the usual one needs no display.
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    qunsetenv("QT_QPA_PLATFORMTHEME");
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
        if (type == QtCriticalMsg || type == QtFatalMsg) QTextStream(stderr) << message << '\n';
    });
    const std::unique_ptr<QCoreApplication> application(paints ? new QApplication(argc, argv)
                                                               : new QCoreApplication(argc, argv));
    QCoreApplication::setApplicationVersion(GYRADIUS_VERSION);
    if (paints) gyradius::loadBundledFonts();
    gyradius::setLanguage({});
    QTextStream out(stdout);
    QTextStream errors(stderr);
    return gyradius::cli::run(gyradius::commandLineOf(argc, argv), out, errors);
}
