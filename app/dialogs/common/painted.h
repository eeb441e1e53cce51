#pragma once

#include "app/drawing/style/theme.h"

#include <QPainter>
#include <QWidget>
#include <functional>

namespace gyradius {

/// A sheet of paper that a function draws on.
class Painted : public QWidget {
public:
    explicit Painted(std::function<void(QPainter&, const QRectF&)> draw) : draw_(std::move(draw)) {
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setPen(currentTheme().rule);
        painter.setBrush(currentTheme().paper);
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
        painter.setBrush(Qt::NoBrush);
        draw_(painter, QRectF(rect()).adjusted(4, 4, -4, -4));
    }

private:
    std::function<void(QPainter&, const QRectF&)> draw_;
};

}  // namespace gyradius
