#include "app/topics/revolution/solid.h"

#include "core/topics/revolution/revolution.h"

#include <QVector3D>

namespace gyradius::revolution {
namespace {

struct Facet {
    QPainterPath shape;
    float depth = 0;
    QColor colour;
};

/// Builds the solid about its middle, in units of its size, and projects it.
class SolidView {
public:
    SolidView(const Revolution& revolution, const Box& box, const QRectF& rect, Viewpoint viewpoint)
        : axis_(revolution.axis), rect_(rect), turn_(direction(viewpoint.turn)), tilt_(direction(viewpoint.tilt)),
          middle_(box.centre().x), size_(std::hypot(box.width() / 2, std::max(box.high.y, -box.low.y))) {}

    /// `p` is along and out from the axis, and the angle is from the plane of the drawing.
    QVector3D at(Point p, double degrees) const {
        const Point around = direction(degrees) * (p.y / size_);
        const Point flat = axis_.turn({(p.x - middle_) / size_, around.x});
        const double x = flat.x * turn_.x + around.y * turn_.y;
        const double z = around.y * turn_.x - flat.x * turn_.y;
        return {static_cast<float>(x), static_cast<float>(flat.y * tilt_.x - z * tilt_.y),
                static_cast<float>(flat.y * tilt_.y + z * tilt_.x)};
    }
    double size() const { return size_; }
    /// -1 where the area lies to the right of the axis, which turns the surface inside out.
    double handedness() const { return axis_.determinant(); }
    QPointF project(QVector3D p) const {
        return rect_.center() + QPointF(p.x(), -p.y()) * (0.46 * std::min(rect_.width(), rect_.height()));
    }

private:
    Frame axis_;
    QRectF rect_;
    Point turn_;
    Point tilt_;
    double middle_;
    double size_;
};

QColor shaded(const QColor& colour, QVector3D normal) {
    const float light =
        0.5F + 0.5F * std::abs(QVector3D::dotProduct(normal.normalized(), QVector3D(-0.4F, 0.55F, 0.73F)));
    return QColor::fromRgbF(std::min(colour.redF() * light, 1.0F), std::min(colour.greenF() * light, 1.0F),
                            std::min(colour.blueF() * light, 1.0F));
}

std::vector<std::vector<Point>> profilesOf(const Outline& outline, double size) {
    std::vector<std::vector<Point>> profiles;
    for (const auto chain : chainsOf(outline)) {
        std::vector<Point>& points = profiles.emplace_back(1, chain.front().start);
        for (const Curve& curve : chain) {
            // Long edges are cut too, since facets are sorted by their middles.
            const int steps = std::max(curve.isLine() || outline.size() > 100 ? 1 : 5,
                                       static_cast<int>(std::ceil(7 * distance(curve.start, curve.end) / size)));
            for (int i = 1; i <= steps; ++i) {
                const Point p = curve.pointAt(static_cast<double>(i) / steps);
                if (distance(p, points.back()) > size / 200 || &curve == &chain.back()) points.push_back(p);
            }
        }
    }
    return profiles;
}

void addSurface(std::vector<Facet>& facets, const SolidView& view, const std::vector<Point>& profile, double sweep,
                bool closed) {
    const int steps = static_cast<int>(std::ceil(sweep / 9));
    for (std::size_t i = 0; i + 1 < profile.size() && facets.size() < 20'000; ++i) {
        for (int k = 0; k < steps; ++k) {
            const double from = sweep * k / steps - sweep / 2;
            const double to = from + sweep / steps;
            const std::array corners{view.at(profile[i], from), view.at(profile[i + 1], from),
                                     view.at(profile[i + 1], to), view.at(profile[i], to)};
            const QVector3D normal = QVector3D::crossProduct(corners[2] - corners[0], corners[3] - corners[1]);
            if (normal.lengthSquared() < 1e-14F) continue;
            Facet facet{{},
                        (corners[0].z() + corners[2].z()) / 2,
                        shaded(closed ? QColor(0xB4CCEC) : QColor(0xE8C9A0), normal)};
            facet.shape.addPolygon(QPolygonF({view.project(corners[0]), view.project(corners[1]),
                                              view.project(corners[2]), view.project(corners[3])}));
            facet.shape.closeSubpath();
            // Of a closed surface, only what faces the viewer.
            if (!closed || normal.z() * view.handedness() > 0) facets.push_back(std::move(facet));
        }
    }
}

void addEndFace(std::vector<Facet>& facets, const SolidView& view, const std::vector<std::vector<Point>>& profiles,
                double degrees) {
    const Point inside = profiles.front().front() + Point{0, view.size()};
    const QVector3D outward =
        view.at(inside, degrees + std::copysign(1.0, degrees)) - view.at(inside, degrees - std::copysign(1.0, degrees));
    if (outward.z() <= 0) return;
    Facet face{{}, 0, shaded(QColor(0xF2C7A4), outward)};
    Box depths;
    for (const std::vector<Point>& profile : profiles) {
        QPolygonF polygon;
        for (const Point p : profile) {
            polygon << view.project(view.at(p, degrees));
            depths.add(Point{view.at(p, degrees).z(), 0});
        }
        face.shape.addPolygon(polygon);
    }
    // Of half a turn or less, nothing can stand in front of a face that shows.
    face.depth = std::abs(degrees) <= 90 ? 9 : static_cast<float>(depths.centre().x);
    facets.push_back(std::move(face));
}

}  // namespace

void paintSolid(Pen& pen, const QRectF& rect, const Scene& scene, const ChartMotion& motion) {
    const Results& results = scene.results;
    if (!results.answers.has<Revolution>()) return;
    const Revolution& revolution = results.answers.get<Revolution>();
    const Frame toAxis = revolution.axis.inverse();
    const Outline section = transformed(results.region.inWorld(chained(results.region.overlay.boundary)), toAxis);
    Outline wires;
    for (std::size_t i = 0; i < scene.document.parts.size(); ++i) {
        if (scene.document.parts[i].hasArea() || scene.document.parts[i].hidden) continue;
        for (const Curve& curve : transformed(results.layout.parts[i].worldOutline(), toAxis)) wires.push_back(curve);
    }
    Box box = boundsOf(section);
    box.add(boundsOf(wires));
    const SolidView view(revolution, box, rect, motion.viewpoint);
    std::vector<Facet> facets;
    const auto profiles = profilesOf(section, box.size());
    for (const std::vector<Point>& profile : profiles) addSurface(facets, view, profile, revolution.sweep, true);
    for (const std::vector<Point>& profile : profilesOf(wires, box.size()))
        addSurface(facets, view, profile, revolution.sweep, false);
    for (const double side : {-0.5, 0.5}) {
        if (revolution.sweep < 360 && !profiles.empty()) addEndFace(facets, view, profiles, side * revolution.sweep);
    }
    std::sort(facets.begin(), facets.end(), [](const Facet& a, const Facet& b) { return a.depth < b.depth; });
    const QPen axisStroke = pen.stroke(pen.theme().topic, 1.2, Pen::Line::Chain);
    pen.line(view.project(view.at({box.centre().x - 1.08 * view.size(), 0}, 0)),
             view.project(view.at({box.centre().x + 1.08 * view.size(), 0}, 0)), axisStroke);
    for (const Facet& facet : facets) {
        // The hairline closes the seam that smoothing leaves between facets.
        pen.painter().setPen(QPen(facet.colour, 1));
        pen.painter().setBrush(facet.colour);
        pen.painter().drawPath(facet.shape);
    }
    pen.painter().setBrush(Qt::NoBrush);
    if (!revolution.solid || !scene.overlays.answers) return;
    const QPointF centroid = view.project(view.at(toAxis(revolution.solid->centroid), 0));
    pen.target(centroid, pen.theme().topic);
    pen.label(pen.math("C_V"), centroid, {1, 1}, pen.theme().topic);
}

}  // namespace gyradius::revolution
