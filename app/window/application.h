#pragma once

#include <QApplication>

namespace gyradius {

/// Stands guard round the handling of every event. An exception ends the gesture that raised it, and not the program.
class Application : public QApplication {
public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override;
    /// What the guard has caught since this was last called, the latest last.
    static QStringList takeFaults();

private:
    void recover(const QString& cause, bool painting);

    QStringList faults_;
    bool recovering_ = false;
};

}  // namespace gyradius
