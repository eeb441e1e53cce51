#pragma once

#include <QFrame>
#include <QTimer>

class QLabel;

namespace gyradius {

class MainWindow;

/// A message at the top of the canvas, which goes by itself or at a click.
class Notice : public QFrame {
public:
    explicit Notice(QWidget* canvas);
    void say(const QString& text);

protected:
    void mousePressEvent(QMouseEvent* event) override;

private:
    QLabel* label_;
    QTimer timer_;
};

/// Says how to begin, for as long as the canvas is empty and no tool is chosen.
void addWelcome(MainWindow& window);

}  // namespace gyradius
