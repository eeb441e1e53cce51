#include "app/canvas/input/relation_glyphs.h"

#include "core/sketch/relations/relations.h"

namespace gyradius {
namespace {

using RelationKind = Relation::Kind;

constexpr std::size_t mostGlyphs = 60;

std::vector<Point> placesOf(const Relation& relation, const Layout& layout) {
    std::vector<Point> places;
    for (const Anchor& anchor : relation.points) places.push_back(layout.pointOf(anchor).value_or(Point{}));
    return places;
}

/// The place that the glyph stands beside, and the direction of the line there.
std::pair<Point, Point> seatOf(const Relation& relation, const Layout& layout, PartId selected) {
    const std::vector<Point> p = placesOf(relation, layout);
    const std::vector<Anchor>& anchors = relation.points;
    const RelationKind kind = relation.kind;
    if (kind == RelationKind::Tangent || kind == RelationKind::TangentArcs)
        return {p[1], leftOf(normalised(p[1] - p[0]))};
    if (kind >= RelationKind::InLine && kind <= RelationKind::OnArc) return {p[0], normalised(p[2] - p[1])};
    const std::size_t first = p.size() == 4 && anchors[0].part != selected && anchors[2].part == selected ? 2 : 0;
    if (anchors[first].part == anchors[first + 1].part && p[first] != p[first + 1])
        return {midpoint(p[first], p[first + 1]), normalised(p[first + 1] - p[first])};
    return {p[anchors[first + 1].part == selected ? first + 1 : first],
            unitAlong(kind == RelationKind::Vertical ? Axis::Y : Axis::X)};
}

QPainterPath signOf(RelationKind kind) {
    QPainterPath path;
    const auto line = [&](double x0, double y0, double x1, double y1) {
        path.moveTo(x0, y0);
        path.lineTo(x1, y1);
    };
    const auto ring = [&](double x, double y, double r) { path.addEllipse({x, y}, r, r); };
    if (kind == RelationKind::Horizontal || kind == RelationKind::InLine || kind == RelationKind::Midpoint)
        line(-1, 0, 1, 0);
    if (kind == RelationKind::Vertical || kind == RelationKind::CentredX || kind == RelationKind::Symmetric)
        line(0, -1, 0, 1);
    if (kind == RelationKind::CentredY) line(-1, 0, 1, 0);
    if (kind == RelationKind::Coincident || kind == RelationKind::Concentric || kind == RelationKind::InLine)
        ring(0, 0, 0.3);
    if (kind == RelationKind::Concentric || kind == RelationKind::OnArc) ring(0, 0, 0.9);
    if (kind == RelationKind::OnArc) ring(0.64, -0.64, 0.25);
    if (kind == RelationKind::Tangent || kind == RelationKind::TangentArcs) ring(0, 0.15, 0.7);
    if (kind == RelationKind::Tangent || kind == RelationKind::TangentArcs) line(-1, -0.6, 1, -0.6);
    if (kind == RelationKind::Midpoint) line(0, -0.5, 0, 0.5);
    if (kind == RelationKind::Perpendicular) line(0, -0.9, 0, 0.8);
    if (kind == RelationKind::Perpendicular) line(-0.9, 0.8, 0.9, 0.8);
    for (const double side : {-1.0, 1.0}) {
        if (kind == RelationKind::Equal) line(-0.9, 0.4 * side, 0.9, 0.4 * side);
        if (kind == RelationKind::Parallel) line(0.45 * side - 0.35, 0.9, 0.45 * side + 0.35, -0.9);
        if (kind == RelationKind::CentredX || kind == RelationKind::Symmetric) ring(0.75 * side, 0, 0.15);
        if (kind == RelationKind::CentredY) ring(0, 0.75 * side, 0.15);
    }
    return path;
}

}  // namespace

double glyphReach(const Editor& editor) {
    return 7 * editor.viewing().textScale;
}

std::vector<RelationGlyph> relationGlyphsOf(const Editor& editor, const View& view, GlyphsOf shown) {
    const std::vector<Relation>& relations = editor.document().relations;
    const Layout& layout = editor.results().layout;
    const Part* part = shown == GlyphsOf::Selection ? editor.selectedPart() : nullptr;
    const PartId selected = part != nullptr && !part->hidden ? part->id : noPart;
    const double reach = glyphReach(editor);
    std::vector<RelationGlyph> glyphs;
    for (std::size_t i = 0; i < relations.size() && glyphs.size() < mostGlyphs; ++i) {
        const bool lit = std::ranges::count(editor.lit().relations, i) > 0;
        if (!lit && shown != GlyphsOf::All && (selected == noPart || !bearsOn(relations[i], selected))) continue;
        const auto [seat, run] = seatOf(relations[i], layout, selected);
        // Within the part, since its sizes stand outside it.
        const PartId owner = selected == noPart || lit ? relations[i].points[0].part : selected;
        const Outline outline = owner == noPart ? Outline{} : monotone(layout[owner].worldOutline());
        Point inward = leftOf(run);
        if (!encloses(outline, seat + (inward + run * 0.5) / view.scale) &&
            !encloses(outline, seat + (inward - run * 0.5) / view.scale))
            inward = -inward;
        QPointF at;
        for (const double step : {0, 1, -1, 2, -2, 3, -3}) {
            at = view(seat) + flipped(inward * 2.3 + run * (2.3 * step)) * reach;
            const auto overlaps = [&](const RelationGlyph& other) { return lengthOf(other.at - at) < 2.2 * reach; };
            if (std::ranges::none_of(glyphs, overlaps)) break;
        }
        glyphs.push_back({i, at, lit});
    }
    return glyphs;
}

void paintRelationSign(Pen& pen, Relation::Kind kind, QPointF at, double reach, const QColor& colour) {
    pen.painter().strokePath(QTransform(reach, 0, 0, reach, at.x(), at.y()).map(signOf(kind)), pen.stroke(colour, 1.3));
}

void paintRelationGlyph(Pen& pen, const View& view, const Editor& editor, const RelationGlyph& glyph, bool hovered) {
    const Relation& relation = editor.document().relations[glyph.index];
    const QColor& colour = glyph.lit || hovered ? pen.theme().error : pen.theme().selection;
    const double reach = glyphReach(editor);
    const QRectF rect(glyph.at - QPointF(reach, reach), glyph.at + QPointF(reach, reach));
    QPainter& painter = pen.painter();
    painter.setPen(pen.stroke(withAlpha(colour, 130), 0.8));
    painter.setBrush(pen.theme().paper);
    painter.drawRoundedRect(rect, 0.4 * reach, 0.4 * reach);
    painter.setBrush(Qt::NoBrush);
    if (!hovered) {
        paintRelationSign(pen, relation.kind, glyph.at, 0.6 * reach, colour);
        return;
    }
    for (const double way : {-0.5, 0.5})
        pen.line(glyph.at + QPointF(-0.5, way) * reach, glyph.at + QPointF(0.5, -way) * reach, pen.stroke(colour, 1.4));
    for (const Point p : placesOf(relation, editor.results().layout)) pen.dot(view(p), colour);
}

}  // namespace gyradius
