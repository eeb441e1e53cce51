#include "app/window/application.h"
#include "app/window/style.h"

#include <QSettings>
#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace {

/// The guard round the events must not hide a fault from the test that raised it.
class FaultWatch : public testing::EmptyTestEventListener {
    void OnTestEnd(const testing::TestInfo& /*test*/) override {
        for (const QString& fault : gyradius::Application::takeFaults()) ADD_FAILURE() << fault.toStdString();
    }
};

}  // namespace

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
    gyradius::Application application(argc, argv);
    gyradius::setUpApplication();
    gyradius::setLanguage("en");
    testing::UnitTest::GetInstance()->listeners().Append(new FaultWatch);
    return RUN_ALL_TESTS();
}
