#include "app/window/style.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>
#include <gtest/gtest.h>

int main(int argc, char** argv) {
    // The tests must neither need a display nor touch the user's own settings and recovery copies.
    const QTemporaryDir home;
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(name, home.path().toLocal8Bit());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_LOGGING_RULES", "default.warning=false");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    QSettings::setDefaultFormat(QSettings::IniFormat);  // Not the registry, or the preferences of macOS.
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home.path());
    testing::InitGoogleTest(&argc, argv);
    const QApplication application(argc, argv);
    gyradius::setUpApplication();
    gyradius::setLanguage("en");
    return RUN_ALL_TESTS();
}
