#pragma once

#include <QLineEdit>
#include <map>
#include <vector>

class QListWidget;
class QMenu;

namespace gyradius {

class MainWindow;

/// A field that finds any command or shape of the menus, and runs it.
class CommandSearch final : public QLineEdit {
public:
    explicit CommandSearch(MainWindow& window);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    struct Match {
        QAction* action = nullptr;
        QString menu{};  ///< Where to find it next time.
        int score = 0;
    };

    void gather(const QList<QAction*>& actions, const QString& path, const std::map<QString, QString>& words);
    void list();
    void run(int row);
    void leave();

    MainWindow& window_;
    QListWidget* list_;
    std::vector<Match> matches_;
};

}  // namespace gyradius
