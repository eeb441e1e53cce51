#include "app/panels/icons.h"

#include "app/drawing/paint/view.h"
#include "app/drawing/style/theme.h"

#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace gyradius {
namespace {

class DrawnIcon final : public QIconEngine {
public:
    using Draw = std::function<void(QPainter&, const QRectF&, const QColor&)>;

    DrawnIcon(QString name, Draw draw) : name_(std::move(name)), draw_(std::move(draw)) {}

    QIconEngine* clone() const override { return new DrawnIcon(name_, draw_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        const QColor& colour = state == QIcon::On ? currentTheme().selection : currentTheme().dimension;
        const QString key =
            QString("%1 %2 %3 %4").arg(name_, colour.name()).arg(size.width()).arg(mode == QIcon::Disabled);
        QPixmap result;
        if (QPixmapCache::find(key, &result)) return result;
        result = QPixmap(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setOpacity(mode == QIcon::Disabled ? 0.35 : 1);
        draw_(painter, result.rect(), colour);
        painter.end();
        QPixmapCache::insert(key, result);
        return result;
    }

private:
    QString name_;
    Draw draw_;
};

}  // namespace

QIcon iconNamed(const QString& name) {
    return QIcon(new DrawnIcon(name, [name](QPainter& painter, const QRectF& rect, const QColor& colour) {
        QFile file(":/icons/" + name + ".svg");
        if (file.open(QIODevice::ReadOnly))
            QSvgRenderer(file.readAll().replace("currentColor", colour.name().toLatin1())).render(&painter, rect);
    }));
}

QIcon iconOf(const Shape& shape, bool hole) {
    const QString name = QString::fromStdString(std::string(shape.id)) + (hole ? " hole" : " solid");
    return QIcon(new DrawnIcon(name, [&shape, hole](QPainter& painter, const QRectF& rect, const QColor& colour) {
        const Outline outline =
            outlineOf(sampleOf(shape.source == Shape::Source::Curves ? *findShape("polygon") : shape));
        const QPainterPath path = View::fitting(boundsOf(outline), rect, rect.width() / 8).path(outline);
        if (!hole && shape.hasArea()) painter.fillPath(path, withAlpha(colour, 45));
        QPen pen(colour, std::min(rect.width() / 16, 1 + rect.width() / 60), Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
        if (hole) pen.setDashPattern({2.5, 1.5});
        painter.strokePath(path, pen);
    }));
}

}  // namespace gyradius
