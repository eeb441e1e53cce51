#include "app/drawing/scene/figure.h"

#include "app/topic_ui/topic_ui.h"

#include <QImage>

namespace gyradius {

std::vector<Elevation> elevationsOf(const Scene& scene) {
    std::vector<Elevation> elevations;
    for (const TopicUi* topic : topicUis()) topic->addElevations(elevations, scene);
    return elevations;
}

FittedFigure::FittedFigure(const Scene& scene, QSizeF room, double textSize,
                           const std::function<double(double)>& settle, const Theme& theme)
    : scene_(scene), theme_(theme), textSize_(textSize) {
    Box box = sceneBounds(scene.document, scene.results);
    if (scene.overlays.elevations) elevations_ = elevationsOf(scene);
    double ems = 0;
    for (const Elevation& elevation : elevations_) ems += elevation.height;
    if (ems > 0) {
        // Their text shrinks until they leave the section its share of the room.
        constexpr double leastWidth = 30;  // In heights of the text.
        elevationText_ =
            std::min({textSize, (box.empty() ? 1 : 0.58) * room.height() / ems, room.width() / leastWidth});
        beneath_ = {0, 0, room.width(), ems * elevationText_};
        room.rheight() -= beneath_.height();
        extent_ = beneath_;
        if (box.empty()) return;
    }
    if (box.empty()) box = {{0, 0}, {1, 1}};
    view_ = View::fitting(box, {{}, room}, 2 * textSize);
    view_.rect.adjust(-room.width(), -room.height(), room.width(), room.height());
    // Labels keep their size as the drawing shrinks, so their room is found by trial.
    QImage scratch(1, 1, QImage::Format_RGB32);
    QPainter painter(&scratch);
    const auto excess = [&] {
        extent_ = draw(painter, false);
        return std::max(extent_.width() / room.width(), extent_.height() / room.height());
    };
    for (int trial = 0; trial < 8; ++trial) {
        const double over = excess();
        if (over <= 1) break;
        view_.scale /= std::min(over * 1.02, 2.0);
    }
    if (settle) view_.scale = settle(view_.scale);
    excess();
    if (elevations_.empty()) return;
    beneath_.moveTopLeft({extent_.center().x() - beneath_.width() / 2, extent_.bottom()});
    extent_ |= beneath_;
}

QRectF FittedFigure::draw(QPainter& painter, bool withMaterial) const {
    Pen pen(painter, theme_, textSize_, scene_.display);
    if (withMaterial) paintMaterial(pen, view_, scene_);
    paintMarks(pen, view_, scene_);
    pen.finish();
    const Box box = sceneBounds(scene_.document, scene_.results);
    const QRectF section = box.empty() ? QRectF() : QRectF(view_(box.low), view_(box.high)).normalized();
    return (pen.extent() | section).adjusted(-3, -3, 3, 3);
}

void FittedFigure::paint(QPainter& painter, QPointF topLeft) const {
    painter.save();
    painter.translate(topLeft - extent_.topLeft());
    if (extent_ != beneath_) draw(painter, true);
    QRectF rect = beneath_;
    for (const Elevation& elevation : elevations_) {
        rect.setHeight(elevation.height * elevationText_);
        Pen pen(painter, theme_, elevationText_, scene_.display);
        elevation.paint(pen, rect);
        pen.finish();
        rect.moveTop(rect.bottom());
    }
    painter.restore();
}

void paintThumbnail(QPainter& painter, const QRectF& rect, const Document& document, const Results& results,
                    const Theme& theme) {
    Pen pen(painter, theme, 9, {});
    const View view = View::fitting(results.bounds(), rect, 10);
    paintMaterial(pen, view, {document, results});
    paintTopics(pen, view, {document, results, {}, {.answers = false}});
    if (const std::optional<Point> centre = results.centreOfGravity) pen.target(view(*centre), theme.centroid);
}

}  // namespace gyradius
