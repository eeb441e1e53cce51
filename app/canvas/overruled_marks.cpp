#include "app/canvas/overruled_marks.h"

#include "app/text/tr.h"

namespace gyradius {
namespace {

constexpr std::size_t mostOverruledMarks = 12;

/// In the drawing's terms, and not the relation's: a corner on an edge is kept there by "horizontal".
QString lossOf(const Relation& snap) {
    using Kind = Relation::Kind;
    if (snap.kind == Kind::Tangent || snap.kind == Kind::TangentArcs) return Tr::tr("No longer tangent");
    if (snap.points.back().part == noPart) return Tr::tr("No longer on the origin");
    if (snap.kind == Kind::Midpoint || snap.kind >= Kind::CentredX) return Tr::tr("No longer in the middle");
    if (snap.points.front().part != snap.points.back().part || !snap.isAlignment()) return Tr::tr("No longer joined");
    return snap.kind == Kind::Horizontal ? Tr::tr("No longer horizontal") : Tr::tr("No longer vertical");
}

/// The point that has come away, and where it was held.
std::array<Point, 2> partedPoints(const Relation& snap, const Layout& layout) {
    std::vector<Point> p;
    for (const Anchor& anchor : snap.points) p.push_back(layout.pointOf(anchor).value_or(Point{}));
    switch (snap.kind) {
    case Relation::Kind::Midpoint: return {p[0], midpoint(p[1], p[2])};
    case Relation::Kind::CentredX:
    case Relation::Kind::CentredY: return {midpoint(p[0], p[1]), midpoint(p[2], p[3])};
    case Relation::Kind::Horizontal: return {p[0], {p[0].x, p[1].y}};
    case Relation::Kind::Vertical: return {p[0], {p[1].x, p[0].y}};
    case Relation::Kind::InLine:
        return {p[0], p[1] + normalised(p[2] - p[1]) * dot(p[0] - p[1], normalised(p[2] - p[1]))};
    case Relation::Kind::OnArc: return {p[0], p[1] + normalised(p[0] - p[1]) * distance(p[1], p[2])};
    case Relation::Kind::Tangent:
    case Relation::Kind::TangentArcs: return {p[1], p[1]};
    default: return {p[0], p[1]};
    }
}

}  // namespace

QString overruledText(const Editor& editor) {
    const Overruled& overruled = editor.overruled();
    const State& state = editor.committed();
    QStringList sentences;
    for (const auto& [size, was] : overruled.sizes) {
        const double now = measure(*state.document, state.results->layout, size).value_or(Measurement{}).value;
        sentences += Tr::tr("A size that you typed as %1 is now %2.").arg(formatLength(was), formatLength(now));
    }
    QStringList losses;
    for (const Relation& snap : overruled.snaps) losses += lossOf(snap);
    losses.removeDuplicates();
    if (!losses.isEmpty())
        sentences += Tr::tr("A snap gave way where the drawing is marked.") + ' ' + losses.join(". ") + '.';
    if (!sentences.isEmpty()) sentences += Tr::tr("Undo takes that back.");
    return sentences.join(' ');
}

void paintOverruled(Pen& pen, const View& view, const Editor& editor) {
    if (editor.isDrafting()) return;
    const Overruled& overruled = editor.overruled();
    const Layout& layout = editor.results().layout;
    const QColor& colour = pen.theme().error;
    for (std::size_t i = 0; i < std::min(overruled.snaps.size(), mostOverruledMarks); ++i) {
        const auto [own, held] = partedPoints(overruled.snaps[i], layout);
        pen.line(view(own), view(held), pen.stroke(colour, 1.4, Pen::Line::Dashed));
        for (const Point p : {own, held}) pen.dot(view(p), colour, false, 0.4);
        pen.label(pen.text(lossOf(overruled.snaps[i])), view(own), {1, -1}, colour);
    }
    for (std::size_t i = 0; i < std::min(overruled.sizes.size(), mostOverruledMarks); ++i) {
        std::optional<Measurement> m = measure(editor.document(), layout, overruled.sizes[i].size);
        if (!m) continue;
        // Within the part, since its dimensions stand outside it.
        m->offset = (m->isStraight() ? -1.8 : 2.4) * pen.em() / view.scale;
        const QString text = Tr::tr("%1, was %2").arg(dimensionText(*m), formatLength(overruled.sizes[i].was));
        paintDimension(pen, view, *m, pen.text(text), colour);
    }
}

}  // namespace gyradius
